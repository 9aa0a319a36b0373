import { type Ink, INKS, type Theme } from './inks';
import type { Paint, Scene, SceneItem, ScenePath } from './scene';

/** An SVG element as data, for React and for files alike. Attribute names are SVG's own. */
export interface SvgElement {
  tag: 'path' | 'circle' | 'text';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

type Colours = (ink: Ink) => string;

const rounded = (value: number) => Math.round(value * 100) / 100;

export function pathData({ rings, closed }: ScenePath): string {
  const ringData = (ring: ScenePath['rings'][number]) =>
    `M${ring.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}${closed ? 'Z' : ''}`;
  return rings.map(ringData).join('');
}

function paintAttributes({ stroke, strokeWidth, dash, fill, fillOpacity }: Paint, colourOf: Colours) {
  return {
    stroke: stroke && colourOf(stroke),
    'stroke-width': strokeWidth && rounded(strokeWidth),
    'stroke-dasharray': dash?.join(' '),
    fill: fill ? colourOf(fill) : 'none',
    'fill-opacity': fillOpacity && rounded(fillOpacity),
  };
}

export function svgElement(item: SceneItem, colourOf: Colours): SvgElement {
  if (item.kind === 'path') {
    return { tag: 'path', attributes: { d: pathData(item), ...paintAttributes(item, colourOf) } };
  }
  if (item.kind === 'circle') {
    const [cx, cy] = item.centre.map(rounded);
    return {
      tag: 'circle',
      attributes: { cx, cy, r: rounded(item.radius), ...paintAttributes(item, colourOf) },
    };
  }

  const [x, y] = item.at.map(rounded);
  const attributes = {
    x,
    y,
    'font-size': item.size,
    'text-anchor': item.anchor,
    transform: item.angle ? `rotate(${rounded(item.angle)} ${x} ${y})` : undefined,
    fill: colourOf(item.ink),
    // A halo of paper keeps text legible where it crosses lines.
    stroke: colourOf('paper'),
    'stroke-width': 2.5,
    'stroke-opacity': 0.8,
    'paint-order': 'stroke',
  };
  return { tag: 'text', attributes, text: item.text };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text that stays text in XML and HTML. Control characters, which XML forbids, become spaces. */
export function escapeXml(words: string): string {
  return words.replace(/[&<>"]/g, (character) => ENTITIES[character]).replace(/[^\P{Cc}\n\t]/gu, ' ');
}

function serialise({ tag, attributes, text }: SvgElement): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
  return text === undefined ? `<${tag}${written}/>` : `<${tag}${written}>${escapeXml(text)}</${tag}>`;
}

export function sceneToSvg({ width, height, items }: Scene, theme: Theme = 'light'): string {
  const elements = items.map((item) => serialise(svgElement(item, (ink) => INKS[ink][theme])));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ` font-family="'Source Sans 3', Calibri, Arial, sans-serif"`,
    ` fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">`,
    ...elements,
    '</svg>',
  ].join('');
}
