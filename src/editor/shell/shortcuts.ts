import { useEffect } from 'react';
import { usePicker } from '../picker/picker-store';
import { runCommand, useCommands } from './command-store';

const FIELDS = 'input:not([type="checkbox"]), textarea, select, [contenteditable="true"]';

/** Whether the keys belong to a field. */
export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(FIELDS);
}

/** Second spellings of a shortcut, which the command palette does not list. */
const ALIASES: Record<string, string> = { 'Mod+Y': 'Mod+Shift+Z', Backspace: 'Delete', '=': '+' };

type Keys = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export function shortcutOf({ key, ctrlKey, metaKey, shiftKey, altKey }: Keys): string {
  // Whether a sign such as "+" needs Shift depends on the keyboard, so there Shift does not count.
  const isSign = key.length === 1 && !/\p{L}/u.test(key);
  const modifiers = [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSign && 'Shift'];
  const shortcut = [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
  return ALIASES[shortcut] ?? shortcut;
}

const HISTORY = ['undo', 'redo'];

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  // A browser's autofill sends key events without a key.
  if (event.defaultPrevented || !event.key) return;
  if (target instanceof Element && target.closest('[role="dialog"], [role="menu"]')) return;
  // A list that is still loading must not turn what is typed for it into commands.
  if (usePicker.getState().request) return;

  const shortcut = shortcutOf(event);
  const command = useCommands.getState().commands.find((candidate) => candidate.shortcut === shortcut);
  if (!command || command.native) return;
  // A list has no typing of its own to undo.
  const fieldYields =
    command.whileTyping || (target instanceof HTMLSelectElement && HISTORY.includes(command.id));
  if (isTyping(target) && !fieldYields) return;
  // In the inspector, a bare key must not delete or rename the node that is being read.
  if (!shortcut.startsWith('Mod') && target instanceof Element && target.closest('.shell-inspector')) return;

  event.preventDefault();
  void runCommand(command.id);
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
