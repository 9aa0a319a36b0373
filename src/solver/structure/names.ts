import { Problem, t, type Text } from '@/text';

/** Each kind of thing in a model, with its Spanish article. */
const KINDS = {
  joint: t('joint', 'el nudo'),
  member: t('member', 'la barra'),
  section: t('section', 'la sección'),
  material: t('material', 'el material'),
  case: t('load case', 'la hipótesis'),
  combination: t('combination', 'la combinación'),
  diaphragm: t('diaphragm', 'el diafragma'),
  support: t('the support at joint', 'el apoyo del nudo'),
  mass: t('the mass on', 'la masa sobre'),
  bow: t('the bow of member', 'la imperfección de la barra'),
};

export type Kind = keyof typeof KINDS;

/** Where in the model a fault lies. It becomes words only when there is one. */
export interface Place {
  kind: Kind;
  id: string;
}

export function nameOf({ kind, id }: Place): Text {
  return t(`${KINDS[kind].en} ${id}`, `${KINDS[kind].es} ${id}`);
}

export function problemIn(place: Place, en: string, es: string): Problem {
  const name = nameOf(place);
  return new Problem(t(`In ${name.en}: ${en}`, `En ${name.es}: ${es}`));
}

export function unknownName(missing: Place, place: Place): Problem {
  const name = nameOf(missing);
  return problemIn(
    place,
    `${name.en} does not exist. Add it, or correct the name.`,
    `no existe ${name.es}. Corrija el nombre o complete el modelo.`,
  );
}

export function indexById(items: readonly { id: string }[], kind: Kind): Map<string, number> {
  const index = new Map<string, number>();
  items.forEach(({ id }, position) => {
    if (index.has(id)) {
      throw problemIn(
        { kind, id },
        'the name is used twice. Give each its own name.',
        'el nombre está repetido. Use nombres distintos.',
      );
    }
    index.set(id, position);
  });
  return index;
}

export function lookUp(index: ReadonlyMap<string, number>, kind: Kind, id: string, place: Place): number {
  const position = index.get(id);
  if (position === undefined) throw unknownName({ kind, id }, place);
  return position;
}

export function requireFinite(value: number, name: string, place: Place): number {
  if (Number.isFinite(value)) return value;
  throw problemIn(place, `${name} is ${value}. Give a number.`, `${name} vale ${value}. Indique un número.`);
}

export function requirePositive(value: number, name: string, place: Place): number {
  if (requireFinite(value, name, place) > 0) return value;
  throw problemIn(
    place,
    `${name} is ${value}. Give a value above 0.`,
    `${name} vale ${value}. Indique un valor mayor que 0.`,
  );
}

export function requireNotNegative(value: number, name: string, place: Place): number {
  if (requireFinite(value, name, place) >= 0) return value;
  throw problemIn(place, `${name} is ${value}. Give 0 or more.`, `${name} vale ${value}. Indique 0 o más.`);
}

const MOST_LISTED = 8;

export function listOf(names: readonly string[]): Text {
  const shown = names.slice(0, MOST_LISTED).join(', ');
  const more = names.length - MOST_LISTED;
  return more > 0 ? t(`${shown} and ${more} more`, `${shown} y ${more} más`) : t(shown, shown);
}
