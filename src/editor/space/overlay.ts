// What is drawn over the solids: diagrams, loads, moving shapes, supports and axes.
import * as THREE from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { PENS } from '@/views/render/inks';
import type { MarkerSymbol, Pen, Solid, SpacePoint, SpaceShape } from '@/views';
import type { Palette } from './palette';

type Path = Extract<SpaceShape, { kind: 'path' }>;

export const vectorOf = (point: SpacePoint) => new THREE.Vector3(...point);

const geometryOf = (points: readonly SpacePoint[]) =>
  new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(points.flat(), 3));

const segmentsOf = (points: readonly SpacePoint[]) =>
  points.slice(1).flatMap((point, index) => [points[index], point]);

function lines(segments: readonly SpacePoint[], colour: THREE.Color, linewidth = 1.2): LineSegments2 {
  const material = new LineMaterial({ color: colour, linewidth, depthTest: false, transparent: true });
  const object = new LineSegments2(new LineSegmentsGeometry().setPositions(segments.flat()), material);
  return Object.assign(object, { renderOrder: 1, frustumCulled: false });
}

/** A flat polygon, cut into triangles on the plane of coordinates in which it looks largest. */
function trianglesOf({ points }: Path): SpacePoint[] {
  const shadows = [0, 1, 2].map((axis) =>
    points.map((point) => new THREE.Vector2(point[axis], point[(axis + 1) % 3])),
  );
  const areas = shadows.map((shadow) => Math.abs(THREE.ShapeUtils.area(shadow)));
  const triangles = THREE.ShapeUtils.triangulateShape(shadows[areas.indexOf(Math.max(...areas))], []);
  return triangles.flat().map((index) => points[index]);
}

function arrowSegments(from: SpacePoint, to: SpacePoint, size: number): SpacePoint[] {
  const shaft = vectorOf(from).sub(vectorOf(to));
  const back = shaft.clone().setLength(Math.min(size / 70, shaft.length() / 2));
  const side = back
    .clone()
    .cross(new THREE.Vector3(0.01, 1, 0.02))
    .setLength(back.length() / 3);
  const barb = (sense: number) => vectorOf(to).add(back).addScaledVector(side, sense).toArray();
  return [from, to, to, barb(1), to, barb(-1)];
}

function markerGeometry(symbol: MarkerSymbol, size: number): THREE.BufferGeometry {
  const side = Math.min(size / 45, 0.7);
  if (symbol === 'fixed')
    return new THREE.BoxGeometry(1.4 * side, 1.4 * side, side / 3).translate(0, 0, -side / 6);
  if (symbol === 'roller')
    return new THREE.CylinderGeometry(side / 2, side / 2, side, 16).translate(0, 0, -side / 2);
  if (symbol === 'pinned')
    return new THREE.ConeGeometry(0.7 * side, side, 4)
      .rotateY(Math.PI / 4)
      .rotateX(Math.PI / 2)
      .translate(0, 0, -side / 2);
  return new THREE.SphereGeometry(Math.min(side / 4, 0.11), 8, 6);
}

function markers(shapes: readonly SpaceShape[], size: number, palette: Palette): THREE.Object3D[] {
  const placed = shapes.filter((shape) => shape.kind === 'marker');
  return [...new Set(placed.map(({ symbol }) => symbol))].map((symbol) => {
    const alike = placed.filter((marker) => marker.symbol === symbol);
    const color = palette(symbol === 'hinge' ? 'restraint' : 'concrete', true);
    const mesh = new THREE.InstancedMesh(
      markerGeometry(symbol, size),
      new THREE.MeshLambertMaterial({ color }),
      alike.length,
    );
    alike.forEach(({ at }, index) => mesh.setMatrixAt(index, new THREE.Matrix4().makeTranslation(...at)));
    return mesh;
  });
}

function inPen(shapes: readonly SpaceShape[], pen: Pen, size: number, colour: THREE.Color): THREE.Object3D[] {
  const paths = shapes.filter(
    (shape): shape is Path => shape.kind === 'path' && shape.pen === pen && !shape.rest,
  );
  const arrows = shapes.flatMap((shape) =>
    shape.kind === 'arrow' && shape.pen === pen ? arrowSegments(shape.from, shape.to, size) : [],
  );
  const tint = new THREE.MeshBasicMaterial({
    color: colour,
    transparent: true,
    opacity: 0.22,
    side: THREE.DoubleSide,
    depthWrite: false,
  });
  return [
    lines([...paths.flatMap(({ points }) => segmentsOf(points)), ...arrows], colour, PENS[pen].strokeWidth),
    new THREE.Mesh(geometryOf(paths.filter(({ fill }) => fill).flatMap(trianglesOf)), tint),
  ];
}

export function stillShapes(shapes: readonly SpaceShape[], size: number, palette: Palette): THREE.Object3D[] {
  const pens = new Set(
    shapes.flatMap((shape) => (shape.kind === 'path' || shape.kind === 'arrow' ? shape.pen : [])),
  );
  return [
    ...[...pens].flatMap((pen) => inPen(shapes, pen, size, palette(pen))),
    ...markers(shapes, size, palette),
  ];
}

export interface Swing {
  object: THREE.Object3D;
  /** From −1 to 1; 0 is at rest. */
  moveTo(part: number): void;
}

export function swingOf(shapes: readonly SpaceShape[], palette: Palette): Swing | undefined {
  const paths = shapes.filter((shape): shape is Path => shape.kind === 'path' && shape.rest !== undefined);
  if (paths.length === 0) return undefined;
  const furthest = paths.flatMap(({ points }) => segmentsOf(points));
  const [far, rest] = [furthest.flat(), paths.flatMap((path) => segmentsOf(path.rest ?? [])).flat()];
  const object = lines(furthest, palette(paths[0].pen), 2.2);
  const position = (object.geometry.getAttribute('instanceStart') as THREE.InterleavedBufferAttribute).data;
  const moveTo = (part: number) => {
    for (let at = 0; at < far.length; at++) position.array[at] = rest[at] + part * (far[at] - rest[at]);
    position.needsUpdate = true;
  };
  return { object, moveTo };
}

export const AXIS_PENS: Pen[] = ['negative', 'pass', 'positive'];

export function middleOf({ start, axes, depths }: Solid): THREE.Vector3 {
  return vectorOf(start).addScaledVector(vectorOf(axes[0]), depths[depths.length - 1].at / 2);
}

export function localAxes(solids: readonly Solid[], length: number, palette: Palette): THREE.Object3D[] {
  return AXIS_PENS.map((pen, axis) => {
    const ends = solids.flatMap((solid) => [
      middleOf(solid),
      middleOf(solid).addScaledVector(vectorOf(solid.axes[axis]), length),
    ]);
    return lines(
      ends.map((end) => end.toArray()),
      palette(pen),
    );
  });
}
