import { defineNode, input, output, type RunContext } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';
import { type Building, BUILDING } from './building';
import { buildingView } from './building-drawing';
import { shed, type ShedSizes } from './shed';
import { storeyed } from './storeys';

const PLAN = t('Plan', 'Planta');
const SHED = t('Shed', 'Nave');
const STOREYS = t('Storeyed building', 'Edificio de pisos');

export default defineNode({
  type: 'site.building',
  category: 'site',
  title: t('Building', 'Edificio'),
  help: t(
    'A shed or a storeyed building: the walls, floors and roof on which the loads lie. All sizes are to the axes of the members.',
    'Una nave o un edificio de pisos: las fachadas, los forjados y la cubierta sobre las que actúan las cargas. Las medidas son a ejes.',
  ),
  keywords: 'shed warehouse geometry storeys floors nave industrial geometría pisos plantas',
  inputs: {
    span: input.quantity({
      label: t('Span', 'Luz'),
      unit: 'm',
      default: 20,
      min: 0.5,
      max: 200,
      main: true,
      group: PLAN,
    }),
    length: input.quantity({
      label: t('Length', 'Longitud'),
      unit: 'm',
      default: 30,
      min: 0.5,
      max: 1000,
      main: true,
      group: PLAN,
    }),
    bays: input.quantity({
      label: t('Bays', 'Vanos'),
      unit: '',
      default: 5,
      min: 1,
      max: 200,
      integer: true,
      group: PLAN,
    }),
    spans: input.quantity({
      label: t('Spans side by side', 'Naves o crujías adosadas'),
      unit: '',
      default: 1,
      min: 1,
      max: 20,
      integer: true,
      group: PLAN,
    }),
    eavesHeight: input.quantity({
      label: t('Eaves height', 'Altura de alero'),
      unit: 'm',
      default: 6,
      min: 0.5,
      max: 200,
      main: true,
      group: SHED,
    }),
    pitch: input.quantity({
      label: t('Roof pitch', 'Pendiente de cubierta'),
      unit: 'deg',
      default: '6 %',
      min: 0,
      max: 75,
      group: SHED,
    }),
    roof: input.choice({
      label: t('Roof', 'Cubierta'),
      options: [
        { value: 'duopitch', label: t('Duopitch', 'A dos aguas') },
        { value: 'monopitch', label: t('Monopitch', 'A un agua') },
        { value: 'hipped', label: t('Hipped', 'A cuatro aguas') },
      ],
      default: 'duopitch',
      group: SHED,
    }),
    canopy: input.flag({
      label: t('Canopy, with no walls', 'Marquesina, sin fachadas'),
      default: false,
      group: SHED,
    }),
    storeys: input.optionalQuantity({
      label: t('Storeys', 'Plantas'),
      help: t(
        "Above the ground, under a flat roof. The shed's height, pitch and roof are then not used.",
        'Sobre rasante, con cubierta plana. La altura, la pendiente y la cubierta de la nave dejan de usarse.',
      ),
      unit: '',
      min: 1,
      max: 60,
      integer: true,
      auto: t('none: a shed', 'ninguna: una nave'),
      group: STOREYS,
    }),
    storeyHeight: input.quantity({
      label: t('Storey height', 'Altura de planta'),
      unit: 'm',
      default: 3,
      min: 1,
      max: 20,
      group: STOREYS,
    }),
    groundStoreyHeight: input.optionalQuantity({
      label: t('Height of the ground storey', 'Altura de la planta baja'),
      unit: 'm',
      min: 1,
      max: 20,
      auto: t('as the others', 'como las demás'),
      group: STOREYS,
    }),
  },
  outputs: { building: output.object(BUILDING, { main: true }) },

  run({ storeys, ...sizes }, context) {
    const building =
      storeys === undefined ? tracedShed(sizes, context) : tracedStoreys({ ...sizes, storeys }, context);
    context.trace?.({
      symbol: 's',
      label: t('Spacing of the frames', 'Separación de pórticos'),
      formula: 'B / n',
      values: { B: q.length(sizes.length), n: q.ratio(sizes.bays) },
      result: q.length(sizes.length / sizes.bays),
    });
    return { building };
  },

  views: ({ outputs }) => [buildingView(outputs.building)],
});

function tracedShed(sizes: ShedSizes, { trace }: RunContext): Building {
  const building = shed(sizes);
  const { span, eavesHeight, pitch, roof } = sizes;
  trace?.({
    symbol: 'h_r',
    label: t('Ridge height', 'Altura de cumbrera'),
    formula: roof === 'monopitch' ? 'h_e + L * tan(alpha)' : 'h_e + L / 2 * tan(alpha)',
    values: { h_e: q.length(eavesHeight), L: q.length(span), alpha: q.angle(pitch) },
    result: q.length(building.ridgeHeight),
  });
  return building;
}

interface TypedStoreys extends Required<ShedSizes> {
  storeys: number;
  storeyHeight: number;
  groundStoreyHeight?: number;
}

function tracedStoreys(sizes: TypedStoreys, { trace }: RunContext): Building {
  if (sizes.canopy) throw canopyWithStoreys();
  const { storeys, storeyHeight, groundStoreyHeight = storeyHeight } = sizes;
  const storeyHeights = [groundStoreyHeight, ...Array<number>(storeys - 1).fill(storeyHeight)];
  const building = storeyed({ ...sizes, storeyHeights });
  trace?.({
    symbol: 'H',
    label: t('Height of the flat roof', 'Altura de la cubierta plana'),
    formula: 'h_1 + (n - 1) * h',
    values: { h_1: q.length(groundStoreyHeight), n: q.ratio(storeys), h: q.length(storeyHeight) },
    result: q.length(building.ridgeHeight),
  });
  return building;
}

function canopyWithStoreys(): Problem {
  return new Problem(
    t(
      'A canopy has no storeys. Clear the storeys, or give the building its walls.',
      'Una marquesina no tiene plantas. Borre las plantas, o dé fachadas al edificio.',
    ),
    'storeys',
  );
}
