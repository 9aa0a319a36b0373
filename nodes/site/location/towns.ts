// The register of municipalities. It loads on first use.
import type { Suggestion } from '@/engine';
import { foldForSearch, Problem, t } from '@/text';
import register from './municipalities.txt?raw';
import { PROVINCES } from './provinces';

export interface Town {
  ine: string;
  name: string;
  province: string;
  latitude: number;
  longitude: number;
  altitude: number;
  /** In thousands. It ranks the candidates. */
  population: number;
  /** Absent where NCSE-02 does not list it: ab is then below 0.04 g. */
  seismic?: { ab: number; K: number };
  /** Each of its names, as `keyOf` reduces them. */
  keys: string[];
}

/** Names in wide use that the register does not have. */
const ALSO_CALLED: Record<string, string[]> = {
  '01059': ['Vitoria', 'Gasteiz'],
  '03065': ['Elche'],
  '07026': ['Ibiza'],
  '07032': ['Mahón', 'Maó'],
  '07040': ['Palma de Mallorca'],
  '08279': ['Tarrasa'],
  '12040': ['Castellón', 'Castellón de la Plana'],
  '12135': ['Villarreal'],
  '17066': ['Figueras'],
  '17079': ['Gerona'],
  '25120': ['Lérida'],
  '32054': ['Orense'],
  '35016': ['Las Palmas'],
  '46017': ['Alcira'],
  '46145': ['Játiva'],
  '46184': ['Onteniente'],
  '48013': ['Baracaldo'],
  '48044': ['Guecho'],
};

const ARTICLE = '(?:el|la|los|las|a|o|as|os|l|els|les|es|sa|ses|s)';
const LEADING_ARTICLE = new RegExp(`^${ARTICLE} `);
const TRAILING_ARTICLE = new RegExp(`\\s*[,(]\\s*${ARTICLE}['’]?\\)?\\s*$`);
const CANDIDATES = 6;
const SUGGESTIONS = 12;

const wordsOf = (text: string) =>
  foldForSearch(text)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** "A Coruña", "La Coruña" and "Coruña (A)" are all "coruna". */
function keyOf(name: string): string {
  return wordsOf(foldForSearch(name).replace(TRAILING_ARTICLE, '')).replace(LEADING_ARTICLE, '');
}

function townOf(line: string): Town {
  const [ine, name, ...figures] = line.trim().split('|');
  const [latitude, longitude, altitude, population, ab, K] = figures.map(Number);
  const names = [name, ...name.split('/'), ...(ALSO_CALLED[ine] ?? [])];
  const [province] = PROVINCES[ine.slice(0, 2)];
  const keys = [...new Set(names.map(keyOf))];
  return {
    ine,
    name,
    province,
    latitude,
    longitude,
    altitude,
    population,
    keys,
    ...(ab > 0 && { seismic: { ab, K } }),
  };
}

export const TOWNS: readonly Town[] = register
  .split('\n')
  .filter((line) => /^\d/.test(line))
  .map(townOf)
  .sort((one, other) => other.population - one.population);

const BY_KEY = new Map<string, Town[]>();
for (const town of TOWNS) {
  for (const key of [town.ine, ...town.keys]) BY_KEY.set(key, [...(BY_KEY.get(key) ?? []), town]);
}

const withProvince = ({ name, province }: Town) => `${name} (${province})`;

function matching(typed: string): Town[] {
  const code = /^\d{4,5}$/.test(typed) ? typed.padStart(5, '0') : undefined;
  const named = BY_KEY.get(code ?? keyOf(typed));
  if (named) {
    // "Palma" is not "La Palma": a name typed exactly is preferred.
    const exact = named.filter(({ name }) =>
      name.split('/').some((each) => wordsOf(each) === wordsOf(typed)),
    );
    return exact.length > 0 ? exact : named;
  }
  const [, name, province] = /^(.+?)\s*[,(]([^,(]+?)\)?$/.exec(typed) ?? [];
  if (!name) return [];
  const liesIn = (town: Town) =>
    [town.province, ...town.province.split('/')].some((each) => keyOf(each) === keyOf(province));
  return matching(name).filter(liesIn);
}

const pairsOf = (key: string) =>
  Array.from({ length: key.length + 1 }, (_, at) => ` ${key} `.slice(at, at + 2));

/** The towns that share the most pairs of letters with a misspelt name. */
function nearest(typed: string): Town[] {
  const key = keyOf(typed);
  const pairs = pairsOf(key);
  const likeness = (other: string) => {
    const padded = ` ${other} `;
    return pairs.filter((pair) => padded.includes(pair)).length / (key.length + other.length + 2);
  };
  return TOWNS.map((town) => ({ town, score: Math.max(...town.keys.map(likeness)) }))
    .sort((one, other) => other.score - one.score)
    .slice(0, CANDIDATES)
    .map(({ town }) => town);
}

function begunBy(typed: string): Town[] {
  const key = keyOf(typed);
  const starts = TOWNS.filter(
    ({ ine, keys }) => ine.startsWith(key) || keys.some((each) => each.startsWith(key)),
  );
  if (starts.length >= SUGGESTIONS) return starts;
  return [...starts, ...TOWNS.filter(({ keys }) => keys.some((each) => each.includes(` ${key}`)))];
}

export function findTown(text: string): Town {
  const typed = text.trim();
  const found = matching(typed);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const list = found.map(withProvince).join('; ');
    throw new Problem(
      t(
        `Several municipalities are called "${typed}". Type one of: ${list}.`,
        `Hay varios municipios llamados «${typed}». Escriba uno de estos: ${list}.`,
      ),
      'municipality',
    );
  }
  const list = [...new Set([...begunBy(typed).slice(0, CANDIDATES / 2), ...nearest(typed)])]
    .slice(0, CANDIDATES)
    .map(withProvince)
    .join('; ');
  throw new Problem(
    t(
      `There is no municipality "${typed}". The nearest names are: ${list}.`,
      `No existe el municipio «${typed}». Los más parecidos son: ${list}.`,
    ),
    'municipality',
  );
}

export function suggestTowns(query: string): Suggestion[] {
  const found = new Set([...matching(query.trim()), ...begunBy(query)]);
  return (found.size > 0 ? [...found] : nearest(query)).slice(0, SUGGESTIONS).map((town) => ({
    value: matching(town.name).length === 1 ? town.name : withProvince(town),
    detail: town.province,
  }));
}
