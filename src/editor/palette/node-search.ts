import type { NodeDescription } from '@/engine/describe';
import { CATEGORY_NAMES, CATEGORY_ORDER } from '@/report/chapters';
import { translate } from '@/text';
import type { Choice } from '../picker/picker-store';
import { currentLanguage } from '../state';

/** The kind of data that a drag from the palette carries. */
export const DRAGGED_TYPE = 'application/x-nudo-node';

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
