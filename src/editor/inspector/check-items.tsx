import type { Check, CheckItem } from '@/engine';
import type { GraphNode } from '@/graph';
import { t } from '@/text';
import { combinationText, formatUtilisation, quantity } from '@/units';
import { UtilisationBar, VerdictBadge } from '../controls';
import { focusNode, useLanguage, useSay } from '../state';
import { Waiver } from './waiver';
import './check.css';

const URGENCY = { fail: 0, 'not-checked': 1, waived: 1, pass: 2 };

/** What needs attention comes first; the rest keeps the order of the working. */
export function CheckItems({ node, check }: { node: GraphNode; check: Check }) {
  const waivers = new Map(Object.entries(node.waivers ?? {}));
  const items = check.items.toSorted((a, b) => URGENCY[a.verdict] - URGENCY[b.verdict]);
  const orphans = [...waivers].filter(([id]) => !items.some((item) => item.id === id));
  return (
    <ul className="check-items">
      {items.map((item) => (
        <li key={item.id} data-item={item.id} data-verdict={item.verdict}>
          <ItemSummary nodeId={node.id} item={item} />
          <Waiver nodeId={node.id} item={item.id} verdict={item.verdict} reason={waivers.get(item.id)} />
        </li>
      ))}
      {orphans.map(([id, reason]) => (
        <li key={id}>
          <code>{id}</code>
          <Waiver nodeId={node.id} item={id} reason={reason} />
        </li>
      ))}
    </ul>
  );
}

function ItemSummary({ nodeId, item }: { nodeId: string; item: CheckItem }) {
  const say = useSay();
  const { id, label, verdict, demand, resistance, unit = '', clause, combination, place, reason } = item;
  const where = [combination && say(combinationText(combination)), place && say(place)]
    .filter(Boolean)
    .join(' · ');

  return (
    <button type="button" className="check-item" onClick={() => focusNode(nodeId, { item: id })}>
      <VerdictBadge verdict={verdict} compact />
      <span className="check-item-label">{say(label)}</span>
      <ItemFigure item={item} />
      <span className="check-item-facts">
        {demand !== undefined && resistance !== undefined && (
          <span className="check-item-forces">
            {say(quantity(demand, unit))} {(item.utilisation ?? 0) > 1 ? '>' : '≤'}{' '}
            {say(quantity(resistance, unit))}
          </span>
        )}
        <cite>{say(clause)}</cite>
      </span>
      {where && <span className="check-item-where">{where}</span>}
      {reason && <span className="check-item-reason">{say(reason)}</span>}
    </button>
  );
}

function ItemFigure({ item: { utilisation, verdict, detailing } }: { item: CheckItem }) {
  const say = useSay();
  const language = useLanguage();
  if (utilisation === undefined)
    return <span className="check-item-word">{say(t('not checked', 'sin comprobar'))}</span>;
  if (!detailing) return <UtilisationBar utilisation={utilisation} verdict={verdict} />;
  const why = t(
    'A detailing limit passes or fails, and does not set the utilisation.',
    'Un límite constructivo se cumple o no, y no fija el aprovechamiento.',
  );
  return (
    <span className="check-item-word" title={say(why)}>
      {say(t('detailing', 'constructiva'))} {formatUtilisation(utilisation, language)}
    </span>
  );
}
