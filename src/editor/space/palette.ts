import { Color } from 'three';
import type { Pen } from '@/views';
import { INKS, PENS, type Theme } from '@/views/render/inks';

/** A `solid` takes the paler shade in both themes, since its shadows darken it. */
export type Palette = (pen: Pen, solid?: boolean) => Color;

export function paletteOf(theme: Theme): Palette {
  return (pen, solid) => {
    const ink = INKS[PENS[pen].stroke];
    return solid
      ? new Color(ink.dark).lerp(new Color(ink.light), theme === 'light' ? 0.5 : 0.2)
      : new Color(ink[theme]);
  };
}

export function cssColourOf(pen: Pen = 'outline'): string {
  const { light, dark } = INKS[PENS[pen].stroke];
  return `light-dark(${light}, ${dark})`;
}
