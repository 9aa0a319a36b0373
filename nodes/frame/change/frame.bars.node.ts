import { defineNode, input, output } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { SECTION } from '@nodes/steel/section';
import { type BarPlan, HINGE } from '../build/builder';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { groupInput } from '../results/group-input';
import { findGroup } from '../results/member';
import { rebuild } from './rebuild';

const AS_IT_IS = t('as it is', 'como está');

const endInput = (label: Text) =>
  input.optionalChoice({
    label,
    options: [
      { value: 'rigid', label: t('Rigid', 'Rígido') },
      { value: 'hinged', label: t('Hinged', 'Articulado') },
      { value: 'semi-rigid', label: t('Semi-rigid', 'Semirrígido') },
    ],
    auto: AS_IT_IS,
    main: true,
  });

const HAUNCHED = t(
  'These bars have haunches cut from their section. Change it on the node that makes the frame.',
  'Estas barras llevan cartabones sacados de su perfil. Cámbielo en el nodo que crea la estructura.',
);
const TENSION_ONLY = t(
  'A tension-only bar is always hinged. Leave its ends as they are.',
  'Un tirante siempre está articulado. Deje sus extremos como están.',
);

export default defineNode({
  type: 'frame.bars',
  category: 'model',
  title: t('Change bars', 'Modificar barras'),
  help: t(
    'Gives a group or a bar another section, or hinged, rigid or semi-rigid ends. Columns start at their base, and rafters at the eaves.',
    'Da a un grupo o una barra otro perfil, o extremos articulados, rígidos o semirrígidos. Los pilares empiezan en su base, y los dinteles en el alero.',
  ),
  keywords: 'releases hinge section modify rótula articulación liberar perfil cambiar semirrígida',
  inputs: {
    frame: input.object(FRAME),
    group: groupInput('frame'),
    section: input.optionalObject(SECTION),
    start: endInput(t('Start', 'Inicio')),
    end: endInput(t('End', 'Final')),
    stiffness: input.quantity({
      label: t('Stiffness of a semi-rigid end', 'Rigidez de un extremo semirrígido'),
      symbol: 'S_j',
      help: t('About the strong axis.', 'En el eje fuerte.'),
      unit: 'kN*m/rad',
      default: 20000,
      above: 0,
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run({ frame, group, section, start, end, stiffness }, { trace }) {
    const { bars, label } = findGroup(frame, group);
    if (section && bars.some(({ haunches }) => haunches.length > 0)) throw new Problem(HAUNCHED, 'section');

    const changed = (plan: BarPlan): BarPlan => {
      if (plan.kind === 'tension-only' && (start ?? end))
        throw new Problem(TENSION_ONLY, start ? 'start' : 'end');
      const [releases, endSprings] = [{ ...plan.releases }, { ...plan.endSprings }];
      for (const [side, joint] of [
        ['from', start],
        ['to', end],
      ] as const) {
        if (!joint) continue;
        releases[side] = joint === 'hinged' ? HINGE : undefined;
        endSprings[side] = joint === 'semi-rigid' ? { ry: stiffness } : undefined;
      }
      return { ...plan, section: section ?? plan.section, ...((start ?? end) && { releases, endSprings }) };
    };
    const { en, es } = typeof label === 'string' ? t(label, label) : label;
    trace?.({
      remark: t(
        `Changed: ${en}. Their restraints stay as they were.`,
        `Se modifica: ${es}. Sus arriostramientos no cambian.`,
      ),
    });
    return { frame: rebuild([frame], { bar: (plan, bar) => (bars.includes(bar) ? changed(plan) : plan) }) };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
