import { defineNode, input, output } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { NCSE_02 } from '@nodes/shared/codes';
import { BUILDING, widthOf } from '@nodes/site/building';
import { LOADS } from '../loads';
import { ALONG, type Axis, seismicCases } from './cases';
import { fundamentalPeriod, PERIOD, requireSimple, respond, type System, SYSTEM_OPTIONS } from './simplified';
import { SPECTRUM } from './spectrum';
import { STOREY_FORCES, storeyViews } from './storey-views';
import { FRAME_WEIGHT, storeysOf } from './storey-weights';

const MASSES = t('Masses', 'Masas');
const CONDITIONS = t('Conditions', 'Condiciones');

const systemAlong = (axis: string, group: Text) =>
  input.choice({
    label: t(`Structure along ${axis}`, `Estructura según ${axis}`),
    options: SYSTEM_OPTIONS,
    default: 'steel-frames',
    main: true,
    group,
  });

const stiffenedWidth = (group: Text) =>
  input.optionalQuantity({
    label: t('Width of the bracing or walls', 'Ancho de triangulaciones o pantallas'),
    symbol: 'B',
    unit: 'm',
    above: 0,
    auto: t("the building's", 'el del edificio'),
    group,
  });

/** A typed period this many times the code's may be a slip, and a longer period gives less force. */
const DOUBTFUL_PERIOD = 1.5;

function longPeriod(byFormula: number): Text {
  return t(
    en`The code's formula gives ${q.time(byFormula)}. A much longer period can lower the forces: check it.`,
    es`La fórmula de la norma da ${q.time(byFormula)}. Un periodo mucho mayor puede reducir las fuerzas: compruébelo.`,
  );
}

const typedPeriod = (group: Text) =>
  input.optionalQuantity({
    label: PERIOD,
    symbol: 'T_F',
    unit: 's',
    above: 0,
    auto: t('by the code', 'según la norma'),
    override: true,
    group,
  });

