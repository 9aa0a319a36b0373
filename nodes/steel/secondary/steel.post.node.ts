import { defineNode, input, output, type ValuesOf } from '@/engine';
import type { Load } from '@/solver';
import { joinLabels, Problem, t } from '@/text';
import { both, q } from '@/units';
import { COMBINATIONS } from '@nodes/actions/combinations';
import type { LoadCase } from '@nodes/actions/loads';
import { FrameBuilder } from '@nodes/frame/build/builder';
import { crossSectionOf, roofHeight } from '@nodes/frame/build/cross-section';
import { POSTS } from '@nodes/frame/build/groups';
import { FAR } from '@nodes/frame/build/place';
import { evenPoints, stayedPoints } from '@nodes/frame/build/restraints';
import { UPWARDS } from '@nodes/frame/geometry';
import { areaOf, overlap } from '@nodes/shared/polygon';
import { BUILDING, type Building, surfacesOf } from '@nodes/site/building';
import { rectangle } from '@nodes/site/surfaces';
import { MEMBER } from '../member';
import { SECTION, STEEL_UNIT_WEIGHT } from '../section';
import { flatCopy, type Laid, solveBench, turnedCases, uniformLoads } from './bench';
import { envelopeViews, traceGreatestForces } from './envelope';

const INPUTS = {
  building: input.object(BUILDING),
  combinations: input.object(COMBINATIONS),
  section: input.object(SECTION),
  spacing: input.quantity({
    label: t('Spacing', 'Separación'),
    help: t('The largest. They divide each span equally.', 'La mayor. Dividen cada luz en partes iguales.'),
    unit: 'm',
    default: 5,
    min: 1,
    main: true,
  }),
  base: input.choice({
    label: t('Bases', 'Bases'),
    options: [
      { value: 'fixed', label: t('Fixed', 'Empotradas') },
      { value: 'pinned', label: t('Pinned', 'Articuladas') },
    ],
    default: 'fixed',
    main: true,
  }),
  railSpacing: input.quantity({
    label: t('Rail spacing', 'Separación de correas de fachada'),
    help: t('Rails hold the outer flange. 0 for none.', 'Las correas sujetan el ala exterior. 0 si no hay.'),
    unit: 'm',
    default: 1.5,
    min: 0,
  }),
  stays: input.quantity({
    label: t('Stay every … rails', 'Tornapunta cada … correas'),
    help: t(
      'Stays hold the inner flange. 0 for none.',
      'Las tornapuntas sujetan el ala interior. 0 si no hay.',
    ),
    unit: '',
    default: 0,
    min: 0,
    integer: true,
  }),
  carriesRoof: input.flag({
    label: t('They carry the roof', 'Soportan la cubierta'),
    help: t(
      'Half of the end bay. Clear it if their heads slide.',
      'Medio vano extremo. Desmárquelo si su cabeza desliza.',
    ),
    default: true,
  }),
};

type Design = ValuesOf<typeof INPUTS>;

interface Post {
  laid: Laid;
  level: number;
  x: number;
  width: number;
  height: number;
}

function postsOf({ building, spacing }: Design): Post[] {
  const { spans } = crossSectionOf(building);
  const gables = surfacesOf(building, 'wall').filter(({ uAxis }) => uAxis[0] > 0.5);
  return gables.flatMap((surface, level) => {
    const laid = { surface, along: surface.vAxis, across: surface.uAxis };
    const left = Math.min(...surface.outline.map(([u]) => u));
    const span = spans.findLast((each) => each.left.x <= left + 1e-6) ?? spans[0];
    const points = evenPoints(span.right.x - span.left.x, spacing);
    return points
      .slice(1, -1)
      .map((at) => ({ laid, level, x: left + at, width: points[1], height: roofHeight(span, left + at) }));
  });
}

