import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { SECTION } from '@nodes/steel/section';
import { FrameBuilder } from '../build/builder';
import { crossSectionOf, type Slope } from '../build/cross-section';
import { bandOf, placeOf, tracePlace } from '../build/place';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { SHED_FRAME_INPUTS, traceRestraints } from '../portal/inputs';
import { NO_HAUNCHES } from '../portal/haunches';
import { addPortal } from '../portal/portal';
import { addGable, distancesUp, POST_SPACING, postLines } from './gable';

const HELD_BY_BRACING = t(
  'The roof’s bracing is taken to hold the heads of the columns and the posts, and the ridge, along the building. Their reactions are its loads.',
  'Se supone que el arriostramiento de cubierta sujeta, a lo largo del edificio, las cabezas de pilares y pilarillos y la cumbrera. Sus reacciones son las cargas de aquel.',
);

export default defineNode({
  type: 'frame.gable',
  family: 'frame',
  category: 'model',
  title: t('Gable frame', 'Pórtico hastial'),
  help: t(
    'An end frame with its posts, under the loads in its plane and the wind on its gable.',
    'Un pórtico extremo con sus pilarillos, con las cargas de su plano y el viento sobre el hastial.',
  ),
  keywords: 'end frame posts testero fachada pilarillo piñón',
  inputs: {
    ...SHED_FRAME_INPUTS,
    post: input.optionalObject(SECTION, {
      label: t('Post', 'Pilarillo'),
      help: t('By default, as the columns.', 'Por defecto, como los pilares.'),
    }),
    postSpacing: POST_SPACING,
    end: input.choice({
      label: t('Gable', 'Hastial'),
      options: [
        { value: 'front', label: t('Front', 'Delantero') },
        { value: 'back', label: t('Back', 'Trasero') },
      ],
      default: 'front',
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run(inputs, { trace }) {
    const { building, column, post = column } = inputs;
    const place = placeOf(building, inputs.end === 'front' ? 1 : building.bays + 1);
    const cross = crossSectionOf(building);
    const posts = postLines(cross, inputs.postSpacing);

    const builder = new FrameBuilder();
    const purlins = (slope: Slope) => distancesUp(slope, posts);
    const portal = addPortal(builder, place, cross, { ...inputs, ...NO_HAUNCHES }, { purlins });
    addGable(builder, place, { building, cross, portal, posts }, { ...inputs, post });
    for (const { bar, slope, joints } of portal.rafters) {
      builder.carry(bar, slope.surface, bandOf(place, slope.surface), { path: 'slab' });
      for (const joint of joints) builder.hold(joint, ['uy']);
    }
    const frame = builder.finish(t('Gable frame', 'Pórtico hastial'), false);

    if (trace) {
      tracePlace(building, place, true, trace);
      traceRestraints(frame, trace);
      trace({ remark: HELD_BY_BRACING });
    }
    return { frame };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
