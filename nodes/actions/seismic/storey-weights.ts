import type { RunContext } from '@/engine';
import { Problem, t } from '@/text';
import { en, es, GRAVITY, q } from '@/units';
import { type Building, widthOf } from '@nodes/site/building';
import type { Loads } from '../loads';
import { readList } from '../read-list';
import { decksOf, deckWeights } from './masses';
import type { Storey } from './simplified';

export const FRAME_WEIGHT = t('Weight of beams and columns', 'Peso de vigas y pilares');

export interface MassSources {
  building: Building;
  loads: Loads[];
  masses?: string;
  frameWeight?: number;
  lastingSnow: boolean;
  isConcrete: boolean;
}

/** In kN/m² of each floor: on the heavy side for ordinary spans. */
const USUAL_FRAME = { steel: 0.6, concrete: 2.5 };

/** Each level with the weight that moves with it, as typed or from the load cases. */
export function storeysOf(sources: MassSources, context: RunContext): Storey[] {
  const { building, loads, masses } = sources;
  if (masses !== undefined && loads.length > 0) context.warn(LOADS_UNUSED, 'masses');
  const decks = decksOf(building);
  const weights = masses === undefined ? fromLoads(sources, context) : typedWeights(masses, decks.length);
  return decks.map(({ height }, index) => {
    context.trace?.({
      symbol: `P_${index + 1}`,
      label: t(en`Weight that moves at ${q.length(height)}`, es`Peso que se mueve a ${q.length(height)}`),
      result: q.force(weights[index]),
      clause: 'NCSE-02 3.2',
    });
    return { height, weight: weights[index] };
  });
}

function typedWeights(text: string, levels: number): number[] {
  const masses = readList(text, 'masses');
  if (masses.length === levels) return masses.map((mass) => mass * GRAVITY);
  throw new Problem(
    t(
      `The masses number ${masses.length} and the levels ${levels}. Type one for each floor, and last the roof's.`,
      `El número de masas es ${masses.length} y el de niveles ${levels}. Escriba una por forjado, y al final la de cubierta.`,
    ),
    'masses',
  );
}

function fromLoads(sources: MassSources, { trace, inform }: RunContext): number[] {
  const { building, loads, lastingSnow, isConcrete } = sources;
  const cases = loads.flatMap((wire) => wire.cases);
  const resting = cases
    .filter(({ kind }) => kind === 'permanent')
    .flatMap(({ surfaceLoads }) => surfaceLoads);
  const weights = deckWeights(building, cases, lastingSnow, trace);
  const bare = decksOf(building).find(
    ({ surfaces }) => !resting.some(({ surface }) => surface === surfaces[0].id),
  );
  if (bare) throw noWeight(bare.height);

  const frame = sources.frameWeight ?? USUAL_FRAME[isConcrete ? 'concrete' : 'steel'];
  if (sources.frameWeight === undefined) {
    inform(
      t(
        en`Beams and columns are taken to weigh ${q.pressure(frame)} at each level. Type their weight once they are sized.`,
        es`Se supone que vigas y pilares pesan ${q.pressure(frame)} en cada nivel. Escriba su peso una vez dimensionados.`,
      ),
      'frameWeight',
    );
  }
  trace?.({ symbol: 'g_e', label: FRAME_WEIGHT, result: q.pressure(frame) });
  const moving = weights.map((weight) => weight + frame * widthOf(building) * building.length);
  const weightless = moving.findIndex((weight) => weight <= 0);
  if (weightless >= 0) throw noWeight(decksOf(building)[weightless].height);
  return moving;
}

const LOADS_UNUSED = t(
  'The typed masses replace those of the wired loads. Clear them to use the loads.',
  'Las masas escritas sustituyen a las de las cargas conectadas. Bórrelas para usar las cargas.',
);

function noWeight(height: number): Problem {
  return new Problem(
    t(
      en`The level at ${q.length(height)} has no permanent load. Wire the loads of the roof and of every floor, or type the masses.`,
      es`El nivel a ${q.length(height)} no tiene carga permanente. Conecte las cargas de la cubierta y de todos los forjados, o escriba las masas.`,
    ),
    'loads',
  );
}
