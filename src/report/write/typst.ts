import { sceneToSvg } from '@/views/render';
import type { Maths } from '@/views/render/maths';
import {
  type Annex,
  type Block,
  type Line,
  type Span,
  type StepBlock,
  type TableBlock,
  TONE_COLOURS,
} from '../model';
import template from './annex.typ?raw';

const POINTS_PER_PIXEL = 0.75;
/** A run of letters longer than this gets places to break, or it would leave its cell. */
const LONG_WORD = /\S{36}(?=\S)/gu;

/** Every word reaches Typst inside a string, where nothing is markup. */
function quoted(text: string): string {
  const escaped = text.replace(LONG_WORD, '$&\u200b').replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n');
  return `"${escaped.replace(/\p{Cc}/gu, ' ')}"`;
}

const list = (items: readonly string[]) => `(${items.map((item) => `${item},`).join('')})`;

const SIGNS: Record<string, string> = {
  '·': 'dot.op',
  ';': '\\; thin',
  '/': '\\/',
  '(': '\\(',
  ')': '\\)',
  '|': '\\|',
};

function mathsOf(maths: Maths): string {
  const upright = (words: string) => `upright(${quoted(words)})`;
  const sign = (text: string) => SIGNS[text] ?? text;
  switch (maths.kind) {
    case 'symbol': {
      const letter = /^\p{L}$/u.test(maths.base) ? maths.base : upright(maths.base);
      const base = (maths.bar ? `macron(${letter})` : letter) + (maths.mark && ` ${upright(maths.mark)}`);
      return maths.subscript ? `attach(${base}, br: ${upright(maths.subscript)})` : base;
    }
    case 'number':
      return upright(maths.digits + (maths.unit && maths.unit !== '°' ? '\u202f' : '') + maths.unit);
    case 'operator':
      return sign(maths.sign);
    case 'function':
      return `op(${quoted(maths.name)})`;
    case 'row':
      return maths.parts.map(mathsOf).join(' ');
    case 'fraction':
      return `frac(${mathsOf(maths.top)}, ${mathsOf(maths.bottom)})`;
    case 'power':
      return `attach(${mathsOf(maths.base)}, tr: ${mathsOf(maths.exponent)})`;
    case 'root':
      return `sqrt(${mathsOf(maths.inner)})`;
    case 'fence':
      return `lr(${sign(maths.open)} ${mathsOf(maths.inner)} ${sign(maths.close)})`;
  }
}

function spanOf({ text, bold, italic, subscript, tone, link }: Span): string {
  const colour = link ? 'accent' : tone && `rgb("${TONE_COLOURS[tone]}")`;
  const styles = [bold && 'weight: 600,', italic && 'style: "italic",', colour && `fill: ${colour},`].filter(
    Boolean,
  );
  const words = `text(${styles.join('')}${quoted(text)})`;
  return link ? `link(<${link}>, ${words})` : subscript ? `sub(typographic: false, ${words})` : words;
}

const lineOf = (line: Line) => line.map(spanOf).join('+') || '""';

function stepOf({ label, clause, lines, inline, verdict }: StepBlock): string {
  const set = lines.map((line, index) => {
    const ending = verdict && index === lines.length - 1 ? `+h(10pt)+${spanOf(verdict)}` : '';
    return `$display(${mathsOf(line)})$${ending}`;
  });
  return `#${inline && set.length === 1 ? 'given' : 'step'}(${quoted(label)}, ${quoted(clause)}, ${set.join(', ')})`;
}

function tableOf({ caption, columns, rows }: TableBlock): string {
  const parts = [
    caption ? lineOf(caption) : 'none',
    list(columns.map(({ width }) => `${width.toFixed(4)}fr`)),
    list(columns.map(({ numeric }) => (numeric ? 'right' : 'left'))),
    list(rows.flatMap(({ shaded }, index) => (shaded ? [`${index + 1}`] : []))),
    list(columns.map(({ head }) => lineOf(head))),
    ...rows.map(({ cells, heading }) => (heading ? list(cells.map(lineOf)) : cells.map(lineOf).join(','))),
  ];
  return `#sheet(${parts.join(',\n')})`;
}

/** The Typst source, and the pictures that it names. */
export function annexToTypst(annex: Annex): { source: string; pictures: Map<string, string> } {
  const pictures = new Map<string, string>();
  const blockOf = (block: Block): string => {
    switch (block.kind) {
      case 'heading':
        return `#heading(level: ${block.level}, ${quoted(block.text)}) <${block.anchor}>`;
      case 'paragraph':
        return block.box
          ? `#notice(rgb("${TONE_COLOURS[block.box]}"), ${lineOf(block.line)})`
          : `#par(${lineOf(block.line)})`;
      case 'step':
        return stepOf(block);
      case 'table':
        return tableOf(block);
      case 'figure': {
        const path = `/figure-${pictures.size}.svg`;
        pictures.set(path, sceneToSvg(block.scene));
        return `#picture("${path}", ${block.scene.width * POINTS_PER_PIXEL}pt, ${lineOf(block.caption)})`;
      }
    }
  };
  const { name, title, description, facts, notices, language, footer, contents, blocks } = annex;
  const cover = [name, title, description].map(quoted).join(', ');
  const source = [
    template,
    `#show: annex.with(title: ${quoted(`${name}: ${title}`)}, language: "${language}", footer: ${quoted(footer)})`,
    `#cover(${cover}, ${list(facts.map((fact) => list(fact.map(quoted))))}, [${notices.map(blockOf).join('\n')}])`,
    `#contents(${quoted(contents)})`,
    ...blocks.map(blockOf),
  ];
  return { source: source.join('\n'), pictures };
}
