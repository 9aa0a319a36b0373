import { t, type Problem } from '@/text';
import { toLocal } from '../member/bar';
import { MOMENT, SHEAR } from '../member/bending';
import { addElasticForces } from '../member/end-forces';
import { randomVector, seededRandom } from '../numeric/random';
import { indexOfLargest } from '../numeric/vector';
import { BadlyConditioned } from '../refusals';
import type { Cholesky } from '../sparse/cholesky';
import { assemble, type AssemblyOptions } from './assemble';
import type { Frame } from './frame';
import { addDisplacements } from './freedoms';
import { directionOf, mechanismOf } from './mechanism';

/** Rounding alone gives a mechanism a relative stiffness near 1e-16. Below this, fewer than three digits are sound. */
const LEAST_STIFFNESS = 1e-13;
/** A motion that strains nothing by more than this share of its own size is a mechanism. */
const RIGID_MOTION = 1e-6;

/**
 * Assembles and factorises, refusing a mechanism whatever the loads. The size of a pivot cannot tell
 * one reliably, so the softest mode is found by inverse iteration.
 */
export function factoriseSoundly(frame: Frame, factor: Cholesky, options: AssemblyOptions = {}): void {
  const scales = assemble(frame, factor, options);
  if (scales.length === 0) return;
  if (factor.factorise() && softestMode(factor, scales, 2).stiffness > LEAST_STIFFNESS) return;

  // A trace of stiffness on every freedom lets the factorisation finish, and barely changes the mode.
  for (let trace = LEAST_STIFFNESS; trace < 1; trace *= 100) {
    factor.clear();
    assemble(frame, factor, options);
    scales.forEach((scale, equation) => factor.add([equation], [trace * scale]));
    if (factor.factorise()) throw diagnose(frame, softestMode(factor, scales, 12).unknowns, options);
  }
  throw badlyConditioned(frame, frame.freedoms.equations.indexOf(indexOfLargest(scales)));
}

function softestMode(factor: Cholesky, scales: Float64Array, steps: number) {
  const unknowns = randomVector(scales.length, seededRandom(1));
  for (let index = 0; index < scales.length; index++) unknowns[index] /= Math.sqrt(scales[index]);
  let stiffness = 1;
  for (let step = 0; step < steps; step++) {
    for (let index = 0; index < scales.length; index++) unknowns[index] *= scales[index];
    factor.solve(unknowns);
    let square = 0;
    for (let index = 0; index < scales.length; index++) square += scales[index] * unknowns[index] ** 2;
    stiffness = 1 / Math.sqrt(square);
    for (let index = 0; index < scales.length; index++) unknowns[index] *= stiffness;
  }
  return { unknowns, stiffness };
}

function diagnose(frame: Frame, unknowns: Float64Array, { without }: AssemblyOptions): Problem {
  const mode = new Float64Array(frame.restraints.springs.length);
  addDisplacements(frame.freedoms, unknowns, mode);

  const longest = frame.bars.reduce((most, bar) => Math.max(most, bar.length), 0);
  const angles = mode.map((value, dof) => Math.abs(dof % 6 < 3 ? value / longest : value));
  const worst = indexOfLargest(angles);
  const ofSprings = angles.reduce(
    (most, angle, dof) => (frame.restraints.springs[dof] ? Math.max(most, angle) : most),
    0,
  );
  const isRigid =
    Math.max(ofSprings, largestStrain(frame, mode, longest, without)) < RIGID_MOTION * angles[worst];
  return isRigid ? mechanismOf(frame, mode) : badlyConditioned(frame, worst);
}

/** The largest resisted deformation of any member, as an angle. */
function largestStrain(
  { bars }: Frame,
  mode: Float64Array,
  longest: number,
  without?: ReadonlySet<number>,
): number {
  const local = new Float64Array(12);
  const forces = new Float64Array(6);
  let largest = 0;
  const note = (force: number, stiffness: number) => {
    if (stiffness > 0) largest = Math.max(largest, Math.abs(force) / stiffness);
  };

  for (const bar of bars) {
    if (without?.has(bar.index)) continue;
    toLocal(bar, mode, local);
    addElasticForces(bar.body, local, forces.fill(0), 0);
    note(forces[0], bar.body.axialStiffness * longest);
    note(forces[3], bar.body.torsionStiffness);
    bar.body.planes.forEach(({ stiffness: [aa, , bb] }, plane) => {
      note(forces[MOMENT[plane]], aa + bb);
      note(forces[SHEAR[plane]] * bar.length, aa + bb);
    });
  }
  return largest;
}

/** `dof` counts six a joint. */
export function badlyConditioned({ model, bars }: Frame, dof: number): BadlyConditioned {
  const joint = model.joints[Math.floor(dof / 6)].id;
  const where = directionOf(dof);
  const stiffnesses = bars.map(({ body, length }) =>
    Math.max(body.axialStiffness, ...body.planes.map(({ stiffness: [aa, , bb] }) => (aa + bb) / length ** 2)),
  );
  const stiffest = bars[indexOfLargest(stiffnesses)].id;
  return new BadlyConditioned(
    t(
      `The model is badly conditioned: joint ${joint} is held so weakly ${where.en}, beside its stiffest members (such as ${stiffest}), that rounding would spoil the results. Check the units of sections and springs, and look for very short or very stiff members.`,
      `El modelo está mal condicionado: el nudo ${joint} está tan poco sujeto ${where.es}, frente a sus barras más rígidas (como ${stiffest}), que el redondeo falsearía los resultados. Revise las unidades de secciones y muelles, y busque barras muy cortas o muy rígidas.`,
    ),
  );
}
