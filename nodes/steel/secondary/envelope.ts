import type { Trace, ViewOffer } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Plot, Point } from '@/views';
import { memberForcesTable } from '@nodes/frame/pictures/tables';
import { type Bar, envelopeOf, FORCE, FORCES_PER_STATION, type Member } from '../member';

const largestOf = (bar: Bar, force: keyof typeof FORCE) => {
  const { min, max } = envelopeOf(bar)[force];
  return Math.max(max, -min);
};

/** Bars in one line share what comes before the colon in their ids. */
const lineOf = ({ id }: Bar) => id.split(':')[0];

function mostBentLine({ bars }: Member): Bar[] {
  const moments = bars.map((bar) => largestOf(bar, 'My'));
  const worst = bars[moments.indexOf(Math.max(...moments))];
  return bars.filter((bar) => lineOf(bar) === lineOf(worst));
}

function envelopePlot(member: Member): Plot {
  const [greatest, least]: Point[][] = [[], []];
  const line = mostBentLine(member);
  let start = 0;
  for (const { stations, forces, length } of line) {
    stations.forEach((at, station) => {
      const moments = member.combinations.map(
        (_, combination) => forces[(combination * stations.length + station) * FORCES_PER_STATION + FORCE.My],
      );
      greatest.push([start + at, Math.max(0, ...moments)]);
      least.push([start + at, Math.min(0, ...moments)]);
    });
    start += length;
  }
  return {
    kind: 'plot',
    x: { label: t('Along the member', 'A lo largo de la pieza'), unit: 'm', to: start },
    y: { label: t('Moment', 'Momento'), unit: 'kN*m' },
    series: [
      {
        label: t('Compresses the loaded flange', 'Comprime el ala cargada'),
        points: greatest,
        style: 'area',
        pen: 'positive',
      },
      {
        label: t('Compresses the other flange', 'Comprime la otra ala'),
        points: least,
        style: 'area',
        pen: 'negative',
      },
    ],
    caption: line[0].label,
  };
}

export function envelopeViews(member: Member): ViewOffer[] {
  return [
    {
      id: 'envelope',
      title: t('Envelope of moments', 'Envolvente de momentos'),
      kind: 'picture',
      thumbnail: true,
      build: () => envelopePlot(member),
    },
    { id: 'forces', title: t('Forces', 'Esfuerzos'), kind: 'table', build: () => memberForcesTable(member) },
  ];
}

export function traceGreatestForces({ bars }: Member, trace: Trace): void {
  const forces = [
    ['N', 'N_max', t('Greatest axial force', 'Axil máximo'), q.force],
    ['My', 'M_y_max', t('Greatest moment, strong axis', 'Momento máximo, eje fuerte'), q.moment],
    ['Mz', 'M_z_max', t('Greatest moment, weak axis', 'Momento máximo, eje débil'), q.moment],
    ['Vz', 'V_z_max', t('Greatest shear', 'Cortante máximo'), q.force],
  ] as const;
  for (const [force, symbol, label, shown] of forces) {
    const greatest = Math.max(...bars.map((bar) => largestOf(bar, force)));
    if (greatest > 1e-6) trace({ symbol, label, result: shown(greatest) });
  }
}
