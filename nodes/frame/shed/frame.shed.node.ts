import { defineNode, input, output, type Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q, quantity } from '@/units';
import { type Building, widthOf } from '@nodes/site/building';
import { SECTION } from '@nodes/steel/section';
import { findSection } from '@nodes/steel/sections';
import { FrameBuilder } from '../build/builder';
import { RESTRAINTS_GROUP } from '../build/columns';
import { type CrossSection, crossSectionOf, type Slope, upSlope } from '../build/cross-section';
import { GABLE_COLUMNS, CORNER_BASES, GABLE_RAFTERS } from '../build/groups';
import { FAR, type Place, placeOf } from '../build/place';
import { evenPoints } from '../build/restraints';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { NO_HAUNCHES } from '../portal/haunches';
import { PORTAL_INPUTS, traceRestraints } from '../portal/inputs';
import { addPortal } from '../portal/portal';
import { addGable, POST_SPACING, postLines } from './gable';
import { addBay } from './longitudinal';

const ALONG = t('Along the building', 'A lo largo del edificio');
const USUAL = { purlin: 'IPE 140', tie: 'SHS 140x140x4', brace: 'Ø20' };

const part = (label: Text, usual: Text) =>
  input.optionalObject(SECTION, { label, help: t(`By default, ${usual.en}.`, `Por defecto, ${usual.es}.`) });
const named = (section: string) => t(section, section);

