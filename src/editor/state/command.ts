import type { Label, Text } from '@/text';

/** Something that the user can do from the command palette, and perhaps by a shortcut. */
export interface Command {
  id: string;
  title: Label;
  group: Text;
  /** As "Mod+Shift+Z", where Mod is Ctrl, or ⌘ on a Mac. The shell binds it. */
  shortcut?: string;
  /** The shortcut also works while the cursor is in a field. */
  whileTyping?: boolean;
  /** The browser turns the shortcut into its own event, such as `copy`, so the shell only lists it. */
  native?: boolean;
  run(): void | Promise<void>;
}
