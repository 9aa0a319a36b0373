import { t } from '@/text';
import { q } from '@/units';
import type { Plot, Point } from '@/views';
import { GROUND_SNOW, rowOf } from '@nodes/site/climate';
import type { Site } from '@nodes/site/site';

/** The snow of the site's winter zone against the altitude, with the site marked. */
export function altitudePlot({ altitude, winterZone }: Site, sk: number): Plot {
  const { altitudes, values } = rowOf(GROUND_SNOW, winterZone);
  const points = altitudes.map((each, index): Point => [each, values[index]]);
  return {
    kind: 'plot',
    x: { label: t('Altitude', 'Altitud'), unit: 'm', from: 0, to: altitude },
    y: { label: 'sk', unit: 'kN/m2', from: 0, to: sk },
    series: [{ points: points.filter(([each]) => each <= Math.max(1000, altitude + 400)), pen: 'load' }],
    callouts: [{ at: [altitude, sk], text: q.pressure(sk) }],
    caption: t(`Winter zone ${winterZone}`, `Zona invernal ${winterZone}`),
  };
}
