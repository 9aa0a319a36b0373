import { foldForSearch, Problem, t, type Text } from '@/text';
import { en, es, fromBase, parseQuantity, quantity, toBase, type UnitReading } from '@/units';
import type { InputSpec, Option, QuantityFacts, Typed } from './ports';

export type ScalarSpec = Exclude<InputSpec, { kind: 'object' }>;

export function isBlank(typed: unknown): boolean {
  return typed === undefined || typed === null || (typeof typed === 'string' && typed.trim() === '');
}

/** Turns what was typed, or else the default, into the value that `run` gets. */
export function readInput(spec: ScalarSpec, typed: unknown, reading: UnitReading = {}): unknown {
  // An emptied text stays empty: falling back to a default table would calculate with numbers nobody gave.
  const keepsBlank = spec.kind === 'text' && spec.default !== undefined && typeof typed === 'string';
  const given = isBlank(typed) && !keepsBlank ? spec.default : typed;
  if (given === undefined) return undefined;
  if (!isTyped(given)) {
    throw new Problem(
      t(
        'It holds a list or an object. Type a single value.',
        'Contiene una lista o un objeto. Escriba un solo valor.',
      ),
    );
  }

  switch (spec.kind) {
    case 'quantity':
      return withinLimits(spec, parseQuantity(String(given), spec.unit, reading));
    case 'choice':
      return readChoice(spec.options, String(given));
    case 'flag':
      return readFlag(String(given));
    case 'text':
      return String(given);
  }
}

function isTyped(value: unknown): value is Typed {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** Returns the value, typed or wired, or refuses it with the limit that it breaks. */
export function withinLimits(facts: QuantityFacts, value: number): number {
  const broken = brokenLimit(facts, fromBase(value, facts.unit));
  if (!broken) return value;

  const shown = quantity(value, facts.unit);
  const scope = facts.scope ?? '';
  throw new Problem(
    t(
      en`${shown} is not allowed: it must be ${broken}. ${scope}`.trim(),
      es`${shown} no es válido: debe ser ${broken}. ${scope}`.trim(),
    ),
  );
}

function brokenLimit({ unit, above, min, max, integer }: QuantityFacts, amount: number): Text | undefined {
  const show = (limit: number) => quantity(toBase(limit, unit), unit);
  // Converting units must not push a value that sits on its limit over it.
  const slack = Math.abs(amount) * 1e-12;
  if (!Number.isFinite(amount)) return t('a finite number', 'un número finito');
  if (above !== undefined && amount <= above)
    return t(en`more than ${show(above)}`, es`mayor que ${show(above)}`);
  if (min !== undefined && amount < min - slack)
    return t(en`at least ${show(min)}`, es`como mínimo ${show(min)}`);
  if (max !== undefined && amount > max + slack)
    return t(en`at most ${show(max)}`, es`como máximo ${show(max)}`);
  if (integer && !Number.isInteger(amount)) return t('a whole number', 'un número entero');
  return undefined;
}

function readChoice(options: readonly Option[], typed: string): string {
  const wanted = foldForSearch(typed.trim());
  const option =
    options.find(({ value }) => value === typed) ??
    options.find(({ value }) => foldForSearch(value) === wanted);
  if (option) return option.value;

  const values = options.map(({ value }) => value).join(', ');
  throw new Problem(
    t(
      `"${typed}" is not an option. Choose one of: ${values}.`,
      `«${typed}» no es una opción. Elija entre: ${values}.`,
    ),
  );
}

function readFlag(typed: string): boolean {
  const word = foldForSearch(typed.trim());
  if (['true', 'yes', 'si', '1'].includes(word)) return true;
  if (['false', 'no', '0'].includes(word)) return false;
  throw new Problem(
    t(
      `"${typed}" is neither yes nor no. Type true or false.`,
      `«${typed}» no es sí ni no. Escriba true o false.`,
    ),
  );
}
