import { Eraser, PencilLine, Redo2, Triangle, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { t } from '@/text';
import { parseNumber, q } from '@/units';
import { Button, IconButton } from '../controls';
import { Dialog } from '../controls/dialog';
import { redo, undo, useNodeTitle, useSay } from '../state';
import { SketchBoard, type Tool } from './sketch-board';
import { useSketch } from './use-sketch';
import './sketch.css';

const TOOLS = [
  {
    tool: 'line',
    icon: PencilLine,
    name: t('Bars', 'Barras'),
    hint: t(
      'Click from joint to joint. Right-click, or click the last one again, to stop.',
      'Pulse de nudo en nudo. Termine con el botón derecho, o pulsando otra vez el último.',
    ),
  },
  {
    tool: 'cycle',
    icon: Triangle,
    name: t('Supports and hinges', 'Apoyos y rótulas'),
    hint: t(
      'Click a joint for its next kind of support, or a bar for its next hinges.',
      'Pulse un nudo para cambiar su apoyo, o una barra para cambiar sus rótulas.',
    ),
  },
  {
    tool: 'erase',
    icon: Eraser,
    name: t('Erase', 'Borrar'),
    hint: t('Click a bar or a joint.', 'Pulse una barra o un nudo.'),
  },
] as const;

const STEPS = [0.05, 0.1, 0.25, 0.5, 1];
const MOVING = t(
  'Scroll to zoom, and right-drag to pan.',
  'Acerque con la rueda, y desplace con el botón derecho.',
);

export default function SketchDialog({ nodeId, onClose }: { nodeId: string; onClose(): void }) {
  const say = useSay();
  const [tool, setTool] = useState<Tool>('line');
  const [step, setStep] = useState(0.5);
  const [depth, setDepth] = useState('0');
  const { sketch, failure, draw } = useSketch(nodeId, parseNumber(depth) ?? 0);

  return (
    <Dialog title={useNodeTitle(nodeId)} width="min(1400px, 96vw)" onClose={onClose}>
      <div className="sketch">
        <div className="sketch-tools">
          {TOOLS.map(({ tool: each, icon, name }) => (
            <Button key={each} icon={icon} aria-pressed={each === tool} onClick={() => setTool(each)}>
              {say(name)}
            </Button>
          ))}
          <IconButton icon={Undo2} label={t('Undo', 'Deshacer')} onClick={undo} />
          <IconButton icon={Redo2} label={t('Redo', 'Rehacer')} onClick={redo} />
          <label>
            {say(t('Grid', 'Retícula'))}
            <select
              className="field-box"
              value={step}
              onChange={({ target }) => setStep(Number(target.value))}
            >
              {STEPS.map((each) => (
                <option key={each} value={each}>
                  {say(q.length(each))}
                </option>
              ))}
            </select>
          </label>
          <label>
            {say(t('Plane at y, in m', 'Plano en y, en m'))}
            <input
              className="field-box"
              value={depth}
              aria-invalid={parseNumber(depth) === undefined}
              onChange={({ target }) => setDepth(target.value)}
            />
          </label>
        </div>
        {failure && <p role="alert">{say(failure)}</p>}
        {sketch && <SketchBoard {...{ sketch, tool, step, draw }} />}
        <p className="sketch-hint">
          {say(TOOLS.find((each) => each.tool === tool)?.hint ?? '')} {say(MOVING)}
        </p>
      </div>
    </Dialog>
  );
}
