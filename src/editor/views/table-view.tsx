import { useState } from 'react';
import { t } from '@/text';
import { formatUnit } from '@/units';
import { type Column, formatCell, type Row, type Table } from '@/views';
import { Button } from '../controls';
import { useLanguage, useSay } from '../state';
import { SymbolText } from './symbol-text';

const MORE_ROWS = 500;
/** Longer text wraps; a name or a figure never does. */
const SHORT_TEXT = 26;

const isFigure = (cell: Row['cells'][number]) =>
  typeof cell === 'number' || (typeof cell === 'object' && cell !== null && 'value' in cell);

export function TableView({ table, label, firstRows }: { table: Table; label: string; firstRows: number }) {
  const say = useSay();
  const [shown, setShown] = useState(firstRows);
  const { columns, rows } = table;
  const holdsFigures = columns.map((_, index) => rows.some(({ cells }) => isFigure(cells[index])));
  const hidden = rows.length - shown;

  return (
    <>
      <div className="table-scroll" tabIndex={0}>
        <table className="table" aria-label={label}>
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th key={index} scope="col" data-figure={holdsFigures[index]}>
                  {column.symbol ? <SymbolText symbol={say(column.label)} /> : say(column.label)}
                  {column.unit && <small>{formatUnit(column.unit)}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, shown).map((row, index) => (
              <TableRow key={index} row={row} columns={columns} holdsFigures={holdsFigures} />
            ))}
          </tbody>
        </table>
      </div>
      {hidden > 0 && (
        <Button variant="quiet" className="table-more" onClick={() => setShown(shown + MORE_ROWS)}>
          {say(t(`Show more rows (${hidden} left)`, `Mostrar más filas (quedan ${hidden})`))}
        </Button>
      )}
    </>
  );
}

function TableRow({ row, columns, holdsFigures }: { row: Row; columns: Column[]; holdsFigures: boolean[] }) {
  const language = useLanguage();
  const { cells, mark } = row;
  if (mark === 'heading' && cells.slice(1).every((cell) => cell === null || cell === '')) {
    return (
      <tr data-mark={mark}>
        <td colSpan={columns.length}>{formatCell(cells[0], columns[0], language)}</td>
      </tr>
    );
  }
  return (
    <tr data-mark={mark}>
      {columns.map((column, index) => {
        const cell = cells[index] ?? null;
        const text = formatCell(cell, column, language);
        const fails = column.utilisation && typeof cell === 'number' && !(cell <= 1);
        return (
          <td
            key={index}
            data-figure={holdsFigures[index]}
            data-fails={fails}
            data-long={text.length > SHORT_TEXT}
          >
            {fails && '✕ '}
            {text}
          </td>
        );
      })}
    </tr>
  );
}
