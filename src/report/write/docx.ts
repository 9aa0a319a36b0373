import {
  Bookmark,
  Document,
  Footer,
  InternalHyperlink,
  Packer,
  PageNumber,
  PageReference,
  Paragraph,
  type ParagraphChild,
  Tab,
  Table,
  TableCell,
  TableRow,
  TextRun,
} from 'docx';
import {
  type Annex,
  type Block,
  type HeadingBlock,
  type Line,
  listedHeadings,
  type ParagraphBlock,
  plainText,
  type Span,
  type StepBlock,
  type TableBlock,
  TONE_COLOURS,
} from '../model';
import { wordEquation } from './docx-maths';
import { FONT, wordPicture } from './docx-picture';

/** In twentieths of a point: A4, with 20 mm margins. */
const PAGE = { width: 11906, height: 16838, margin: 1134 };
const WIDTH = PAGE.width - 2 * PAGE.margin;
const [ACCENT, RULE, SHADE] = ['1d5fc4', 'dfe2e7', 'e6effc'];
const HEADINGS = ['Heading1', 'Heading2', 'Heading3'] as const;

/** XML has no place for control characters. */
const safe = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ');

function runsOf({ text, bold, italic, subscript, tone, link }: Span): ParagraphChild[] {
  const color = link ? ACCENT : tone && TONE_COLOURS[tone];
  const runs = safe(text)
    .split('\n')
    .map(
      (words, line) =>
        new TextRun({
          text: words,
          break: line > 0 ? 1 : undefined,
          bold,
          italics: italic,
          subScript: subscript,
          color,
        }),
    );
  return link ? [new InternalHyperlink({ anchor: link, children: runs })] : runs;
}

const childrenOf = (line: Line) => line.flatMap(runsOf);
const tab = () => new TextRun({ children: [new Tab()] });

function paragraphOf({ line, box }: ParagraphBlock): Paragraph {
  if (!box) return new Paragraph({ children: childrenOf(line) });
  const left = { style: 'single', size: 18, color: TONE_COLOURS[box], space: 6 } as const;
  return new Paragraph({
    children: childrenOf(line),
    border: { left },
    indent: { left: 160 },
    shading: { fill: 'f4f5f7' },
    spacing: { before: 120, after: 120 },
  });
}

function stepOf({ label, clause, lines, inline, verdict }: StepBlock): Paragraph[] {
  const cited = [tab(), ...runsOf({ text: clause, tone: 'muted' })];
  const set = lines.map((line, index) => [
    wordEquation(line),
    ...(verdict && index === lines.length - 1 ? childrenOf([{ text: '    ' }, verdict]) : []),
  ]);
  const right = { type: 'right', position: WIDTH } as const;
  if (inline && set.length === 1 && label.length < 52) {
    const tabStops = [{ type: 'left', position: Math.round(0.45 * WIDTH) } as const, right];
    return [
      new Paragraph({
        style: 'Step',
        tabStops,
        children: [...runsOf({ text: label }), tab(), ...set[0], ...cited],
      }),
    ];
  }
  const head =
    label || clause
      ? [
          new Paragraph({
            style: 'Step',
            keepNext: true,
            tabStops: [right],
            children: [...runsOf({ text: label }), ...cited],
          }),
        ]
      : [];
  // A space beside it keeps Word from centring the equation.
  const equations = set.map(
    (children, index) =>
      new Paragraph({
        keepNext: index < set.length - 1,
        indent: { left: index === 0 ? 200 : 600 },
        children: [...children, new TextRun(' ')],
      }),
  );
  return [...head, ...equations];
}

function tableOf({ caption, columns, rows }: TableBlock): (Paragraph | Table)[] {
  const widths = columns.map(({ width }) => Math.round(width * WIDTH));
  const cellOf = (
    line: Line,
    column: number,
    more: { columnSpan?: number; shading?: { fill: string } } = {},
  ) =>
    new TableCell({
      ...more,
      children: [
        new Paragraph({ style: columns[column].numeric ? 'CellNumber' : 'Cell', children: childrenOf(line) }),
      ],
    });
  const head = columns.map((column, index) =>
    cellOf(
      column.head.map((span) => ({ ...span, bold: true })),
      index,
    ),
  );
  const body = rows.map(({ cells, shaded, heading }) => {
    const more = {
      ...(heading && { columnSpan: columns.length }),
      ...(shaded && { shading: { fill: SHADE } }),
    };
    return new TableRow({
      cantSplit: true,
      children: cells.map((cell, column) => cellOf(cell, column, more)),
    });
  });
  const [none, rule] = [{ style: 'none' } as const, { style: 'single', size: 4, color: RULE } as const];
  const table = new Table({
    width: { size: WIDTH, type: 'dxa' },
    columnWidths: widths,
    layout: 'fixed',
    margins: { left: 70, right: 70 },
    borders: {
      top: none,
      left: none,
      right: none,
      insideVertical: none,
      bottom: rule,
      insideHorizontal: rule,
    },
    rows: [new TableRow({ tableHeader: true, children: head }), ...body],
  });
  const above = caption
    ? [new Paragraph({ style: 'Caption', keepNext: true, children: childrenOf(caption) })]
    : [];
  return [...above, table, new Paragraph({ style: 'Cell' })];
}

