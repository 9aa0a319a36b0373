import type { Category } from '@/engine';
import type { NodeDescription } from '@/engine/describe';
import { t, type Text, translate } from '@/text';
import type { Choice } from '../picker/picker-store';
import { currentLanguage } from '../state';

/** The kind of data that a drag from the palette carries. */
export const DRAGGED_TYPE = 'application/x-nudo-node';

/** In the order of a calculation. */
const CATEGORY_NAMES: Record<Category, Text> = {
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

const CATEGORY_ORDER = Object.keys(CATEGORY_NAMES);

/** Node types as entries of a list, by category and then by name. Each entry's id is its type. */
export function nodeChoices(
  types: readonly NodeDescription[],
  add: (type: NodeDescription) => void,
): Choice[] {
  const language = currentLanguage();
  const rank = ({ category }: NodeDescription) => CATEGORY_ORDER.indexOf(category);
  const name = ({ title }: NodeDescription) => translate(title, language);
  return types
    .toSorted((a, b) => rank(a) - rank(b) || name(a).localeCompare(name(b), language))
    .map((description) => ({
      id: description.type,
      label: description.title,
      group: CATEGORY_NAMES[description.category],
      code: description.codes.at(0),
      words: [description.type, description.keywords, ...description.codes.map((code) => code.name)].join(
        ' ',
      ),
      about: description.help,
      run: () => add(description),
    }));
}
