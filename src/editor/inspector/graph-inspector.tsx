import { useId } from 'react';
import type { Graph } from '@/graph';
import { t } from '@/text';
import { formatNumber } from '@/units';
import { Shortcut } from '../controls';
import { WordsField } from '../fields/words-field';
import { titleOfGraph } from '../library/files';
import { edit, useDocument, useLanguage, useSay } from '../state';

const NEWTONS_PER_KP = [9.80665, 9.81, 10] as const;

const HOW_TO_WORK = [
  t(
    'Click a node to see its inputs, pictures and working here.',
    'Pulse un nodo para ver aquí sus datos, sus gráficos y su cálculo.',
  ),
  t(
    'Click a result to read its formula, its numbers and its clause.',
    'Pulse un resultado para leer su fórmula, sus números y su artículo.',
  ),
  t(
    'Drag from an output to an input to wire them. Drop the wire on the empty canvas to choose a node that fits.',
    'Arrastre de una salida a una entrada para conectarlas. Suelte el cable en el lienzo vacío para elegir un nodo que encaje.',
  ),
  t(
    'Type a value in any unit, such as 45 kp/m2. The arrow keys step it, and Esc takes it back.',
    'Escriba un valor en cualquier unidad, como 45 kp/m2. Las flechas lo suben y lo bajan, y Esc lo deshace.',
  ),
  t(
    'A value in grey is a default; one in bold was typed.',
    'Un valor en gris es el de por defecto; uno en negrita se ha escrito.',
  ),
];

function describe(graph: Graph, text: string): void {
  if (text === '') delete graph.description;
  else graph.description = text;
}

/** What the inspector shows while no single node is selected. */
export function GraphInspector() {
  const say = useSay();
  const title = useDocument(({ graph }) => titleOfGraph(graph));
  const description = useDocument(({ graph }) => graph.description);
  return (
    <>
      <header className="inspector-header">
        <h2>{say(title)}</h2>
      </header>
      <div className="inspector-body">
        <section className="inspector-section">
          <h3>{say(t('Description', 'Descripción'))}</h3>
          <WordsField
            multiline
            className="field-box graph-description"
            aria-label={say(t('Description of the graph', 'Descripción del grafo'))}
            placeholder={say(
              t('What is calculated, where and for whom', 'Qué se calcula, dónde y para quién'),
            )}
            words={description}
            write={describe}
          />
        </section>
        <section className="inspector-section">
          <h3>{say(t('Settings', 'Ajustes'))}</h3>
          <KilopondSetting />
        </section>
        <section className="inspector-section">
          <h3>{say(t('How to work', 'Cómo se trabaja'))}</h3>
          <ul className="how-to">
            {HOW_TO_WORK.map((line) => (
              <li key={line.en}>{say(line)}</li>
            ))}
            <li>
              {say(t('Every command, with its shortcut:', 'Todas las órdenes, con sus atajos:'))}{' '}
              <Shortcut keys="Mod+K" />
            </li>
          </ul>
        </section>
      </div>
    </>
  );
}

function KilopondSetting() {
  const say = useSay();
  const language = useLanguage();
  const id = useId();
  const present = useDocument(({ graph }) => graph.settings?.newtonsPerKp ?? NEWTONS_PER_KP[0]);
  const choose = (index: number) =>
    edit((graph) => ((graph.settings ??= {}).newtonsPerKp = NEWTONS_PER_KP[index]));
  const decimalsOf = (value: number) => String(value).split('.')[1]?.length ?? 0;
  return (
    <div className="field-row graph-setting">
      <label htmlFor={id}>{say(t('Forces typed in kp, kg or t', 'Fuerzas escritas en kp, kg o t'))}</label>
      <select
        id={id}
        className="field-box"
        value={present}
        onChange={({ target }) => choose(target.selectedIndex)}
      >
        {NEWTONS_PER_KP.map((value) => (
          <option key={value} value={value}>
            1 kp = {formatNumber(value, language, { decimals: decimalsOf(value) })} N
          </option>
        ))}
      </select>
    </div>
  );
}
