import { input, type ValuesOf } from '@/engine';
import { foldForSearch, Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { parseBars } from '@nodes/concrete/bars';
import { REACTIONS, type Reactions } from '../reactions';
import type { Pad } from './pad';

const GROUND = t('Ground', 'Terreno');
const COLUMN = t('Column and pedestal', 'Pilar y enano');
const CONCRETE = t('Concrete and bars', 'Hormigón y armadura');

/** Taken when the reactions do not say what column they come from. */
const ASSUMED_COLUMN = 0.3;
/** Room for two layers of the thickest bars on each face. */
const ROOM_FOR_BARS = 0.13;

const side = (label: Text, symbol: string, size: number) =>
  input.quantity({ label, symbol, unit: 'm', default: size, above: 0, max: 30, main: true });

const columnSide = (label: Text, symbol: string) =>
  input.optionalQuantity({
    label,
    symbol,
    unit: 'm',
    min: 0.02,
    group: COLUMN,
    auto: t("The column's section, or else 0.30 m", 'La sección del pilar o, si no, 0,30 m'),
    help: t("The pedestal's side, if there is one.", 'El lado del enano, si lo hay.'),
  });

const bars = (label: Text, help: Text) =>
  input.optionalText({
    label,
    help,
    group: CONCRETE,
    auto: t('The least that passes', 'La mínima que cumple'),
  });

const BARS_HELP = t('As Ø16/20 cm, or 12Ø16.', 'Como Ø16/20 cm, o 12Ø16.');

export const PAD_INPUTS = {
  reactions: input.object(REACTIONS),
  a: side(t('Side along X', 'Lado según X'), 'a', 2),
  b: side(t('Side along Y', 'Lado según Y'), 'b', 2),
  h: side(t('Depth', 'Canto'), 'h', 0.6),
  allowablePressure: input.quantity({
    label: t('Allowable pressure', 'Presión admisible'),
    symbol: 'q_adm',
    help: t(
      'Gross, from the site investigation, with its factor of safety of 3 included.',
      'Bruta, según el estudio geotécnico, con su coeficiente de seguridad de 3 incluido.',
    ),
    unit: 'kN/m2',
    default: 200,
    above: 0,
    group: GROUND,
  }),
  frictionAngle: input.quantity({
    label: t('Angle of friction', 'Ángulo de rozamiento'),
    symbol: 'phi',
    help: t(
      "The soil's own. The base slides at ¾ of it.",
      'El interno del terreno. La base desliza con ¾ de él.',
    ),
    unit: 'deg',
    default: 30,
    min: 0,
    max: 60,
    group: GROUND,
  }),
  soilAbove: input.quantity({
    label: t('Soil above', 'Tierras sobre la zapata'),
    symbol: 'h_s',
    help: t(
      'Its weight steadies the footing, so count only what will always be there.',
      'Su peso estabiliza la zapata: cuente solo el que vaya a estar siempre.',
    ),
    unit: 'm',
    default: 0,
    min: 0,
    group: GROUND,
  }),
  soilWeight: input.quantity({
    label: t('Unit weight of the fill', 'Peso específico del relleno'),
    symbol: 'gamma_soil',
    unit: 'kN/m3',
    default: 18,
    min: 0,
    max: 25,
    group: GROUND,
  }),
  peakFactor: input.optionalQuantity({
    label: t('Peak over allowable pressure', 'Presión máxima sobre la admisible'),
    help: t(
      'Adds a limit on the peak. 1.25 is customary.',
      'Añade un límite a la presión de pico. Es habitual 1,25.',
    ),
    auto: t('No limit, as in DB SE-C', 'Sin límite, como en el DB SE-C'),
    unit: '',
    min: 1,
    group: GROUND,
  }),
  columnA: columnSide(t('Column along X', 'Pilar según X'), 'a_0'),
  columnB: columnSide(t('Column along Y', 'Pilar según Y'), 'b_0'),
  pedestalHeight: input.quantity({
    label: t('Height of the pedestal', 'Altura del enano'),
    symbol: 'h_0',
    help: t(
      '0 for none. The reactions act on its top.',
      '0 si no lo hay. Las reacciones actúan en su coronación.',
    ),
    unit: 'm',
    default: 0,
    min: 0,
    group: COLUMN,
  }),
  fck: input.quantity({
    label: t('Strength of the concrete', 'Resistencia del hormigón'),
    symbol: 'f_ck',
    unit: 'MPa',
    default: 25,
    min: 25,
    max: 50,
    scope: t(
      'Reinforced concrete starts at HA-25, and high-strength concrete is not covered.',
      'El hormigón armado empieza en HA-25, y no se cubre el de alta resistencia.',
    ),
    group: CONCRETE,
  }),
  fyk: input.quantity({
    label: t('Yield strength of the bars', 'Límite elástico de la armadura'),
    symbol: 'f_yk',
    unit: 'MPa',
    default: 500,
    min: 400,
    max: 500,
    group: CONCRETE,
  }),
  cover: input.quantity({
    label: t('Cover, bottom and top', 'Recubrimiento inferior y superior'),
    help: t('On blinding concrete.', 'Sobre hormigón de limpieza.'),
    unit: 'mm',
    default: 50,
    min: 20,
    group: CONCRETE,
  }),
  sideCover: input.quantity({
    label: t('Side cover', 'Recubrimiento lateral'),
    help: t('70 mm where it is cast against the ground.', '70 mm si se hormigona contra el terreno.'),
    unit: 'mm',
    default: 70,
    min: 20,
    group: CONCRETE,
  }),
  barsX: bars(t('Bottom bars along X', 'Armadura inferior según X'), BARS_HELP),
  barsY: bars(t('Bottom bars along Y', 'Armadura inferior según Y'), BARS_HELP),
  topBars: bars(
    t('Top bars, each way', 'Armadura superior, en cada dirección'),
    t('As Ø12/25 cm, or "none".', 'Como Ø12/25 cm, o «ninguna».'),
  ),
};

export type PadInputs = ValuesOf<typeof PAD_INPUTS>;

/** The smallest of the group's columns, since it bends and punches the footing most. */
function columnOf({ supports }: Reactions): Pad['column'] {
  return {
    a: Math.min(...supports.map(({ column }) => column?.shape.h ?? ASSUMED_COLUMN)),
    b: Math.min(...supports.map(({ column }) => column?.shape.b ?? ASSUMED_COLUMN)),
  };
}

function barsOf({ barsX, barsY, topBars }: PadInputs): Pad['bars'] {
  const read = (typed: string | undefined, name: string) =>
    typed === undefined ? undefined : parseBars(typed, name);
  const hasNoTop = /^(none|no|ninguna|ninguno|sin|0)$/.test(foldForSearch(topBars ?? '').trim());
  return {
    x: read(barsX, 'barsX'),
    y: read(barsY, 'barsY'),
    top: hasNoTop ? 'none' : read(topBars, 'topBars'),
  };
}

export function padOf(inputs: PadInputs): Pad {
  const { a, b, h, pedestalHeight, fck, fyk, cover, sideCover } = inputs;
  const { allowablePressure, frictionAngle, soilAbove, soilWeight, peakFactor } = inputs;
  const section = columnOf(inputs.reactions);
  return {
    a,
    b,
    h,
    column: { a: inputs.columnA ?? section.a, b: inputs.columnB ?? section.b },
    pedestalHeight,
    soil: { allowablePressure, frictionAngle, above: soilAbove, unitWeight: soilWeight, peakFactor },
    materials: { fck, fyk },
    cover,
    sideCover,
    bars: barsOf(inputs),
  };
}

/** The sizes that a footing must exceed to hold its column and its bars at all. */
export function leastSizes({ column, cover, sideCover }: Pad): Record<'a' | 'b' | 'h', number> {
  const forBars = 2 * sideCover + ROOM_FOR_BARS;
  return { a: Math.max(column.a, forBars), b: Math.max(column.b, forBars), h: cover + ROOM_FOR_BARS / 2 };
}

export function requireBuildable(inputs: PadInputs, pad: Pad): void {
  const least = leastSizes(pad);
  for (const size of ['a', 'b', 'h'] as const) {
    if (pad[size] > least[size]) continue;
    const [given, limit] = [q.length(pad[size]), q.length(least[size])];
    throw new Problem(
      t(
        en`${given} leaves no room for the column, the bars and their cover. Make it more than ${limit}.`,
        es`En ${given} no caben el pilar, las barras y su recubrimiento. Debe superar ${limit}.`,
      ),
      size,
    );
  }

  const unsized = (['columnA', 'columnB'] as const).find((name) => inputs[name] === undefined);
  if (pad.pedestalHeight > 0 && unsized) {
    throw new Problem(
      t(
        'A pedestal needs its two sides. Type them, or set its height to 0.',
        'Un enano necesita sus dos lados. Escríbalos, o ponga su altura a 0.',
      ),
      unsized,
    );
  }
}
