import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { BUILDING } from './building';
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
  },
  outputs: { building: output.object(BUILDING, { main: true }) },
  run: (sizes) => ({ building: shed(sizes) }),
});
