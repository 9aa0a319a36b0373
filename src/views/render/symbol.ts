/** Greek letters by the names that symbols use. */
export const GREEK = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    epsilon: 'ε',
    zeta: 'ζ',
    eta: 'η',
    theta: 'θ',
    kappa: 'κ',
    lambda: 'λ',
    mu: 'μ',
    nu: 'ν',
    xi: 'ξ',
    pi: 'π',
    rho: 'ρ',
    sigma: 'σ',
    tau: 'τ',
    phi: 'φ',
    chi: 'χ',
    psi: 'ψ',
    omega: 'ω',
    Gamma: 'Γ',
    Delta: 'Δ',
    Theta: 'Θ',
    Lambda: 'Λ',
    Sigma: 'Σ',
    Phi: 'Φ',
    Psi: 'Ψ',
    Omega: 'Ω',
  }),
);

const SIGNS = new Map(Object.entries({ perp: '⊥', par: '∥' }));

export interface SymbolParts {
  base: string;
  /** Comma-separated; empty if there is none. */
  subscript: string;
  bar: boolean;
  /** A prime or a star after the base. */
  mark: '' | '′' | '*';
}

const ACCENTS = ['bar', 'prime', 'star'];

/** Splits `lambda_bar_LT` into λ, its bar and the subscript LT. */
export function symbolParts(symbol: string): SymbolParts {
  const [first, ...rest] = symbol.split('_');
  const letter = (name: string) => GREEK.get(name) ?? SIGNS.get(name) ?? name;
  const subscripts = rest.filter((part) => part !== '' && !ACCENTS.includes(part));
  const mark = rest.includes('prime') ? '′' : rest.includes('star') ? '*' : '';
  return {
    base: letter(first),
    subscript: subscripts.map(letter).join(','),
    bar: rest.includes('bar'),
    mark,
  };
}

/** The symbol on one line, for places that cannot lower a subscript: λ̄LT. */
export function symbolToText(symbol: string): string {
  const { base, subscript, bar, mark } = symbolParts(symbol);
  return base + (bar ? '\u0304' : '') + mark + subscript;
}
