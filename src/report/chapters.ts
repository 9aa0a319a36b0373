import type { Category } from '@/engine';
import { t, type Text } from '@/text';

/** The chapters of the annex and the groups of the palette, in the order of a calculation. */
export const CATEGORY_NAMES: Record<Category, Text> = {
  site: t('Site and building', 'Emplazamiento y edificio'),
  materials: t('Sections and materials', 'Perfiles y materiales'),
  actions: t('Actions', 'Acciones'),
  combinations: t('Combinations', 'Combinaciones'),
  model: t('Structure and analysis', 'Estructura y análisis'),
  results: t('Results', 'Resultados'),
  members: t('Steel members', 'Barras de acero'),
  joints: t('Joints', 'Uniones'),
  concrete: t('Concrete', 'Hormigón'),
  foundations: t('Foundations', 'Cimentación'),
  quantities: t('Quantities and cost', 'Mediciones y presupuesto'),
  building: t('Building services', 'Instalaciones'),
  exchange: t('Import and export', 'Importar y exportar'),
  logic: t('Tools', 'Herramientas'),
};

export const CATEGORY_ORDER = Object.keys(CATEGORY_NAMES);
