import { t, type Text } from '@/text';
import type { Pen } from '../drawing';

/** Dashes, and gaps as negative lengths, in pixels of the picture. */
export const LINE_TYPES = { CENTER: [12, -3, 2, -3], HIDDEN: [5, -3] };

export interface Layer {
  name: Text;
  /** In the AutoCAD colour index. */
  colour: number;
  lineType?: keyof typeof LINE_TYPES;
}

const COLOUR = { red: 1, green: 3, cyan: 4, blue: 5, magenta: 6, ink: 7, grey: 8, orange: 30, brown: 34 };

export const DIMENSIONS: Layer = { name: t('DIMENSIONS', 'COTAS'), colour: COLOUR.grey };
export const TEXTS: Layer = { name: t('TEXT', 'TEXTOS'), colour: COLOUR.ink };

export const PEN_LAYERS: Record<Pen, Layer> = {
  outline: { name: t('OUTLINE', 'CONTORNO'), colour: COLOUR.ink },
  thin: { name: t('AUXILIARY', 'AUXILIAR'), colour: COLOUR.grey },
  axis: { name: t('AXES', 'EJES'), colour: COLOUR.grey, lineType: 'CENTER' },
  hidden: { name: t('HIDDEN', 'OCULTAS'), colour: COLOUR.grey, lineType: 'HIDDEN' },
  member: { name: t('MEMBERS', 'BARRAS'), colour: COLOUR.ink },
  steel: { name: t('STEEL', 'ACERO'), colour: COLOUR.blue },
  concrete: { name: t('CONCRETE', 'HORMIGON'), colour: COLOUR.ink },
  soil: { name: t('SOIL', 'TERRENO'), colour: COLOUR.brown },
  rebar: { name: t('REINFORCEMENT', 'ARMADURAS'), colour: COLOUR.red },
  load: { name: t('LOADS', 'CARGAS'), colour: COLOUR.orange },
  positive: { name: t('POSITIVE', 'POSITIVO'), colour: COLOUR.blue },
  negative: { name: t('NEGATIVE', 'NEGATIVO'), colour: COLOUR.red },
  deformed: { name: t('DEFORMED', 'DEFORMADA'), colour: COLOUR.magenta },
  restraint: { name: t('RESTRAINTS', 'ARRIOSTRAMIENTOS'), colour: COLOUR.cyan },
  pass: { name: t('PASSES', 'CUMPLE'), colour: COLOUR.green },
  fail: { name: t('FAILS', 'NO_CUMPLE'), colour: COLOUR.red },
  highlight: { name: t('HIGHLIGHT', 'DESTACADO'), colour: COLOUR.magenta },
};
