import { Trash2 } from 'lucide-react';
import type { InputDescription } from '@/engine/describe';
import type { GraphNode } from '@/graph';
import { setInput } from '@/graph/edits';
import { t, type Text } from '@/text';
import { IconButton } from '../controls';
import { asText } from '../fields/control';
import { InputField } from '../fields/input-field';
import { edit, usePorts, useSay } from '../state';

const WIRES = t('Connections', 'Conexiones');

/** Inputs with no group come first, and those that only take wires last. */
function inGroups(inputs: InputDescription[]): [Text | undefined, InputDescription[]][] {
  const groups = new Map<string | undefined, [Text | undefined, InputDescription[]]>([
    [undefined, [undefined, []]],
  ]);
  const wiresLast = inputs.toSorted((a, b) => Number(a.kind === 'object') - Number(b.kind === 'object'));
  for (const input of wiresLast) {
    const title = input.kind === 'object' ? WIRES : input.group;
    if (!groups.get(title?.en)?.[1].push(input)) groups.set(title?.en, [title, [input]]);
  }
  return [...groups.values()].filter(([, members]) => members.length > 0);
}

export function Inputs({ node }: { node: GraphNode }) {
  const say = useSay();
  const inputs = usePorts(node.id)?.inputs ?? [];
  const unknown = Object.entries(node.inputs ?? {}).filter(
    ([name]) => !inputs.some((input) => input.name === name),
  );
  return (
    <>
      {inGroups(inputs).map(([title, members]) => (
        <fieldset key={title?.en ?? ''} className="input-group">
          {title && <legend>{say(title)}</legend>}
          {members.map((input) => (
            <InputField key={input.name} nodeId={node.id} input={input} />
          ))}
        </fieldset>
      ))}
      {unknown.length > 0 && <UnknownInputs nodeId={node.id} entries={unknown} />}
    </>
  );
}

function UnknownInputs({ nodeId, entries }: { nodeId: string; entries: [string, unknown][] }) {
  const say = useSay();
  return (
    <fieldset className="input-group">
      <legend>
        {say(
          t(
            'Not used by this node, and kept in the file',
            'Este nodo no los usa; se conservan en el archivo',
          ),
        )}
      </legend>
      {entries.map(([name, value]) => (
        <div key={name} className="field-row unknown-input" data-input={name}>
          <code>{name}</code>
          <code>{asText(value)}</code>
          <IconButton
            className="field-action"
            icon={Trash2}
            label={t(`Remove: ${name}`, `Quitar: ${name}`)}
            onClick={() => edit((graph) => setInput(graph, nodeId, name, undefined))}
          />
        </div>
      ))}
    </fieldset>
  );
}
