import { defineNode, input, output } from '@/engine';
import type { Dof, Support } from '@/solver';
import { t } from '@/text';
import { SUPPORT_OPTIONS, SUPPORTS } from '../build/supports';
import { type Frame, FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { suggestions } from '../results/find';
import { findSupports, supportsAsFindable } from '../results/reactions';
import { rebuild } from './rebuild';

const SPRINGS = t('Springs', 'Muelles');
const NONE = t('none', 'ninguno');

export default defineNode({
  type: 'frame.supports',
  category: 'model',
  title: t('Change supports', 'Modificar apoyos'),
  help: t(
    'Makes a support, or a group of them, fixed, pinned, a roller or elastic.',
    'Convierte un apoyo, o un grupo de ellos, en empotrado, articulado, deslizante o elástico.',
  ),
  keywords: 'base spring fixity restraint muelle balasto empotramiento elástico vínculo',
  inputs: {
    frame: input.object(FRAME),
    support: input.optionalText({
      label: t('Support', 'Apoyo'),
      auto: t('the first group', 'el primer grupo'),
      main: true,
      suggest(query, wired) {
        const frame = wired.frame as Frame | undefined;
        return frame ? suggestions([...frame.supportGroups, ...supportsAsFindable(frame)], query) : [];
      },
    }),
    kind: input.choice({ label: t('Kind', 'Tipo'), options: SUPPORT_OPTIONS, default: 'pinned', main: true }),
    rotation: input.optionalQuantity({
      label: t('Stiffness against rotation', 'Rigidez al giro'),
      symbol: 'k_theta',
      help: t(
        'About both horizontal axes. It replaces the fixity or the pin.',
        'En ambos ejes horizontales. Sustituye al empotramiento o la articulación.',
      ),
      unit: 'kN*m/rad',
      above: 0,
      auto: NONE,
      group: SPRINGS,
    }),
    vertical: input.optionalQuantity({
      label: t('Vertical stiffness', 'Rigidez vertical'),
      symbol: 'k_z',
      unit: 'kN/m',
      above: 0,
      auto: NONE,
      group: SPRINGS,
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run({ frame, support: name, kind, rotation, vertical }, { trace }) {
    const joints = findSupports(frame, name).map(({ joint }) => joint);
    const springs: Partial<Record<Dof, number>> = {
      ...(rotation && { ry: rotation, ...(!frame.plane && { rx: rotation }) }),
      ...(vertical && { uz: vertical }),
    };
    const fixed = SUPPORTS[kind].filter((dof) => !(dof in springs));
    const changed = (support: Support): Support =>
      joints.includes(support.joint) ? { joint: support.joint, fixed, springs } : support;
    trace?.({ remark: t(`Supports changed: ${joints.length}.`, `Apoyos modificados: ${joints.length}.`) });
    return { frame: rebuild([frame], { support: changed }) };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
