import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { SITE } from '@nodes/site/site';
import { basicPressure, exposureFactor, requireAltitudeInScope, WIND } from './exposure';
import { profilePlot } from './profile-plot';

const STATIC_PRESSURE = t('Static pressure', 'Presión estática');

export default defineNode({
  type: 'wind.pressure',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Wind qe', 'Viento qe'),
  help: t(
    'The static pressure of the wind at one height, and the wind that blows on a building.',
    'La presión estática del viento a una altura, y el viento que actúa sobre un edificio.',
  ),
  keywords: 'pressure exposure presión dinámica exposición',
  inputs: {
    site: input.object(SITE),
    z: input.quantity({
      label: t('Height', 'Altura'),
      symbol: 'z',
      unit: 'm',
      default: 6,
      min: 0,
      main: true,
    }),
    cp: input.quantity({
      label: t('Pressure coefficient', 'Coeficiente eólico'),
      symbol: 'c_p',
      help: t('Negative for suction.', 'Negativo si es succión.'),
      unit: '',
      default: 0.8,
      main: true,
    }),
    method: input.choice({
      label: t('Exposure by', 'Exposición por'),
      options: [
        { value: 'formula', label: t('Formula (annex D)', 'Fórmula (anejo D)') },
        { value: 'table', label: t('Table 3.4', 'Tabla 3.4') },
      ],
      default: 'formula',
    }),
    fixedExposure: input.optionalQuantity({
      label: t('Exposure factor at every height', 'Coeficiente de exposición a toda altura'),
      symbol: 'c_e',
      help: t(
        'DB SE-AE 3.3.2 allows 2.0 for town buildings of up to 8 storeys.',
        'El DB SE-AE 3.3.2 permite 2,0 en edificios urbanos de hasta 8 plantas.',
      ),
      unit: '',
      above: 0,
      auto: t('by the height', 'según la altura'),
      override: true,
    }),
  },
  outputs: {
    wind: output.object(WIND),
    qb: output.quantity({ label: t('Velocity pressure', 'Presión dinámica'), symbol: 'q_b', unit: 'kN/m2' }),
    ce: output.quantity({
      label: t('Exposure factor', 'Coeficiente de exposición'),
      symbol: 'c_e',
      unit: '',
    }),
    qe: output.quantity({ label: STATIC_PRESSURE, symbol: 'q_e', unit: 'kN/m2', main: true }),
  },

  run({ site, z, cp, method, fixedExposure }, { trace }) {
    requireAltitudeInScope(site.altitude);
    const qb = basicPressure(site.windZone, trace);
    const wind = { qb, roughness: site.roughness, method, fixedExposure };
    const ce = exposureFactor(wind, z, trace);
    const qe = qb * ce * cp;
    trace?.({
      symbol: 'q_e',
      label: STATIC_PRESSURE,
      formula: 'q_b * c_e * c_p',
      values: { q_b: q.pressure(qb), c_e: q.ratio(ce), c_p: q.ratio(cp) },
      result: q.pressure(qe),
      clause: 'DB SE-AE 3.3.2 (3.1)',
    });
    return { wind, qb, ce, qe };
  },

  views: ({ inputs, outputs }) => [
    {
      id: 'profile',
      title: t('Pressure over the height', 'Presión en altura'),
      kind: 'picture',
      thumbnail: true,
      build: () => profilePlot(outputs.wind, inputs.z),
    },
  ],
});
