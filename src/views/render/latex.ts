import type { Language } from '@/text';
import { type Derivation, type Equation, mapEquation, type Maths, stepToMaths, symbolMaths } from './maths';
import { GREEK, type SymbolParts } from './symbol';

const COMMANDS = new Map<string, string>([
  ...[...GREEK].map(([name, letter]): [string, string] => [letter, `\\${name} `]),
  ...Object.entries({
    ε: '\\varepsilon ',
    φ: '\\varphi ',
    '⊥': '\\perp ',
    '∥': '\\parallel ',
    '∞': '\\infty ',
    '−': '-',
    '·': '\\cdot ',
    '≤': '\\le ',
    '≥': '\\ge ',
    ';': ';\\,',
    ',': '{,}',
    '\u202f': '\\,',
    '⌈': '\\lceil ',
    '⌉': '\\rceil ',
    '⌊': '\\lfloor ',
    '⌋': '\\rfloor ',
  }),
]);

const spell = (characters: string) => [...characters].map((each) => COMMANDS.get(each) ?? each).join('');

/** Runs of Latin letters upright, as the words and abbreviations that they are. */
function upright(words: string): string {
  return words.replace(/([A-Za-z\u00c0-\u024f]+)|./gu, (part, latin) =>
    latin ? `\\text{${part}}` : spell(part),
  );
}

function symbolLatex({ base, subscript, bar, mark }: SymbolParts): string {
  const letters = [...base].length === 1 ? spell(base) : upright(base);
  const marked = { '': '', '′': "'", '*': '^{*}' }[mark];
  const symbol = (bar ? `\\bar{${letters}}` : letters) + marked + (subscript && `_{${upright(subscript)}}`);
  // Braces let a power follow the mark.
  return mark ? `{${symbol}}` : symbol;
}

const UNIT_SIGNS: Record<string, string> = { '%': '\\%', '°': '{}^{\\circ}', '·': '{\\cdot}', '/': '/' };

function unitLatex(unit: string): string {
  if (unit === '') return '';
  const spelt = unit.replace(/[²³⁴⁵⁶]|[%°·/]|[^²³⁴⁵⁶%°·/]+/g, (part) => {
    const power = '²³⁴⁵⁶'.indexOf(part);
    return power >= 0 ? `^{${power + 2}}` : (UNIT_SIGNS[part] ?? `\\text{${part}}`);
  });
  return unit === '°' ? spelt : `\\,${spelt}`;
}

/** Wraps the LaTeX of each named value, so that the page can make it a link. */
export type ValueMarker = (latex: string, name: string) => string;

export function mathsToLatex(maths: Maths, mark?: ValueMarker): string {
  const set = (part: Maths) => mathsToLatex(part, mark);
  const marked = (latex: string, name?: string) => (mark && name ? mark(latex, name) : latex);
  switch (maths.kind) {
    case 'symbol':
      return marked(symbolLatex(maths), maths.name);
    case 'number':
      return marked(spell(maths.digits) + unitLatex(maths.unit), maths.name);
    case 'operator':
      return spell(maths.sign);
    case 'function':
      return `\\text{${maths.name}}`;
    case 'row':
      return maths.parts.map(set).join(' ');
    case 'fraction':
      return `\\frac{${set(maths.top)}}{${set(maths.bottom)}}`;
    case 'power':
      return `${set(maths.base)}^{${set(maths.exponent)}}`;
    case 'root':
      return `\\sqrt{${set(maths.inner)}}`;
    case 'fence':
      return `\\left${spell(maths.open)} ${set(maths.inner)} \\right${spell(maths.close)}`;
  }
}

export function symbolToLatex(symbol: string): string {
  return mathsToLatex(symbolMaths(symbol));
}

export function stepToLatex(step: Derivation, language: Language): Equation<string> {
  return mapEquation(stepToMaths(step, language), (maths) => mathsToLatex(maths));
}
