import { legendre } from '../numeric/gauss';
import { type Grid, gridOn, integrate } from '../numeric/panels';
import { addScaled, scale, vectors } from '../numeric/vector';
import type { Span } from '../results';
import type { Bar } from './bar';
import { fitToJoints, heldMoments, inPlane, MOMENT, SHEAR } from './bending';
import type { Body } from './body';
import { breaksOf } from './forces';
import { axialFlexibility, bendingFlexibility, mix, type Piece, pieceAt, shearFlexibility } from './pieces';
import { forceBefore, momentBefore, wholeForce } from './span-load';

/** A movement along one local axis, at the points of a grid. */
export interface Shape {
  value: Float64Array;
  slope: Float64Array;
}

/**
 * The ways in which a member can move along one local axis. The inner shapes leave both joints still and have unit
 * stiffness, so they couple neither with each other nor with the end shapes.
 */
export interface Field {
  /** Among the twelve local displacements: one for each end shape. */
  dofs: number[];
  ends: Shape[];
  inner: Shape[];
}

/** The forces of a load on a member whose `from` end carries none. */
export interface FreeForces {
  shear: Float64Array;
  moment: Float64Array;
  endShear: number;
  endMoment: number;
}

const STILL = [0, 0, 0, 0];

/** A member sampled on Gauss points, for the analyses in which it bends between its joints. */
export class Mesh {
  readonly grid: Grid;
  readonly mass: Float64Array;
  private readonly body: Body;
  private readonly innerCount: number;
  private readonly flexure: Float64Array[];
  private readonly shearing: Float64Array[];
  private readonly fields: Field[] = [];

  constructor(body: Body, breaks: number[], innerCount: number) {
    this.body = body;
    this.innerCount = innerCount;
    this.grid = gridOn(breaks);
    this.mass = this.sample(({ first, last }, at) => mix(first.mass, last.mass, at));
    this.flexure = [0, 1].map((plane) => this.sample((piece, at) => bendingFlexibility(piece, plane, at)));
    this.shearing = [0, 1].map((plane) => this.sample((piece, at) => shearFlexibility(piece, plane, at)));
  }

  /** `straight` keeps the member on its chord. */
  field(axis: number, straight: boolean): Field {
    if (straight) return (this.fields[3 + axis] ??= { ...this.chord(axis), inner: [] });
    return (this.fields[axis] ??= axis === 0 ? this.axialField() : this.bendingField(axis - 1));
  }

  /** ∫ a·b along the member. */
  product(a: Float64Array, b: Float64Array): number {
    const { weights } = this.grid;
    let sum = 0;
    for (let point = 0; point < weights.length; point++) sum += weights[point] * a[point] * b[point];
    return sum;
  }

  /** The slope that a span's loads give with both joints still. */
  slopeUnder(span: Span | undefined, plane: number): Float64Array | undefined {
    const loads = span?.loads.filter(({ axis }) => axis === plane + 1) ?? [];
    if (loads.length === 0) return undefined;
    const free = this.noForces();
    for (const load of loads) {
      this.grid.points.forEach((x, point) => {
        free.shear[point] += forceBefore(load, x);
        free.moment[point] += momentBefore(load, x);
      });
      free.endShear += wholeForce(load);
      free.endMoment += momentBefore(load, this.body.length);
    }
    return this.bend(plane, free, STILL).slope;
  }

  /** The forces of a shear that no transverse load causes, such as the axial force times the slope. */
  forcesOfShear(shear: Float64Array): FreeForces {
    const moment = new Float64Array(shear.length);
    return { shear, moment, endShear: 0, endMoment: integrate(this.grid, shear, moment) };
  }

  /** The two end moments that keep the joints still under `free`. */
  heldMoments(plane: number, free: FreeForces): [number, number] {
    const { length, planes } = this.body;
    const { points, weights } = this.grid;
    const state = { shear: free.endShear, moment: free.endMoment, turnA: 0, turnB: 0 };
    for (let point = 0; point < points.length; point++) {
      const curvature = free.moment[point] * this.flexure[plane][point];
      const towardsB = (curvature * points[point] + free.shear[point] * this.shearing[plane][point]) / length;
      state.turnA += weights[point] * (curvature - towardsB);
      state.turnB += weights[point] * towardsB;
    }
    return heldMoments(planes[plane], length, state);
  }

  private bend(plane: number, free: FreeForces, joints: readonly number[]): Shape {
    const { length, planes } = this.body;
    const { points } = this.grid;
    const k = planes[plane].stiffness;
    const chord = (joints[2] - joints[0]) / length;
    const [turnA, turnB] = [chord - joints[1], joints[3] - chord];
    const held = this.heldMoments(plane, free);
    const momentA = held[0] + k[0] * turnA + k[1] * turnB;
    const momentB = held[1] + k[1] * turnA + k[2] * turnB;
    const shear = (momentB - momentA) / length;

    const [curvature, slope, value] = vectors(3, points.length);
    for (let point = 0; point < points.length; point++)
      curvature[point] = (free.moment[point] + momentA + shear * points[point]) * this.flexure[plane][point];
    const rotation = integrate(this.grid, curvature, slope);
    for (let point = 0; point < points.length; point++)
      slope[point] -= (free.shear[point] + shear) * this.shearing[plane][point];
    const deflection = integrate(this.grid, slope, value);

    const bent = { deflection, rotation, momentA, momentB: momentB + free.endMoment };
    const line = fitToJoints(planes[plane], length, bent, joints);
    for (let point = 0; point < points.length; point++) {
      value[point] += line.offset + line.slope * points[point];
      slope[point] += line.slope;
    }
    return { value, slope };
  }

