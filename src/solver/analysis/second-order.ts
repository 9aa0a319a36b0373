import { t } from '@/text';
import type { Bar } from '../member/bar';
import { axialForceOn, BeamColumn, finenessFor } from '../member/beam-column';
import { type Mesh, meshOf } from '../member/mesh';
import type { LoadCase } from '../model';
import { indexOfLargest, largestMagnitude } from '../numeric/vector';
import { BucklesUnderLoad, NoConvergence } from '../refusals';
import { MODE_STATIONS, type Solution } from '../results';
import { assemble } from '../structure/assemble';
import { spareFactor, type Structure } from '../structure/prepare';
import { bucklingModes } from './buckling';
import { equilibrate, type SecondOrderEffect } from './equilibrium';
import { type Loading, loadingOf, spanOf } from './loading';
import { markSlack, Rods } from './rods';

/** The axial forces have settled when they move by less than this share of the largest. */
const SETTLED = 1e-7;
const MOST_ROUNDS = 60;

/** Small-displacement equilibrium with P-Δ and P-δ, solved again until the axial forces settle. */
export function solveSecondOrder(structure: Structure, loadCase: LoadCase, settled = SETTLED): Solution {
  const loading = loadingOf(structure, loadCase);
  const tangent = { ...structure, factor: spareFactor(structure) };
  let solution = withSlackRods(structure, loading);
  const { startForces } = solution;
  const known: Mesh[] = [];
  const meshes = (bar: Bar) =>
    (known[bar.index] ??= meshOf(
      bar,
      loading.spans[bar.index],
      finenessFor(bar, startForces[6 * bar.index]),
    ));

  let change = { member: 0, share: Infinity };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const columns = beamColumnsOf(structure, meshes, solution);
    if (!factoriseTangent(tangent, columns)) throw buckles(structure, solution);
    const next = withSlackRods(tangent, loading, effectOf(meshes, columns));
    change = largestChange(solution, next);
    solution = next;
    if (change.share > settled) continue;
    if (solution.slack.length > 0 && !factoriseTangent(tangent, columns, solution.slack))
      throw buckles(structure, solution);
    return solution;
  }
  const { id } = structure.bars[change.member];
  throw new NoConvergence(
    t(
      `Under ${loadCase.id} the second-order analysis does not converge: the axial force of member ${id} keeps changing. The frame is close to buckling. Stiffen it or brace it.`,
      `En ${loadCase.id} el análisis en segundo orden no converge: el axil de la barra ${id} no deja de variar. La estructura está cerca del pandeo. Rigidícela o arriéstrela.`,
    ),
  );
}

type Meshes = (bar: Bar) => Mesh;

/** None for a member with no axial force, such as a beam in a rigid floor. */
function beamColumnsOf({ bars }: Structure, meshes: Meshes, solution: Solution): BeamColumn[][] {
  const rounding = 1e-10 * largestMagnitude(solution.startForces);
  return bars.map((bar) => {
    const isLoadedAlong = solution.spans[bar.index]?.loads.some(({ axis }) => axis === 0);
    if (!isLoadedAlong && Math.abs(solution.startForces[6 * bar.index]) <= rounding) return [];
    const mesh = meshes(bar);
    const axial = axialForceOn(mesh, bar, solution);
    return [0, 1].map((plane) => new BeamColumn(bar, plane, mesh, axial));
  });
}

/** False when the structure, or a member between its joints, is unstable. */
function factoriseTangent(
  tangent: Structure,
  columns: BeamColumn[][],
  slack: readonly number[] = [],
): boolean {
  if (!columns.every((planes) => planes.every(({ stands }) => stands))) return false;
  tangent.factor.clear();
  assemble(tangent, tangent.factor, {
    without: new Set(slack),
    stiffen: (bar, local) => columns[bar.index].forEach((plane) => plane.stiffen(local)),
  });
  return tangent.factor.factorise();
}

function effectOf(meshes: Meshes, columns: BeamColumn[][]): SecondOrderEffect {
  return (bar, local, solution) => {
    if (columns[bar.index].length === 0) return;
    const span = spanOf(solution, bar);
    const shear = columns[bar.index].map((plane) => plane.act(local, span, solution.startForces));
    span.secondOrder = { breaks: meshes(bar).grid.breaks, shear };
  };
}

/** Solves with every rod taut, and again with the slack ones shortened until they carry nothing. */
function withSlackRods(structure: Structure, loading: Loading, effect?: SecondOrderEffect): Solution {
  const fresh = (): Loading => ({ ...loading, spans: loading.spans.map((span) => span && { ...span }) });
  const taut = equilibrate(structure, fresh(), effect);
  const slack = new Rods(structure, effect).slackIn(loading.id, [{ factor: 1, item: taut }]);
  if (slack.length === 0) return taut;

  const shortened = fresh();
  for (const { member, factor, item } of slack)
    spanOf(shortened, structure.bars[member]).strain += factor * (item.spans[member]?.strain ?? 0);
  return markSlack(equilibrate(structure, shortened, effect), slack);
}

function largestChange(before: Solution, after: Solution): { member: number; share: number } {
  const changes = after.spans.map(
    (_, member) => after.startForces[6 * member] - before.startForces[6 * member],
  );
  const member = indexOfLargest(changes);
  const largest = Math.abs(after.startForces[indexOfLargest(after.startForces)]);
  return { member, share: Math.abs(changes[member]) / (largest || 1) };
}

function buckles(structure: Structure, solution: Solution): BucklesUnderLoad {
  const [mode] = bucklingModes(structure, solution);
  const most = mode ? Math.floor(indexOfLargest(mode.shape.members) / 3 / MODE_STATIONS) : 0;
  const { id } = structure.bars[most];
  const factor = Math.min(mode?.factor ?? 1, 1).toFixed(2);
  return new BucklesUnderLoad(
    t(
      `Under ${solution.id} the structure buckles, at ${factor} times the load, and member ${id} moves most. There is no second-order equilibrium. Stiffen it or brace it.`,
      `En ${solution.id} la estructura pandea, con ${factor.replace('.', ',')} veces la carga, y la barra ${id} es la que más se mueve. No hay equilibrio en segundo orden. Rigidícela o arriéstrela.`,
    ),
  );
}
