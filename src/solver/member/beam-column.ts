import { factoriseDense, solveDense } from '../numeric/dense';
import { addScaled } from '../numeric/vector';
import type { Solution, Span } from '../results';
import type { Bar } from './bar';
import { MOMENT, SHEAR } from './bending';
import { memberForces } from './forces';
import { type Field, type Mesh, productMatrix } from './mesh';
import { bendingFlexibility } from './pieces';

/** The axial force at the points of a mesh, positive in tension. */
export function axialForceOn(mesh: Mesh, bar: Bar, solution: Solution): Float64Array {
  const forces = memberForces(bar, solution, mesh.grid.points);
  const axial = new Float64Array(mesh.grid.points.length);
  for (let point = 0; point < axial.length; point++) axial[point] = forces[6 * point];
  return axial;
}

/** A bar that stays on its chord feels only its mean axial force. */
export function forceOnPlane(mesh: Mesh, bar: Bar, plane: number, axial: Float64Array): Float64Array {
  if (!bar.chordOnly[plane]) return axial;
  const mean = axial.reduce((sum, force, point) => sum + force * mesh.grid.weights[point], 0) / bar.length;
  return axial.map(() => mean);
}

const FINEST = 4;

/** A taut, slender bar bends sharply beside its ends, over about √(EI/N), and needs more shapes. */
export function finenessFor(bar: Bar, tension: number): number {
  const flexibilities = [0, 1].flatMap((plane) =>
    bar.chordOnly[plane] ? [] : bar.body.pieces.map((piece) => bendingFlexibility(piece, plane, 0.5)),
  );
  const slenderness = bar.length * Math.sqrt(Math.abs(tension) * Math.max(0, ...flexibilities));
  return Math.min(Math.max(Math.ceil(slenderness / 7), 1), FINEST);
}

/** One plane of a member under a known axial force. Its inner shapes are condensed onto its ends. */
export class BeamColumn {
  /** False when the member buckles even with its joints held. */
  readonly stands: boolean;
  private readonly bar: Bar;
  private readonly plane: number;
  private readonly mesh: Mesh;
  private readonly field: Field;
  private readonly axial: Float64Array;
  private readonly geometric: Float64Array;
  private readonly innerFactor: Float64Array;

  constructor(bar: Bar, plane: number, mesh: Mesh, axial: Float64Array) {
    this.bar = bar;
    this.plane = plane;
    this.mesh = mesh;
    this.field = mesh.field(plane + 1, bar.chordOnly[plane]);
    this.axial = forceOnPlane(mesh, bar, plane, axial);
    this.geometric = productMatrix(mesh, this.field, 'slope', this.axial);

    const { ends, inner } = this.field;
    const [count, size] = [inner.length, ends.length + inner.length];
    this.innerFactor = new Float64Array(count * count);
    for (let row = 0; row < count; row++) {
      const first = (ends.length + row) * size + ends.length;
      for (let at = 0; at < count; at++)
        this.innerFactor[row * count + at] = this.geometric[first + at] + (at === row ? 1 : 0);
    }
    this.stands = factoriseDense(this.innerFactor, inner.length);
  }

  /** Adds what the axial force does to the member's 12 × 12 local stiffness. */
  stiffen(local: Float64Array): void {
    const { dofs, inner } = this.field;
    const size = dofs.length + inner.length;
    const { geometric } = this;
    const response = scratch(inner.length);
    for (let row = 0; row < dofs.length; row++) {
      for (let at = 0; at < inner.length; at++) response[at] = geometric[row * size + dofs.length + at];
      solveDense(this.innerFactor, response);
      for (let column = 0; column < dofs.length; column++) {
        let relief = 0;
        for (let at = 0; at < inner.length; at++)
          relief += geometric[column * size + dofs.length + at] * response[at];
        local[12 * dofs[row] + dofs[column]] += geometric[row * size + column] - relief;
      }
    }
  }

  /** Adds the second-order start forces, and returns the shear N·v′ along the member. */
  act(local: Float64Array, span: Span | undefined, startForces: Float64Array): Float64Array {
    const { bar, plane, mesh, field, axial } = this;
    const loaded = bar.chordOnly[plane] ? undefined : mesh.slopeUnder(span, plane);
    const slope = loaded ?? new Float64Array(axial.length);
    field.dofs.forEach((dof, end) => addScaled(slope, local[dof], field.ends[end].slope));

    const shear = new Float64Array(axial.length);
    multiply(slope, axial, shear);
    const amplitudes = scratch(field.inner.length);
    field.inner.forEach((shape, at) => (amplitudes[at] = -mesh.product(shear, shape.slope)));
    solveDense(this.innerFactor, amplitudes);
    field.inner.forEach((shape, at) => addScaled(slope, amplitudes[at], shape.slope));

    multiply(slope, axial, shear);
    const [momentA, momentB] = mesh.heldMoments(plane, mesh.forcesOfShear(shear));
    startForces[6 * bar.index + SHEAR[plane]] += (momentB - momentA) / bar.length;
    startForces[6 * bar.index + MOMENT[plane]] += momentA;
    return shear;
  }
}

function multiply(a: Float64Array, b: Float64Array, product: Float64Array): void {
  for (let point = 0; point < product.length; point++) product[point] = a[point] * b[point];
}

const scratches: Float64Array[] = [];

/** Making a typed array costs more than the sums done in it. */
const scratch = (length: number) => (scratches[length] ??= new Float64Array(length));
