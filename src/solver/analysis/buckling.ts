import type { Bar } from '../member/bar';
import { axialForceOn, forceOnPlane } from '../member/beam-column';
import { meshOf, productMatrix } from '../member/mesh';
import { largestMagnitude, scale } from '../numeric/vector';
import type { BucklingMode, Solution } from '../results';
import { spareFactor, type Structure } from '../structure/prepare';
import { factoriseSoundly } from '../structure/soundness';
import { finenessOfModes, inStudiedPlane, Pencil } from './pencil';

/** A first-order solution, or each member's axial force, positive in tension. */
export type AxialLoading = Solution | Float64Array;

export interface BucklingOptions {
  count?: number;
  /** Leaves out buckling across this plane. */
  plane?: 'XZ';
}

/** An axial force below this share of the largest force is rounding. */
const ROUNDING = 1e-10;

function partsOf(bar: Bar, loading: AxialLoading, fineness: number, studied: 'XZ' | undefined) {
  const isSolution = 'spans' in loading;
  const mesh = meshOf(bar, isSolution ? loading.spans[bar.index] : undefined, fineness);
  const axial = isSolution
    ? axialForceOn(mesh, bar, loading)
    : mesh.grid.points.map(() => loading[bar.index]);
  const compression = axial.map((force) => -force);
  const planes = [0, 1].filter((plane) => inStudiedPlane(bar, plane + 1, studied));
  const parts = planes.map((plane) => {
    const field = mesh.field(plane + 1, bar.chordOnly[plane]);
    const matrix = productMatrix(mesh, field, 'slope', forceOnPlane(mesh, bar, plane, compression));
    return { axis: plane + 1, field, matrix };
  });
  return { bar, mesh, parts, compression: Math.max(...compression) };
}

/** A slack rod gives no stiffness. */
function withoutSlack(structure: Structure, slack: readonly number[]): Structure {
  if (slack.length === 0) return structure;
  const factor = spareFactor(structure);
  factoriseSoundly(structure, factor, { without: new Set(slack) });
  return { ...structure, factor };
}

/** Undefined where nothing is compressed. */
function pencilOf(structure: Structure, loading: AxialLoading, { count = 1, plane }: BucklingOptions) {
  const fineness = finenessOfModes(structure, count);
  const members = structure.bars.map((bar) => partsOf(bar, loading, fineness, plane));
  const isSolution = 'spans' in loading;
  const negligible = ROUNDING * largestMagnitude(isSolution ? loading.startForces : loading);
  if (members.every(({ compression }) => compression <= negligible)) return undefined;
  return new Pencil(withoutSlack(structure, isSolution ? loading.slack : []), members);
}

/** The multipliers of the loading at elastic flexural buckling, ascending. */
export function criticalFactors(
  structure: Structure,
  loading: AxialLoading,
  options: BucklingOptions = {},
): number[] {
  const pairs = pencilOf(structure, loading, options)?.solve(options.count ?? 1) ?? [];
  return pairs.map(({ value }) => 1 / value);
}

/** Infinite if the loading cannot buckle the structure. */
export function criticalFactor(
  structure: Structure,
  loading: AxialLoading,
  { plane }: BucklingOptions = {},
): number {
  return criticalFactors(structure, loading, { plane })[0] ?? Infinity;
}

export function bucklingModes(
  structure: Structure,
  loading: AxialLoading,
  options: BucklingOptions = {},
): BucklingMode[] {
  const pencil = pencilOf(structure, loading, options);
  if (!pencil) return [];
  return pencil.solve(options.count ?? 1).map(({ value, vector }) => {
    const shape = pencil.shapeOf(pencil.motionOf(vector));
    const largest = shape.members.reduce((most, each) => (Math.abs(each) > Math.abs(most) ? each : most), 0);
    scale(shape.joints, 1 / largest);
    scale(shape.members, 1 / largest);
    return { factor: 1 / value, shape };
  });
}
