import { type Check, exceedsLimit, type Verdict, VERDICT_WORDS } from '@/engine';
import { t } from '@/text';
import { both, formatUtilisation } from '@/units';
import { draw, type Drawing, drawing, type Pen } from '@/views';
import { barsOf, type Frame, type FrameBar } from '../frame';
import { along, layoutOf } from '../geometry';
import { sheetOf, supportMarkers } from '../pictures/skeleton';
import type { Dressing } from '../pictures/space';

export interface BarUse {
  utilisation: number;
  verdict: Verdict;
}

const SEVERITY: Verdict[] = ['pass', 'incomplete', 'fail'];

/** A check that does not pass for a reason that is no single bar's, such as a drift, marks all its bars. */
function usesIn({ bars = [], verdict, utilisation: overall }: Check): [string, BarUse][] {
  const hasCulprit = bars.some(({ utilisation }) => exceedsLimit(utilisation));
  const isShared = verdict !== 'pass' && !hasCulprit;
  return bars.map(({ id, utilisation }) => {
    if (isShared) return [id, { utilisation: verdict === 'fail' ? overall : utilisation, verdict }];
    return [id, { utilisation, verdict: exceedsLimit(utilisation) ? 'fail' : 'pass' }];
  });
}

/** Of several checks on one bar, the worst counts. */
export function barUses(checks: readonly Check[]): Map<string, BarUse> {
  const severity = ([, { verdict }]: [string, BarUse]) => SEVERITY.indexOf(verdict);
  return new Map(
    checks.flatMap(usesIn).sort((a, b) => severity(a) - severity(b) || a[1].utilisation - b[1].utilisation),
  );
}

function penOf(use: BarUse | undefined): Pen {
  if (!use || use.verdict === 'incomplete') return 'hidden';
  if (use.verdict === 'fail') return 'fail';
  if (use.utilisation > 0.85) return 'load';
  return use.utilisation > 0.5 ? 'pass' : 'positive';
}

const figureOf = ({ utilisation }: BarUse) =>
  t(formatUtilisation(utilisation, 'en'), formatUtilisation(utilisation, 'es'));

const KEY = t(
  'Strength and stability of each bar. Blue: up to 0.5. Green: up to 0.85. Orange: up to 1. Red: fails, by any rule. Grey: not fully checked.',
  'Resistencia y estabilidad de cada barra. Azul: hasta 0,5. Verde: hasta 0,85. Naranja: hasta 1. Rojo: no cumple, por cualquier regla. Gris: sin comprobar del todo.',
);

export function utilisationDrawing(frame: Frame, uses: ReadonlyMap<string, BarUse>): Drawing {
  const sheet = sheetOf(frame);
  const pointOf = (bar: FrameBar, part: number) => {
    const { start, x } = layoutOf(frame).line(bar.members[0]);
    return sheet.project(along(start, x, part * bar.length));
  };
  const useOf = ({ id }: FrameBar) => uses.get(id)?.utilisation ?? -1;
  const bars = barsOf(frame).sort((a, b) => useOf(a) - useOf(b));
  const worstOfGroups = frame.groups.flatMap(
    (group) => bars.findLast((bar) => group.bars.includes(bar)) ?? [],
  );
  const labels = (bars.length <= 12 ? bars : worstOfGroups).flatMap((bar) => {
    const use = uses.get(bar.id);
    return use ? [draw.label(pointOf(bar, 0.5), figureOf(use), 'above', penOf(use))] : [];
  });
  const lines = bars.map((bar) => draw.line([pointOf(bar, 0), pointOf(bar, 1)], penOf(uses.get(bar.id))));
  return drawing([...lines, ...supportMarkers(frame, sheet), ...labels], KEY);
}

export function dressingOf(uses: ReadonlyMap<string, BarUse>): Dressing {
  return {
    pen: ({ id }) => penOf(uses.get(id)),
    notes({ id }) {
      const use = uses.get(id);
      return [use ? both`${figureOf(use)} · ${VERDICT_WORDS[use.verdict]}` : VERDICT_WORDS['not-checked']];
    },
  };
}
