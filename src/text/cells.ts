/** A typed or pasted table, a row a line. Cells lie between tabs, else semicolons, else commas. */
export function cellsOf(text: string): string[][] {
  const lines = text.replace(/[\u200b\ufeff]/g, '').split(/\r\n|\r|\n/);
  const header = lines.find((line) => line.trim() !== '') ?? '';
  const usual = /[\t;]/.test(header) || !header.includes(',') ? ';' : ',';
  return lines.map((line) => line.split(line.includes('\t') ? '\t' : usual).map(unquoted));
}

function unquoted(cell: string): string {
  return cell.trim().replace(/^"(.*)"$/, '$1');
}

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '');
}

/** The text that `cellsOf` reads back. */
export function textOfCells(rows: readonly (readonly string[])[]): string {
  const lineOf = (cells: readonly string[]) =>
    cells.some((cell) => cell.includes(';')) ? `${cells.join('\t')}\t` : cells.join('; ').trimEnd();
  return rows.map(lineOf).join('\n');
}
