import { t } from '@/text';
import { addToGlobal, type Bar, toLocal, turnToGlobal } from '../member/bar';
import type { Field, Mesh } from '../member/mesh';
import { type Eigenpair, largestEigenpairs } from '../numeric/lanczos';
import { sampleAt } from '../numeric/panels';
import { addScaled } from '../numeric/vector';
import { NoConvergence } from '../refusals';
import { MODE_STATIONS, type ModeShape } from '../results';
import { addDisplacements, gatherForces } from '../structure/freedoms';
import type { Structure } from '../structure/prepare';

/** A member's share of the second matrix along one local axis: its mass, or its loss of stiffness. */
export interface Part {
  axis: number;
  field: Field;
  /** On the field's shapes, ends first. */
  matrix: Float64Array;
}

export interface MemberParts {
  bar: Bar;
  mesh: Mesh;
  parts: Part[];
}

/** The joints' displacements, six each, and the amplitudes of the members' inner shapes. */
export interface Motion {
  joints: Float64Array;
  inner: Float64Array;
}

/** Whether a member's local axis lies in the plane that is studied, if one is. */
export function inStudiedPlane({ axes }: Bar, axis: number, plane: 'XZ' | undefined): boolean {
  return !plane || Math.abs(axes[3 * axis + 1]) < Math.SQRT1_2;
}

/** Several modes of a few members need more half waves in each than the first mode of a large frame. */
export function finenessOfModes({ bars }: Structure, count: number): number {
  return count === 1 ? 1 : Math.min(1 + Math.floor(count / bars.length / 2 + (bars.length < 200 ? 1 : 0)), 6);
}

/** The problem B·φ = μ·K·φ, on the joints and the members' inner shapes. K is the structure's factor. */
export class Pencil {
  private readonly structure: Structure;
  private readonly members: readonly MemberParts[];
  private readonly atJoints: Float64Array | undefined;
  private readonly innerCount: number;

  /** `atJoints` adds to the diagonal of B, six a joint. */
  constructor(structure: Structure, members: readonly MemberParts[], atJoints?: Float64Array) {
    this.structure = structure;
    this.members = members;
    this.atJoints = atJoints;
    this.innerCount = members
      .flatMap(({ parts }) => parts)
      .reduce((sum, { field }) => sum + field.inner.length, 0);
  }

  /** The largest positive μ. Each vector has unit stiffness. */
  solve(count: number): Eigenpair[] {
    const size = this.structure.freedoms.count + this.innerCount;
    const pairs = largestEigenpairs({ size, apply: (vector) => this.apply(vector) }, count);
    if (pairs) return pairs;
    throw new NoConvergence(
      t(
        'The modes do not converge. Ask for fewer, and model very slender ties as tension-only members.',
        'Los modos no convergen. Pida menos, y modele los tirantes muy esbeltos como barras que solo trabajan a tracción.',
      ),
    );
  }

  motionOf(vector: Float64Array): Motion {
    const { freedoms, factor } = this.structure;
    const unknowns = vector.slice(0, freedoms.count);
    factor.backward(unknowns);
    const joints = new Float64Array(freedoms.equations.length);
    addDisplacements(freedoms, unknowns, joints);
    return { joints, inner: vector.subarray(freedoms.count) };
  }

  /** B times a motion. */
  forcesOf({ joints, inner }: Motion): Motion {
    const forces = { joints: new Float64Array(joints.length), inner: new Float64Array(inner.length) };
    const [local, onEnds] = [new Float64Array(12), new Float64Array(12)];
    let first = 0;
    for (const { bar, parts } of this.members) {
      toLocal(bar, joints, local);
      onEnds.fill(0);
      for (const { field, matrix } of parts) {
        const { dofs } = field;
        const size = dofs.length + field.inner.length;
        const offset = first - dofs.length;
        for (let row = 0; row < size; row++) {
          let sum = 0;
          for (let at = 0; at < dofs.length; at++) sum += matrix[row * size + at] * local[dofs[at]];
          for (let at = dofs.length; at < size; at++) sum += matrix[row * size + at] * inner[offset + at];
          if (row < dofs.length) onEnds[dofs[row]] += sum;
          else forces.inner[offset + row] = sum;
        }
        first += field.inner.length;
      }
      addToGlobal(bar, onEnds, forces.joints);
    }
    this.atJoints?.forEach((value, dof) => (forces.joints[dof] += value * joints[dof]));
    return forces;
  }

  shapeOf({ joints, inner }: Motion): ModeShape {
    const points = new Float64Array(3 * MODE_STATIONS * this.members.length);
    const local = new Float64Array(12);
    let next = 0;
    for (const { bar, mesh, parts } of this.members) {
      toLocal(bar, joints, local);
      const values = [0, 1, 2].map((axis) => {
        const field = parts.find((part) => part.axis === axis)?.field ?? mesh.field(axis, true);
        const value = new Float64Array(mesh.grid.points.length);
        field.dofs.forEach((dof, end) => addScaled(value, local[dof], field.ends[end].value));
        for (const shape of field.inner) addScaled(value, inner[next++], shape.value);
        return value;
      });
      for (let station = 0; station < MODE_STATIONS; station++) {
        const at = 3 * (MODE_STATIONS * bar.index + station);
        const x = (bar.length * station) / (MODE_STATIONS - 1);
        values.forEach((value, axis) => (points[at + axis] = sampleAt(mesh.grid.breaks, value, x).value));
        turnToGlobal(bar.axes, points, at);
      }
    }
    return { joints, members: points };
  }

  /** L⁻¹·B·L⁻ᵀ, which is symmetric and has the same μ. */
  private apply(vector: Float64Array): Float64Array {
    const { freedoms, factor } = this.structure;
    const forces = this.forcesOf(this.motionOf(vector));
    const result = new Float64Array(vector.length);
    gatherForces(freedoms, forces.joints, result);
    factor.forward(result);
    result.set(forces.inner, freedoms.count);
    return result;
  }
}
