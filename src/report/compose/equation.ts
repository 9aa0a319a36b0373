import type { Equation, Maths } from '@/views/render/maths';
import { widthOf } from '@/views/render/maths-width';

/** The digits that fit on a line, with room to spare for a verdict. */
const ROOM = 74;

const sign = (text: string): Maths => ({ kind: 'operator', sign: text });
const mark = (name: string): Maths => ({ kind: 'function', name });

/** Pieces that each fit a line. What is too wide for a fraction, a root or a tall bracket is written along it. */
function piecesOf(maths: Maths): Maths[] {
  if (widthOf(maths) <= ROOM) return maths.kind === 'row' ? maths.parts : [maths];
  const whole = (part: Maths) =>
    ['symbol', 'number', 'fence'].includes(part.kind)
      ? piecesOf(part)
      : [mark('['), ...piecesOf(part), mark(']')];
  const raised = (inner: Maths, exponent: Maths): Maths[] => [
    mark('['),
    ...piecesOf(inner),
    { kind: 'power', base: mark(']'), exponent },
  ];
  switch (maths.kind) {
    case 'row':
      return maths.parts.flatMap((part) =>
        widthOf(part) <= ROOM && part.kind !== 'row'
          ? [part]
          : part.kind === 'fraction'
            ? whole(part)
            : piecesOf(part),
      );
    case 'fence':
      return [mark(maths.open), ...piecesOf(maths.inner), mark(maths.close)];
    case 'fraction':
      return [...whole(maths.top), sign('/'), ...whole(maths.bottom)];
    case 'root':
      return raised(maths.inner, { kind: 'number', digits: '1/2', unit: '' });
    case 'power':
      return raised(maths.base, maths.exponent);
    default:
      return [maths];
  }
}

/** symbol = formula = numbers = result ≤ limit, on as few lines as fit. A stage is split only if it must be. */
export function equationLines({
  symbol,
  formula,
  substituted,
  result,
  limit,
  holds,
}: Equation<Maths>): Maths[] {
  const against = limit ? [sign(holds ? '≤' : '>'), limit] : [];
  const stages = [formula, substituted].flatMap((stage) => (stage ? [[sign('='), ...piecesOf(stage)]] : []));
  const lines: Maths[][] = [[symbol]];
  const widthOfAll = (parts: Maths[]) => widthOf({ kind: 'row', parts });
  const fits = (parts: Maths[]) => widthOfAll(lines[lines.length - 1]) + widthOfAll(parts) <= ROOM + 4;

  [...stages, [sign('='), result, ...against]].forEach((stage, index) => {
    if (index > 0 && !fits(stage)) lines.push([]);
    for (const term of termsOf(stage)) {
      if (!fits(term) && lines[lines.length - 1].length > 1) lines.push([]);
      lines[lines.length - 1].push(...term);
    }
  });
  return lines.map((parts) => ({ kind: 'row', parts }));
}

/** A line may break before a sign, or after a semicolon. */
function termsOf(pieces: readonly Maths[]): Maths[][] {
  const isSemicolon = (piece?: Maths) => piece?.kind === 'operator' && piece.sign === ';';
  const terms: Maths[][] = [];
  pieces.forEach((piece, index) => {
    if (index === 0 || isSemicolon(pieces[index - 1]) || (piece.kind === 'operator' && !isSemicolon(piece)))
      terms.push([]);
    terms[terms.length - 1].push(piece);
  });
  return terms;
}
