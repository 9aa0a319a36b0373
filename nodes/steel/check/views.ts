import type { ViewOffer } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Plot, Point, Series } from '@/views';
import type { Bar, Member, Restraints } from '../member';
import type { Design } from './design';
import { Job } from './job';
import { scanSections } from './section/scan';
import { type ScannedBar, scanStability } from './stability/scan';

/** Beyond this a failure is drawn at the top of the plot, so that the rest stays legible. */
const HIGHEST = 3;

/** At each point, the worse of the two flanges' segments. */
function stabilitySteps({ loaded: { bar, segments }, bySegment }: ScannedBar): Point[] {
  return [...bar.stations.keys()].slice(1).flatMap((station): Point[] => {
    const covering = segments.map(({ first, last }, index) =>
      first < station && station <= last ? bySegment[index] : 0,
    );
    const use = Math.min(Math.max(...covering), HIGHEST);
    return [
      [bar.stations[station - 1], use],
      [bar.stations[station], use],
    ];
  });
}

function restraintSeries({ top, bottom, length, given }: Bar): Series[] {
  if (given?.LLT !== undefined) return [];
  const series = (restraints: Restraints, label: Series['label'], style: Series['style']): Series => {
    const held =
      restraints === 'continuous' ? Array.from({ length: 25 }, (_, at) => (at * length) / 24) : restraints;
    return { label, points: held.map((at) => [at, 0]), style, pen: 'restraint' };
  };
  return [
    series(top, t('Top flange held', 'Ala superior sujeta'), 'dots'),
    series(bottom, t('Bottom flange held', 'Ala inferior sujeta'), 'crosses'),
  ];
}

function utilisationPlot(member: Member, design: Design, choice: string): Plot {
  const job = new Job(member, design);
  const [{ along }, { bars }] = [scanSections(job), scanStability(job)];
  const greatest = bars.map(({ bySegment }, index) => Math.max(...bySegment, ...along[index]));
  const chosen = member.bars.findIndex(({ id }) => id === choice);
  const index = chosen < 0 ? greatest.indexOf(Math.max(...greatest)) : chosen;
  const bar = member.bars[index];

  const section = Array.from(bar.stations, (at, station): Point => [
    at,
    Math.min(along[index][station], HIGHEST),
  ]);
  const stability = stabilitySteps(bars[index]);
  const peaks = [...section, ...stability].filter(([, use]) => use === Math.min(greatest[index], HIGHEST));
  const governing = peaks[Math.floor(peaks.length / 2)];
  return {
    kind: 'plot',
    x: { label: t('Along the bar', 'A lo largo de la barra'), unit: 'm', to: bar.length },
    y: { label: t('Utilisation', 'Aprovechamiento'), unit: '', from: 0, to: 1.1 },
    series: [
      { label: t('Section', 'Sección'), points: section, style: 'area', pen: 'positive' },
      { label: t('Buckling', 'Pandeo'), points: stability, pen: 'highlight' },
      {
        points: [
          [0, 1],
          [bar.length, 1],
        ],
        style: 'dashed',
        pen: 'fail',
      },
      ...restraintSeries(bar),
    ],
    callouts: governing ? [{ at: governing, text: q.ratio(greatest[index]) }] : [],
    caption: bar.label,
  };
}

export function utilisationView(member: Member, design: Design): ViewOffer {
  const governing = { value: 'governing', label: t('The governing bar', 'La barra pésima') };
  const bars = member.bars.map(({ id, label }) => ({ value: id, label }));
  return {
    id: 'utilisation',
    title: t('Utilisation along the bar', 'Aprovechamiento a lo largo de la barra'),
    kind: 'picture',
    thumbnail: !member.typed,
    choices: bars.length > 1 ? [governing, ...bars] : undefined,
    build: (choice) => utilisationPlot(member, design, choice),
  };
}
