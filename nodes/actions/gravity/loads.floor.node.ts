import { defineNode, input, output, type RunContext, type Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { type Building, BUILDING, type Surface, surfacesOf } from '@nodes/site/building';
import { type LoadCase, LOADS } from '../loads';
import { caseView } from '../pictures/cases';
import { loadSection } from '../pictures/section';
import { weightOn, whole } from '../regions';
import { alternateSpans, aroundTheEdge, everywhere } from './floor-patterns';
import { ON_A_BEAM, ON_A_COLUMN, reducedLoads } from './reductions';
import {
  FLOOR_USES,
  IMPOSED,
  imposedLoad,
  POINT_LOAD,
  typedImposed,
  type Use,
  useOptions,
  WHEELS_INPUT,
  type WheelsOn,
} from './uses';

const SLAB = t('Weight of slab and finishes', 'Peso de forjado y solado');
const PARTITIONS = t('Partitions', 'Tabiquería');
const FACADE = t('Façade on the edge of each floor', 'Fachada en el borde de cada forjado');
const PERMANENT = t('Permanent load', 'Carga permanente');
const FLOORS = t('Floors', 'Plantas');
const ALTERNATION = t('Alternate spans', 'Alternancia');

const floorNumber = (label: Text, auto: Text) =>
  input.optionalQuantity({ label, unit: '', min: 1, integer: true, auto, group: FLOORS });

const spansAlong = (axis: string) =>
  input.optionalText({
    label: t(`Spans along ${axis}, in m`, `Vanos según ${axis}, en m`),
    help: t('As in "6; 4.5; 6".', 'Como en «6; 4,5; 6».'),
    auto: t("the building's", 'los del edificio'),
    group: ALTERNATION,
  });

export default defineNode({
  type: 'loads.floor',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Floor loads', 'Cargas de forjado'),
  help: t(
    'The permanent and imposed loads on the floors of a storeyed building, below its roof. Use one node for each run of floors with one use.',
    'Las cargas permanentes y de uso en los forjados de un edificio de pisos, bajo su cubierta. Use un nodo por cada tramo de plantas del mismo uso.',
  ),
  keywords:
    'dead live imposed partitions facade storeys sobrecarga uso tabiquería fachada plantas pisos alternancia',
  inputs: {
    building: input.object(BUILDING),
    permanent: input.quantity({
      label: SLAB,
      symbol: 'g_k',
      unit: 'kN/m2',
      default: 5,
      min: 0,
      main: true,
      group: PERMANENT,
    }),
    partitions: input.quantity({
      label: PARTITIONS,
      symbol: 'g_t',
      help: t('1 kN/m² is enough in dwellings.', 'En viviendas basta 1 kN/m².'),
      unit: 'kN/m2',
      default: 1,
      min: 0,
      group: PERMANENT,
    }),
    facade: input.quantity({
      label: FACADE,
      symbol: 'g_f',
      help: t(
        'For 3 m of height, 7 kN/m in two leaves of masonry and 5 kN/m in one. Zero if the roof loads already hang the cladding.',
        'Para 3 m de altura, 7 kN/m con dos hojas de albañilería y 5 kN/m con una. Cero si las cargas de cubierta ya cuelgan el cerramiento.',
      ),
      unit: 'kN/m',
      default: 7,
      min: 0,
      group: PERMANENT,
    }),
    use: input.choice({
      label: t('Use', 'Uso'),
      options: [
        ...useOptions(FLOOR_USES),
        { value: 'storage', label: t('Store or library', 'Almacén o biblioteca') },
      ],
      default: 'A1',
      main: true,
      group: IMPOSED,
    }),
    imposed: input.optionalQuantity({
      label: IMPOSED,
      symbol: 'q_k',
      unit: 'kN/m2',
      min: 0,
      auto: t('by the use', 'según el uso'),
      override: true,
      group: IMPOSED,
    }),
    wheelsOn: input.choice({ ...WHEELS_INPUT, group: IMPOSED }),
    tributaryArea: input.optionalQuantity({
      label: t('Area that a beam carries', 'Superficie tributaria de una viga'),
      symbol: 'A',
      help: t(
        'For the reduced load. The load cases are not reduced.',
        'Para la sobrecarga reducida. Las hipótesis no se reducen.',
      ),
      unit: 'm2',
      above: 0,
      auto: t('no reduction', 'sin reducción'),
      group: IMPOSED,
    }),
    first: floorNumber(t('From floor', 'Desde la planta'), t('the first', 'la primera')),
    last: floorNumber(t('To floor', 'Hasta la planta'), t('the one under the roof', 'la de bajo cubierta')),
    alternate: input.flag({
      label: t('Load alternate spans', 'Cargar vanos alternos'),
      help: t(
        "Always done for crowds and stores. For other uses the code's loads already cover it, except on cantilevers.",
        'Siempre en aglomeraciones y almacenes. En otros usos ya lo cubren las cargas de la norma, salvo en vuelos.',
      ),
      default: false,
      group: ALTERNATION,
    }),
    spansX: spansAlong('X'),
    spansY: spansAlong('Y'),
  },
  outputs: {
    loads: output.object(LOADS),
    gk: output.quantity({ label: PERMANENT, symbol: 'g', unit: 'kN/m2' }),
    qk: output.quantity({ label: IMPOSED, symbol: 'q_k', unit: 'kN/m2', main: true }),
    Qk: output.quantity({ label: POINT_LOAD, symbol: 'Q_k', unit: 'kN' }),
    qBeam: output.quantity({ label: ON_A_BEAM, symbol: 'q_v', unit: 'kN/m2' }),
    qColumn: output.quantity({ label: ON_A_COLUMN, symbol: 'q_p', unit: 'kN/m2' }),
  },

  run(inputs, context) {
    const { id, trace } = context;
    const { building, use, facade } = inputs;
    const floors = floorsOf(building, inputs);
    const gk = permanentLoad(inputs, trace);
    const weight: LoadCase = {
      id: 'Gf',
      label: t('Permanent load on the floors', 'Carga permanente en forjados'),
      kind: 'permanent',
      surfaceLoads: floors.flatMap((floor) => [
        weightOn(whole(floor), gk),
        ...(facade > 0 ? aroundTheEdge(floor, building, facade) : []),
      ]),
    };

    const { category, qk, Qk } = floorUse(inputs, context);
    const hasSpans = inputs.spansX !== undefined || inputs.spansY !== undefined;
    const alternates = inputs.alternate || hasSpans || use === 'C5' || use === 'storage';
    if (alternates) trace?.({ remark: ALTERNATING, clause: 'DB SE-AE 3.1.1' });
    const patterns = [everywhere(floors), ...(alternates ? alternateSpans(building, floors, inputs) : [])];
    const people = patterns.map(({ label, regions }, index): LoadCase => ({
      id: patterns.length === 1 ? 'Qf' : `Qf${index + 1}`,
      label,
      kind: 'imposed',
      // Of this node alone, so that its patterns exclude each other but not the loads of other floors.
      group: `floors ${id}`,
      category,
      use,
      pointLoad: Qk,
      surfaceLoads: regions.map((region) => weightOn(region, qk)),
    }));

    const carried = { category, qk, tributaryArea: inputs.tributaryArea, floors: floors.length };
    return { loads: { cases: [weight, ...people] }, gk, qk, Qk, ...reducedLoads(carried, trace) };
  },

  views: ({ inputs, outputs }) => [
    {
      ...caseView('section', t('Loads', 'Cargas'), outputs.loads.cases, (each) =>
        loadSection(inputs.building, each),
      ),
      thumbnail: true,
    },
  ],
});

function floorsOf(building: Building, range: { first?: number; last?: number }): Surface[] {
  const floors = surfacesOf(building, 'floor');
  if (floors.length === 0) throw new Problem(NO_FLOORS, 'building');
  const { first = 1, last = floors.length } = range;
  if (first <= last && last <= floors.length) return floors.slice(first - 1, last);
  throw new Problem(
    t(
      `The floors under the roof go from 1 to ${floors.length}, not from ${first} to ${last}. Choose among them.`,
      `Las plantas bajo la cubierta van de la 1 a la ${floors.length}, no de la ${first} a la ${last}. Elija entre ellas.`,
    ),
    last > floors.length ? 'last' : 'first',
  );
}

function permanentLoad(
  { permanent, partitions, facade }: { permanent: number; partitions: number; facade: number },
  trace?: Trace,
): number {
  const clause = 'DB SE-AE 2.1';
  trace?.({
    symbol: 'g',
    label: t('Slab, finishes and partitions', 'Forjado, solado y tabiquería'),
    formula: 'g_k + g_t',
    values: { g_k: q.pressure(permanent), g_t: q.pressure(partitions) },
    result: q.pressure(permanent + partitions),
    clause,
  });
  if (facade > 0) trace?.({ symbol: 'g_f', label: FACADE, result: q.lineLoad(facade), clause });
  return permanent + partitions;
}

interface TypedUse {
  use: keyof typeof FLOOR_USES | 'storage';
  imposed?: number;
  wheelsOn: WheelsOn;
}

function floorUse({ use, imposed, wheelsOn }: TypedUse, context: RunContext): Omit<Use, 'label'> {
  const { trace } = context;
  if (use !== 'storage') {
    const tabulated = imposedLoad(use, 0, trace, wheelsOn);
    if (imposed === undefined) return tabulated;
    return { ...tabulated, qk: typedImposed(imposed, tabulated.qk, context) };
  }
  if (imposed === undefined) throw new Problem(STORE_UNSET, 'imposed');
  const { Qk } = FLOOR_USES.D2;
  trace?.({ symbol: 'Q_k', label: STORE_POINT_LOAD, result: q.force(Qk) });
  return { category: 'storage', qk: typedImposed(imposed, 0, context), Qk };
}

const ALTERNATING = t(
  'Further cases load the odd and the even spans along each axis, alike on every floor.',
  'Otras hipótesis cargan los vanos impares y los pares según cada eje, por igual en todas las plantas.',
);

const STORE_POINT_LOAD = t(
  "Concentrated load: a supermarket's, as the code gives none for a store",
  'Carga concentrada: la de un supermercado, pues la norma no la da para un almacén',
);

const STORE_UNSET = t(
  'The code leaves the load of a store to the designer. Type it.',
  'La norma deja la sobrecarga de un almacén al proyectista. Escríbala.',
);

const NO_FLOORS = t(
  'This building has no floor under its roof. Give it two storeys or more.',
  'Este edificio no tiene forjados bajo su cubierta. Dele dos plantas o más.',
);
