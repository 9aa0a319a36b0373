import type { Point } from '../drawing';
import type { Ink } from './inks';

export interface Paint {
  stroke?: Ink;
  strokeWidth?: number;
  dash?: readonly number[];
  fill?: Ink;
  fillOpacity?: number;
}

/** The first ring is the outline; any others are holes in it. */
export interface ScenePath extends Paint {
  kind: 'path';
  rings: readonly (readonly Point[])[];
  closed: boolean;
}

export interface SceneCircle extends Paint {
  kind: 'circle';
  centre: Point;
  radius: number;
}

/** `at` lies on the baseline. `angle` turns the text about it, in degrees clockwise. */
export interface SceneText {
  kind: 'text';
  at: Point;
  text: string;
  size: number;
  anchor: 'start' | 'middle' | 'end';
  ink: Ink;
  angle?: number;
}

export type SceneItem = ScenePath | SceneCircle | SceneText;

/** A picture laid out in pixels, y downwards, which the page and each file format only have to paint. */
export interface Scene {
  width: number;
  height: number;
  items: SceneItem[];
}

export const TEXT_SIZE = 11.5;

export function polyline(points: readonly Point[], paint: Paint): ScenePath {
  return { kind: 'path', rings: [points], closed: false, ...paint };
}

export function polygon(points: readonly Point[], paint: Paint): ScenePath {
  return { kind: 'path', rings: [points], closed: true, ...paint };
}

export function text(at: Point, words: string, anchor: SceneText['anchor'], ink: Ink = 'text'): SceneText {
  return { kind: 'text', at, text: words, size: TEXT_SIZE, anchor, ink };
}

export function moveItem(item: SceneItem, dx: number, dy: number): SceneItem {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  switch (item.kind) {
    case 'path':
      return { ...item, rings: item.rings.map((ring) => ring.map(move)) };
    case 'circle':
      return { ...item, centre: move(item.centre) };
    case 'text':
      return { ...item, at: move(item.at) };
  }
}
