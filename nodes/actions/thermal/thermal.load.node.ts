import { defineNode, input, output, type RunContext, type Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { type Building, BUILDING, widthOf } from '@nodes/site/building';
import { SITE } from '@nodes/site/site';
import { type LoadCase, LOADS } from '../loads';
import { rangeDrawing } from './range-drawing';
import { celsius, HOTTEST_AIR, memberRange, SUMMER, WINTER } from './temperatures';

const IN_SUMMER = t('Change in summer', 'Variación en verano');
const IN_WINTER = t('Change in winter', 'Variación en invierno');

/** In metres: DB SE-AE 3.4.1. */
const LONGEST_EXEMPT = 40;

/** In °C: the top of the hottest band of DB SE-AE figure E.1. */
const HOTTEST_ON_THE_MAP = 50;

export default defineNode({
  type: 'thermal.load',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Temperature', 'Acción térmica'),
  help: t(
    'The uniform warming and cooling of the structure. A steel or concrete building with no continuous member over 40 m needs neither.',
    'El calentamiento y el enfriamiento uniformes de la estructura. Un edificio de acero u hormigón sin elementos continuos de más de 40 m no los necesita.',
  ),
  keywords: 'thermal expansion joint temperatura dilatación junta contracción',
  inputs: {
    site: input.object(SITE),
    building: input.optionalObject(BUILDING),
    position: input.optionalChoice({
      label: t('The members are', 'Las barras están'),
      options: [
        { value: 'outdoors', label: t('Outdoors', 'A la intemperie') },
        { value: 'envelope', label: t('In the envelope, sheltered', 'En la envolvente, resguardadas') },
        { value: 'indoors', label: t('Indoors', 'En el interior') },
      ],
      auto: t('in the envelope if there are walls', 'en la envolvente si hay fachadas'),
      main: true,
    }),
    colour: input.choice({
      label: t('Colour', 'Color'),
      options: [
        { value: 'bright', label: t('Very light', 'Muy claro') },
        { value: 'light', label: t('Light', 'Claro') },
        { value: 'dark', label: t('Dark', 'Oscuro') },
      ],
      default: 'dark',
      main: true,
    }),
    facing: input.choice({
      label: t('Facing', 'Orientación'),
      options: [
        { value: 'south-west', label: t('South, west or upwards', 'Sur, oeste u horizontal') },
        { value: 'north-east', label: t('North or east', 'Norte o este') },
      ],
      default: 'south-west',
    }),
    hottestAir: input.optionalQuantity({
      label: HOTTEST_AIR,
      symbol: 'T_a',
      help: t('From the map of DB SE-AE figure E.1.', 'Según el mapa de la figura E.1 del DB SE-AE.'),
      unit: 'degC',
      min: 20,
      max: 60,
      auto: t("the map's highest", 'la mayor del mapa'),
    }),
    reference: input.quantity({
      label: t('Temperature at erection', 'Temperatura de referencia'),
      symbol: 'T_0',
      help: t("The site's yearly mean, or 10 °C.", 'La media anual del emplazamiento, o 10 °C.'),
      unit: 'degC',
      default: 10,
      min: -10,
      max: 40,
    }),
    betweenJoints: input.optionalQuantity({
      label: t('Length between expansion joints', 'Longitud entre juntas de dilatación'),
      unit: 'm',
      above: 0,
      auto: t("the building's longer side", 'el lado mayor del edificio'),
    }),
    always: input.flag({
      label: t('Also at 40 m or less', 'También con 40 m o menos'),
      default: false,
    }),
  },
  outputs: {
    loads: output.object(LOADS, { main: true }),
    Tmin: output.quantity({ label: WINTER, symbol: 'T_min', unit: 'degC' }),
    Tmax: output.quantity({ label: SUMMER, symbol: 'T_max', unit: 'degC' }),
  },

  run(inputs, context) {
    const { site, building, reference, hottestAir = HOTTEST_ON_THE_MAP } = inputs;
    const { trace } = context;
    const position = inputs.position ?? (building && !building.canopy ? 'envelope' : 'outdoors');
    const { winter, summer } = memberRange(site, { ...inputs, position, hottestAir }, trace);
    const range = { Tmin: winter, Tmax: summer };
    if (!inputs.always && isExempt(inputs.betweenJoints ?? longerSide(building), context))
      return { loads: { cases: [] }, ...range };

    if (inputs.hottestAir === undefined && position !== 'indoors')
      context.inform(HOTTEST_ASSUMED, 'hottestAir');
    const cases =
      position === 'indoors'
        ? [
            thermalCase(
              'T',
              t('Change since erection', 'Variación desde el montaje'),
              summer,
              reference,
              trace,
            ),
          ]
        : [
            thermalCase('T1', IN_SUMMER, summer, reference, trace),
            thermalCase('T2', IN_WINTER, winter, reference, trace),
          ];
    return { loads: { cases }, ...range };
  },

  views: ({ inputs, outputs }) => [
    {
      id: 'range',
      title: t('Temperatures', 'Temperaturas'),
      kind: 'picture',
      thumbnail: true,
      build: () => rangeDrawing({ winter: outputs.Tmin, summer: outputs.Tmax }, inputs.reference),
    },
  ],
});

function longerSide(building?: Building): number | undefined {
  return building && Math.max(widthOf(building), building.length);
}

function isExempt(length: number | undefined, { trace, inform }: RunContext): boolean {
  if (length === undefined || length > LONGEST_EXEMPT) return false;
  const remark = t(
    en`Temperature gives no load case: the longest continuous member measures ${q.length(length)}, not over 40 m.`,
    es`La temperatura no da hipótesis: el elemento continuo más largo mide ${q.length(length)}, no más de 40 m.`,
  );
  trace?.({ remark, clause: 'DB SE-AE 3.4.1' });
  inform(remark);
  return true;
}

function thermalCase(id: string, label: Text, reached: number, reference: number, trace?: Trace): LoadCase {
  const temperature = reached - reference;
  trace?.({
    symbol: `Delta_${id}`,
    label,
    formula: 'T - T_0',
    values: { T: celsius(reached), T_0: celsius(reference) },
    result: celsius(temperature),
    clause: 'DB SE-AE 3.4',
  });
  return { id, label, kind: 'thermal', group: 'thermal', temperature, surfaceLoads: [] };
}

const HOTTEST_ASSUMED = t(
  'The air is taken to reach 50 °C, the highest on the map. Type that of the site from DB SE-AE figure E.1.',
  'Se supone que el aire alcanza 50 °C, lo más alto del mapa. Escriba la del emplazamiento según la figura E.1 del DB SE-AE.',
);
