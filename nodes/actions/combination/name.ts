import type { Term } from '../combinations';
import type { Action } from '../loads';

/** `1.35 G + 1.5 Q - 0.3 Ey`, which a list written by the user reads back. */
export function nameOf(terms: readonly Term[], actions: readonly Action[]): string {
  const words = terms.map(({ index, factor }, place) => {
    const size = Math.abs(factor) === 1 ? '' : `${Math.abs(factor)} `;
    const plus = place === 0 ? '' : '+ ';
    return (factor < 0 ? '- ' : plus) + size + actions[index].id;
  });
  return words.join(' ');
}

/** Equal for two lists of the same terms, in any order. */
export function keyOf(terms: readonly Term[]): string {
  return [...terms]
    .sort((a, b) => a.index - b.index)
    .map(({ index, factor }) => `${index}:${factor}`)
    .join();
}

/** Without the noise of binary fractions: 1.5 × 0.6 is 0.9. */
export function tidyFactor(factor: number): number {
  return Math.round(factor * 1e9) / 1e9;
}
