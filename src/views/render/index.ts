import type { Picture } from '../index';
import { layoutBars } from './bars-layout';
import { layoutDrawing } from './drawing-layout';
import type { Frame } from './frame';
import { layoutPlot } from './plot-layout';
import type { Scene } from './scene';

export type { Frame } from './frame';
export { type Ink, INKS, type Theme } from './inks';
export type { Scene, SceneItem } from './scene';
export { pathData, sceneToSvg, svgElement } from './svg';
export { symbolParts, symbolToText } from './symbol';

export function layoutPicture(picture: Picture, frame: Frame): Scene {
  switch (picture.kind) {
    case 'drawing':
      return layoutDrawing(picture, frame);
    case 'plot':
      return layoutPlot(picture, frame);
    case 'bars':
      return layoutBars(picture, frame);
  }
}
