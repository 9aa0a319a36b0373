import { t } from '@/text';
import { draw, type Drawing, drawing, type Shape } from '@/views';
import { celsius, type Range } from './temperatures';

/** A thermometer on its side, from the winter's temperature through that of erection to the summer's. */
export function rangeDrawing({ winter, summer }: Range, reference: number): Drawing {
  const extent = Math.max(summer, reference) - Math.min(winter, reference);
  const depth = Math.max(extent, 1) / 8;
  const bar = (extreme: number): Shape[] => {
    if (extreme === reference) return [];
    // These pens are blue and red.
    const pen = extreme < reference ? 'positive' : 'negative';
    return [
      draw.rectangle([reference, 0], [extreme, depth], pen),
      draw.label([extreme, depth], celsius(extreme), 'above'),
    ];
  };
  return drawing(
    [
      ...[...new Set([winter, summer])].flatMap(bar),
      draw.line([
        [reference, -depth / 2],
        [reference, depth],
      ]),
      draw.label([reference, -depth / 2], celsius(reference), 'below'),
    ],
    t('The members, from erection to each extreme', 'Las barras, desde el montaje hasta cada extremo'),
  );
}
