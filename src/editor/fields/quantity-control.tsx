import type { KeyboardEvent } from 'react';
import { formatUnit } from '@/units';
import { useLanguage, useSay } from '../state';
import { asText, type ControlProps } from './control';
import { isAllowed, isBare, shownQuantity, stepped, storedQuantity } from './quantity-text';
import { PAUSE, useDraft } from './use-draft';

const STEPS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1 };

export function QuantityControl({ input, stored, write, attributes }: ControlProps<'quantity'>) {
  const say = useSay();
  const language = useLanguage();
  const show = (value: unknown) => shownQuantity(asText(value), input.unit, language);
  const draft = useDraft({
    stored,
    shown: show(stored ?? input.default),
    toStored: (text) => storedQuantity(text, input.unit),
    write,
  });

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const direction = STEPS[event.key];
    if (!direction) return draft.onKeyDown(event);
    event.preventDefault();
    const next = stepped(draft.text, direction * (event.shiftKey ? 10 : 1), input, language);
    if (next !== undefined) draft.change(next, PAUSE.none);
  }

  const showsUnit = input.unit !== '' && (draft.text === '' || isBare(draft.text));
  return (
    <label className="field-box field-quantity">
      <input
        {...attributes}
        autoComplete="off"
        spellCheck={false}
        value={draft.text}
        placeholder={input.auto ? say(input.auto) : show(input.default)}
        onChange={({ target: { value } }) =>
          draft.change(value, isAllowed(value, input) ? PAUSE.short : PAUSE.long)
        }
        onFocus={({ target }) => target.select()}
        onBlur={draft.finish}
        onKeyDown={onKeyDown}
      />
      {showsUnit && <span className="field-unit">{formatUnit(input.unit)}</span>}
    </label>
  );
}
