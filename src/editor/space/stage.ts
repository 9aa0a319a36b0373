import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Space, SpacePoint } from '@/views';
import type { Theme } from '@/views/render/inks';
import { localAxes, stillShapes, type Swing, swingOf, vectorOf } from './overlay';
import { paletteOf } from './palette';
import { paintSolids, solidsMesh, type SolidsMesh } from './solids';

export const OUTLOOKS = {
  oblique: [0.55, -0.9, 0.5],
  front: [0, -1, 0],
  side: [1, 0, 0],
  top: [0, -1e-4, 1],
} as const;

export type Outlook = keyof typeof OUTLOOKS;

/** In pixels: how far from a bar a click may fall. */
const REACH = 10;
const SWING_PERIOD_MS = 2000;

const endsOf = ({ start, axes, depths }: Space['solids'][number]) => [
  vectorOf(start),
  vectorOf(start).addScaledVector(vectorOf(axes[0]), depths[depths.length - 1].at),
];

function dispose(group: THREE.Group): void {
  group.traverse((object) => {
    if (!(object instanceof THREE.Mesh)) return;
    object.geometry.dispose();
    (object.material as THREE.Material).dispose();
  });
  group.clear();
}

/** The 3D view of a space on one canvas. It draws only when something has changed. */
export class Stage {
  private readonly renderer: THREE.WebGLRenderer;
  private readonly camera = new THREE.OrthographicCamera();
  private readonly controls: OrbitControls;
  private readonly scene = new THREE.Scene();
  private readonly model = new THREE.Group();
  private readonly marks = new THREE.Group();
  private readonly bounds = new THREE.Box3();
  private shown?: { space: Space; theme: Theme; mesh: SolidsMesh; swing?: Swing };
  private size = { width: 1, height: 1 };

  /** Throws where the browser has no WebGL. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly onDrawn: () => void,
  ) {
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.setPixelRatio(Math.max(devicePixelRatio, 1.5));
    this.camera.up.set(0, 0, 1);
    const lamp = new THREE.DirectionalLight('white', 1.9);
    lamp.position.set(0.4, 0.8, 0.6);
    this.camera.add(lamp, lamp.target);
    this.scene.add(this.model, this.marks, this.camera, new THREE.AmbientLight('white', 1.3));
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener('change', () => this.draw());
  }

  /** The point of view stays, unless it is the first space. */
  show(space: Space, theme: Theme): void {
    const [isFirst, palette] = [!this.shown, paletteOf(theme)];
    const drawn = space.shapes.flatMap((shape) => (shape.kind === 'path' ? shape.points.map(vectorOf) : []));
    this.bounds.setFromPoints([...space.solids.flatMap(endsOf), ...drawn]);
    const [mesh, swing] = [solidsMesh(space), swingOf(space.shapes, palette)];
    const fades = drawn.length > 0 && { transparent: true, opacity: 0.3 };
    const steel = new THREE.MeshLambertMaterial({
      vertexColors: true,
      flatShading: true,
      side: THREE.DoubleSide,
      ...fades,
    });
    dispose(this.model);
    this.model.add(new THREE.Mesh(mesh.geometry, steel));
    for (const object of stillShapes(space.shapes, this.extent(), palette)) this.model.add(object);
    if (swing) this.model.add(swing.object);
    this.shown = { space, theme, mesh, swing };
    if (isFirst) this.look(space.plane && swing ? 'front' : 'oblique');
  }

  mark(picked: number | undefined, withAxes: boolean): void {
    if (!this.shown) return;
    const { space, theme, mesh } = this.shown;
    paintSolids(mesh, space, paletteOf(theme), picked);
    dispose(this.marks);
    const axed = space.solids.filter((_, index) => withAxes || index === picked);
    this.marks.add(...localAxes(axed, this.extent() / (withAxes ? 50 : 20), paletteOf(theme)));
    this.draw();
  }

  play(isPlaying: boolean): void {
    const swingTo = (part: number) => {
      this.shown?.swing?.moveTo(part);
      this.draw();
    };
    this.renderer.setAnimationLoop(
      isPlaying ? (time) => swingTo(Math.sin((2 * Math.PI * time) / SWING_PERIOD_MS)) : null,
    );
    if (!isPlaying) swingTo(1);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    this.renderer.setSize(width, height);
    this.fit();
  }

  look(outlook: Outlook): void {
    this.bounds.getCenter(this.controls.target);
    this.camera.position
      .copy(this.controls.target)
      .add(vectorOf(OUTLOOKS[outlook]).setLength(2 * this.extent()));
    this.camera.zoom = 1;
    this.controls.update();
    this.fit();
  }

  /** In pixels from the canvas's top left corner. */
  place(point: SpacePoint | THREE.Vector3): THREE.Vector3 {
    const { x, y } = (point instanceof THREE.Vector3 ? point.clone() : vectorOf(point)).project(this.camera);
    return new THREE.Vector3(((1 + x) * this.size.width) / 2, ((1 - y) * this.size.height) / 2, 0);
  }

  /** The solid whose axis passes nearest to a pixel, since a rod is too thin to hit. */
  pick(x: number, y: number): number | undefined {
    const pointer = new THREE.Vector3(x, y, 0);
    const distances = (this.shown?.space.solids ?? []).map((solid) => {
      const [start, end] = endsOf(solid).map((point) => this.place(point));
      return (
        new THREE.Line3(start, end)
          .closestPointToPoint(pointer, true, new THREE.Vector3())
          .distanceTo(pointer) || 0
      );
    });
    const nearest = distances.reduce(
      (best, distance, index) => (distance < distances[best] ? index : best),
      0,
    );
    return distances[nearest] <= REACH * Math.max(this.camera.zoom, 1) ? nearest : undefined;
  }

  close(): void {
    this.renderer.setAnimationLoop(null);
    for (const group of [this.model, this.marks]) dispose(group);
    this.controls.dispose();
    this.renderer.dispose();
  }

  private extent(): number {
    return this.bounds.isEmpty() ? 1 : this.bounds.getSize(new THREE.Vector3()).length();
  }

  private fit(): void {
    if (!this.shown) return;
    const { camera, size } = this;
    camera.updateMatrixWorld();
    const seen = this.bounds.clone().applyMatrix4(camera.matrixWorldInverse).getSize(new THREE.Vector3());
    const half = 0.58 * Math.max(seen.y, (seen.x * size.height) / size.width, this.extent() / 20);
    const wide = (half * size.width) / size.height;
    Object.assign(camera, {
      left: -wide,
      right: wide,
      top: half,
      bottom: -half,
      near: -10 * this.extent(),
      far: 10 * this.extent(),
    });
    camera.updateProjectionMatrix();
    this.draw();
  }

  private draw(): void {
    this.renderer.render(this.scene, this.camera);
    this.onDrawn();
  }
}
