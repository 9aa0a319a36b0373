import {
  Math as Equation,
  MathAccent,
  MathBrackets,
  type MathComponent,
  MathFraction,
  MathRadical,
  MathRun,
  MathSubScript,
  MathSuperScript,
} from 'docx/math';
import type { Maths } from '@/views/render/maths';

const upright = (text: string) => new MathRun({ text, normalText: true });

function componentsOf(maths: Maths): MathComponent[] {
  switch (maths.kind) {
    case 'symbol': {
      const letter = [...maths.base].length === 1 ? new MathRun(maths.base) : upright(maths.base);
      const base = [
        maths.bar ? new MathAccent({ accent: 'bar', children: [letter] }) : letter,
        ...(maths.mark ? [upright(maths.mark)] : []),
      ];
      return maths.subscript
        ? [new MathSubScript({ children: base, subScript: [upright(maths.subscript)] })]
        : base;
    }
    case 'number':
      return [upright(maths.digits + (maths.unit && maths.unit !== '°' ? '\u00a0' : '') + maths.unit)];
    case 'operator':
      return [maths.sign === ';' ? upright('; ') : new MathRun(maths.sign === '·' ? '⋅' : maths.sign)];
    case 'function':
      return [upright(maths.name)];
    case 'row':
      return maths.parts.flatMap(componentsOf);
    case 'fraction':
      return [
        new MathFraction({ numerator: componentsOf(maths.top), denominator: componentsOf(maths.bottom) }),
      ];
    case 'power':
      return [
        new MathSuperScript({
          children: componentsOf(maths.base),
          superScript: componentsOf(maths.exponent),
        }),
      ];
    case 'root':
      return [new MathRadical({ children: componentsOf(maths.inner) })];
    case 'fence':
      return [
        new MathBrackets({ open: maths.open, close: maths.close, children: componentsOf(maths.inner) }),
      ];
  }
}

/** An equation that Word can edit. LibreOffice shows an error for one that starts with a sign, so it gets a blank first. */
export function wordEquation(maths: Maths): Equation {
  const startsWithSign = maths.kind === 'row' && maths.parts[0].kind === 'operator';
  return new Equation({ children: [...(startsWithSign ? [upright('\u200b')] : []), ...componentsOf(maths)] });
}
