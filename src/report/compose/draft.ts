import { type ItemVerdict, type Verdict, VERDICT_WORDS, type WorkingEntry } from '@/engine';
import { type Label, type Language, t } from '@/text';
import { print, type Printable } from '@/units';
import type { Scene } from '@/views/render';
import { stepToMaths } from '@/views/render/maths';
import type { Block, HeadingBlock, Line, Span, TableBlock, Tone } from '../model';
import { equationLines } from './equation';

const TONES: Record<Verdict | ItemVerdict, Tone> = {
  pass: 'pass',
  fail: 'fail',
  incomplete: 'warning',
  'not-checked': 'warning',
  waived: 'warning',
};

/** The body of an annex as it is written. It numbers headings, figures and tables. */
export class Draft {
  readonly blocks: Block[] = [];
  private readonly counts = { chapter: 0, section: 0, figure: 0, table: 0 };

  constructor(readonly language: Language) {}

  say(words: Printable): string {
    return print(words, this.language);
  }

  line(words: Printable, style: Omit<Span, 'text'> = {}): Line {
    return [{ text: this.say(words), ...style }];
  }

  verdict(verdict: Verdict | ItemVerdict): Span {
    const words = this.say(VERDICT_WORDS[verdict]);
    return { text: words[0].toUpperCase() + words.slice(1), bold: true, tone: TONES[verdict] };
  }

  chapter(title: Label): void {
    this.counts.section = 0;
    this.heading(1, `${++this.counts.chapter}  ${this.say(title)}`);
  }

  section(title: Label, anchor?: string): void {
    this.heading(2, `${this.counts.chapter}.${++this.counts.section}  ${this.say(title)}`, anchor);
  }

  heading(level: HeadingBlock['level'], text: Label, anchor = `part${this.blocks.length}`): void {
    this.blocks.push({ kind: 'heading', level, text: this.say(text), anchor });
  }

  paragraph(line: Line, box?: Tone): void {
    this.blocks.push({ kind: 'paragraph', line, box });
  }

  table(table: TableBlock, caption?: Label): void {
    this.blocks.push({
      ...table,
      ...(caption && { caption: this.caption(t('Table', 'Tabla'), ++this.counts.table, caption) }),
    });
  }

  figure(scene: Scene, caption: Label): void {
    this.blocks.push({
      kind: 'figure',
      scene,
      caption: this.caption(t('Figure', 'Figura'), ++this.counts.figure, caption),
    });
  }

  working(entry: WorkingEntry): void {
    if ('heading' in entry) return this.heading(3, entry.heading);
    const clause = entry.clause ? this.say(entry.clause) : '';
    if ('remark' in entry)
      return this.paragraph([
        ...this.line(entry.remark),
        ...(clause ? this.line(` (${clause})`, { tone: 'muted' }) : []),
      ]);
    const equation = stepToMaths(entry, this.language);
    this.blocks.push({
      kind: 'step',
      label: entry.label ? this.say(entry.label) : '',
      clause,
      lines: equationLines(equation),
      inline: !equation.formula,
      ...(equation.limit && { verdict: this.verdict(equation.holds ? 'pass' : 'fail') }),
    });
  }

  private caption(kind: Label, number: number, words: Label): Line {
    return [{ text: `${this.say(kind)} ${number}. `, bold: true }, ...this.line(words)];
  }
}
