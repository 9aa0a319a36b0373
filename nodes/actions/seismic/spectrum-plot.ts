import { t } from '@/text';
import { quantity } from '@/units';
import type { Plot, Point } from '@/views';
import { designAcceleration, elasticAcceleration, type Spectrum } from './spectrum';

const LONGEST_PERIOD = 3;
const STEPS = 40;

export function spectrumPlot(spectrum: Spectrum): Plot {
  const { TA, TB, ductility } = spectrum;
  const falling = Array.from({ length: STEPS + 1 }, (_, step) => TB + ((LONGEST_PERIOD - TB) * step) / STEPS);
  const curve = (read: typeof designAcceleration) =>
    [0, TA, ...falling].map((period): Point => [period, read(spectrum, period)]);
  const plateau = designAcceleration(spectrum, TB);
  const elastic = {
    label: t('Elastic', 'Elástico'),
    points: curve(elasticAcceleration),
    style: 'dashed',
  } as const;
  return {
    kind: 'plot',
    x: { label: t('Period', 'Periodo'), unit: 's', from: 0 },
    y: { label: t('Acceleration', 'Aceleración'), unit: 'g', from: 0 },
    series: [
      { label: t('Design', 'De cálculo'), points: curve(designAcceleration), pen: 'load' },
      ...(ductility > 1 ? [elastic] : []),
    ],
    callouts: [{ at: [TB, plateau], text: quantity(plateau, 'g') }],
  };
}
