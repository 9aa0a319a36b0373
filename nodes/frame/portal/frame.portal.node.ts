import { defineNode, output } from '@/engine';
import { t } from '@/text';
import { FrameBuilder } from '../build/builder';
import { crossSectionOf } from '../build/cross-section';
import { END_FRAME, firstInnerFrame, isEndFrame, PLACE_INPUTS, placeOf, tracePlace } from '../build/place';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { haunchSizes, traceHaunches } from './haunches';
import { PORTAL_INPUTS, traceRestraints } from './inputs';
import { addMezzanine, floorsAt, LOAD_THE_MEZZANINE, MEZZANINE_INPUTS, mezzanineOf } from './mezzanine';
import { addPortal } from './portal';

export default defineNode({
  type: 'frame.portal',
  family: 'frame',
  category: 'model',
  title: t('Portal frame', 'Pórtico'),
  help: t(
    'One rigid frame of a shed, in its plane, with haunches. It takes the building’s shape: duopitch, monopitch or several spans. It can carry a mezzanine.',
    'Un pórtico rígido de una nave, en su plano, con cartabones. Toma la forma del edificio: a dos aguas, a un agua o varias naves adosadas. Admite un altillo.',
  ),
  keywords:
    'haunch rafter column monopitch multi-span mezzanine altillo entreplanta cartabón cartela dintel pilar nave marquesina adosada',
  inputs: { ...PORTAL_INPUTS, ...MEZZANINE_INPUTS, ...PLACE_INPUTS },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run(inputs, { trace, warn, inform }) {
    const { building, position, continuity, rafter } = inputs;
    const place = placeOf(building, position ?? firstInnerFrame(building), continuity);
    if (isEndFrame(building, place) && !building.canopy) warn(END_FRAME, 'position');

    const builder = new FrameBuilder();
    const cross = crossSectionOf(building);
    const mezzanine = mezzanineOf(cross, inputs);
    addPortal(builder, place, cross, inputs, { floors: (x) => floorsAt(mezzanine, x) });
    if (mezzanine) {
      addMezzanine(builder, place, mezzanine);
      inform(LOAD_THE_MEZZANINE, 'floorHeight');
    }
    const frame = builder.finish(t(`Portal ${place.number}`, `Pórtico ${place.number}`), true);

    if (trace) {
      tracePlace(building, place, position !== undefined, trace);
      traceHaunches(haunchSizes(inputs, rafter, building.span), trace);
      traceRestraints(frame, trace);
    }
    return { frame };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});
