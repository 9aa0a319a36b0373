import { defineNode, input, output } from '@/engine';
import { t, type Text } from '@/text';
import { DB_SE_AE } from '@nodes/shared/codes';
import { BUILDING } from '@nodes/site/building';
import { LOADS } from '../loads';
import { type Side, SIDES } from './approach';
import { canopy } from './canopy';
import { closedBuilding } from './closed';
import { WIND } from './exposure';
import { OPENING_INPUTS, type Openings } from './internal';
import { storeyedBuilding } from './storeys';
import { windViews } from './views';
import { windCase } from './wind-case';

const OPENINGS = t('Openings', 'Huecos');
const SURFACES = t('Surfaces', 'Superficies');
const SHORTCUTS = t('Shortcuts', 'Simplificaciones');

const DIRECTIONS = {
  all: SIDES,
  across: ['left', 'right'],
  along: ['front', 'back'],
  left: ['left'],
  right: ['right'],
  front: ['front'],
  back: ['back'],
} satisfies Record<string, readonly Side[]>;

/** DB SE-AE 3.3.2. */
const FRICTION = { ribbed: 0.04, rough: 0.02, smooth: 0.01 };

const openingsIn = (label: Text) =>
  input.optionalQuantity({ label, unit: 'm2', min: 0, auto: t('not given', 'sin indicar'), group: OPENINGS });

const exposureHeight = (label: Text) =>
  input.optionalQuantity({
    label,
    unit: 'm',
    min: 0,
    auto: t('the ridge', 'la cumbrera'),
    override: true,
    group: SHORTCUTS,
  });

