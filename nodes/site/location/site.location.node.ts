import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { SITE } from '../site';

const optionsOf = <const Value extends string>(values: Value[]) =>
  values.map((value) => ({ value, label: value }));

export default defineNode({
  type: 'site.location',
  category: 'site',
  codes: [DB_SE_AE],
  title: t('Location', 'Emplazamiento'),
  help: t('Where the building stands.', 'Dónde está el edificio.'),
  inputs: {
    altitude: input.quantity({ label: t('Altitude', 'Altitud'), unit: 'm', default: 0, min: 0, main: true }),
    windZone: input.choice({
      label: t('Wind zone', 'Zona eólica'),
      options: optionsOf(['A', 'B', 'C']),
      default: 'C',
      main: true,
    }),
    winterZone: input.choice({
      label: t('Winter zone', 'Zona invernal'),
      options: optionsOf(['1', '2', '3', '4', '5', '6', '7']),
      default: '2',
    }),
    roughness: input.choice({
      label: t('Terrain', 'Aspereza'),
      options: optionsOf(['I', 'II', 'III', 'IV', 'V']),
      default: 'IV',
    }),
    ab: input.quantity({
      label: t('Basic acceleration', 'Aceleración básica'),
      unit: '',
      default: 0,
      min: 0,
    }),
    K: input.quantity({
      label: t('Contribution factor', 'Coeficiente de contribución'),
      unit: '',
      default: 1,
      min: 1,
    }),
  },
  outputs: { site: output.object(SITE, { main: true }) },
  run(inputs, { trace }) {
    trace?.({ symbol: 'H', label: t('Altitude', 'Altitud'), result: q.length(inputs.altitude) });
    return { site: { ...inputs, winterZone: Number(inputs.winterZone) } };
  },
});