function blockOf(block: Block): (Paragraph | Table)[] {
  switch (block.kind) {
    case 'heading':
      return [
        new Paragraph({
          heading: HEADINGS[block.level - 1],
          children: [new Bookmark({ id: block.anchor, children: [new TextRun(safe(block.text))] })],
        }),
      ];
    case 'paragraph':
      return [paragraphOf(block)];
    case 'step':
      return stepOf(block);
    case 'table':
      return tableOf(block);
    case 'figure':
      return [
        new Paragraph({
          alignment: 'center',
          keepNext: true,
          spacing: { before: 160 },
          children: [wordPicture(block.scene, safe(plainText(block.caption)))],
        }),
        new Paragraph({ style: 'Caption', alignment: 'center', children: childrenOf(block.caption) }),
      ];
  }
}

function coverOf({ name, title, description, facts, notices }: Annex): Paragraph[] {
  const fact = ([label, value]: Annex['facts'][0]) =>
    new Paragraph({
      indent: { left: 1500, hanging: 1500 },
      children: [...runsOf({ text: label, tone: 'muted' }), tab(), ...runsOf({ text: value, bold: true })],
    });
  return [
    new Paragraph({
      spacing: { before: 2400 },
      children: [new TextRun({ text: name, size: 28, bold: true, color: ACCENT })],
    }),
    new Paragraph({ heading: 'Title', children: runsOf({ text: title }) }),
    new Paragraph({ spacing: { after: 600 }, children: runsOf({ text: description }) }),
    ...facts.map(fact),
    new Paragraph({ spacing: { after: 1200 } }),
    ...notices.map(paragraphOf),
  ];
}

/** Page references, which both Word and LibreOffice fill in. LibreOffice leaves a table of contents without pages. */
function contentsEntry({ level, text, anchor }: HeadingBlock): Paragraph {
  const children = [new TextRun({ text: safe(text), bold: level === 1 }), tab(), new PageReference(anchor)];
  return new Paragraph({
    indent: { left: level === 1 ? 0 : 300 },
    spacing: { before: level === 1 ? 100 : 0, after: 20 },
    tabStops: [{ type: 'right', position: WIDTH, leader: 'dot' }],
    children: [new InternalHyperlink({ anchor, children })],
  });
}

function stylesOf({ language }: Annex) {
  const heading = (size: number, before: number, color = '1a212b') => ({
    run: { font: FONT, size, bold: true, color },
    paragraph: { keepNext: true, spacing: { before, after: 100 } },
  });
  const style = (id: string, size: number, before: number, after: number, alignment?: 'right') => ({
    id,
    name: id,
    basedOn: 'Normal',
    run: { size },
    paragraph: { spacing: { before, after }, alignment },
  });
  return {
    default: {
      document: {
        run: { font: FONT, size: 20, language: { value: language === 'es' ? 'es-ES' : 'en-GB' } },
        paragraph: { spacing: { after: 60 } },
      },
      title: heading(50, 60),
      heading1: heading(32, 420, ACCENT),
      heading2: heading(25, 320),
      heading3: heading(21, 220),
    },
    paragraphStyles: [
      style('Caption', 18, 120, 80),
      style('Step', 18, 50, 20),
      style('Cell', 17, 25, 25),
      style('CellNumber', 17, 25, 25, 'right'),
    ],
  };
}

export async function annexToDocx(annex: Annex): Promise<Uint8Array> {
  const muted = { size: 16, color: TONE_COLOURS.muted };
  const pages = new TextRun({
    ...muted,
    children: [new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES],
  });
  const footer = new Paragraph({
    tabStops: [{ type: 'right', position: WIDTH }],
    children: [new TextRun({ ...muted, text: annex.footer }), pages],
  });
  const { width, height, margin } = PAGE;
  const sectionOf = (children: (Paragraph | Table)[]) => ({
    properties: {
      page: { size: { width, height }, margin: { top: margin, right: margin, bottom: margin, left: margin } },
    },
    footers: { default: new Footer({ children: [footer] }) },
    children,
  });
  const contents = [
    new Paragraph({
      spacing: { after: 200 },
      children: [new TextRun({ text: annex.contents, size: 32, bold: true, color: ACCENT })],
    }),
    ...listedHeadings(annex).map(contentsEntry),
  ];
  const document = new Document({
    title: safe(`${annex.name}: ${annex.title}`),
    creator: 'Nudo',
    styles: stylesOf(annex),
    sections: [coverOf(annex), contents, annex.blocks.flatMap(blockOf)].map(sectionOf),
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
