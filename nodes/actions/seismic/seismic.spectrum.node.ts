import { defineNode, input, output, type RunContext } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';
import { NCSE_02 } from '@nodes/shared/codes';
import { BUILDING } from '@nodes/site/building';
import { SITE } from '@nodes/site/site';
import { screen } from './exemption';
import { SOIL_COEFFICIENT, SOIL_TYPES, soilCoefficient } from './soil';
import {
  AMPLIFICATION,
  cornerPeriods,
  GROUND_ACCELERATION,
  groundAcceleration,
  keepsPlateau,
  PLATEAU_END,
  PLATEAU_START,
  RESPONSE,
  responseCoefficient,
  SPECTRUM,
} from './spectrum';
import { spectrumPlot } from './spectrum-plot';

export default defineNode({
  type: 'seismic.spectrum',
  category: 'actions',
  codes: [NCSE_02],
  title: t('Seismic spectrum', 'Espectro sísmico'),
  help: t(
    'Whether NCSE-02 is compulsory, and its horizontal response spectrum for the site, the ground and the ductility.',
    'Si la NCSE-02 es obligatoria, y su espectro de respuesta horizontal según el emplazamiento, el terreno y la ductilidad.',
  ),
  keywords: 'earthquake acceleration soil ductility sismo terremoto aceleración terreno ductilidad',
  inputs: {
    site: input.object(SITE),
    building: input.optionalObject(BUILDING),
    C: input.optionalQuantity({
      label: SOIL_COEFFICIENT,
      symbol: 'C',
      unit: '',
      min: 1,
      max: 2,
      scope: t(
        'NCSE-02 2.4 goes from 1 for rock to 2 for soft ground.',
        'La NCSE-02 2.4 va de 1 en roca a 2 en terreno blando.',
      ),
      auto: t('by the strata', 'según los estratos'),
      main: true,
    }),
    strata: input.optionalText({
      label: t('Strata', 'Estratos'),
      help: t(
        'From the surface down, each with its type and metres: "IV 4; III 10; II". I is rock, II dense or hard soil, III medium or firm, IV loose or soft.',
        'Desde la superficie, cada uno con su tipo y sus metros: «IV 4; III 10; II». I es roca, II suelo denso o duro, III medio o firme, IV suelto o blando.',
      ),
      auto: t('not given', 'sin indicar'),
    }),
    importance: input.choice({
      label: t('Importance', 'Importancia'),
      options: [
        { value: 'moderate', label: t('Moderate', 'Moderada') },
        { value: 'normal', label: t('Normal', 'Normal') },
        { value: 'special', label: t('Special', 'Especial') },
      ],
      default: 'normal',
      main: true,
    }),
    ductility: input.quantity({
      label: t('Ductility', 'Ductilidad'),
      symbol: 'mu',
      help: t(
        '1 none, 2 low, 3 high, 4 very high. The structure and its details must earn it.',
        '1 sin ductilidad, 2 baja, 3 alta, 4 muy alta. La estructura y sus detalles deben justificarla.',
      ),
      unit: '',
      default: 1,
      min: 1,
      max: 4,
      main: true,
    }),
    damping: input.quantity({
      label: t('Damping', 'Amortiguamiento'),
      symbol: 'Omega',
      help: t(
        'For steel or concrete, 4 % if the floors are open and 5 % if they are partitioned.',
        'En acero u hormigón, 4 % con planta diáfana y 5 % con planta compartimentada.',
      ),
      unit: '%',
      default: 5,
      min: 1,
      max: 10,
    }),
    braced: input.flag({
      label: t('Frames well braced in all directions', 'Pórticos bien arriostrados en todas las direcciones'),
      help: t(
        'Below 0.08 g this may exempt a building of normal importance.',
        'Por debajo de 0,08 g puede eximir a una construcción de importancia normal.',
      ),
      default: false,
    }),
  },
  outputs: {
    spectrum: output.object(SPECTRUM),
    S: output.quantity({ label: AMPLIFICATION, symbol: 'S', unit: '' }),
    ac: output.quantity({ label: GROUND_ACCELERATION, symbol: 'a_c', unit: '', main: true }),
    TA: output.quantity({ label: PLATEAU_START, symbol: 'T_A', unit: 's' }),
    TB: output.quantity({ label: PLATEAU_END, symbol: 'T_B', unit: 's' }),
    beta: output.quantity({ label: RESPONSE, symbol: 'beta', unit: '' }),
  },

  run({ site, building, importance, ductility, damping, braced, ...ground }, context) {
    const { trace } = context;
    if (site.abUnknown) throw noAcceleration();
    const C = soilOf(ground, context);
    const { S, ac } = groundAcceleration({ ab: site.ab, C, importance }, trace);

    const storeys = building && (building.levels?.length ?? 1);
    const { required, reason } = screen({ importance, ab: site.ab, ac, braced, storeys });
    trace?.({ remark: reason, clause: 'NCSE-02 1.2.3' });
    if (!required || braced) context.inform(reason);

    const { TA, TB } = cornerPeriods(site.K, C, trace);
    const spectrum = { ac, TA, TB, C, damping, ductility, importance, required };
    const beta = responseCoefficient(spectrum, trace);
    trace?.({ remark: keepsPlateau(spectrum) ? SOFT_SHAPE : SHAPE, clause: 'NCSE-02' });
    return { spectrum, S, ac, TA, TB, beta };
  },

  views: ({ outputs }) => [
    {
      id: 'spectrum',
      title: t('Spectrum', 'Espectro'),
      kind: 'picture',
      thumbnail: true,
      build: () => spectrumPlot(outputs.spectrum),
    },
  ],
});

function soilOf({ C, strata }: { C?: number; strata?: string }, { trace, warn }: RunContext): number {
  if (strata !== undefined && C !== undefined) throw twoSoils();
  if (strata !== undefined) return soilCoefficient(strata, trace);
  if (C === undefined) warn(NO_SOIL, 'C');
  const taken = C ?? SOIL_TYPES.IV;
  trace?.({ symbol: 'C', label: SOIL_COEFFICIENT, result: q.ratio(taken), clause: 'NCSE-02 2.4' });
  return taken;
}

const SHAPE = t(
  'The design acceleration goes from ac at a period of zero to 2.5·β·ac at TA, stays there until TB, and then falls as TB/T.',
  'La aceleración de cálculo va de ac con periodo nulo a 2,5·β·ac en TA, se mantiene hasta TB y después decrece como TB/T.',
);

const SOFT_SHAPE = t(
  'The design acceleration goes from ac at a period of zero to 2.5·β·ac at TA. As C is over 1.8, it does not fall after TB.',
  'La aceleración de cálculo va de ac con periodo nulo a 2,5·β·ac en TA. Como C es mayor que 1,8, no decrece tras TB.',
);

const NO_SOIL = t(
  'The softest ground, type IV, is assumed. Type C or the strata from the site investigation.',
  'Se supone el terreno más blando, de tipo IV. Escriba C o los estratos del estudio geotécnico.',
);

function twoSoils(): Problem {
  return new Problem(
    t(
      'Both C and the strata are typed. Clear one of them.',
      'Se han escrito C y los estratos. Borre uno de los dos.',
    ),
    'C',
  );
}

function noAcceleration(): Problem {
  return new Problem(
    t(
      'The site has no basic acceleration. Type its town, or the acceleration, in the site.',
      'El emplazamiento no tiene aceleración básica. Indique en él el municipio o la aceleración.',
    ),
    'site',
  );
}
