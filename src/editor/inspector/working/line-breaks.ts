import { mathsToLatex } from '@/views/render/latex';
import type { Maths } from '@/views/render/maths';
import { widthOf } from '@/views/render/maths-width';

/** Each value is tagged with its name, so that a click on it can ask where it comes from. */
function linkedLatex(maths: Maths): string {
  const isPlain = (name: string) => /^[\p{L}\d_]+$/u.test(name);
  return mathsToLatex(maths, (latex, name) =>
    isPlain(name) ? `{\\htmlData{value=${name}}{${latex}}}` : latex,
  );
}

const DELIMITERS: Record<string, string> = {
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
};

function bracketed(latex: string, open = '[', close = ']'): string {
  return `\\bigl${DELIMITERS[open] ?? open} ${latex} \\bigr${DELIMITERS[close] ?? close}`;
}

/**
 * LaTeX that can wrap within `room` digits. A line breaks only at a sign outside every fraction, root and
 * stretched bracket, so those that are too wide are written along the line instead.
 */
export function wrappingLatex(maths: Maths, room: number): string {
  if (widthOf(maths) <= room) return linkedLatex(maths);
  const wrap = (part: Maths) => wrappingLatex(part, room);
  const isSingle = ({ kind }: Maths) => ['symbol', 'number', 'fence'].includes(kind);
  const whole = (part: Maths) => (isSingle(part) ? wrap(part) : bracketed(wrap(part)));

  switch (maths.kind) {
    case 'row':
      return maths.parts.map((part) => rowPart(part, room)).join(' ');
    case 'fence':
      return bracketed(wrap(maths.inner), maths.open, maths.close);
    case 'fraction':
      return `${whole(maths.top)} \\mathbin{\\big/} ${whole(maths.bottom)}`;
    case 'root':
      return `${bracketed(wrap(maths.inner))}^{1/2}`;
    case 'power':
      return `${whole(maths.base)}^{${linkedLatex(maths.exponent)}}`;
    default:
      return linkedLatex(maths);
  }
}

function rowPart(part: Maths, room: number): string {
  const latex = wrappingLatex(part, room);
  if (part.kind === 'operator' && part.sign === ';') return `${latex}\\allowbreak`;
  // Along the line, a / b · c could be read as a / (b · c).
  return part.kind === 'fraction' && widthOf(part) > room ? bracketed(latex, '(', ')') : latex;
}
