import { defineNode, input, output } from '@/engine';
import { Problem, t, joinLabels, type Text } from '@/text';
import { q, both } from '@/units';
import { BUILDING, widthOf } from '@nodes/site/building';
import { SECTION } from '@nodes/steel/section';
import { FrameBuilder } from '../build/builder';
import { COLUMN_INPUTS } from '../build/columns';
import { FRAME } from '../frame';
import { frameViews } from '../pictures/frame-views';
import { addColumnLine, addFloor, Grid, EDGE_STRIP } from './storeys';

const NO_STOREYS = t(
  'The building has no storeys. Wire a storeyed building.',
  'El edificio no tiene plantas. Conecte un edificio de plantas.',
);
const TOO_LONG = t(
  'The cantilevers leave no room for the columns. Shorten them.',
  'Los voladizos no dejan sitio a los pilares. Acórtelos.',
);
const TOO_SHORT = t('Give 0 for none, or at least 0.5 m.', 'Indique 0 si no hay, o al menos 0,5 m.');
const MODEL = t(
  'All joints are rigid. The slabs span along the building onto the beams, and hold every beam’s top flange. Each floor’s edge takes its share of the façade, and a side beam 0.25 m of floor.',
  'Todos los nudos son rígidos. Los forjados van a lo largo del edificio, apoyan en las vigas y sujetan el ala superior de todas. El borde de cada planta recibe su parte de fachada, y cada viga lateral 0,25 m de forjado.',
);

export default defineNode({
  type: 'frame.storeyed',
  family: 'frame',
  category: 'model',
  title: t('Storeyed frame, 3D', 'Estructura de plantas, 3D'),
  help: t(
    'A rigid steel frame on the building’s grid, with one-way floors and cantilevers. The columns’ webs lie across the building.',
    'Una estructura de acero de nudos rígidos sobre la retícula del edificio, con forjados unidireccionales y voladizos. Las almas de los pilares van en dirección transversal.',
  ),
  keywords: 'multi-storey grid diaphragm floors edificio pisos retícula diafragma forjado voladizo',
  inputs: {
    building: input.object(BUILDING),
    column: input.object(SECTION, { label: t('Column', 'Pilar') }),
    rafter: input.object(SECTION, { label: t('Beam', 'Viga') }),
    crossBeam: input.optionalObject(SECTION, {
      label: t('Cross beam', 'Viga transversal'),
      help: t(
        'Parallel to the slab’s span. By default, as the beams.',
        'Paralela a las viguetas. Por defecto, como las vigas.',
      ),
    }),
    innerColumn: input.optionalObject(SECTION, { label: t('Inner column', 'Pilar interior') }),
    base: COLUMN_INPUTS.base,
    cantilever: input.quantity({
      label: t('Cantilever', 'Voladizo'),
      help: t(
        'How far the outer columns stand back from both side walls.',
        'Lo que los pilares extremos se retranquean de ambas fachadas laterales.',
      ),
      unit: 'm',
      default: 0,
      min: 0,
      main: true,
    }),
    diaphragms: input.flag({
      label: t('Floors are rigid diaphragms', 'Los forjados son diafragmas rígidos'),
      default: true,
    }),
  },
  outputs: { frame: output.object(FRAME, { main: true }) },

  run(inputs, { trace, inform }) {
    const { building, cantilever, rafter: beam, crossBeam = beam } = inputs;
    if (!building.levels) throw new Problem(NO_STOREYS, 'building');
    if (widthOf(building) - 2 * cantilever < building.spans) throw new Problem(TOO_LONG, 'cantilever');
    if (cantilever > 0 && cantilever < 2 * EDGE_STRIP) throw new Problem(TOO_SHORT, 'cantilever');
    const design = { ...inputs, beam, crossBeam };
    const grid = new Grid(building, cantilever);
    const levels = building.levels.map((_, below) => below + 1);

    if (cantilever > 0) inform(loadAlternately(grid), 'cantilever');

    const builder = new FrameBuilder();
    for (const row of grid.ys.keys())
      for (const line of grid.columnLines) addColumnLine(builder, grid, design, line, row);
    for (const level of levels) addFloor(builder, grid, design, level);
    const frame = builder.finish(t('Storeyed frame', 'Estructura de plantas'), false);
    const diaphragms = levels.map((level) => ({
      id: `level-${level}`,
      joints: frame.joints.filter(({ z }) => z === grid.zs[level]).map(({ id }) => id),
    }));

    const [first, second] = grid.columnLines.map((line) => grid.xs[line]);
    trace?.({
      symbol: 'L',
      label: t('Span of the beams', 'Luz de las vigas'),
      result: q.length(second - first),
    });
    trace?.({
      symbol: 's',
      label: t('Span of the slabs', 'Luz de los forjados'),
      result: q.length(grid.ys[1]),
    });
    trace?.({ remark: MODEL });
    return { frame: inputs.diaphragms ? { ...frame, diaphragms } : frame };
  },

  views: ({ outputs }) => frameViews(outputs.frame),
});

function loadAlternately({ xs }: Grid): Text {
  const spans = joinLabels(
    xs.slice(1).map((x, line) => both`${x - xs[line]}`),
    '; ',
  );
  return t(
    `Cantilevers must be loaded apart from their spans. On the floor loads, type the spans along X: ${spans.en}.`,
    `Los voladizos deben cargarse aparte de sus vanos. En las cargas de forjado, escriba los vanos según X: ${spans.es}.`,
  );
}
