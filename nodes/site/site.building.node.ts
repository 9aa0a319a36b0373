import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { BUILDING } from './building';
import { buildingView } from './building-drawing';
import { shed } from './shed';

export default defineNode({
  type: 'site.building',
  category: 'site',
  title: t('Building', 'Edificio'),
  help: t(
    'A single-storey shed: the walls and roof on which the loads lie. All sizes are to the axes of the members.',
    'Una nave de una planta: las fachadas y la cubierta sobre las que actúan las cargas. Las medidas son a ejes.',
  ),
  keywords: 'shed warehouse geometry nave industrial geometría',
  inputs: {
    span: input.quantity({ label: t('Span', 'Luz'), unit: 'm', default: 20, min: 0.5, max: 200, main: true }),
    length: input.quantity({
      label: t('Length', 'Longitud'),
      unit: 'm',
      default: 30,
      min: 0.5,
      max: 1000,
      main: true,
    }),
    bays: input.quantity({
      label: t('Bays', 'Vanos'),
      unit: '',
      default: 5,
      min: 1,
      max: 200,
      integer: true,
    }),
    eavesHeight: input.quantity({
      label: t('Eaves height', 'Altura de alero'),
      unit: 'm',
      default: 6,
      min: 0.5,
      max: 200,
      main: true,
    }),
    pitch: input.quantity({
      label: t('Roof pitch', 'Pendiente de cubierta'),
      unit: 'deg',
      default: '6 %',
      min: 0,
      max: 75,
    }),
    roof: input.choice({
      label: t('Roof', 'Cubierta'),
      options: [
        { value: 'duopitch', label: t('Duopitch', 'A dos aguas') },
        { value: 'monopitch', label: t('Monopitch', 'A un agua') },
        { value: 'hipped', label: t('Hipped', 'A cuatro aguas') },
      ],
      default: 'duopitch',
    }),
    spans: input.quantity({
      label: t('Spans side by side', 'Naves adosadas'),
      unit: '',
      default: 1,
      min: 1,
      max: 20,
      integer: true,
    }),
    canopy: input.flag({ label: t('Canopy, with no walls', 'Marquesina, sin fachadas'), default: false }),
  },
  outputs: { building: output.object(BUILDING, { main: true }) },

  run(sizes, { trace }) {
    const building = shed(sizes);
    const { span, length, bays, eavesHeight, pitch, roof } = sizes;
    trace?.({
      symbol: 'h_r',
      label: t('Ridge height', 'Altura de cumbrera'),
      formula: roof === 'monopitch' ? 'h_e + L * tan(alpha)' : 'h_e + L / 2 * tan(alpha)',
      values: { h_e: q.length(eavesHeight), L: q.length(span), alpha: q.angle(pitch) },
      result: q.length(building.ridgeHeight),
    });
    trace?.({
      symbol: 's',
      label: t('Spacing of the frames', 'Separación de pórticos'),
      formula: 'B / n',
      values: { B: q.length(length), n: q.ratio(bays) },
      result: q.length(length / bays),
    });
    return { building };
  },

  views: ({ outputs }) => [buildingView(outputs.building)],
});
