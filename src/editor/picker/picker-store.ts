import { create } from 'zustand';
import type { Code } from '@/engine';
import type { Position } from '@/graph';
import type { Label, Text } from '@/text';
import type { Searchable } from './search';

export interface Choice extends Searchable {
  id: string;
  group?: Text;
  detail?: Label;
  symbol?: string;
  code?: Code;
  shortcut?: string;
  /** Left out of the list until something is typed. */
  onlyWhenSought?: boolean;
  run(): void;
}

/** A searchable list: the command palette, the nodes that fit a wire, the ports of a node. */
export interface PickerRequest {
  title: Text;
  choices: Choice[];
  /** A point of the window to open at. Without it, the list opens at the top. */
  at?: Position;
}

/** `serial` tells one request from the next, when a choice opens another list. */
export const usePicker = create<{ request?: PickerRequest; serial: number }>(() => ({ serial: 0 }));

export function openPicker(request: PickerRequest): void {
  usePicker.setState(({ serial }) => ({ request, serial: serial + 1 }));
}

export function closePicker(): void {
  usePicker.setState({ request: undefined });
}
