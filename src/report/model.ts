// The annex as plain data, in one language, laid out as far as the formats can share.
import type { Language } from '@/text';
import type { Scene } from '@/views/render';
import type { Maths } from '@/views/render/maths';

export type Tone = 'pass' | 'fail' | 'warning' | 'muted';

export const TONE_COLOURS: Record<Tone, string> = {
  pass: '17753f',
  fail: 'c0262d',
  warning: '8f5b00',
  muted: '5d6878',
};

export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
  subscript?: boolean;
  tone?: Tone;
  /** The anchor of a heading. */
  link?: string;
}

export type Line = Span[];

export interface HeadingBlock {
  kind: 'heading';
  /** The contents list the first two. */
  level: 1 | 2 | 3;
  /** With its number. */
  text: string;
  anchor: string;
}

export interface ParagraphBlock {
  kind: 'paragraph';
  line: Line;
  /** Sets it off with a coloured bar. */
  box?: Tone;
}

export interface StepBlock {
  kind: 'step';
  label: string;
  clause: string;
  /** Each fits the page. All but the first are indented. */
  lines: Maths[];
  /** A value that was given is short, and stands on its label's line. */
  inline: boolean;
  verdict?: Span;
}

export interface TableBlock {
  kind: 'table';
  caption?: Line;
  /** The widths add up to 1. */
  columns: { head: Line; width: number; numeric: boolean }[];
  rows: { cells: Line[]; shaded?: boolean; heading?: boolean }[];
}

export interface FigureBlock {
  kind: 'figure';
  caption: Line;
  scene: Scene;
}

export type Block = HeadingBlock | ParagraphBlock | StepBlock | TableBlock | FigureBlock;

export interface Annex {
  language: Language;
  /** "Calculation annex". */
  name: string;
  title: string;
  description: string;
  facts: [label: string, value: string][];
  /** The verdict of the whole graph, and any node in error. */
  notices: ParagraphBlock[];
  contents: string;
  footer: string;
  blocks: Block[];
}

/** The width of the text, in CSS pixels: 170 mm. */
export const TEXT_WIDTH = 642;

export const ANNEX_FORMATS = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  html: 'text/html',
};

export type AnnexFormat = keyof typeof ANNEX_FORMATS;

export function plainText(line: Line): string {
  return line.map(({ text }) => text).join('');
}

export function listedHeadings({ blocks }: Annex): HeadingBlock[] {
  return blocks.filter((block) => block.kind === 'heading').filter(({ level }) => level < 3);
}
