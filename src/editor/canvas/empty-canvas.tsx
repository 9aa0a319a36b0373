import { BookOpen, Plus } from 'lucide-react';
import { t } from '@/text';
import { Button, Shortcut } from '../controls';
import { runCommand } from '../shell/command-store';
import { useDocument, useSay } from '../state';

const STEPS = [
  t(
    'Add a node from the list on the left. A calculation usually starts with the site.',
    'Añada un nodo de la lista de la izquierda. Un cálculo suele empezar por el emplazamiento.',
  ),
  t(
    'Drag from the dot on its right and let go on empty canvas: the nodes that fit are offered.',
    'Arrastre desde el punto de su derecha y suelte en un hueco: se ofrecen los nodos que encajan.',
  ),
  t(
    'Click any result to read its formula, its numbers and its clause.',
    'Pulse cualquier resultado para leer su fórmula, sus números y su artículo.',
  ),
];

export function EmptyCanvas() {
  const say = useSay();
  const isEmpty = useDocument(
    ({ graph, opened }) => opened > 0 && !graph.nodes.length && !graph.notes?.length,
  );
  if (!isEmpty) return null;
  return (
    <section className="empty-canvas">
      <h2>{say(t('Start a calculation', 'Empiece un cálculo'))}</h2>
      <ol>
        {STEPS.map((step) => (
          <li key={step.en}>{say(step)}</li>
        ))}
      </ol>
      <div>
        <Button variant="primary" icon={Plus} onClick={() => runCommand('add')}>
          {say(t('Add a node', 'Añadir un nodo'))}
        </Button>
        <Button icon={BookOpen} onClick={() => runCommand('gallery')}>
          {say(t('Open an example', 'Abrir un ejemplo'))}
        </Button>
      </div>
      <p>
        <Shortcut keys="Mod+K" /> {say(t('lists every command.', 'muestra todas las órdenes.'))}
      </p>
    </section>
  );
}