/** The upward force on the roof that a post carries. */
function roofForce(building: Building, { laid, x, width }: Post, { surfaceLoads }: LoadCase): number {
  const [y, reach] = [laid.surface.origin[1], building.length / building.bays / 2];
  let force = 0;
  for (const { id, origin, vAxis } of surfacesOf(building, 'roof')) {
    const [near, far] = [x - width / 2, x + width / 2]
      .map((edge) => (edge - origin[0]) / vAxis[0])
      .sort((a, b) => a - b);
    const window = rectangle(y - reach, near, y + reach, far);
    for (const load of surfaceLoads)
      if (load.surface === id) force += load.pressure[2] * areaOf(overlap(load.area, window));
  }
  return force;
}

function addPost(builder: FrameBuilder, design: Design, post: Post, index: number) {
  const { laid, level, x, width, height } = post;
  const id = `post-${index + 1}`;
  const [from, to] = [0, height].map((at, end) => builder.joint(`${id}:${end}`, [at, x, level]));
  builder.hold(from, design.base === 'fixed' ? ['ux', 'uy', 'uz', 'rx', 'ry'] : ['ux', 'uy', 'uz', 'rx']);
  builder.hold(to, ['uy', 'uz']);

  const label = joinLabels([laid.surface.label, both`X = ${q.length(x)}`]);
  const rails = evenPoints(height, design.railSpacing);
  const bar = builder.bar(POSTS, {
    id,
    label,
    section: design.section,
    joints: [from, to],
    top: rails,
    bottom: stayedPoints(rails, design.stays),
    loadLevel: 'top',
    LcrY: design.base === 'fixed' ? 0.7 * height : height,
    braced: ['z'],
  });
  builder.carry(bar, flatCopy(laid, level), rectangle(x - width / 2, -FAR, x + width / 2, FAR));
  builder.gauge(POSTS, {
    kind: 'deflection',
    place: label,
    reference: height,
    direction: UPWARDS,
    from,
    to,
    members: bar.members,
  });
  return { post, bar, head: to };
}

export default defineNode({
  type: 'steel.post',
  category: 'members',
  title: t('Gable posts', 'Pilarillos de hastial'),
  help: t(
    'Solves the posts of both gables, propped at the head by the roof bracing, under wind and their share of the roof. Wire it to a steel check.',
    'Calcula los pilares de ambos hastiales, apoyados en cabeza en el arriostramiento de cubierta, con el viento y su parte de cubierta. Conéctelo a una comprobación de acero.',
  ),
  keywords: 'gable wind post pilarillo hastial piñón fachada frontal',
  inputs: INPUTS,
  outputs: { member: output.object(MEMBER, { main: true }) },

  run(design, { trace }) {
    const { building, combinations, section, carriesRoof } = design;
    const builder = new FrameBuilder();
    const added = postsOf(design).map((post, index) => addPost(builder, design, post, index));
    if (added.length === 0) {
      throw new Problem(
        t(
          'There are no posts: the building has no gables, or the spacing is its whole span. Choose a smaller spacing.',
          'No hay pilares: el edificio no tiene hastiales, o la separación es toda su luz. Elija una separación menor.',
        ),
        'spacing',
      );
    }
    const directLoads = combinations.cases.map((loadCase) => ({
      loadCase: loadCase.id,
      loads: added.flatMap(({ post, bar, head }): Load[] => [
        { type: 'joint', joint: head, fx: carriesRoof ? roofForce(building, post, loadCase) : 0 },
        ...uniformLoads(bar.members, [loadCase.selfWeight ? -section.A * STEEL_UNIT_WEIGHT : 0, 0, 0]),
      ]),
    }));
    const cases = turnedCases(
      combinations.cases,
      added.map(({ post }) => post.laid),
      [1, 0, 1],
    );
    const member = solveBench(
      { ...builder.finish(POSTS.label, false), directLoads },
      { ...combinations, cases },
    );

    trace?.({
      symbol: 's',
      label: t('Width that each carries', 'Ancho tributario'),
      result: q.length(added[0].post.width),
    });
    trace?.({
      symbol: 'L',
      label: t('Height of the tallest', 'Altura del mayor'),
      result: q.length(Math.max(...added.map(({ post }) => post.height))),
    });
    if (trace) traceGreatestForces(member, trace);
    return { member };
  },

  views: ({ outputs }) => envelopeViews(outputs.member),
});
