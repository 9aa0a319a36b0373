import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Combination, Combinations } from '@nodes/actions/combinations';
import type { LoadCase } from '@nodes/actions/loads';
import { evenPoints } from '@nodes/frame/build/restraints';
import { areaOf } from '@nodes/shared/polygon';
import { type Building, widthOf } from '@nodes/site/building';
import { FORCE, FORCES_PER_STATION, type Member } from '../member';

export interface BracingDesign {
  building: Building;
  combinations: Combinations;
  rafters: Member | undefined;
  in: 'roof' | 'wall';
  postSpacing: number;
  postBase: 'fixed' | 'pinned';
  bracedBays: 'ends' | 'one';
  allowance: number;
}

/** The share of a post's uniform load that reaches its head. */
const TO_HEAD = { fixed: 3 / 8, pinned: 1 / 2 };

/** The basic sway imperfection, unreduced. */
const LEAN = 1 / 200;

/** The sizes of one cross. */
export function panelOf({ building, postSpacing, in: place }: BracingDesign) {
  const bay = building.length / building.bays;
  const [, spacing] = evenPoints(building.span, postSpacing);
  const across = place === 'roof' ? spacing / Math.cos(building.pitch) : building.eavesHeight;
  return { bay, spacing, across, diagonal: Math.hypot(bay, across) };
}

/** Forces along the building on each gable and on the rest, and the weight on the roof. */
function totalsOf({ surfaceLoads }: LoadCase) {
  const totals = { front: 0, back: 0, friction: 0, weight: 0 };
  for (const { surface, area, pressure } of surfaceLoads) {
    const part = surface.startsWith('gable-front')
      ? 'front'
      : surface.startsWith('gable-back')
        ? 'back'
        : 'friction';
    totals[part] += pressure[1] * areaOf(area);
    totals.weight -= pressure[2] * areaOf(area);
  }
  return totals;
}

/** The greatest force in a rafter's top flange, which the purlins hold. */
function flangeForce({ bars }: Member): number {
  let greatest = 0;
  for (const { forces, section } of bars) {
    for (let at = 0; at < forces.length; at += FORCES_PER_STATION)
      greatest = Math.max(
        greatest,
        Math.max(forces[at + FORCE.My], 0) / section.shape.h + Math.max(-forces[at + FORCE.N], 0),
      );
  }
  return greatest;
}

/** The end shear that holds the rafters straight, for a bow of αm·L/500 and a deflection of L/2000. */
function stabilisingShear({ building, rafters, bracedBays }: BracingDesign, trace?: Trace): number {
  if (!rafters) return 0;
  const count = (building.bays + 1) / (bracedBays === 'ends' ? 2 : 1);
  const force = flangeForce(rafters);
  const shear = 4 * count * force * (Math.sqrt(0.5 * (1 + 1 / count)) / 500 + 1 / 2000);
  trace?.({
    symbol: 'V_s',
    label: t('Shear that holds the rafters straight', 'Cortante que estabiliza los dinteles'),
    formula: '4 * m * N_f * (sqrt(0.5 * (1 + 1 / m)) / 500 + 1 / 2000)',
    values: { m: q.ratio(count), N_f: q.force(force) },
    result: q.force(shear),
    clause: t('CE annex 22, 5.3.3', 'CE anejo 22, 5.3.3'),
  });
  return shear;
}

/** Returns the function that gives the tension in the most loaded diagonal under a combination. */
export function diagonalTension(design: BracingDesign): (combination: Combination, trace?: Trace) => number {
  const { building, combinations, postBase, bracedBays, allowance, rafters } = design;
  const totals = combinations.cases.map(totalsOf);
  const { bay, spacing, diagonal } = panelOf(design);
  const [share, crosses] = [TO_HEAD[postBase], bracedBays === 'ends' ? 2 : 1];
  // The corner column takes its strip of the gable straight to the wall's cross.
  const cornerShare =
    (spacing * building.eavesHeight) /
    ((widthOf(building) * (building.eavesHeight + building.ridgeHeight)) / 2);
  const stabilising = stabilisingShear(design);

  return ({ terms }, trace) => {
    const sum = (part: keyof (typeof totals)[0]) =>
      terms.reduce((total, { index, factor }) => total + factor * totals[index][part], 0);
    const gable =
      crosses === 2
        ? Math.max(Math.abs(sum('front')), Math.abs(sum('back')))
        : Math.abs(sum('front') + sum('back'));
    const friction = Math.abs(sum('friction')) / crosses;
    const inRoof = design.in === 'roof';
    const wind = (share * gable * (inRoof ? 1 - cornerShare : 1) + friction) / 2;
    const weight = Math.max(sum('weight'), 0);
    const imperfection = inRoof ? stabilising : rafters ? (LEAN * weight) / (2 * crosses) : 0;
    const tension = ((allowance * wind + imperfection) * diagonal) / bay;
    if (!trace) return tension;

    const values = { k: q.ratio(share), F_g: q.force(gable), F_fr: q.force(friction) };
    trace({ symbol: 'F_g', label: t('Wind on the gable', 'Viento sobre el hastial'), result: values.F_g });
    trace({
      symbol: 'k',
      label: t('Share that the posts take to the roof', 'Parte que los pilares llevan a la cubierta'),
      result: values.k,
    });
    trace({
      symbol: 'V_w',
      label: inRoof
        ? t(
            'Shear in the end panel, less the corner’s share',
            'Cortante del recuadro extremo, sin la parte de la esquina',
          )
        : t('Force on each side wall', 'Fuerza en cada fachada lateral'),
      formula: inRoof ? '(k * F_g * (1 - c) + F_fr) / 2' : '(k * F_g + F_fr) / 2',
      values: inRoof ? { ...values, c: q.ratio(cornerShare) } : values,
      result: q.force(wind),
    });
    if (inRoof) stabilisingShear(design, trace);
    else if (rafters) {
      const label = t('Force from the lean of the columns', 'Fuerza por el desplome de los pilares');
      trace({
        symbol: 'V_s',
        label,
        formula: `W / (200 * ${2 * crosses})`,
        values: { W: q.force(weight) },
        result: q.force(imperfection),
      });
    }
    trace({
      symbol: 'N_Ed',
      label: t('Tension in the diagonal', 'Tracción en la diagonal'),
      formula: `${rafters ? '(k_a * V_w + V_s)' : 'k_a * V_w'} * L_d / s`,
      values: {
        k_a: q.ratio(allowance),
        V_w: q.force(wind),
        ...(rafters && { V_s: q.force(imperfection) }),
        L_d: q.length(diagonal),
        s: q.length(bay),
      },
      result: q.force(tension),
    });
    return tension;
  };
}
