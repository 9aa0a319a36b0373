import { t } from '@/text';
import { q } from '@/units';
import type { Plot, Point } from '@/views';
import { exposureFactor, GREATEST_HEIGHT, type Wind } from './exposure';

const POINTS = 40;

/** qb·ce against the height, with the height `z` marked. */
export function profilePlot(wind: Wind, z: number): Plot {
  const top = Math.min(Math.max(1.5 * z, 12), GREATEST_HEIGHT[wind.method]);
  const pointAt = (height: number): Point => [wind.qb * exposureFactor(wind, height), height];
  const profile = Array.from({ length: POINTS + 1 }, (_, index) => pointAt((top * index) / POINTS));
  const marked = pointAt(z);
  return {
    kind: 'plot',
    x: { label: 'qb · ce', unit: 'kN/m2', from: 0 },
    y: { label: t('Height', 'Altura'), unit: 'm', from: 0 },
    series: [{ points: profile, pen: 'load' }],
    callouts: [{ at: marked, text: q.pressure(marked[0]) }],
  };
}
