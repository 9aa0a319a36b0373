import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { BUILDING, surfacesOf } from '@nodes/site/building';
import { type LoadCase, LOADS } from '../loads';
import { caseView } from '../pictures/cases';
import { loadSection } from '../pictures/section';
import { weightOn, weightOnPlan, whole } from '../regions';
import { IMPOSED, imposedLoad, POINT_LOAD, typedImposed, useOptions, USES, WHEELS_INPUT } from './uses';

const PERMANENT = t('Weight of the roof', 'Peso de la cubierta');
const CLADDING = t('Wall cladding on the frame', 'Cerramiento colgado de la estructura');

/** In kN/m²: note 5 of DB SE-AE table 3.1. */
const HEAVIEST_LIGHT_ROOF = 1;

export default defineNode({
  type: 'loads.roof',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Roof loads', 'Cargas de cubierta'),
  help: t(
    "The permanent load G, with the frame's own weight, and the imposed load Q on the roof. A public terrace takes the use that leads to it.",
    'La carga permanente G, con el peso propio de la estructura, y la sobrecarga de uso Q en cubierta. Una terraza pública toma el uso desde el que se accede.',
  ),
  keywords:
    'dead permanent imposed maintenance self-weight peso propio permanente sobrecarga uso mantenimiento conservación',
  inputs: {
    building: input.object(BUILDING),
    permanent: input.quantity({
      label: PERMANENT,
      symbol: 'g_k',
      help: t(
        'For each m² of slope: cladding, purlins, ceiling and services.',
        'Por m² de faldón: cerramiento, correas, falso techo e instalaciones.',
      ),
      unit: 'kN/m2',
      default: 0.25,
      min: 0,
      main: true,
    }),
    use: input.optionalChoice({
      label: t('Use', 'Uso'),
      options: useOptions(USES),
      auto: t('maintenance, by its weight', 'conservación, según su peso'),
      main: true,
    }),
    wheelsOn: input.choice(WHEELS_INPUT),
    cladding: input.quantity({
      label: CLADDING,
      help: t(
        'For each m² of wall. Zero if the walls rest on the ground.',
        'Por m² de fachada. Cero si apoya en el terreno.',
      ),
      unit: 'kN/m2',
      default: 0,
      min: 0,
    }),
    selfWeight: input.flag({
      label: t("Add the frame's own weight", 'Añadir el peso propio de la estructura'),
      default: true,
      override: true,
    }),
    imposed: input.optionalQuantity({
      label: IMPOSED,
      symbol: 'q_k',
      unit: 'kN/m2',
      min: 0,
      auto: t('by the use', 'según el uso'),
      override: true,
    }),
  },
  outputs: {
    loads: output.object(LOADS),
    qk: output.quantity({ label: IMPOSED, symbol: 'q_k', unit: 'kN/m2', main: true }),
    Qk: output.quantity({ label: POINT_LOAD, symbol: 'Q_k', unit: 'kN' }),
  },

  run({ building, permanent, cladding, selfWeight, imposed, ...inputs }, context) {
    const { trace, warn } = context;
    const isLight = permanent <= HEAVIEST_LIGHT_ROOF && !building.levels;
    const use = inputs.use ?? (isLight ? 'G1-light' : 'G1');
    if (use === 'G1-light' && !isLight) warn(NOT_LIGHT, 'use');
    if (building.levels && permanent <= HEAVIEST_LIGHT_ROOF) warn(NO_SLAB, 'permanent');

    trace?.({ symbol: 'g_k', label: PERMANENT, result: q.pressure(permanent), clause: 'DB SE-AE 2.1' });
    if (cladding > 0) trace?.({ symbol: 'g_w', label: CLADDING, result: q.pressure(cladding) });
    if (selfWeight)
      trace?.({
        remark: t(
          "G also holds the frame's own weight.",
          'G incluye además el peso propio de la estructura.',
        ),
      });
    const slopes = surfacesOf(building, 'roof').map(whole);
    const walls = cladding > 0 ? surfacesOf(building, 'wall').map(whole) : [];
    const weight: LoadCase = {
      id: 'G',
      label: t('Permanent load', 'Carga permanente'),
      kind: 'permanent',
      selfWeight,
      surfaceLoads: [
        ...slopes.map((slope) => weightOn(slope, permanent)),
        ...walls.map((wall) => weightOn(wall, cladding)),
      ],
    };

    const { category, Qk, ...tabulated } = imposedLoad(use, building.pitch, trace, inputs.wheelsOn);
    const qk = imposed === undefined ? tabulated.qk : typedImposed(imposed, tabulated.qk, context);
    const people: LoadCase = {
      id: 'Q',
      label: t('Imposed load on the roof', 'Sobrecarga de uso en cubierta'),
      kind: 'imposed',
      category,
      use,
      pointLoad: Qk,
      surfaceLoads: slopes.map((slope) => weightOnPlan(slope, qk)),
    };
    return { loads: { cases: [weight, people] }, qk, Qk };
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

const NOT_LIGHT = t(
  'A light roof has no slab, and its cladding alone weighs 1 kN/m² at most. If this one does not, choose G1, maintenance.',
  'Una cubierta ligera no tiene forjado, y su cerramiento pesa como mucho 1 kN/m². Si no es el caso, elija G1, conservación.',
);

const NO_SLAB = t(
  "This weight is too little for the roof slab of a storeyed building. Include the slab's weight.",
  'Este peso es escaso para el forjado de cubierta de un edificio de pisos. Incluya el peso del forjado.',
);
