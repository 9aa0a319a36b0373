import { input } from '@/engine';
import { joinLabels, t } from '@/text';
import { both, q } from '@/units';
import type { Section } from '@nodes/steel/section';
import type { FrameBuilder } from '../build/builder';
import { RESTRAINTS_GROUP, sided } from '../build/columns';
import { type Slope, type Span, upSlope } from '../build/cross-section';
import { type GroupName, RAFTERS } from '../build/groups';
import { idAt, labelAt, type Place, pointAt } from '../build/place';
import { evenPoints, stayedPoints } from '../build/restraints';
import type { FrameBar } from '../frame';
import { UPWARDS } from '../geometry';
import { haunchesOn, type HaunchSizes } from './haunches';

export const RAFTER_INPUTS = {
  purlinSpacing: input.quantity({
    label: t('Purlin spacing', 'Separación de correas'),
    help: t(
      'The largest spacing. Purlins divide each slope equally, and hold the top flange.',
      'La mayor separación. Las correas dividen cada faldón en partes iguales y sujetan el ala superior.',
    ),
    unit: 'm',
    default: 1.7,
    min: 0.3,
    group: RESTRAINTS_GROUP,
  }),
  rafterStays: input.quantity({
    label: t('Rafter stay every … purlins', 'Tornapunta de dintel cada … correas'),
    help: t(
      'Stays hold the bottom flange. They are counted from the eaves. The knee and the ridge are always held. 0 for no others.',
      'Las tornapuntas sujetan el ala inferior. Se cuentan desde el alero. La esquina y la cumbrera siempre están sujetas. 0 si no hay más.',
    ),
    unit: '',
    default: 2,
    min: 0,
    integer: true,
    group: RESTRAINTS_GROUP,
  }),
};

export interface RafterDesign {
  purlinSpacing: number;
  rafterStays: number;
}

export interface RafterPlan extends RafterDesign {
  section: Section;
  haunches: HaunchSizes;
  /** Metres up the slope at which something else meets it. */
  cuts?: readonly number[];
  /** The rotational stiffness of its joints with the columns, where they are not rigid. */
  kneeStiffness?: number;
  LcrY?: number;
  spatial?: boolean;
  group?: GroupName;
}

export interface Rafter {
  bar: FrameBar;
  slope: Slope;
  /** From the eaves up. */
  joints: string[];
}

/** Adds the rafter under a slope, from its low end up. It carries nothing until it is given a strip. */
export function addRafter(builder: FrameBuilder, place: Place, slope: Slope, plan: RafterPlan): Rafter {
  const { section, cuts = [], group = RAFTERS, kneeStiffness } = plan;
  const label = labelAt(place, sided(t('rafter', 'dintel'), slope));
  const jointAt = (name: string, distance: number) => {
    const part = distance === slope.length ? t('ridge', 'cumbrera') : both`${q.length(distance)}`;
    return builder.joint(
      idAt(place, name),
      pointAt(place, upSlope(slope, distance)),
      joinLabels([label, part]),
    );
  };
  const ridge = slope.name === 'left' ? 'ridge' : `ridge-${slope.name}`;
  const joints = [
    ...new Set([
      jointAt(`eaves-${slope.name}`, 0),
      ...cuts
        .filter((distance) => distance < slope.length - 1e-6)
        .sort((one, other) => one - other)
        .map((distance, index) => jointAt(`slope-${slope.name}-${index}`, distance)),
      jointAt(ridge, slope.length),
    ]),
  ];

  const length = builder.distance(joints[0], joints[joints.length - 1]);
  // On a skew gable the rafter is longer than its slope is wide.
  const purlins = evenPoints(slope.length, plan.purlinSpacing).map((at) => (at / slope.length) * length);
  const spring = kneeStiffness === undefined ? undefined : { ry: kneeStiffness };
  const bar = builder.bar(group, {
    id: idAt(place, `rafter-${slope.name}`),
    label,
    section,
    joints,
    haunches: haunchesOn(slope, length, section, plan.haunches),
    top: purlins,
    bottom: stayedPoints(purlins, plan.rafterStays),
    loadLevel: 'top',
    LcrY: plan.LcrY ?? 'frame',
    ...(spring && { endSprings: { from: spring, to: slope.toRidge ? undefined : spring } }),
    ...(plan.spatial && { braced: ['z'] }),
  });
  return { bar, slope, joints };
}

/** The rafters of a span sag as one beam between the column heads. */
export function gaugeSpan(
  builder: FrameBuilder,
  place: Place,
  span: Span,
  bars: FrameBar[],
  group: GroupName,
): void {
  const [from, to] = [span.left, span.right].map(({ name, x, height }) =>
    builder.joint(idAt(place, `knee-${name}`), pointAt(place, [x, height])),
  );
  const alone = span.left.outer && span.right.outer;
  const between = `${span.left.name === 'left' ? 1 : span.left.name}`;
  builder.gauge(group, {
    kind: 'deflection',
    place: labelAt(
      place,
      alone ? t('the whole span', 'la luz completa') : t(`span ${between}`, `vano ${between}`),
    ),
    reference: span.right.x - span.left.x,
    direction: UPWARDS,
    from,
    to,
    members: bars.flatMap(({ members }) => members),
  });
}
