import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2 } from 'three';
import type { Point, Profile, Solid, Space } from '@/views';
import type { Palette } from './palette';

/** The triangles of every solid as one geometry, since a shed has hundreds of bars. */
export interface SolidsMesh {
  geometry: BufferGeometry;
  /** For each solid, its first vertex; and last their count. */
  starts: number[];
}

function capsOf({ pieces }: Profile): Point[] {
  const vectors = (ring: readonly Point[]) => ring.map(([y, z]) => new Vector2(y, z));
  return pieces.flatMap(({ points, holes }) => {
    const [outline, cuts] = [vectors(points), holes.map(vectors)];
    const triangles = ShapeUtils.triangulateShape(outline, cuts);
    const corners = [outline, ...cuts].flat();
    return triangles.flat().map((index): Point => [corners[index].x, corners[index].y]);
  });
}

function addSolid(
  positions: number[],
  { start, axes, depths }: Solid,
  profile: Profile,
  caps: Point[],
): void {
  const put = ([y, z]: Point, { at, depth }: Solid['depths'][number]) => {
    // A haunch lowers the bottom half, and leaves its flange as thick as it was.
    const lowered = z < 0 ? z - (depth - profile.depth) : z;
    for (const axis of [0, 1, 2])
      positions.push(start[axis] + at * axes[0][axis] + y * axes[1][axis] + lowered * axes[2][axis]);
  };
  for (const ring of profile.pieces.flatMap(({ points, holes }) => [points, ...holes])) {
    for (let stretch = 1; stretch < depths.length; stretch++) {
      const [near, far] = [depths[stretch - 1], depths[stretch]];
      ring.forEach((here, index) => {
        const next = ring[(index + 1) % ring.length];
        for (const point of [here, next]) put(point, near);
        for (const point of [next, next, here]) put(point, far);
        put(here, near);
      });
    }
  }
  for (const end of [depths[0], depths[depths.length - 1]]) for (const point of caps) put(point, end);
}

export function solidsMesh({ solids, profiles }: Space): SolidsMesh {
  const caps = profiles.map(capsOf);
  const positions: number[] = [];
  const starts = [0];
  for (const solid of solids) {
    addSolid(positions, solid, profiles[solid.profile], caps[solid.profile]);
    starts.push(positions.length / 3);
  }
  const geometry = new BufferGeometry();
  geometry.setAttribute('position', new Float32BufferAttribute(positions, 3));
  geometry.setAttribute('color', new Float32BufferAttribute(positions.length, 3));
  return { geometry, starts };
}

export function paintSolids(
  { geometry, starts }: SolidsMesh,
  { solids }: Space,
  palette: Palette,
  picked?: number,
): void {
  const colours = geometry.getAttribute('color');
  solids.forEach(({ pen }, index) => {
    const { r, g, b } = index === picked ? palette('highlight') : palette(pen, true);
    for (let vertex = starts[index]; vertex < starts[index + 1]; vertex++) colours.setXYZ(vertex, r, g, b);
  });
  colours.needsUpdate = true;
}
