import type { Language } from '@/text';

/** Where a command writes. Tests give their own. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

export const EXIT = { passes: 0, fails: 1, refused: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export interface Voice {
  terminal: Terminal;
  language: Language;
}

/** Lines of cells, each column as wide as its widest cell. */
export function aligned(rows: readonly (readonly string[])[], indent = ''): string {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const lineOf = (row: readonly string[]) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => `${indent}${lineOf(row).trimEnd()}\n`).join('');
}
