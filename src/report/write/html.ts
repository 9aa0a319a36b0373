import textFont from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?url';
import mathsFont from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2?url';
import { sceneToSvg } from '@/views/render';
import type { Maths } from '@/views/render/maths';
import { escapeXml } from '@/views/render/svg';
import {
  type Annex,
  type Block,
  type Line,
  listedHeadings,
  type Span,
  type StepBlock,
  type TableBlock,
} from '../model';
import styles from './annex.css?raw';
import type { LoadAsset } from './index';

const tag = (name: string, content: string, attributes = '') => `<${name}${attributes}>${content}</${name}>`;

function mathML(maths: Maths): string {
  const upright = (words: string) => tag('mtext', escapeXml(words));
  switch (maths.kind) {
    case 'symbol': {
      const letter = tag('mi', escapeXml(maths.base));
      const base = tag(
        'mrow',
        (maths.bar ? tag('mover', letter + tag('mo', '¯'), ' accent="true"') : letter) +
          (maths.mark && upright(maths.mark)),
      );
      return maths.subscript ? tag('msub', base + upright(maths.subscript)) : base;
    }
    case 'number':
      return tag(
        'mrow',
        tag('mn', maths.digits) + (maths.unit && upright(maths.unit === '°' ? '°' : `\u202f${maths.unit}`)),
      );
    case 'operator':
      return tag('mo', escapeXml(maths.sign), ' form="infix" stretchy="false"');
    case 'function':
      return upright(maths.name);
    case 'row':
      return tag('mrow', maths.parts.map(mathML).join(''));
    case 'fraction':
      return tag('mfrac', mathML(maths.top) + mathML(maths.bottom));
    case 'power':
      return tag('msup', mathML(maths.base) + mathML(maths.exponent));
    case 'root':
      return tag('msqrt', mathML(maths.inner));
    case 'fence':
      return tag('mrow', tag('mo', maths.open) + mathML(maths.inner) + tag('mo', maths.close));
  }
}

function spanHtml({ text, bold, italic, subscript, tone, link }: Span): string {
  let html = escapeXml(text);
  if (subscript) html = tag('sub', html);
  if (italic) html = tag('i', html);
  if (bold) html = tag('b', html);
  if (tone) html = tag('span', html, ` class="${tone}"`);
  return link ? tag('a', html, ` href="#${link}"`) : html;
}

const lineHtml = (line: Line) => line.map(spanHtml).join('');

function stepHtml({ label, clause, lines, inline, verdict }: StepBlock): string {
  const set = lines.map((line, index) => {
    const ending = verdict && index === lines.length - 1 ? spanHtml(verdict) : '';
    return tag('div', tag('math', mathML(line), ' displaystyle="true"') + ending, ' class="equation"');
  });
  const head = tag('span', escapeXml(label)) + (inline ? set.join('') : '') + tag('cite', escapeXml(clause));
  return tag('div', tag('div', head, ' class="step-head"') + (inline ? '' : set.join('')), ' class="step"');
}

function tableHtml({ caption, columns, rows }: TableBlock): string {
  const align = (column: number) => (columns[column].numeric ? ' class="numeric"' : '');
  const head = columns.map(({ head: words, width }, column) =>
    tag('th', lineHtml(words), `${align(column)} style="width:${(100 * width).toFixed(1)}%"`),
  );
  const body = rows.map(({ cells, shaded, heading }) => {
    const set = cells.map((cell, column) =>
      tag('td', lineHtml(cell), heading ? ` colspan="${columns.length}"` : align(column)),
    );
    return tag('tr', set.join(''), shaded ? ' class="shaded"' : '');
  });
  return tag(
    'table',
    (caption ? tag('caption', lineHtml(caption)) : '') +
      tag('thead', tag('tr', head.join(''))) +
      tag('tbody', body.join('\n')),
  );
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return tag(`h${block.level + 1}`, escapeXml(block.text), ` id="${block.anchor}"`);
    case 'paragraph':
      return tag('p', lineHtml(block.line), block.box ? ` class="box box-${block.box}"` : '');
    case 'step':
      return stepHtml(block);
    case 'table':
      return tableHtml(block);
    case 'figure':
      return tag('figure', sceneToSvg(block.scene) + tag('figcaption', lineHtml(block.caption)));
  }
}

async function fontFace(family: string, url: string, load: LoadAsset): Promise<string> {
  const bytes = await load(url);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:'${family}';font-weight:200 900;src:url(data:font/woff2;base64,${base64})}`;
}

/** One file, with its fonts and pictures inside it, and no script. */
export async function annexToHtml(annex: Annex, load: LoadAsset): Promise<string> {
  const { language, name, title, description, facts, notices, contents, footer, blocks } = annex;
  const fonts = await Promise.all([
    fontFace('Source Sans 3', textFont, load),
    fontFace('STIX Two Math', mathsFont, load),
  ]);
  const cover = [
    tag('p', escapeXml(name), ' class="name"'),
    tag('h1', escapeXml(title)),
    tag('p', escapeXml(description)),
    tag(
      'dl',
      facts.map(([label, value]) => tag('dt', escapeXml(label)) + tag('dd', escapeXml(value))).join(''),
    ),
    ...notices.map(blockHtml),
  ];
  const entries = listedHeadings(annex).map(({ text, anchor, level }) =>
    tag('a', escapeXml(text), ` href="#${anchor}" class="level-${level}"`),
  );
  return [
    `<!doctype html>\n<html lang="${language}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    tag('title', escapeXml(`${name}: ${title}`)),
    tag('style', `${styles}\n${fonts.join('\n')}`),
    '</head><body>',
    tag('header', cover.join('\n')),
    tag('nav', tag('h2', escapeXml(contents)) + entries.join('\n')),
    tag('main', blocks.map(blockHtml).join('\n')),
    tag('footer', escapeXml(footer)),
    '</body></html>\n',
  ].join('\n');
}
