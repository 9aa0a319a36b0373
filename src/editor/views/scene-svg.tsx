import { createElement, memo } from 'react';
import { type Ink, INKS, type Scene, type SceneItem, svgElement } from '@/views/render';
import './views.css';

function colourOf(ink: Ink): string {
  return ink === 'paper' ? 'var(--surface)' : `light-dark(${INKS[ink].light}, ${INKS[ink].dark})`;
}

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function toElement(item: SceneItem, key: number) {
  const { tag, attributes, text } = svgElement(item, colourOf);
  const { fill, stroke, ...rest } = attributes;
  const props = Object.fromEntries(Object.entries(rest).map(([name, value]) => [camelCase(name), value]));
  // Colours go in the style, where they follow the theme with no new render.
  return createElement(tag, { key, ...props, style: { fill, stroke } }, text);
}

/** Without a label the picture is decoration, and screen readers skip it. */
export const SceneSvg = memo(function SceneSvg({ scene, label }: { scene: Scene; label?: string }) {
  const { width, height, items } = scene;
  const meaning = label === undefined ? { 'aria-hidden': true } : { role: 'img', 'aria-label': label };
  return (
    <svg className="scene" width={width} height={height} viewBox={`0 0 ${width} ${height}`} {...meaning}>
      {items.map(toElement)}
    </svg>
  );
});
