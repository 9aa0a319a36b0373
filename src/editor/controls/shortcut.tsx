import { type Label, t } from '@/text';
import { useSay } from '../state';

const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '');

const KEY_NAMES: Record<string, Label> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Shift: t('Shift', 'Mayús'),
  Delete: t('Del', 'Supr'),
  Enter: t('Enter', 'Intro'),
  Escape: 'Esc',
};

/** Shows "Mod+K" as the keys of this keyboard. */
export function Shortcut({ keys }: { keys: string }) {
  const say = useSay();
  const names = keys.split(/\+(?=.)/).map((key) => say(KEY_NAMES[key] ?? key));
  return <kbd>{names.join('+')}</kbd>;
}