  private bendingField(plane: number): Field {
    const dofs = [SHEAR[plane], MOMENT[plane], 6 + SHEAR[plane], 6 + MOMENT[plane]];
    const ends = dofs.map((dof) => {
      const local = new Float64Array(12);
      local[dof] = 1;
      return this.bend(plane, this.noForces(), inPlane(local, plane));
    });
    const slides = this.body.planes[plane].ends.some((end) => end.slides);
    const inner = this.innerShapes(slides ? 0 : 1, (force) =>
      this.bend(plane, this.forcesOfShear(force), STILL),
    );
    return { dofs, ends, inner };
  }

  private axialField(): Field {
    const { slidingEnd, axialStiffness } = this.body;
    const flexibility = this.sample(axialFlexibility);
    const stretched = (slope: Float64Array, start: number): Shape => {
      const value = new Float64Array(slope.length);
      const whole = integrate(this.grid, slope, value);
      const offset = slidingEnd === 'from' ? start - whole : start;
      return { slope, value: value.map((each) => each + offset) };
    };
    const ends = [-1, 1].map((sign) => {
      const leads = slidingEnd === 'from' ? sign > 0 : sign < 0;
      return stretched(
        flexibility.map((each) => sign * axialStiffness * each),
        Number(leads),
      );
    });
    const inner = this.innerShapes(slidingEnd ? 0 : 1, (force) => {
      const held = axialStiffness * this.product(force, flexibility);
      return stretched(
        flexibility.map((each, point) => (held - force[point]) * each),
        0,
      );
    });
    return { dofs: [0, 6], ends, inner };
  }

  /** The responses to polynomial forces, made orthonormal in strain energy, which is −∫ force·slope. */
  private innerShapes(lowestDegree: number, respond: (force: Float64Array) => Shape): Shape[] {
    const highest = lowestDegree + this.innerCount - 1;
    const polynomials = Array.from(this.grid.points, (x) => legendre(highest, x / this.body.length).values);
    const found: (Shape & { force: Float64Array })[] = [];
    for (let degree = lowestDegree; degree <= highest; degree++) {
      const force = Float64Array.from(polynomials, (values) => values[degree]);
      const shape = { ...respond(force), force };
      for (const earlier of found) {
        const overlap = this.product(force, earlier.slope);
        for (const part of ['value', 'slope', 'force'] as const)
          addScaled(shape[part], overlap, earlier[part]);
      }
      const energy = -this.product(force, shape.slope);
      if (!(energy > 0)) continue;
      for (const part of ['value', 'slope', 'force'] as const) scale(shape[part], 1 / Math.sqrt(energy));
      found.push(shape);
    }
    return found;
  }

  private chord(axis: number): Omit<Field, 'inner'> {
    const { points } = this.grid;
    const { length } = this.body;
    const ends = [-1, 1].map((sign) => ({
      value: points.map((x) => (sign > 0 ? x / length : 1 - x / length)),
      slope: points.map(() => sign / length),
    }));
    return { dofs: [axis, 6 + axis], ends };
  }

  private noForces(): FreeForces {
    const [shear, moment] = vectors(2, this.grid.points.length);
    return { shear, moment, endShear: 0, endMoment: 0 };
  }

  private sample(valueAt: (piece: Piece, fraction: number) => number): Float64Array {
    return this.grid.points.map((x) => {
      const piece = pieceAt(this.body.pieces, x);
      return valueAt(piece, (x - piece.start) / (piece.end - piece.start));
    });
  }
}

const meshes = new WeakMap<Body, Map<string, Mesh>>();

/** Each step of `fineness` adds two panels and six inner shapes. One follows two half waves to about 1e-5. */
export function meshOf(bar: Bar, span: Span | undefined, fineness: number): Mesh {
  const panels = 2 * fineness;
  const even = Array.from({ length: panels - 1 }, (_, index) => (bar.length * (index + 1)) / panels);
  const breaks = breaksOf(bar, span && { loads: span.loads, strain: 0 }, even);
  const known = meshes.get(bar.body) ?? new Map<string, Mesh>();
  const key = `${fineness} ${breaks.join()}`;
  const mesh = known.get(key) ?? new Mesh(bar.body, breaks, 6 * fineness);
  meshes.set(bar.body, known.set(key, mesh));
  return mesh;
}

/** ∫ weight·a·b for every pair of a field's shapes, ends first, as a full square matrix. */
export function productMatrix(
  mesh: Mesh,
  field: Field,
  part: keyof Shape,
  weight: Float64Array,
): Float64Array {
  const shapes = [...field.ends, ...field.inner];
  const size = shapes.length;
  const matrix = new Float64Array(size * size);
  const weighted = new Float64Array(weight.length);
  shapes.forEach((shape, row) => {
    for (let point = 0; point < weight.length; point++) weighted[point] = weight[point] * shape[part][point];
    for (let column = 0; column <= row; column++)
      matrix[row * size + column] = matrix[column * size + row] = mesh.product(
        weighted,
        shapes[column][part],
      );
  });
  return matrix;
}
