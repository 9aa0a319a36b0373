import { WandSparkles } from 'lucide-react';
import { useState } from 'react';
import type { Proposal } from '@/engine';
import type { ProposalListing } from '@/engine/summary';
import type { Graph } from '@/graph';
import { setInputs } from '@/graph/edits';
import { type Label, t } from '@/text';
import { en, es, formatUtilisation } from '@/units';
import { Button, VerdictBadge } from '../controls';
import {
  currentGraph,
  describeError,
  edit,
  notify,
  undo,
  useEngine,
  useIsStale,
  useLanguage,
  useSay,
  useSummary,
} from '../state';
import './check.css';

interface Search {
  /** Proposals hold only for the result and the choice that they were sought for. */
  basis: string;
  found?: Proposal[];
  failure?: Label;
}

/** The engine ignores what is typed at a wired input, so such a proposal would not do what it says. */
function editsWiredInput({ wires }: Graph, { edits }: Proposal): boolean {
  return edits.some(({ node, input }) => wires.some(({ to }) => to === `${node}.${input}`));
}

const WIRED = t(
  'This proposal changes an input that arrives by wire. Disconnect it first, or change its source.',
  'Esta propuesta cambia un dato que llega por un cable. Desconéctelo antes, o cambie su origen.',
);

function apply(proposal: Proposal): void {
  if (editsWiredInput(currentGraph(), proposal)) return notify(WIRED, { level: 'warning' });
  edit((graph) => setInputs(graph, proposal.edits));
  const applied = currentGraph();
  const action = { label: t('Undo', 'Deshacer'), run: () => currentGraph() === applied && undo() };
  notify(t(en`Applied: ${proposal.label}`, es`Aplicado: ${proposal.label}`), { id: 'proposal', action });
}

/** A search that the node offers, such as "size it", and what it finds. */
export function Proposals({ nodeId, offer }: { nodeId: string; offer: ProposalListing }) {
  const say = useSay();
  const engine = useEngine();
  const [wanted, setWanted] = useState<string>();
  const [last, setLast] = useState<Search>();
  const { choices = [] } = offer;
  const choice = (choices.find(({ value }) => value === wanted) ?? choices.at(0))?.value;
  const basis = JSON.stringify([useSummary(nodeId)?.revision, useIsStale(nodeId), choice]);
  const search = last?.basis === basis ? last : undefined;
  const isSearching = search !== undefined && !search.found && !search.failure;

  function start(): void {
    const started = { basis };
    const finish = (outcome: Partial<Search>) =>
      setLast((latest) => (latest === started ? { basis, ...outcome } : latest));
    setLast(started);
    engine.propose(nodeId, offer.id, choice).then(
      (found = []) => finish({ found }),
      (error: unknown) => finish({ failure: describeError(error) }),
    );
  }

  return (
    <div className="proposals">
      <div className="proposals-bar">
        <Button icon={WandSparkles} disabled={isSearching} onClick={start}>
          {say(offer.title)}
        </Button>
        {choices.length > 1 && (
          <select
            className="field-box"
            aria-label={say(offer.title)}
            value={choice}
            onChange={({ target }) => setWanted(target.value)}
          >
            {choices.map(({ value, label }) => (
              <option key={value} value={value}>
                {say(label)}
              </option>
            ))}
          </select>
        )}
      </div>
      <p role="status">
        {isSearching && say(t('Searching…', 'Buscando…'))}
        {search?.found?.length === 0 &&
          say(t('Nothing was found to propose.', 'No se encontró nada que proponer.'))}
        {search?.failure && say(search.failure)}
      </p>
      <ul>
        {search?.found?.map((proposal, index) => (
          <ProposalRow key={index} proposal={proposal} />
        ))}
      </ul>
    </div>
  );
}

function ProposalRow({ proposal }: { proposal: Proposal }) {
  const say = useSay();
  const language = useLanguage();
  const { label, detail, utilisation, passes, recommended } = proposal;
  const verdict = passes ? 'pass' : 'fail';
  return (
    <li data-verdict={verdict} data-recommended={recommended}>
      <VerdictBadge verdict={verdict} compact />
      <span className="proposal-label">
        {say(label)}
        {recommended && <em> · {say(t('recommended', 'recomendada'))}</em>}
        {detail && <small>{say(detail)}</small>}
      </span>
      {utilisation !== undefined && <b>{formatUtilisation(utilisation, language)}</b>}
      <Button variant={recommended ? 'primary' : 'plain'} onClick={() => apply(proposal)}>
        {say(t('Apply', 'Aplicar'))}
      </Button>
    </li>
  );
}
