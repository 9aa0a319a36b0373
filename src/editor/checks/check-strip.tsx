import { memo, type WheelEvent } from 'react';
import type { CheckSummary } from '@/engine/summary';
import { joinLabels, t } from '@/text';
import { formatNumber, UNBOUNDED_UTILISATION } from '@/units';
import { UtilisationBar, VerdictBadge } from '../controls';
import {
  focusNode,
  useCatalogue,
  useDocument,
  useEngineState,
  useIsStale,
  useLanguage,
  useNodeDescription,
  useNodeTitle,
  useSay,
  useSelection,
} from '../state';
import { listChecks, overallOf } from './check-list';
import { useBaseline } from './use-baseline';
import './check-strip.css';

function scrollSideways({ currentTarget, deltaY }: WheelEvent<HTMLElement>): void {
  currentTarget.scrollLeft += deltaY;
}

export function CheckStrip() {
  const say = useSay();
  const nodes = useDocument(({ graph }) => graph.nodes);
  const summaries = useEngineState((state) => state.summaries);
  const anyStale = useEngineState(({ stale }) => stale.size > 0);
  const baseline = useBaseline();
  const entries = listChecks(nodes, summaries, useCatalogue());
  const overall = overallOf(entries, nodes, summaries);
  const heading = say(t('Checks', 'Comprobaciones'));

  return (
    <section className="check-strip" aria-label={heading}>
      <header>
        <h2>{heading}</h2>
        <p role="status" className={anyStale ? 'stale' : undefined} data-verdict={overall.verdict}>
          {say(overall.text)}
        </p>
      </header>
      <ul onWheel={scrollSideways}>
        {entries.map(({ node: { id }, check }) => (
          <li key={id}>
            <CheckChip id={id} check={check} before={baseline.get(id)} />
          </li>
        ))}
      </ul>
    </section>
  );
}

interface ChipProps {
  id: string;
  check: CheckSummary | undefined;
  before: number | undefined;
}

const CheckChip = memo(function CheckChip({ id, check, before }: ChipProps) {
  const say = useSay();
  const title = say(useNodeTitle(id));
  const code = useNodeDescription(id)?.codes[0]?.name;
  const stale = useIsStale(id);
  const selected = useSelection(({ items }) => items.has(id));
  return (
    <button
      type="button"
      className={stale ? 'check-chip stale' : 'check-chip'}
      data-node={id}
      aria-current={selected}
      title={say(joinLabels(check?.governing ? [title, check.governing] : [title], ' · '))}
      onClick={() => focusNode(id, { reveal: true })}
    >
      <span className="check-chip-line">
        <span className="ellipsis">{title}</span>
        {code && !title.includes(code) && <small>{code}</small>}
      </span>
      {check ? (
        <span className="check-chip-line">
          <VerdictBadge verdict={check.verdict} compact />
          <UtilisationBar utilisation={check.utilisation} verdict={check.verdict} />
          {before !== undefined && <Movement from={before} to={check.utilisation} />}
        </span>
      ) : (
        <span className="check-chip-missing">{say(t('Not calculated', 'Sin calcular'))}</span>
      )}
    </button>
  );
});

/** Half of the last figure shown. */
const LEAST_MOVEMENT = 0.005;

function Movement({ from, to }: { from: number; to: number }) {
  const language = useLanguage();
  const say = useSay();
  const rise = to - from;
  if (Math.abs(rise) < LEAST_MOVEMENT) return null;
  const size =
    Math.max(from, to) >= UNBOUNDED_UTILISATION
      ? '∞'
      : formatNumber(Math.abs(rise), language, { decimals: 2 });
  return (
    <span
      className="check-movement"
      title={say(t('Change with the last edit', 'Variación con el último cambio'))}
    >
      {rise > 0 ? '+' : '−'}
      {size}
    </span>
  );
}
