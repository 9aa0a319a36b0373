import { t } from '@/text';
import { q } from '@/units';
import type { Bar } from '../../member';
import type { SteelCode } from '../codes';
import type { Sheet } from '../sheet';
import {
  type Diagram,
  endRatio,
  greatestC1,
  isLinear,
  quarterPointC1,
  tabulatedC1,
  upToPeak,
} from './diagram';
import type { Segment } from './segments';

/** What the shape of a segment's moment diagram does to its lateral buckling. */
export interface Gradient {
  C1: number;
  /** Multiplies the height of the load; 0 where the load does not tip the section. */
  C2: number;
  kc: number;
}

const C1_LABEL = t('Moment gradient factor', 'Factor del diagrama de momentos');

/** The highest kc that EN 1993-1-1 table 6.6 gives a span with a load on it. */
const LOADED_SPAN_KC = 0.94;

const UNKNOWN_DIAGRAM = {
  typed: t(
    'The restraints are known only by their spacing, so the moment is taken as uniform between them.',
    'De los arriostramientos solo se conoce su separación, y el momento se supone uniforme entre ellos.',
  ),
  overhang: t(
    'This flange has a free end. It is taken as a span under uniform moment, twice as long, or 2.5 times if the load bears on top.',
    'Esta ala tiene un extremo libre. Se trata como un vano con momento uniforme del doble de longitud, o de 2,5 veces si la carga actúa arriba.',
  ),
};

function gradientC1(diagram: Diagram, peak: number, code: SteelCode, sheet?: Sheet): number {
  const tabulated = tabulatedC1(diagram, peak, code);
  if (tabulated !== undefined) {
    sheet?.given(
      'psi',
      t('Ratio of the end moments', 'Relación de momentos extremos'),
      q.ratio(endRatio(diagram)),
    );
    sheet?.given(
      'C_1',
      t('Moment gradient factor, interpolated', 'Factor del diagrama, interpolado'),
      q.ratio(tabulated),
      'criticalMoment',
    );
    return tabulated;
  }
  const C1 = quarterPointC1(diagram, peak);
  if (!sheet) return C1;
  const [a, b, c] = [diagram.early, diagram.middle, diagram.late].map((moment) =>
    q.moment(upToPeak(moment, peak)),
  );
  sheet.know({ M_max: q.moment(peak), M_a: a, M_b: b, M_c: c, C_max: q.ratio(greatestC1(diagram, peak)) });
  const label = t(
    'Moment gradient factor, from the quarter points',
    'Factor del diagrama, por los momentos en los cuartos',
  );
  const formula = 'min(sqrt(35 * M_max^2 / (M_max^2 + 9 * M_a^2 + 16 * M_b^2 + 9 * M_c^2)), C_max)';
  sheet.step('C_1', label, formula, q.ratio(C1));
  return C1;
}

/** `peak` is the greatest moment that compresses the segment's flange. */
export function gradientOf(
  segment: Segment,
  diagram: Diagram,
  peak: number,
  given: Bar['given'],
  code: SteelCode,
  sheet?: Sheet,
): Gradient {
  if (segment.kind !== 'span' || peak === 0) {
    if (segment.kind !== 'span' && given?.C1 === undefined) sheet?.remark(UNKNOWN_DIAGRAM[segment.kind]);
    sheet?.given('C_1', C1_LABEL, q.ratio(given?.C1 ?? 1));
    return { C1: given?.C1 ?? 1, C2: 0, kc: 1 };
  }
  if (given?.C1 !== undefined) sheet?.given('C_1', C1_LABEL, q.ratio(given.C1));
  const C1 = given?.C1 ?? gradientC1(diagram, peak, code, sheet);

  // From the work that the load does as the section twists in one half wave. A load that rights it is not counted.
  const tipping = Math.max(segment.loadLevel * diagram.bulge, 0);
  const C2 = (4 * C1 * tipping) / (Math.PI ** 2 * peak);
  if (C2 > 0) {
    sheet?.know({ M_max: q.moment(peak) });
    sheet?.given(
      'M_0',
      t('Moment of the load on the segment alone', 'Momento isostático del tramo'),
      q.moment(tipping),
    );
    sheet?.step(
      'C_2',
      t('Load height factor', 'Factor de la altura de la carga'),
      '4 * C_1 * M_0 / (pi^2 * M_max)',
      q.ratio(C2),
    );
  }
  const kc = isLinear(diagram)
    ? 1 / (1.33 - 0.33 * endRatio(diagram))
    : Math.max(1 / Math.sqrt(C1), LOADED_SPAN_KC);
  return { C1, C2, kc: Math.min(kc, 1) };
}