export default defineNode({
  type: 'seismic.simplified',
  category: 'actions',
  codes: [NCSE_02],
  title: t('Earthquake, simplified', 'Sismo simplificado'),
  help: t(
    'The static storey forces of the simplified method of NCSE-02, as load cases along X and Y.',
    'Las fuerzas estáticas por planta del método simplificado de la NCSE-02, como hipótesis según X e Y.',
  ),
  keywords:
    'seismic equivalent static base shear torsion sísmico fuerzas equivalentes cortante basal torsión',
  inputs: {
    spectrum: input.object(SPECTRUM),
    building: input.object(BUILDING),
    loads: input.objects(LOADS, { optional: true }),
    systemX: systemAlong('X', ALONG.x),
    widthX: stiffenedWidth(ALONG.x),
    periodX: typedPeriod(ALONG.x),
    systemY: systemAlong('Y', ALONG.y),
    widthY: stiffenedWidth(ALONG.y),
    periodY: typedPeriod(ALONG.y),
    frameWeight: input.optionalQuantity({
      label: FRAME_WEIGHT,
      symbol: 'g_e',
      help: t(
        'For each m² of floor. The load cases do not hold it.',
        'Por m² de planta. Las hipótesis de carga no lo contienen.',
      ),
      unit: 'kN/m2',
      min: 0,
      auto: t('an estimate', 'una estimación'),
      group: MASSES,
    }),
    lastingSnow: input.flag({
      label: t('Snow lies over 30 days a year', 'La nieve dura más de 30 días al año'),
      help: t('Above 1000 m it is always taken to.', 'Por encima de 1000 m se supone siempre.'),
      default: false,
      group: MASSES,
    }),
    masses: input.optionalText({
      label: t('Storey masses, in t', 'Masas por planta, en t'),
      help: t(
        'From the first floor to the roof, with the structure: "320; 320; 250".',
        'De la planta primera a la cubierta, con la estructura: «320; 320; 250».',
      ),
      auto: t('from the loads', 'según las cargas'),
      group: MASSES,
    }),
    regular: input.flag({
      label: t('The building is regular', 'El edificio es regular'),
      help: t(
        'In shape, mass and stiffness, with columns that reach the foundations and an eccentricity below 10 %.',
        'En forma, masa y rigidez, con soportes continuos hasta la cimentación y excentricidad inferior al 10 %.',
      ),
      default: false,
      group: CONDITIONS,
    }),
    basements: input.quantity({
      label: t('Basement storeys', 'Plantas de sótano'),
      unit: '',
      default: 0,
      min: 0,
      integer: true,
      group: CONDITIONS,
    }),
    torsion: input.flag({
      label: t('Accidental torsion', 'Torsión accidental'),
      default: true,
      override: true,
      group: CONDITIONS,
    }),
  },
  outputs: {
    loads: output.object(LOADS),
    forces: output.object(STOREY_FORCES),
    Vx: output.quantity({
      label: t('Base shear along X', 'Cortante basal según X'),
      symbol: 'V_x',
      unit: 'kN',
      main: true,
    }),
    Vy: output.quantity({
      label: t('Base shear along Y', 'Cortante basal según Y'),
      symbol: 'V_y',
      unit: 'kN',
    }),
  },

  run(inputs, context) {
    const { spectrum, building, systemX, systemY, torsion } = inputs;
    const { trace } = context;
    const size = { storeys: building.levels?.length ?? 1, height: building.ridgeHeight };
    const reason = requireSimple({ ...inputs, ...size, importance: spectrum.importance });
    trace?.({ remark: reason, clause: 'NCSE-02 3.5.1' });
    trace?.({ remark: METHOD, clause: 'NCSE-02 3.7' });
    if (torsion) trace?.({ remark: TORSION, clause: 'NCSE-02 3.7' });
    if (!spectrum.required) context.inform(NOT_REQUIRED, 'spectrum');

    trace?.({ heading: MASSES });
    const isConcrete = [systemX, systemY].some((system) => system.startsWith('concrete'));
    const storeys = storeysOf({ ...inputs, isConcrete }, context);

    const periodOf = (axis: Axis, system: System, width: number, typed?: number) => {
      const shape = { ...size, width };
      if (typed === undefined) return fundamentalPeriod(system, shape, trace);
      trace?.({ symbol: 'T_F', label: PERIOD, result: q.time(typed) });
      const byFormula = fundamentalPeriod(system, shape);
      if (typed > DOUBTFUL_PERIOD * byFormula)
        context.warn(longPeriod(byFormula), `period${axis.toUpperCase()}`);
      return typed;
    };
    const along = (axis: Axis, system: System, width: number, typed?: number) => {
      trace?.({ heading: ALONG[axis], item: `V${axis}` });
      return respond(spectrum, storeys, periodOf(axis, system, width, typed), trace);
    };
    const x = along('x', systemX, inputs.widthX ?? widthOf(building), inputs.periodX);
    const y = along('y', systemY, inputs.widthY ?? building.length, inputs.periodY);
    const cases = [
      ...seismicCases(building, 'x', x.forces, torsion),
      ...seismicCases(building, 'y', y.forces, torsion),
    ];
    return { loads: { cases }, forces: { storeys, x, y }, Vx: x.shears[0], Vy: y.shears[0] };
  },

  views: ({ inputs, outputs }) => storeyViews(inputs.building, outputs.forces),
});

const METHOD = t(
  'Mode i has the period TF/(2i − 1) and the shape Φk = sin((2i − 1)·π·hk/2H). It pushes level k with ac·α·β·ηk·Pk, where ηk = Φk·Σ P·Φ / Σ P·Φ². The displacements under these forces must be multiplied by the ductility.',
  'El modo i tiene el periodo TF/(2i − 1) y la forma Φk = sen((2i − 1)·π·hk/2H). Empuja el nivel k con ac·α·β·ηk·Pk, donde ηk = Φk·Σ P·Φ / Σ P·Φ². Los desplazamientos bajo estas fuerzas deben multiplicarse por la ductilidad.',
);

const TORSION = t(
  'The floor that each frame carries takes its force times 1 ± 0.6·x/Le, to each side in turn. This moves the resultant by at least 1/20 of the breadth.',
  'El forjado que carga sobre cada pórtico toma su fuerza por 1 ± 0,6·x/Le, a uno y otro lado. Así la resultante se desplaza al menos 1/20 del ancho.',
);

const NOT_REQUIRED = t(
  'NCSE-02 is not compulsory for this building. Its forces are given all the same.',
  'La NCSE-02 no es obligatoria en este edificio. Aun así se dan sus fuerzas.',
);
