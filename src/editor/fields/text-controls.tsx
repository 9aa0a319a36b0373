import { TextCursorInput } from 'lucide-react';
import * as Popover from 'radix-ui/popover';
import { t } from '@/text';
import { focusNode, useSay } from '../state';
import { asText, type ControlProps } from './control';
import { SuggestionList, useSuggestions } from './suggestions';
import { PAUSE, useDraft } from './use-draft';

type TextProps = ControlProps<'text'>;

function useText({ input, stored, write }: TextProps) {
  // An emptied text stays empty: its default would calculate with data that nobody gave.
  const toStored = (text: string) => (input.default === undefined && text.trim() === '' ? undefined : text);
  const text = asText(stored ?? input.default);
  const shown = useSay()(input.shownAs?.find(({ value }) => value === text)?.label ?? text);
  return useDraft({ stored, shown, toStored, write });
}

export function LineControl(props: TextProps) {
  const { nodeId, input, attributes } = props;
  const say = useSay();
  const draft = useText(props);
  const list = useSuggestions(nodeId, input, (value) => {
    draft.change(value, PAUSE.none);
    draft.finish();
  });

  return (
    <Popover.Root open={list.isOpen}>
      <Popover.Anchor asChild>
        <input
          {...attributes}
          {...list.attributes}
          className="field-box"
          autoComplete="off"
          spellCheck={false}
          value={draft.text}
          placeholder={input.auto && say(input.auto)}
          onChange={({ target: { value } }) => {
            draft.change(value, PAUSE.long);
            list.ask(value);
          }}
          onFocus={({ target }) => input.suggests && target.select()}
          onClick={() => list.ask(draft.text)}
          onBlur={() => {
            list.close();
            draft.finish();
          }}
          onKeyDown={(event) => list.takesKey(event) || draft.onKeyDown(event)}
        />
      </Popover.Anchor>
      <SuggestionList list={list} />
    </Popover.Root>
  );
}

const ROWS = { least: 3, most: 14 };

/** Tabs are kept, so cells pasted from a spreadsheet line up in columns. */
export function AreaControl(props: TextProps) {
  const { input, attributes } = props;
  const say = useSay();
  const draft = useText(props);
  const lines = draft.text.split('\n').length;
  return (
    <textarea
      {...attributes}
      className="field-box field-area"
      rows={Math.min(Math.max(lines + 1, ROWS.least), ROWS.most)}
      wrap="off"
      spellCheck={false}
      value={draft.text}
      placeholder={input.auto && say(input.auto)}
      onChange={({ target }) => draft.change(target.value, PAUSE.long)}
      onBlur={draft.finish}
      onKeyDown={draft.onKeyDown}
    />
  );
}

/** On the canvas there is no room for a long text, so this leads to it in the inspector. */
export function AreaLink({ nodeId, input, stored, attributes }: TextProps) {
  const say = useSay();
  const lines = asText(stored ?? input.default).match(/^.*\S/gm)?.length ?? 0;
  const count = lines === 1 ? t('1 line', '1 línea') : t(`${lines} lines`, `${lines} líneas`);
  return (
    <button
      type="button"
      className="field-box field-area-link"
      title={attributes.title}
      aria-label={`${say(input.label)}: ${say(count)}`}
      onClick={(event) => {
        event.stopPropagation();
        focusNode(nodeId, { input: input.name });
      }}
    >
      <span className="ellipsis">{say(count)}</span>
      <TextCursorInput size={13} aria-hidden />
    </button>
  );
}
