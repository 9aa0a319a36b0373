import { ArrowDown, ArrowUp } from 'lucide-react';
import { type Depth, DEPTHS, type Graph } from '@/graph';
import { annexOrder, PROJECT_FACTS } from '@/report/order';
import { type Label, t, type Text } from '@/text';
import { Button, IconButton } from '../controls';
import { WordsField } from '../fields/words-field';
import { edit, nodesById, titleOf, useCatalogue, useDocument, useSay } from '../state';

const DEPTH_NAMES: Record<Depth, Text> = {
  summary: t('Summary: results and verdicts', 'Resumen: resultados y veredictos'),
  governing: t('Governing case, with its working', 'Caso pésimo, con su desarrollo'),
  everything: t('Everything: every table and case', 'Todo: cada tabla y cada hipótesis'),
};

const annexOf = (graph: Graph) => (graph.annex ??= {});

function setFact(graph: Graph, fact: string, text: string): void {
  const project = (annexOf(graph).project ??= {});
  if (text === '') delete project[fact];
  else project[fact] = text;
}

export function ProjectFacts() {
  const say = useSay();
  const project = useDocument(({ graph }) => graph.annex?.project);
  const depth = useDocument(({ graph }) => graph.annex?.depth ?? 'governing');
  return (
    <>
      {Object.entries(PROJECT_FACTS).map(([fact, label]) => (
        <label key={fact}>
          {say(label)}
          <WordsField
            className="field-box"
            words={project?.[fact]}
            write={(graph, text) => setFact(graph, fact, text)}
          />
        </label>
      ))}
      <label>
        {say(t('Depth', 'Detalle'))}
        <select
          className="field-box"
          value={depth}
          onChange={({ target }) => edit((graph) => (annexOf(graph).depth = DEPTHS[target.selectedIndex]))}
        >
          {DEPTHS.map((each) => (
            <option key={each} value={each}>
              {say(DEPTH_NAMES[each])}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

export function AnnexContents() {
  const say = useSay();
  const catalogue = useCatalogue();
  const graph = useDocument((state) => state.graph);
  const nodes = nodesById(graph.nodes);
  const order = annexOrder(graph, (id) => catalogue.get(nodes.get(id)?.type ?? '')?.category ?? 'logic');
  const omitted = graph.annex?.omitted ?? [];

  const nameOf = (id: string): Label => {
    const node = nodes.get(id);
    return node ? titleOf(node, catalogue) : (graph.notes?.find((note) => note.id === id)?.text ?? id);
  };
  const include = (id: string, included: boolean) =>
    edit(
      (draft) =>
        (annexOf(draft).omitted = included ? omitted.filter((each) => each !== id) : [...omitted, id]),
    );
  const move = (from: number, to: number) =>
    edit((draft) => (annexOf(draft).order = order.with(from, order[to]).with(to, order[from])));

  return (
    <>
      <ol className="annex-contents">
        {order.map((id, place) => (
          <li key={id} data-note={!nodes.has(id)}>
            <label>
              <input
                type="checkbox"
                checked={!omitted.includes(id)}
                onChange={({ target }) => include(id, target.checked)}
              />
              <span className="ellipsis">{say(nameOf(id))}</span>
            </label>
            <IconButton
              icon={ArrowUp}
              label={t('Move up', 'Subir')}
              disabled={place === 0}
              onClick={() => move(place, place - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={t('Move down', 'Bajar')}
              disabled={place === order.length - 1}
              onClick={() => move(place, place + 1)}
            />
          </li>
        ))}
      </ol>
      {graph.annex?.order && (
        <Button onClick={() => edit((draft) => delete annexOf(draft).order)}>
          {say(t('Back to the usual order', 'Volver al orden habitual'))}
        </Button>
      )}
      <p>
        {say(
          t(
            'A note on the canvas becomes text in the annex.',
            'Una nota del lienzo pasa a ser texto del anejo.',
          ),
        )}
      </p>
    </>
  );
}
