import { defineNode, input, output } from '@/engine';
import { type Label, Problem, t, type Text } from '@/text';
import { readList } from '@nodes/actions/read-list';
import { SECTION } from '@nodes/steel/section';
import { heldEvery, sagGauge, type Tip } from '../build/beams';
import { FrameBuilder } from '../build/builder';
import { RESTRAINTS_GROUP } from '../build/columns';
import { BEAMS } from '../build/groups';
import { SUPPORTS } from '../build/supports';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';

const ENDS = t('Ends', 'Extremos');
const SUPPORT_GROUP = { id: 'supports', label: t('Supports', 'Apoyos'), aliases: ['bases'] };

const overhang = (label: Text) => input.quantity({ label, unit: 'm', default: 0, min: 0, group: ENDS });
const fixity = (label: Text) => input.flag({ label, default: false, group: ENDS });
const restraints = (label: Text) =>
  input.optionalQuantity({
    label,
    help: t(
      '0 if it is held throughout, as by a slab.',
      '0 si está sujeta en toda su longitud, como por un forjado.',
    ),
    auto: t('at the supports', 'en los apoyos'),
    unit: 'm',
    min: 0,
    group: RESTRAINTS_GROUP,
  });

const NO_SPANS = t(
  'Give at least one span, or a cantilever from a fixed end.',
  'Indique al menos un vano, o un voladizo desde un extremo empotrado.',
);

interface Stretch {
  id: string;
  label: Label;
  joints: string[];
  tip?: Tip;
}

export default defineNode({
  type: 'frame.beam',
  family: 'frame',
  category: 'model',
  title: t('Continuous beam', 'Viga continua'),
  help: t(
    'A beam over any number of supports, with cantilevers. It takes direct loads, on the group "beams" or on "span 1", "span 2"…',
    'Una viga sobre cualquier número de apoyos, con voladizos. Admite cargas directas, sobre el grupo «vigas» o sobre «vano 1», «vano 2»…',
  ),
  keywords: 'spans cantilever overhang simply supported vanos voladizo ménsula biapoyada empotrada',
  inputs: {
    section: input.object(SECTION),
    spans: input.text({
      label: t('Spans, in m', 'Vanos, en m'),
      help: t('As in "6; 4.5; 6".', 'Como en «6; 4,5; 6».'),
      default: '6; 6',
      main: true,
    }),
    leftOverhang: overhang(t('Cantilever on the left', 'Voladizo izquierdo')),
    rightOverhang: overhang(t('Cantilever on the right', 'Voladizo derecho')),
    leftFixed: fixity(t('The first support is fixed', 'El primer apoyo es un empotramiento')),
    rightFixed: fixity(t('The last support is fixed', 'El último apoyo es un empotramiento')),
    topHeld: restraints(t('Top flange held every', 'Ala superior sujeta cada')),
    bottomHeld: restraints(t('Bottom flange held every', 'Ala inferior sujeta cada')),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run(
    { section, spans: typed, leftOverhang, rightOverhang, leftFixed, rightFixed, topHeld, bottomHeld },
    { trace },
  ) {
    const spans = readList(typed, 'spans');
    const isCantilever = leftOverhang + rightOverhang > 0 && (leftFixed || rightFixed);
    if (spans.length === 0 && !isCantilever) throw new Problem(NO_SPANS, 'spans');

    const builder = new FrameBuilder();
    let x = 0;
    const supports = [0, ...spans].map((span, index) => {
      const label = t(`support ${index + 1}`, `apoyo ${index + 1}`);
      const joint = builder.joint(`support-${index + 1}`, [(x += span), 0, 0], label);
      const isFixed = (index === 0 && leftFixed) || (index === spans.length && rightFixed);
      builder.base(SUPPORT_GROUP, { joint, label }, SUPPORTS[index === 0 ? 'pinned' : 'roller']);
      if (isFixed) builder.hold(joint, ['ry']);
      return joint;
    });

    const stretches = spans.map((_, index): Stretch => {
      const label = t(`span ${index + 1}`, `vano ${index + 1}`);
      return { id: `span-${index + 1}`, label, joints: supports.slice(index, index + 2) };
    });
    if (leftOverhang > 1e-3) {
      const joints = [
        builder.joint('left-tip', [-leftOverhang, 0, 0], t('left tip', 'punta izquierda')),
        supports[0],
      ];
      stretches.unshift({
        id: 'left-cantilever',
        label: t('left cantilever', 'voladizo izquierdo'),
        joints,
        tip: 'start',
      });
    }
    if (rightOverhang > 1e-3) {
      const joints = [
        supports[spans.length],
        builder.joint('right-tip', [x + rightOverhang, 0, 0], t('right tip', 'punta derecha')),
      ];
      stretches.push({
        id: 'right-cantilever',
        label: t('right cantilever', 'voladizo derecho'),
        joints,
        tip: 'end',
      });
    }

    for (const { tip, ...stretch } of stretches) {
      const length = builder.distance(stretch.joints[0], stretch.joints[1]);
      const [top, bottom] = [topHeld, bottomHeld].map((spacing) =>
        heldEvery(spacing === 0 ? 'continuous' : spacing, length, tip),
      );
      const bar = builder.bar(BEAMS, {
        ...stretch,
        section,
        top,
        bottom,
        loadLevel: 'top',
        LcrY: tip ? 2 * length : length,
      });
      builder.gauge(BEAMS, sagGauge(bar, stretch.joints, tip));
    }
    trace?.({
      remark: t(
        'Every support holds both flanges sideways. The first alone holds the beam along its length.',
        'Cada apoyo sujeta lateralmente ambas alas. Solo el primero sujeta la viga a lo largo.',
      ),
    });
    return { frame: builder.finish(t('Continuous beam', 'Viga continua'), true) };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