export default defineNode({
  type: 'frame.shed',
  family: 'frame',
  category: 'model',
  title: t('Whole shed, 3D', 'Nave completa, 3D'),
  help: t(
    'Every frame of a shed, with its gables, purlins, ties and tension-only crosses. The sheeting is no diaphragm, and rails are not modelled.',
    'Todos los pórticos de una nave, con sus hastiales, correas, vigas de atado y cruces que solo trabajan a tracción. La cubierta no hace de diafragma, y no se modelan las correas de fachada.',
  ),
  keywords: 'space frame bracing purlins skew espacial arriostramiento cruces de San Andrés correas esviaje',
  inputs: {
    ...PORTAL_INPUTS,
    gableColumn: part(
      t('Corner column', 'Pilar de esquina'),
      t('one of the columns', 'uno más de los pilares'),
    ),
    gableRafter: part(
      t('Gable rafter', 'Dintel de hastial'),
      t('one of the rafters', 'uno más de los dinteles'),
    ),
    post: part(t('Gable post', 'Pilarillo'), t('as the rafters', 'como los dinteles')),
    purlin: part(t('Purlin', 'Correa'), named(USUAL.purlin)),
    tie: part(t('Tie', 'Viga de atado'), named(USUAL.tie)),
    brace: part(t('Cross', 'Cruz'), named(USUAL.brace)),
    postSpacing: POST_SPACING,
    sagRods: input.quantity({
      label: t('Sag rods in each bay', 'Tirantillas en cada vano'),
      help: t('They must hold the purlins’ bottom flange.', 'Deben sujetar el ala inferior de las correas.'),
      unit: '',
      default: 1,
      min: 0,
      max: 4,
      integer: true,
      group: RESTRAINTS_GROUP,
    }),
    bracedBays: input.choice({
      label: t('Braced bays', 'Vanos arriostrados'),
      options: [
        { value: 'ends', label: t('At both ends', 'Los dos extremos') },
        { value: 'ends-and-middle', label: t('At both ends and the middle', 'Los extremos y el central') },
      ],
      default: 'ends',
      group: ALONG,
    }),
    skew: input.quantity({
      label: t('Skew of the back gable', 'Esviaje del hastial trasero'),
      help: t('A positive angle shortens the right side.', 'Un ángulo positivo acorta el lado derecho.'),
      unit: 'deg',
      default: 0,
      min: -45,
      max: 45,
      group: ALONG,
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  async run(inputs, { trace, inform }) {
    const { building, column, rafter, gableColumn, gableRafter, post = rafter } = inputs;
    const design = {
      sagRods: inputs.sagRods,
      purlin: inputs.purlin ?? (await findSection(USUAL.purlin, column.grade)),
      tie: inputs.tie ?? (await findSection(USUAL.tie, column.grade)),
      brace: inputs.brace ?? (await findSection(USUAL.brace, column.grade)),
    };
    const cross = crossSectionOf(building);
    const purlins = (slope: Slope) => evenPoints(slope.length, inputs.purlinSpacing).slice(1, -1);
    const posts = underPurlins(postLines(cross, inputs.postSpacing), cross, purlins);
    const places = placesOf(building, inputs.skew);
    if (inputs.skew !== 0) inform(ENCLOSING_RECTANGLE, 'skew');

    const builder = new FrameBuilder();
    const addEnd = (place: Place) => {
      const own = { ...inputs, ...NO_HAUNCHES, column: gableColumn ?? column, rafter: gableRafter ?? rafter };
      const groups = {
        ...(gableColumn && { columnGroups: { group: GABLE_COLUMNS, baseGroup: CORNER_BASES } }),
        ...(gableRafter && { rafterGroup: GABLE_RAFTERS }),
      };
      const portal = addPortal(builder, place, cross, own, { purlins, ...groups });
      addGable(
        builder,
        place,
        { building, cross, portal, rafterGroup: groups.rafterGroup, posts },
        { ...inputs, post },
      );
      return portal;
    };
    // The inner frames come first, so that theirs are the first groups and the default supports.
    const inner = places.slice(1, -1).map((place) => addPortal(builder, place, cross, inputs, { purlins }));
    const portals = [addEnd(places[0]), ...inner, addEnd(places[building.bays])];

    const braced = [
      1,
      building.bays,
      ...(inputs.bracedBays === 'ends' ? [] : [Math.ceil(building.bays / 2)]),
    ];
    const bay = building.length / building.bays;
    for (let number = 1; number <= building.bays; number++) {
      const [from, to] = [
        number === 1 ? -FAR : (number - 1) * bay,
        number === building.bays ? FAR : number * bay,
      ];
      const struts = braced.includes(number) ? posts : undefined;
      addBay({
        builder,
        design,
        number,
        front: portals[number - 1],
        back: portals[number],
        from,
        to,
        struts,
      });
    }
    const frame = builder.finish(t('Shed', 'Nave'), false);
    if (trace) {
      traceShed(building, trace);
      traceRestraints(frame, trace);
    }
    return { frame };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});

const ENCLOSING_RECTANGLE = t(
  'The loads are those of the rectangle that encloses the shed. What lies beyond the skew gable bears on it.',
  'Las cargas son las del rectángulo que envuelve la nave. Lo que queda más allá del hastial oblicuo carga sobre él.',
);

/** Moves each post to the nearest purlin or ridge, so that a strut can take its head. */
function underPurlins(
  posts: readonly number[],
  { slopes }: CrossSection,
  purlins: (slope: Slope) => number[],
): number[] {
  const lines = slopes.flatMap((slope) =>
    [...purlins(slope), ...(slope.toRidge ? [slope.length] : [])].map((at) => ({
      x: upSlope(slope, at)[0],
      at,
    })),
  );
  // Of two that are as near, the higher, which keeps a symmetrical gable so.
  const nearest = (x: number) =>
    lines.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x) + 1e-6 * (b.at - a.at)).slice(0, 1);
  const moved = posts.flatMap(nearest).map(({ x }) => x);
  return moved.filter((x, index) => index === 0 || x - moved[index - 1] > 1e-6);
}

function placesOf(building: Building, skew: number): Place[] {
  const { bays, length } = building;
  const places = Array.from({ length: bays + 1 }, (_, index) => ({
    ...placeOf(building, index + 1),
    numbered: true,
  }));
  const [slope, width] = [Math.tan(skew), widthOf(building)];
  const most = quantity(Math.atan((0.8 * length) / bays / width), 'deg');
  if (Math.abs(skew) > most.value) {
    throw new Problem(
      t(
        en`The gable would reach the next frame. Keep it within ${most}.`,
        es`El hastial alcanzaría el pórtico siguiente. No pase de ${most}.`,
      ),
      'skew',
    );
  }
  return places.with(bays, { ...places[bays], skew: -slope, y: length + Math.min(slope, 0) * width });
}

function traceShed({ length, bays }: Building, trace: Trace): void {
  trace({ heading: ALONG });
  trace({
    symbol: 's',
    label: t('Spacing of the frames', 'Separación de pórticos'),
    formula: 'L / n',
    values: { L: q.length(length), n: q.ratio(bays) },
    result: q.length(length / bays),
  });
  trace({
    remark: t(
      'Purlins and ties are simply supported. Ties run along the eaves and the ridge, and behind each post in a braced bay; they carry their strip of roof. Each post stands under a purlin. The gables have no haunches.',
      'Correas y vigas de atado son biapoyadas. Estas recorren aleros y cumbrera, y siguen a cada pilarillo en los vanos arriostrados; reciben su franja de cubierta. Cada pilarillo queda bajo una correa. Los hastiales no llevan cartabones.',
    ),
  });
}
