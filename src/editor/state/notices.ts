import { create } from 'zustand';
import { type Label, Problem, t } from '@/text';

export interface Notice {
  /** A notice replaces an earlier one with the same id. */
  id: string;
  level: 'info' | 'warning' | 'error';
  text: Label;
  action?: { label: Label; run(): void };
  /** It stays until dismissed. So does every error. */
  lasting?: boolean;
}

const MOST_NOTICES = 4;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function notify(text: Label, facts: Partial<Omit<Notice, 'text'>> = {}): void {
  const notice: Notice = { id: JSON.stringify(text), level: 'info', text, ...facts };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ id }) => id !== notice.id), notice].slice(-MOST_NOTICES),
  }));
}

export function dismissNotice(id: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** What to tell the user of anything thrown. */
export function describeError(error: unknown): Label {
  if (error instanceof Problem) return error.text;
  const cause = error instanceof Error ? error.message : String(error);
  return t(
    `That did not work (${cause}). Try again, or reload the page.`,
    `No ha funcionado (${cause}). Inténtelo de nuevo, o recargue la página.`,
  );
}

export function notifyError(error: unknown): void {
  notify(describeError(error), { level: 'error' });
}
