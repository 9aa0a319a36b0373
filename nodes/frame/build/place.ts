import { input, type Trace } from '@/engine';
import { joinLabels, type Label, Problem, t, type Text } from '@/text';
import { q } from '@/units';
import type { Point } from '@/views';
import type { Building, Polygon, Surface, Vector } from '@nodes/site/building';
import { rectangle } from '@nodes/site/surfaces';

/** Where a frame stands along the building. */
export interface Place {
  /** Counted from 1 at the front gable. */
  number: number;
  /** It is one of several in a model, so its ids and labels carry its number. */
  numbered: boolean;
  y: number;
  /** How much Y grows with X, on a skew gable. */
  skew: number;
  /** The stretch of Y that it carries. */
  from: number;
  to: number;
  /** Scales what it carries. */
  factor: number;
}

/** Further than any building reaches. */
export const FAR = 1e4;

export function placeOf({ length, bays }: Building, number: number, factor = 1): Place {
  if (number > bays + 1) {
    throw new Problem(
      t(
        `The building has ${bays + 1} frames. Choose one from 1 to ${bays + 1}.`,
        `El edificio tiene ${bays + 1} pórticos. Elija uno del 1 al ${bays + 1}.`,
      ),
      'position',
    );
  }
  const bay = length / bays;
  const y = (number - 1) * bay;
  const from = number === 1 ? -FAR : y - bay / 2;
  const to = number === bays + 1 ? FAR : y + bay / 2;
  return { number, numbered: false, y, skew: 0, from, to, factor };
}

export function pointAt({ y, skew }: Place, [x, z]: Point): Vector {
  return [x, y + skew * x, z];
}

export function idAt({ numbered, number }: Place, id: string): string {
  return numbered ? `F${number}-${id}` : id;
}

export function labelAt({ numbered, number }: Place, label: Label): Label {
  return numbered ? joinLabels([label, t(`frame ${number}`, `pórtico ${number}`)]) : label;
}

/** The frame's band of a side wall or a roof, whose u runs along the building. */
export function bandOf({ from, to }: Place, { origin }: Surface): Polygon {
  return rectangle(from - origin[1], -FAR, to - origin[1], FAR);
}

export const PLACE_GROUP = t('Place in the building', 'Posición en el edificio');

export const PLACE_INPUTS = {
  position: input.optionalQuantity({
    label: t('Frame number', 'Número de pórtico'),
    help: t(
      'Counted from 1 at the front gable. The first inner frame carries a whole bay and lies nearest to the strong suction at the edges.',
      'Contado desde 1 en el hastial delantero. El primer pórtico interior carga un vano entero y es el más próximo a las fuertes succiones de los bordes.',
    ),
    auto: t('the first inner one', 'el primero interior'),
    unit: '',
    min: 1,
    integer: true,
    group: PLACE_GROUP,
  }),
  continuity: input.quantity({
    label: t('Purlin continuity factor', 'Factor de continuidad de las correas'),
    help: t(
      'Scales the loads from the walls and the roof. It is 1 for simply supported purlins. Continuous ones on rigid supports load the first inner frame by 1.10 to 1.14, and by 1.25 over two bays.',
      'Multiplica las cargas de fachadas y cubierta. Vale 1 con correas biapoyadas. Las continuas sobre apoyos rígidos cargan el primer pórtico interior entre 1,10 y 1,14 veces, y 1,25 con dos vanos.',
    ),
    unit: '',
    default: 1,
    min: 1,
    max: 1.5,
    group: PLACE_GROUP,
  }),
};

export const END_FRAME: Text = t(
  'This is an end frame, and a plane frame takes none of the wind on its gable. Use the gable frame or the whole shed for that.',
  'Es un pórtico extremo, y un pórtico plano no recibe el viento de su hastial. Use para ello el pórtico hastial o la nave completa.',
);

export function firstInnerFrame({ bays }: Building): number {
  return bays > 1 ? 2 : 1;
}

export function isEndFrame({ bays }: Building, { number }: Place): boolean {
  return number === 1 || number === bays + 1;
}

export function tracePlace(building: Building, place: Place, chosen: boolean, trace: Trace): void {
  const { length, bays } = building;
  const end = isEndFrame(building, place);
  trace({ heading: t(`Frame ${place.number} of ${bays + 1}`, `Pórtico ${place.number} de ${bays + 1}`) });
  if (!chosen && !end) {
    trace({
      remark: t(
        'The first inner frame is taken: it carries a whole bay, and lies nearest to the zones of strong suction at the gable. Under pressure another frame can be a few per cent worse: try its number, or model the whole shed.',
        'Se toma el primer pórtico interior: carga un vano entero y es el más próximo a las zonas de fuerte succión junto al hastial. Con presión, otro pórtico puede ser algo más desfavorable: pruebe su número o modele la nave completa.',
      ),
    });
  }
  trace({
    symbol: 's',
    label: t('Width that it carries', 'Ancho tributario'),
    formula: end ? 'L / (2 * n)' : 'L / n',
    values: { L: q.length(length), n: q.ratio(bays) },
    result: q.length(length / bays / (end ? 2 : 1)),
  });
  if (place.factor !== 1) {
    trace({ symbol: 'k', label: PLACE_INPUTS.continuity.label, result: q.ratio(place.factor) });
  }
}
