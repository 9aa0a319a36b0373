import { defineNode, input, output } from '@/engine';
import { Problem, t } from '@/text';
import { SECTION, type Section } from '@nodes/steel/section';
import { findSection, GRADES } from '@nodes/steel/sections';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { freeFrame } from './free-frame';
import { sketchFrame } from './sketch';
import { BAR_COLUMNS, JOINT_COLUMNS, readBars, readJoints, type TypedBar } from './tables';

const JOINTS = 'joint; x; z; support\nA; 0; 0; fixed\nB; 0; 4;\nC; 6; 4;\nD; 6; 0; fixed';
const BARS = 'bar; from; to; section; hinges\nP1; A; B; HEB 200;\nV1; B; C; IPE 300;\nP2; D; C; HEB 200;';
const USUAL_SECTION = 'IPE 200';

const RESTRAINTS = t(
  'Both flanges of a bar are taken as held sideways at its ends, unless an end is free. Deflection is measured bar by bar, between its ends.',
  'Se suponen sujetas lateralmente ambas alas en los extremos de cada barra, salvo en un extremo libre. La flecha se mide barra a barra, entre sus extremos.',
);

export default defineNode({
  type: 'frame.free',
  family: 'frame',
  category: 'model',
  title: t('Free frame', 'Estructura libre'),
  help: t(
    'Any frame, plane or in 3D: draw it on a grid, or type or paste its joints and bars. It takes direct loads.',
    'Cualquier estructura, plana o 3D: dibújela sobre una retícula, o escriba o pegue sus nudos y barras. Admite cargas directas.',
  ),
  keywords: 'draw sketch generic coordinates nodes members dibujar croquis genérica coordenadas nudos barras',
  inputs: {
    joints: input.text({
      label: t('Joints', 'Nudos'),
      help: t(
        'In metres, with z upwards. A support is fixed, pinned or roller.',
        'En metros, con z hacia arriba. Un apoyo es empotrado, articulado o deslizante.',
      ),
      default: JOINTS,
      multiline: true,
      columns: Object.values(JOINT_COLUMNS).map(({ name }) => name),
      main: true,
    }),
    bars: input.text({
      label: t('Bars', 'Barras'),
      help: t(
        'Hinges are start, end, both, or tie for tension only. A flange is held at a spacing in metres, or is "continuous". A bar joins every joint on its line.',
        'Las rótulas son inicio, fin, ambas, o tirante si solo trabaja a tracción. Un ala se sujeta a una separación en metros, o de forma «continua». Una barra se une a todos los nudos de su línea.',
      ),
      default: BARS,
      multiline: true,
      columns: Object.values(BAR_COLUMNS).map(({ name }) => name),
      main: true,
    }),
    section: input.optionalObject(SECTION, {
      help: t(
        `For the bars that name none. By default, ${USUAL_SECTION}.`,
        `Para las barras que no indican uno. Por defecto, ${USUAL_SECTION}.`,
      ),
    }),
    grade: input.choice({
      label: t('Steel', 'Acero'),
      options: GRADES.map((value) => ({ value, label: value })),
      default: 'S275',
    }),
    spatial: input.flag({
      label: t('In 3D, even if it lies in one plane', 'En 3D, aunque esté en un plano'),
      help: t(
        'Otherwise a frame with one y throughout is held out of its plane.',
        'Si no, una estructura con una sola y está sujeta fuera de su plano.',
      ),
      default: false,
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  async run(inputs, { units, trace, warn }) {
    const joints = readJoints(inputs.joints, units);
    const bars = readBars(inputs.bars, joints, units);
    const usual = inputs.section ?? (await findSection(USUAL_SECTION, inputs.grade));
    const sections = await sectionsOf(bars, inputs.grade);
    const plane = !inputs.spatial && joints.every(({ position }) => position[1] === joints[0].position[1]);
    const frame = freeFrame(
      { joints, bars, plane, sectionOf: ({ section }) => sections.get(section) ?? usual },
      warn,
    );
    trace?.({ remark: RESTRAINTS });
    return { frame };
  },

  views: ({ outputs }) => frameViews(outputs.frame),

  sketch: ({ joints = JOINTS, bars = BARS }, request) =>
    sketchFrame({ joints: String(joints), bars: String(bars) }, request),
});

async function sectionsOf(bars: readonly TypedBar[], grade: Section['grade']): Promise<Map<string, Section>> {
  const sections = new Map<string, Section>();
  for (const { section, row } of bars) {
    if (section === '' || sections.has(section)) continue;
    try {
      sections.set(section, await findSection(section, grade));
    } catch (error) {
      throw error instanceof Problem ? row.fault('section', error.text) : error;
    }
  }
  return sections;
}
