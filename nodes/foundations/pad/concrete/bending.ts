import type { Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { type Pad, spanOf } from '../pad';
import { type DesignCase, factored } from './design-cases';
import {
  groundForce,
  groundMoment,
  netMoment,
  type Overhang,
  sectionOfMostMoment,
  weightBeyond,
} from './overhang';
import { overhangFor, type Place, senseOf, type Slab } from './slab';

/** From the column's axis, over its side: the section 0.15 inside its face, and the head of a strut. */
const REFERENCE_SECTION = 0.35;
const STRUT_HEAD = 0.25;

export function referenceSection(pad: Pad, { axis }: Place): number {
  return REFERENCE_SECTION * (axis === 'x' ? pad.column.a : pad.column.b);
}

export function isTie(slab: Slab, { face }: Place): boolean {
  return slab.rigid && face === 'bottom';
}

/** The loads from `from` to the tip, turning about `about`. */
export interface Cut {
  from: number;
  about: number;
}

function governingCut(slab: Slab, place: Place, overhang: Overhang): Cut {
  const reference = referenceSection(slab.pad, place);
  const section = sectionOfMostMoment(overhang, reference, senseOf(place.face));
  if (!isTie(slab, place)) return { from: section, about: section };

  // The tie holds the whole half of the footing. Under uplift, a section of the overhang can ask for more.
  const head = (reference * STRUT_HEAD) / REFERENCE_SECTION;
  const tieGoverns = netMoment(overhang, 0, head) >= netMoment(overhang, section, section);
  return tieGoverns ? { from: 0, about: head } : { from: section, about: section };
}

/** The moment that stretches a layer, over the whole width. */
export function designMoment(slab: Slab, place: Place, each: DesignCase): number {
  const overhang = overhangFor(slab.pad, each, place);
  const { from, about } = governingCut(slab, place, overhang);
  return each.effectFactor * senseOf(place.face) * netMoment(overhang, from, about);
}

/** Bars across an oblong footing, spread evenly, must give the central band its share everywhere. */
export function bandFactor({ code, pad, rigid }: Slab, { axis, face }: Place): number {
  const { length, width } = spanOf(pad, axis);
  const applies = code.centralBand && !rigid && face === 'bottom' && width > length;
  return applies ? (2 * width) / (length + width) : 1;
}

export function traceDesignMoment(slab: Slab, place: Place, each: DesignCase, trace: Trace): void {
  const cut = governingCut(slab, place, overhangFor(slab.pad, each, place));
  const x = q.length(cut.about);
  const remark =
    cut.from === 0
      ? t(
          en`The loads on the more loaded half turn about the head of the strut, ${x} from the axis: a quarter of the column's side.`,
          es`Las cargas de la mitad más cargada giran en torno a la cabeza de la biela, a ${x} del eje: un cuarto del lado del pilar.`,
        )
      : t(
          en`The moment is greatest ${x} from the axis. Sections are tried from 0.15 of the column's side inside its face.`,
          es`El momento es máximo a ${x} del eje. Se tantean las secciones desde 0,15 veces el lado del pilar por dentro de su cara.`,
        );
  trace({ remark, clause: slab.code.clauses.model });
  traceMomentOf(slab.pad, place, each, cut, trace);
}

export function traceMomentOf(
  pad: Pad,
  place: Place,
  each: DesignCase,
  { from, about }: Cut,
  trace: Trace,
): void {
  const overhang = overhangFor(pad, each, place);
  const R = groundForce(overhang, from);
  trace({
    symbol: 'M_d',
    label: t(
      'Moment of the ground reaction R and the weight G on that part',
      'Momento de la reacción del terreno R y del peso G de esa parte',
    ),
    ...factored(each, place.face === 'bottom' ? 'R * z_R - G * z_G' : 'G * z_G - R * z_R', {
      R: q.force(R),
      z_R: q.length(R > 0 ? groundMoment(overhang, from, about) / R : 0),
      G: q.force(weightBeyond(overhang, from)),
      z_G: q.length((from + overhang.tip) / 2 - about),
    }),
    result: q.moment(each.effectFactor * senseOf(place.face) * netMoment(overhang, from, about)),
  });
}
