import type { Maths } from './maths';

/** Roughly how wide it is when typeset, in digits. */
export function widthOf(maths: Maths): number {
  switch (maths.kind) {
    case 'symbol':
      return 1.3 * maths.base.length + 0.75 * maths.subscript.length;
    case 'number':
      return maths.digits.length + (maths.unit ? 1.25 * maths.unit.length + 0.4 : 0);
    case 'operator':
      return maths.sign === '·' || maths.sign === ';' ? 1.4 : 2.5;
    case 'function':
      return 1.2 * maths.name.length;
    case 'row':
      return maths.parts.reduce((sum, part) => sum + widthOf(part), 0);
    case 'fraction':
      return Math.max(widthOf(maths.top), widthOf(maths.bottom)) + 0.5;
    case 'power':
      return widthOf(maths.base) + 0.7 * widthOf(maths.exponent);
    case 'root':
      return widthOf(maths.inner) + 2;
    case 'fence':
      return widthOf(maths.inner) + 2.6;
  }
}