export default defineNode({
  type: 'wind.building',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Wind on the building', 'Viento sobre el edificio'),
  help: t(
    'The load cases of the wind from each side: by zones on a shed or a canopy, and by global coefficients on a storeyed building. It does not cover parapets, overhanging eaves or the members of an open frame.',
    'Las hipótesis de viento por cada lado: por zonas en una nave o una marquesina, y con coeficientes globales en un edificio de pisos. No cubre petos, aleros volados ni las barras de una estructura abierta.',
  ),
  keywords:
    'zones suction internal pressure canopy friction zonas succión presión interior marquesina rozamiento huecos',
  inputs: {
    wind: input.object(WIND),
    building: input.object(BUILDING),
    internalPressure: input.flag({
      label: t('Internal pressure', 'Presión interior'),
      help: t(
        'From the openings if any is typed, and otherwise both ends of table 3.6. A building with no large openings may go without.',
        'Según los huecos si se indica alguno; si no, los dos extremos de la tabla 3.6. Un edificio sin grandes huecos puede prescindir de ella.',
      ),
      default: true,
      override: true,
      main: true,
      group: OPENINGS,
    }),
    openingsLeft: openingsIn(t('In the left wall', 'En la fachada izquierda')),
    openingsRight: openingsIn(t('In the right wall', 'En la fachada derecha')),
    openingsFront: openingsIn(t('In the front wall', 'En la fachada delantera')),
    openingsBack: openingsIn(t('In the back wall', 'En la fachada trasera')),
    openingsCanShut: input.flag({
      label: t('They can be shut', 'Pueden cerrarse'),
      help: t('Tries each wall open and shut.', 'Prueba cada fachada abierta y cerrada.'),
      default: true,
      group: OPENINGS,
    }),
    openingsHeight: input.optionalQuantity({
      label: t('Height of their centre', 'Altura de su centro'),
      unit: 'm',
      min: 0,
      auto: t('half the eaves height', 'media altura de alero'),
      group: OPENINGS,
    }),
    loadedArea: input.quantity({
      label: t('Loaded area', 'Área de influencia'),
      symbol: 'A',
      help: t(
        'The area that one member carries. Below 10 m² the coefficients grow.',
        'El área que carga sobre una barra. Por debajo de 10 m² los coeficientes crecen.',
      ),
      unit: 'm2',
      default: 10,
      above: 0,
      main: true,
      group: SURFACES,
    }),
    finish: input.choice({
      label: t('Finish, for friction', 'Acabado, para el rozamiento'),
      options: [
        { value: 'ribbed', label: t('Ribbed or corrugated', 'Nervado u ondulado') },
        { value: 'rough', label: t('Rough, as concrete', 'Rugoso, como el hormigón') },
        { value: 'smooth', label: t('Smooth, as flat metal', 'Liso, como la chapa plana') },
      ],
      default: 'ribbed',
      group: SURFACES,
    }),
    blockage: input.quantity({
      label: t('Blockage under a canopy', 'Obstrucción bajo la marquesina'),
      symbol: 'phi',
      help: t(
        '0 if the wind passes freely, 1 if it cannot pass.',
        '0 si el viento pasa libremente, 1 si no puede pasar.',
      ),
      unit: '',
      default: 1,
      min: 0,
      max: 1,
      group: SURFACES,
    }),
    directions: input.choice({
      label: t('Directions', 'Direcciones'),
      options: [
        { value: 'all', label: t('All four', 'Las cuatro') },
        { value: 'across', label: t('Left and right', 'Izquierda y derecha') },
        { value: 'along', label: t('Front and back', 'Frontal y trasero') },
        { value: 'left', label: t('From the left', 'Por la izquierda') },
        { value: 'right', label: t('From the right', 'Por la derecha') },
        { value: 'front', label: t('From the front', 'Frontal') },
        { value: 'back', label: t('From the back', 'Trasero') },
      ],
      default: 'all',
      override: true,
      group: SHORTCUTS,
    }),
    roofSigns: input.choice({
      label: t('On the roof of a shed', 'En la cubierta de una nave'),
      options: [
        { value: 'both', label: t('Suction and pressure', 'Succión y presión') },
        { value: 'suction', label: t('Suction only', 'Solo succión') },
        { value: 'pressure', label: t('Pressure only', 'Solo presión') },
      ],
      default: 'both',
      override: true,
      group: SHORTCUTS,
    }),
    friction: input.flag({
      label: t('Friction', 'Rozamiento'),
      default: true,
      override: true,
      group: SHORTCUTS,
    }),
    eccentric: input.flag({
      label: t('5 % eccentricity on storeys', 'Excentricidad del 5 % en pisos'),
      default: true,
      override: true,
      group: SHORTCUTS,
    }),
    wallHeight: exposureHeight(t('Exposure height, side walls', 'Altura de exposición, fachadas laterales')),
    roofHeight: exposureHeight(
      t('Exposure height, roof and gables', 'Altura de exposición, cubierta y hastiales'),
    ),
  },
  outputs: { loads: output.object(LOADS, { main: true }) },

  run(inputs, { trace, warn }) {
    const { wind, building, loadedArea } = inputs;
    const sides = DIRECTIONS[inputs.directions];
    const friction = inputs.friction ? FRICTION[inputs.finish] : 0;
    const roofHeight = inputs.roofHeight ?? building.ridgeHeight;
    const openings = openingsOf(inputs);

    const byZones = !building.levels && !building.canopy;
    if (!byZones && loadedArea < 10) warn(ONLY_LARGE_AREAS, 'loadedArea');
    if (openings && !(byZones && inputs.internalPressure)) warn(OPENINGS_UNUSED, 'internalPressure');

    const arrange = () => {
      if (building.levels) return storeyedBuilding(wind, building, { ...inputs, sides, friction }, trace);
      if (building.canopy)
        return canopy(wind, building, { sides, blockage: inputs.blockage, friction, roofHeight }, trace);
      const height = inputs.openingsHeight ?? building.eavesHeight / 2;
      const internal = inputs.internalPressure ? { openings, height } : undefined;
      const wallHeight = inputs.wallHeight ?? building.ridgeHeight;
      const options = {
        sides,
        loadedArea,
        roofSigns: inputs.roofSigns,
        internal,
        friction,
        wallHeight,
        roofHeight,
      };
      return closedBuilding(wind, building, options, trace);
    };
    return { loads: { cases: arrange().map(windCase) } };
  },

  views: ({ inputs, outputs }) => windViews(inputs.building, outputs.loads.cases),
});

type TypedOpenings = Record<(typeof OPENING_INPUTS)[Side], number | undefined> & { openingsCanShut: boolean };

function openingsOf(typed: TypedOpenings): Openings | undefined {
  if (SIDES.every((side) => typed[OPENING_INPUTS[side]] === undefined)) return undefined;
  const {
    openingsLeft: left = 0,
    openingsRight: right = 0,
    openingsFront: front = 0,
    openingsBack: back = 0,
  } = typed;
  return { areas: { left, right, front, back }, canShut: typed.openingsCanShut };
}

const ONLY_LARGE_AREAS = t(
  'The coefficients of canopies and storeyed buildings hold for 10 m² or more. They do not cover a smaller member.',
  'Los coeficientes de marquesinas y edificios de pisos valen para 10 m² o más. No cubren una barra con menos área.',
);

const OPENINGS_UNUSED = t(
  'The openings have no effect: only a shed with internal pressure uses them.',
  'Los huecos no tienen efecto: solo los usa una nave con presión interior.',
);
