import { type Check, CHECK, defineNode, input, output } from '@/engine';
import { joinLabels, Problem, t, type Text } from '@/text';
import { barsOf, type Frame } from '../frame';
import { spaceOf } from '../pictures/space';
import { RESULTS } from '../results/results';
import { governingTable } from './governing';
import { barUses, type BarUse, dressingOf, utilisationDrawing } from './utilisation';

export default defineNode({
  type: 'frame.overview',
  category: 'members',
  title: t('Overview', 'Vista de conjunto'),
  help: t(
    'Colours a frame’s bars by their utilisation, names those that no check covers, and marks the combinations that govern something.',
    'Colorea las barras según su aprovechamiento, señala las que ninguna comprobación cubre y marca las combinaciones pésimas.',
  ),
  keywords:
    'utilisation colours governing combinations summary aprovechamiento colores combinaciones pésimas resumen',
  inputs: {
    results: input.object(RESULTS),
    checks: input.objects(CHECK, { label: t('Checks', 'Comprobaciones') }),
  },
  outputs: {
    utilisation: output.quantity({
      label: t('Greatest utilisation', 'Aprovechamiento máximo'),
      symbol: 'eta',
      unit: '',
      main: true,
    }),
  },

  run({ results: { frame }, checks }, { warn }) {
    requireOwnBars(frame, checks);
    const unchecked = uncheckedIn(frame, barUses(checks));
    if (unchecked) warn(unchecked, 'checks');
    return { utilisation: Math.max(...checks.map(({ utilisation }) => utilisation)) };
  },

  views: ({ inputs: { results, checks }, sources }) => [
    {
      id: 'utilisation',
      title: t('Utilisation', 'Aprovechamiento'),
      kind: 'picture',
      thumbnail: true,
      build: () => utilisationDrawing(results.frame, barUses(checks)),
      space() {
        const uses = barUses(checks);
        const { shapes, ...picture } = utilisationDrawing(results.frame, uses);
        return spaceOf(
          results.frame,
          { ...picture, shapes: shapes.filter(({ kind }) => kind !== 'path') },
          dressingOf(uses),
        );
      },
    },
    {
      id: 'governing',
      title: t('Governing combinations', 'Combinaciones pésimas'),
      kind: 'table',
      choices: [
        { value: 'governing', label: t('Those that govern', 'Solo las pésimas') },
        { value: 'all', label: t('All, with those marked', 'Todas, con las pésimas marcadas') },
      ],
      build: (choice) => governingTable(results, checks, sources('checks'), choice === 'all'),
    },
  ],
});

function requireOwnBars(frame: Frame, checks: readonly Check[]): void {
  const lengths = new Map(barsOf(frame).map(({ id, length }) => [id, length]));
  const stray = checks.flatMap(({ bars = [] }) => bars).find(({ id, length }) => lengths.get(id) !== length);
  if (!stray) return;
  throw new Problem(
    t(
      `A check is of the bar "${stray.id}", which is not this frame’s. Wire only the checks of these results.`,
      `Una comprobación es de la barra «${stray.id}», que no es de esta estructura. Conecte solo las de estos resultados.`,
    ),
    'checks',
  );
}

function uncheckedIn({ groups }: Frame, uses: ReadonlyMap<string, BarUse>): Text | undefined {
  const open = groups.filter(({ bars }) => bars.some(({ id }) => !uses.has(id)));
  if (open.length === 0) return undefined;
  const { en, es } = joinLabels(open.map(({ label }) => label));
  return t(
    `No check that is wired here covers all the bars of: ${en}.`,
    `Ninguna comprobación conectada aquí cubre todas las barras de: ${es}.`,
  );
}
