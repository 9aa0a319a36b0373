import type { Code } from '@/engine';
import type { NodeDescription } from '@/engine/describe';
import type { NodeSummary } from '@/engine/summary';
import type { GraphNode } from '@/graph';
import { renameNode } from '@/graph/edits';
import { t } from '@/text';
import { UtilisationBar, VerdictBadge } from '../controls';
import { WordsField } from '../fields/words-field';
import { useIsStale, useSay, useSummary } from '../state';

interface NodeProps {
  node: GraphNode;
  description: NodeDescription | undefined;
}

/** What stays in view while the rest scrolls: the name and the verdict. */
export function NodeHeader({ node, description }: NodeProps) {
  const say = useSay();
  const summary = useSummary(node.id);
  const isStale = useIsStale(node.id);
  const title = description?.title ?? node.type;
  const isCheck = description?.outputs.some((port) => port.kind === 'object' && port.type.id === 'check');
  return (
    <header className="inspector-header">
      <WordsField
        className="inspector-title"
        aria-label={say(t('Name of the node', 'Nombre del nodo'))}
        placeholder={say(title)}
        words={node.label}
        write={(graph, text) => renameNode(graph, node.id, text)}
      />
      <p className="inspector-subtitle">
        {node.label && <span>{say(title)}</span>}
        {description?.codes.map((code) => (
          <CodeBadge key={code.name} code={code} />
        ))}
        <code
          title={say(
            t('Its id in the file and on the command line', 'Su id en el archivo y en la línea de órdenes'),
          )}
        >
          {node.id}
        </code>
      </p>
      {(isCheck || summary?.check) && (
        <div className={`inspector-verdict ${isStale ? 'stale' : ''}`}>
          <Headline check={summary?.check} />
        </div>
      )}
    </header>
  );
}

function Headline({ check }: { check: NodeSummary['check'] }) {
  const say = useSay();
  if (!check) return <span>{say(t('No result', 'Sin resultado'))}</span>;
  const { verdict, utilisation, governing = '', waived } = check;
  const waivers = t(`${waived} waived`, waived === 1 ? '1 dispensada' : `${waived} dispensadas`);
  return (
    <>
      <VerdictBadge verdict={verdict} />
      {waived > 0 && <b data-verdict="waived">{say(waivers)}</b>}
      <span className="ellipsis" title={say(governing)}>
        {say(governing)}
      </span>
      <UtilisationBar utilisation={utilisation} verdict={verdict} />
    </>
  );
}

function CodeBadge({ code: { name, title, repealedBy } }: { code: Code }) {
  const say = useSay();
  const replaced = repealedBy && say(t(`Repealed by ${repealedBy}`, `Derogada por ${repealedBy}`));
  return (
    <abbr className="inspector-code" title={[say(title), replaced].filter(Boolean).join('. ')}>
      {name}
      {repealedBy && <em> · {say(t('repealed', 'derogada'))}</em>}
    </abbr>
  );
}
