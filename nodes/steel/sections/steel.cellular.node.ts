import { defineNode, input, output } from '@/engine';
import { Problem, t } from '@/text';
import { en, es, q } from '@/units';
import { draw, type Drawing, drawing } from '@/views';
import { SECTION, type Section, STEEL_DENSITY } from '../section';
import { sizesInName } from './shapes/build';
import { plateProperties } from './shapes/i-section';

type Openings = NonNullable<Section['openings']>;

/** Its properties are those of a cut through an opening, without fillets. */
function cellular(parent: Section, h: number, openings: Openings): Section {
  const { diameter, pitch } = openings;
  if (parent.shape.kind !== 'I' || parent.openings) {
    throw new Problem(
      t(
        'A cellular beam is cut from a plain I section. Wire one.',
        'Una viga alveolar se obtiene de un perfil en doble T. Conecte uno.',
      ),
      'parent',
    );
  }
  const { b, tw, tf } = parent.shape;
  if (diameter >= h - 2 * tf) {
    const web = q.mm(h - 2 * tf);
    throw new Problem(
      t(
        en`The opening cuts the flanges. Keep it under ${web}.`,
        es`El alvéolo corta las alas. Debe ser menor que ${web}.`,
      ),
      'diameter',
    );
  }
  if (pitch <= diameter) {
    throw new Problem(
      t(
        'The openings overlap. Space them wider than their diameter.',
        'Los alvéolos se solapan. Sepárelos más que su diámetro.',
      ),
      'pitch',
    );
  }
  const solid = plateProperties({ h, b, tw, tf });
  const hole = diameter * tw;
  const Iy = solid.Iy - (hole * diameter ** 2) / 12;
  const { series, source, ...steel } = parent;
  return {
    ...steel,
    ...solid,
    name: `${parent.name} ◯ ${sizesInName(h, diameter)}`,
    shape: { kind: 'I', h, b, tw, tf, r: 0 },
    openings,
    A: solid.A - hole,
    Iy,
    It: solid.It - (hole * tw ** 2) / 3,
    WelY: (2 * Iy) / h,
    WplY: solid.WplY - (hole * diameter) / 4,
    WplZ: solid.WplZ - (hole * tw) / 4,
    Avz: (h - diameter) * tw,
    mass: (solid.A - (Math.PI * diameter * hole) / (4 * pitch)) * STEEL_DENSITY,
    overridden: parent.overridden.filter((name) => name === 'fy' || name === 'fu'),
  };
}

function elevation({ shape, thickness }: Section, { diameter, pitch }: Openings): Drawing {
  const [half, end] = [shape.h / 2, 3 * pitch];
  const centres = [0.5, 1.5, 2.5].map((part) => part * pitch);
  const circle = (x: number) =>
    Array.from(
      { length: 48 },
      (_, step) =>
        [
          x + (diameter / 2) * Math.cos((step * Math.PI) / 24),
          (diameter / 2) * Math.sin((step * Math.PI) / 24),
        ] as const,
    );
  return drawing([
    { ...draw.rectangle([0, -half], [end, half], 'steel'), holes: centres.map(circle) },
    ...[1, -1].map((side) => draw.rectangle([0, side * half], [end, side * (half - thickness)], 'steel', 1)),
    draw.dimension([0, -half], [0, half], 1, 'mm'),
    draw.dimension([centres[0], -half], [centres[1], -half], -1, 'mm'),
    draw.label([centres[1], 0], `Ø${sizesInName(diameter)}`),
  ]);
}

export default defineNode({
  type: 'steel.cellular',
  category: 'materials',
  title: t('Cellular beam', 'Viga alveolar'),
  help: t(
    'A deeper beam with round openings, cut from an I section. Use it as any section: the steel check adds Vierendeel bending and the web posts.',
    'Una viga de más canto con alvéolos circulares, obtenida de un perfil en doble T. Se usa como cualquier perfil: la comprobación de acero añade la flexión Vierendeel y los montantes.',
  ),
  keywords: 'castellated openings Vierendeel Boyd aligerada alvéolos huecos',
  inputs: {
    parent: input.object(SECTION, { label: t('Cut from', 'Perfil de origen') }),
    depth: input.quantity({
      label: t('Depth', 'Canto'),
      symbol: 'h',
      unit: 'mm',
      default: 450,
      above: 0,
      main: true,
    }),
    diameter: input.quantity({
      label: t('Diameter', 'Diámetro'),
      symbol: 'h_0',
      unit: 'mm',
      default: 300,
      above: 0,
      main: true,
    }),
    pitch: input.quantity({
      label: t('Pitch', 'Paso'),
      symbol: 's',
      unit: 'mm',
      default: 450,
      above: 0,
      main: true,
    }),
  },
  outputs: { section: output.object(SECTION, { main: true }) },

  run({ parent, depth, diameter, pitch }, { trace }) {
    const section = cellular(parent, depth, { diameter, pitch });
    trace?.({
      remark: t(
        'The properties are those of a cut through an opening, without fillets.',
        'Las propiedades son las de la sección por un alvéolo, sin acuerdos.',
      ),
    });
    trace?.({ symbol: 'A', label: t('Area', 'Área'), result: q.cm2(section.A) });
    trace?.({ symbol: 'I_y', label: t('Second moment', 'Inercia'), result: q.inertia(section.Iy) });
    trace?.({
      symbol: 'W_el_y',
      label: t('Elastic modulus', 'Módulo elástico'),
      result: q.modulus(section.WelY),
    });
    trace?.({ symbol: 'A_v_z', label: t('Shear area', 'Área de cortante'), result: q.cm2(section.Avz) });
    return { section };
  },

  views: ({ inputs, outputs }) => [
    {
      id: 'elevation',
      title: t('Elevation', 'Alzado'),
      kind: 'picture',
      thumbnail: true,
      build: () => elevation(outputs.section, inputs),
    },
  ],
});
