import { defineNode, input, output, type Trace } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';
import { SECTION, type Section } from '@nodes/steel/section';
import { FrameBuilder } from '../build/builder';
import { addColumn, COLUMN_INPUTS, type ColumnDesign, RESTRAINTS_GROUP, sided } from '../build/columns';
import { type CrossSection, crossSectionOf } from '../build/cross-section';
import { BASES } from '../build/groups';
import {
  END_FRAME,
  firstInnerFrame,
  isEndFrame,
  type Place,
  PLACE_INPUTS,
  placeOf,
  pointAt,
  tracePlace,
} from '../build/place';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { SHED_FRAME_INPUTS } from '../portal/inputs';
import { addTruss, bottomLevel, panelsOf, type TrussDesign } from './truss';

const SHAPE = t('Truss', 'Cercha');
const part = (label: ReturnType<typeof t>, help: ReturnType<typeof t>) =>
  input.optionalObject(SECTION, { label, help });

export default defineNode({
  type: 'frame.truss',
  family: 'frame',
  category: 'model',
  title: t('Truss', 'Cercha'),
  help: t(
    'A roof truss with a level bottom chord, on columns or on supports. A purlin stands on each joint of its top chord.',
    'Una cercha de cordón inferior horizontal, sobre pilares o apoyos. En cada nudo del cordón superior apoya una correa.',
  ),
  keywords: 'Pratt Howe Warren lattice girder celosía cordón diagonal montante nave',
  inputs: {
    building: SHED_FRAME_INPUTS.building,
    column: part(
      t('Column', 'Pilar'),
      t(
        'Without one, it rests on a pin and rollers.',
        'Sin pilar, descansa en una articulación y apoyos deslizantes.',
      ),
    ),
    rafter: input.object(SECTION, { label: t('Top chord', 'Cordón superior') }),
    bottomChord: part(
      t('Bottom chord', 'Cordón inferior'),
      t('By default, as the top chord.', 'Por defecto, como el superior.'),
    ),
    web: part(
      t('Web members', 'Diagonales y montantes'),
      t('By default, as the bottom chord.', 'Por defecto, como el cordón inferior.'),
    ),
    endDiagonals: part(
      t('End diagonals', 'Diagonales extremas'),
      t('Those of the two panels at each end.', 'Las de los dos recuadros de cada extremo.'),
    ),
    pattern: input.choice({
      label: t('Pattern', 'Tipo'),
      options: [
        { value: 'pratt', label: 'Pratt' },
        { value: 'howe', label: 'Howe' },
        { value: 'warren', label: 'Warren' },
        { value: 'warren-posts', label: t('Warren with posts', 'Warren con montantes') },
      ],
      default: 'pratt',
      main: true,
    }),
    depth: input.optionalQuantity({
      label: t('Depth at the eaves', 'Canto en el alero'),
      help: t(
        'Between the chords’ axes. 0 gives a triangular truss.',
        'Entre ejes de cordones. 0 da una cercha triangular.',
      ),
      auto: t('span / 20', 'luz / 20'),
      unit: 'm',
      min: 0,
      group: SHAPE,
    }),
    joints: input.choice({
      label: t('Joints', 'Nudos'),
      help: t(
        'A pinned truss has hinges at the ends of every bar. Its chords run on through their joints.',
        'En la articulada cada barra tiene rótulas en sus extremos. Los cordones son continuos en sus nudos.',
      ),
      options: [
        { value: 'rigid', label: t('Rigid', 'Rígidos') },
        { value: 'pinned', label: t('Pinned', 'Articulados') },
      ],
      default: 'rigid',
      group: SHAPE,
    }),
    lieFlat: input.flag({
      label: t('Rectangular tubes lie flat', 'Tubos rectangulares apaisados'),
      default: false,
      group: SHAPE,
    }),
    ...COLUMN_INPUTS,
    purlinSpacing: SHED_FRAME_INPUTS.purlinSpacing,
    bottomStays: input.quantity({
      label: t('Bottom chord held every … joints', 'Cordón inferior sujeto cada … nudos'),
      help: t(
        'Suction compresses it. 0 if only its ends are held.',
        'La succión lo comprime. 0 si solo se sujetan sus extremos.',
      ),
      unit: '',
      default: 2,
      min: 0,
      integer: true,
      group: RESTRAINTS_GROUP,
    }),
    ...PLACE_INPUTS,
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run(inputs, { trace, warn }) {
    const {
      building,
      position,
      continuity,
      column,
      rafter,
      bottomChord = rafter,
      web = bottomChord,
    } = inputs;
    const place = placeOf(building, position ?? firstInnerFrame(building), continuity);
    if (isEndFrame(building, place) && !building.canopy) warn(END_FRAME, 'position');
    const cross = crossSectionOf(building);
    const design = {
      ...inputs,
      topChord: rafter,
      bottomChord,
      web,
      depth: inputs.depth ?? building.span / 20,
    };
    const level = bottomLevel(cross.spans[0], design.depth);
    if (column && level < 0.5) throw new Problem(TOO_DEEP, 'depth');

    const builder = new FrameBuilder();
    if (column) addColumns(builder, place, cross, { ...inputs, section: column }, level);
    cross.spans.forEach((span, index) => {
      const endPosts = index === 0 ? [0, 1] : [1];
      addTruss(builder, place, span, design, index + 1, column ? [] : endPosts);
    });
    if (!column) addBearings(builder, place, cross, level);

    if (trace) {
      tracePlace(building, place, position !== undefined, trace);
      traceTruss(cross, design, trace);
    }
    return { frame: builder.finish(t(`Truss ${place.number}`, `Cercha ${place.number}`), true) };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});

const TOO_DEEP = t(
  'The truss reaches the ground. Make it shallower.',
  'La cercha llega al suelo. Reduzca su canto.',
);

function addColumns(
  builder: FrameBuilder,
  place: Place,
  { lines }: CrossSection,
  plan: ColumnDesign & { section: Section },
  level: number,
): void {
  for (const line of lines) {
    addColumn(builder, place, line, {
      ...plan,
      cuts: level < line.height - 1e-6 ? [level] : [],
      driftHeight: level,
    });
  }
}

function addBearings(builder: FrameBuilder, place: Place, { lines }: CrossSection, level: number): void {
  lines.forEach((line, index) => {
    const joint = builder.joint(`bearing-${line.name}`, pointAt(place, [line.x, level]));
    builder.base(
      BASES,
      { joint, label: sided(t('support', 'apoyo'), line) },
      index === 0 ? ['ux', 'uz'] : ['uz'],
    );
  });
}

function traceTruss(
  { spans: [span] }: CrossSection,
  { depth, purlinSpacing }: TrussDesign,
  trace: Trace,
): void {
  const [panels, width] = [panelsOf(span, purlinSpacing), span.right.x - span.left.x];
  trace({ heading: SHAPE });
  trace({ symbol: 'h_0', label: t('Depth at the eaves', 'Canto en el alero'), result: q.length(depth) });
  trace({
    symbol: 'a',
    label: t('Width of a panel', 'Anchura de un recuadro'),
    formula: 'L / n',
    values: { L: q.length(width), n: q.ratio(panels) },
    result: q.length(width / panels),
  });
  trace({
    remark: t(
      'In the plane, a bar buckles between joints. Out of it, the top chord buckles between purlins, which the roof’s bracing must hold, and the bottom chord between its stays.',
      'En el plano, cada barra pandea entre nudos. Fuera de él, el cordón superior pandea entre correas, que el arriostramiento de cubierta debe sujetar, y el inferior entre sus tornapuntas.',
    ),
  });
}
