import { create } from 'zustand';
import { type Command, notifyError } from '../state';

/** Every command of the page. The shell fills it; buttons, menus and shortcuts go by a command's id. */
export const useCommands = create<{ commands: Command[] }>(() => ({ commands: [] }));

export function useCommand(id: string): Command | undefined {
  return useCommands(({ commands }) => commands.find((command) => command.id === id));
}

export async function runCommand(id: string): Promise<void> {
  try {
    await useCommands
      .getState()
      .commands.find((command) => command.id === id)
      ?.run();
  } catch (error) {
    notifyError(error);
  }
}
