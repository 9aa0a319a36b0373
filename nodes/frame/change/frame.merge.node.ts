import { defineNode, input, output } from '@/engine';
import { joinLabels, Problem, t } from '@/text';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { rebuild } from './rebuild';

const MIXED = t(
  'A plane frame cannot be joined to one in 3D. Make all of them plane, or all 3D.',
  'Una estructura plana no puede unirse a una 3D. Hágalas todas planas, o todas 3D.',
);
const JOINED = t(
  'The frames are joined rigidly wherever a joint of one lies on a joint or a bar of another, unless a bar has hinges. Groups of one name become one. A name that is taken gets its frame’s number before it.',
  'Las estructuras se unen rígidamente donde un nudo de una cae sobre un nudo o una barra de otra, salvo que la barra tenga rótulas. Los grupos de igual nombre se funden. A un nombre repetido se le antepone el número de su estructura.',
);

export default defineNode({
  type: 'frame.merge',
  category: 'model',
  title: t('Merge frames', 'Unir estructuras'),
  help: t(
    'Joins frames where they touch, such as a free canopy or crane bracket to a portal. Plane frames are brought into one plane.',
    'Une estructuras donde se tocan, como una marquesina o una ménsula libres a un pórtico. Las planas se llevan a un mismo plano.',
  ),
  keywords: 'join combine attach juntar combinar adosar',
  inputs: { frames: input.objects(FRAME, { label: t('Frames', 'Estructuras') }) },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run({ frames }, { trace }) {
    if (frames.some(({ plane }) => plane !== frames[0].plane)) throw new Problem(MIXED, 'frames');
    trace?.({ remark: JOINED });
    return {
      frame: {
        ...rebuild(frames),
        name: joinLabels(
          frames.map(({ name }) => name),
          ' + ',
        ),
      },
    };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
