import type { Load } from '@/solver';
import { Problem, t } from '@/text';
import type { LoadCase } from '@nodes/actions/loads';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { ALONG_X, ALONG_Y, layoutOf, type MemberLine, UPWARDS } from '../geometry';
import { selfWeightLoads } from './self-weight';
import { surfaceLoader } from './surface-loads';
import { namedLoads } from './named-loads';

/** All that each load case puts on the frame: surface loads, its own weight, temperature and direct loads. */
export function loadsByCase(frame: Frame, cases: readonly LoadCase[]): Load[][] {
  requireKnownCases(frame, cases);
  requireSurfaces(frame, cases);
  const fromSurfaces = surfaceLoader(frame);
  return cases.map((loadCase) => {
    const { id, surfaceLoads, selfWeight, temperature } = loadCase;
    const direct = (frame.directLoads ?? []).filter((each) => each.loadCase === id);
    return fromSurfaces(surfaceLoads).concat(
      selfWeight ? selfWeightLoads(frame) : [],
      temperature
        ? frame.members.map((member) => ({ type: 'temperature', member: member.id, delta: temperature }))
        : [],
      direct.flatMap(({ loads }) => loads),
      namedLoads(frame, loadCase),
    );
  });
}

function requireKnownCases({ directLoads = [] }: Frame, cases: readonly LoadCase[]): void {
  const stray = directLoads.find(({ loadCase }) => !cases.some(({ id }) => id === loadCase));
  if (!stray) return;
  const known = cases.map(({ id }) => id).join(', ');
  throw new Problem(
    t(
      `The frame has loads in the case "${stray.loadCase}", which is not combined. Add that case to the combinations, or use one of: ${known}.`,
      `La estructura tiene cargas en la hipótesis «${stray.loadCase}», que no se combina. Añádala a las combinaciones o use una de estas: ${known}.`,
    ),
    'combinations',
  );
}

function requireSurfaces({ surfaces }: Frame, cases: readonly LoadCase[]): void {
  const lost = surfaces.length === 0 && cases.find(({ surfaceLoads }) => surfaceLoads.length > 0);
  if (!lost) return;
  throw new Problem(
    t(
      `The case ${lost.id} lies on a building’s surfaces, and this frame carries none. Give it direct loads instead.`,
      `La hipótesis ${lost.id} actúa sobre las superficies de un edificio, y esta estructura no soporta ninguna. Dele cargas directas.`,
    ),
    'combinations',
  );
}

type MemberLoad = Extract<Load, { direction: string }>;

const GLOBAL_AXES = { X: ALONG_X, Y: ALONG_Y, Z: UPWARDS };

/** The unit vector along which a member load acts. */
export function directionOf({ direction }: MemberLoad, line: MemberLine): Vector {
  return direction === 'x' || direction === 'y' || direction === 'z'
    ? line[direction]
    : GLOBAL_AXES[direction];
}

/** The sum of the forces, in global axes. */
export function resultantOf(frame: Frame, loads: readonly Load[]): Vector {
  const layout = layoutOf(frame);
  let [x, y, z] = [0, 0, 0];
  for (const load of loads) {
    if (load.type === 'joint') {
      x += load.fx ?? 0;
      y += load.fy ?? 0;
      z += load.fz ?? 0;
    } else if (load.type === 'point' || load.type === 'distributed') {
      const line = layout.line(load.member);
      const size = sizeOf(load, line);
      const direction = directionOf(load, line);
      x += size * direction[0];
      y += size * direction[1];
      z += size * direction[2];
    }
  }
  return [x, y, z];
}

export function sizeOf(load: MemberLoad, line: MemberLine): number {
  if (load.type === 'point') return load.value;
  return (((load.end ?? line.length) - (load.start ?? 0)) * (load.w + (load.wEnd ?? load.w))) / 2;
}
