import { foldForSearch } from '@/text';
import { edit, endGesture, useSay } from '../state';
import { asText, type ControlProps } from './control';

export function ChoiceControl({ input, stored, write, attributes }: ControlProps<'choice'>) {
  const say = useSay();
  const given = asText(stored ?? input.default);
  const chosen =
    input.options.find(({ value }) => value === given) ??
    input.options.find(({ value }) => foldForSearch(value) === foldForSearch(given.trim()));

  // The arrow keys pass through several options on the way to one.
  const choose = (value: string) =>
    edit((graph) => write(graph, value || undefined), { gesture: attributes.id });

  return (
    <select
      {...attributes}
      className="field-box"
      title={attributes.title ?? say(chosen?.label ?? input.auto ?? '')}
      value={chosen?.value ?? given}
      onChange={({ target }) => choose(target.value)}
      onBlur={endGesture}
    >
      {input.auto && <option value="">{say(input.auto)}</option>}
      {!chosen && given !== '' && <option value={given}>{given}</option>}
      {input.options.map(({ value, label }) => (
        <option key={value} value={value}>
          {say(label)}
        </option>
      ))}
    </select>
  );
}

const WORDS_FOR_YES = ['true', 'yes', 'si', '1'];

export function FlagControl({ input, stored, write, attributes }: ControlProps<'flag'>) {
  const checked = WORDS_FOR_YES.includes(foldForSearch(asText(stored ?? input.default).trim()));
  return (
    <input
      {...attributes}
      type="checkbox"
      className="field-flag"
      checked={checked}
      onChange={() => edit((graph) => write(graph, !checked))}
    />
  );
}
