import { Plus, X } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, useState } from 'react';
import { foldForSearch, t, type Text } from '@/text';
import { cellsOf, isBlank, textOfCells } from '@/text/cells';
import { Button, IconButton } from '../controls';
import { useSay } from '../state';
import { asText, type ControlProps } from './control';
import { AreaControl } from './text-controls';
import { PAUSE, useDraft } from './use-draft';
import './grid.css';

/** A longer table is quicker to handle as text. */
const MOST_ROWS = 200;

type Rows = string[][];

const isNamed = (title: string, { en, es }: Text) =>
  [en, es].some((name) => foldForSearch(name) === foldForSearch(title));

function rowsOf(text: string): Rows {
  const rows = cellsOf(text);
  while (rows.length > 1 && isBlank(rows[0])) rows.shift();
  while (rows.length > 1 && isBlank(rows[rows.length - 1])) rows.pop();
  return rows;
}

/** The rows with a block of cells laid over them, from a row and a column on. */
function overlaid(rows: Rows, block: Rows, top: number, left: number): Rows {
  const next = Array.from({ length: Math.max(rows.length, top + block.length) }, (_, row) => [
    ...(rows[row] ?? []),
  ]);
  block.forEach((cells, row) => cells.forEach((cell, column) => (next[top + row][left + column] = cell)));
  return next.map((cells) => Array.from(cells, (cell) => cell ?? ''));
}

function moveFocus(event: KeyboardEvent<HTMLInputElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell = event.currentTarget.closest('td');
  const row = cell?.closest('tr');
  if (!step || !cell || !row) return;
  event.preventDefault();
  row.closest('table')?.rows[row.rowIndex + step]?.cells[cell.cellIndex]?.querySelector('input')?.select();
}

/** A text that holds a table, edited cell by cell. Cells pasted from a spreadsheet spread from where they land. */
export function GridControl(props: ControlProps<'text'>) {
  const { input, stored, write, attributes } = props;
  const { columns = [] } = input;
  const say = useSay();
  const draft = useDraft({ stored, shown: asText(stored ?? input.default), toStored: (text) => text, write });
  const [asPlainText, setPlainText] = useState(false);
  // The text keeps no space at the end of a cell, and a name is typed through one.
  const [typing, setTyping] = useState<{ row: number; column: number; text: string }>();

  const rows = rowsOf(draft.text);
  const width = Math.max(...rows.map((cells) => cells.findLastIndex(Boolean) + 1), 1);
  const header = Array.from({ length: width }, (_, column) => rows[0][column] ?? '');
  const titleOf = (title: string) => say(columns.find((name) => isNamed(title, name)) ?? title);
  const unused = columns.filter((name) => !header.some((title) => isNamed(title, name)));

  function replace(next: Rows): void {
    setTyping(undefined);
    draft.change(textOfCells(next), PAUSE.none);
    draft.finish();
  }

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain').replace(/[\r\n]+$/, '');
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const block =
      text.includes('\t') || text.includes(';') ? cellsOf(text) : text.split(/\r?\n/).map((cell) => [cell]);
    const hasHeader =
      block[0].filter((cell) => columns.some((name) => isNamed(cell.replace(/\s*[([].*/, ''), name))).length >
      1;
    replace(hasHeader ? block : overlaid(rows, block, row, column));
  }

  const cellAt = (row: number, column: number) => (
    <td key={column}>
      <input
        {...(row === 1 && column === 0 && attributes)}
        aria-label={`${titleOf(header[column])}, ${say(t(`line ${row + 1}`, `línea ${row + 1}`))}`}
        autoComplete="off"
        spellCheck={false}
        size={Math.max(...rows.map((cells) => cells[column]?.length ?? 0), 3)}
        value={typing?.row === row && typing.column === column ? typing.text : (rows[row]?.[column] ?? '')}
        onChange={({ target: { value } }) => {
          setTyping({ row, column, text: value });
          draft.change(textOfCells(overlaid(rows, [[value]], row, column)), PAUSE.long);
        }}
        onPaste={(event) => paste(event, row, column)}
        onKeyDown={(event) => {
          if (event.key === 'Escape' || event.ctrlKey || event.metaKey) setTyping(undefined);
          draft.onKeyDown(event);
          moveFocus(event);
        }}
        onBlur={() => {
          setTyping(undefined);
          draft.finish();
        }}
      />
    </td>
  );

  const isText = asPlainText || rows.length > MOST_ROWS;
  return (
    <div className="grid">
      {isText ? (
        <AreaControl {...props} />
      ) : (
        <div className="grid-cells">
          <table>
            <thead>
              <tr>
                <th>1</th>
                {header.map((title, column) => (
                  <th key={column}>{titleOf(title)}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.map((_, above) => (
                <tr key={above}>
                  <th>{above + 2}</th>
                  {header.map((__, column) => cellAt(above + 1, column))}
                  <td>
                    {above + 1 < rows.length && (
                      <IconButton
                        icon={X}
                        label={t(`Remove line ${above + 2}`, `Quitar la línea ${above + 2}`)}
                        onClick={() => replace(rows.toSpliced(above + 1, 1))}
                      />
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div className="grid-tools">
        {!isText &&
          unused.map((name) => (
            <Button
              key={name.en}
              variant="quiet"
              icon={Plus}
              onClick={() => replace(overlaid(rows, [[say(name)]], 0, isBlank(header) ? 0 : width))}
            >
              {say(name)}
            </Button>
          ))}
        <Button
          variant="quiet"
          className="grid-mode"
          disabled={rows.length > MOST_ROWS}
          onClick={() => setPlainText(!asPlainText)}
        >
          {say(isText ? t('As cells', 'Como celdas') : t('As text', 'Como texto'))}
        </Button>
      </div>
    </div>
  );
}
