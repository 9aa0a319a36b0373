import { Cable, ChevronDown, Columns3, CopyPlus, Ellipsis, ListPlus, Pencil, Trash2 } from 'lucide-react';
import type { NodeDescription } from '@/engine/describe';
import { renameNode } from '@/graph/edits';
import { t } from '@/text';
import { compareFamily, familyOf, swapCode } from '../actions/family';
import { useWorkbench } from '../actions/workbench';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../controls';
import { CommandItem } from '../shell/command-button';
import { edit, useCatalogue, useNodeDescription, useNodeTitle, useSay } from '../state';
import { CodeBadge, describeCode } from './code-badge';
import { startRenaming, useIsRenaming } from './renaming';
import { WordsField } from './words-field';

interface PortToggle {
  allPorts: boolean;
  onAllPorts(all: boolean): void;
}

export function CardHeader({ id, selected, ...toggle }: { id: string; selected: boolean } & PortToggle) {
  const title = useSay()(useNodeTitle(id));
  const description = useNodeDescription(id);
  const renaming = useIsRenaming(id);
  return (
    <header className="card-header">
      {renaming ? (
        <WordsField
          label={t('Name of the node', 'Nombre del nodo')}
          words={title}
          onCommit={(name) => edit((graph) => renameNode(graph, id, name))}
        />
      ) : (
        <>
          {description && <CodeMenu id={id} description={description} />}
          <h3 onDoubleClick={() => startRenaming(id)}>{title}</h3>
        </>
      )}
      {selected && <NodeMenu {...toggle} />}
    </header>
  );
}

/** The node's code. Where others do the same job, it opens a menu of them. */
function CodeMenu({ id, description }: { id: string; description: NodeDescription }) {
  const say = useSay();
  const family = familyOf(useCatalogue(), description.type);
  const code = description.codes.at(0);
  if (family.length < 2) return code && <CodeBadge code={code} />;

  const purpose = say(t('Swap or compare', 'Cambiar o comparar'));
  const trigger = (
    <button
      type="button"
      className="code-menu nodrag"
      title={purpose}
      aria-label={`${code?.name ?? ''} ${purpose}`.trim()}
    >
      {code && <CodeBadge code={code} />}
      <ChevronDown size={12} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <FamilyItems id={id} family={family} type={description.type} />
    </Menu>
  );
}

function FamilyItems({ id, family, type }: { id: string; family: NodeDescription[]; type: string }) {
  const bench = useWorkbench();
  return (
    <>
      <MenuHeading label={t('Swap, keeping wires and inputs', 'Cambiar, conservando cables y datos')} />
      {family.map((other) => (
        <MenuItem
          key={other.type}
          label={other.title}
          detail={other.codes[0] && describeCode(other.codes[0])}
          checked={other.type === type}
          onSelect={() => swapCode(id, other)}
        />
      ))}
      <MenuSeparator />
      <MenuItem
        icon={Columns3}
        label={t('Compare', 'Comparar')}
        detail={t('Adds the others on the same inputs', 'Añade los demás con los mismos datos')}
        onSelect={() => compareFamily(bench, id)}
      />
    </>
  );
}

function NodeMenu({ allPorts, onAllPorts }: PortToggle) {
  const label = useSay()(t('Node menu', 'Menú del nodo'));
  const trigger = (
    <button type="button" className="node-menu nodrag" aria-label={label} title={label}>
      <Ellipsis size={15} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <CommandItem id="rename" icon={Pencil} />
      <CommandItem id="duplicate" icon={CopyPlus} />
      <CommandItem id="connect" icon={Cable} />
      <MenuItem
        icon={ListPlus}
        label={
          allPorts
            ? t('Show the main ports only', 'Mostrar solo los puertos principales')
            : t('Show every port', 'Mostrar todos los puertos')
        }
        onSelect={() => onAllPorts(!allPorts)}
      />
      <MenuSeparator />
      <CommandItem id="delete" icon={Trash2} />
    </Menu>
  );
}
