import { ClipboardCopy, Download } from 'lucide-react';
import { t, type Text } from '@/text';
import type { View } from '@/views';
import type { ViewFormat } from '@/views/export';
import { formatsFor } from '@/views/export/formats';
import { IconButton } from '../controls';
import { Menu, MenuItem } from '../controls/menu';
import { notifyError } from '../state';

const FORMAT_WORDS: Record<ViewFormat, [name: string, use: Text]> = {
  svg: ['SVG', t('Vector picture', 'Imagen vectorial')],
  png: ['PNG', t('Picture', 'Imagen')],
  dxf: ['DXF', t('For CAD: true size, in metres', 'Para CAD: a tamaño real, en metros')],
  xlsx: ['XLSX', t('Excel workbook', 'Libro de Excel')],
  csv: ['CSV', t('Plain table', 'Tabla en texto')],
};

interface ExportMenuProps {
  view: View | undefined;
  /** What the view shows, which names the file. */
  name: string;
  /** A view that an edit has outdated is not saved. */
  disabled: boolean;
}

const saving = () => import('./save');

export function ExportMenu({ view, name, disabled }: ExportMenuProps) {
  const label = t('Save or copy', 'Guardar o copiar');
  const trigger = <IconButton icon={Download} label={label} disabled={disabled || !view} />;
  if (!view) return trigger;

  return (
    <Menu trigger={trigger} align="end">
      {view.kind === 'table' && (
        <MenuItem
          icon={ClipboardCopy}
          label={t('Copy the table', 'Copiar la tabla')}
          detail={t('To paste into a spreadsheet', 'Para pegar en una hoja de cálculo')}
          onSelect={() =>
            saving()
              .then(({ copyTable }) => copyTable(view))
              .catch(notifyError)
          }
        />
      )}
      {formatsFor(view).map((format) => (
        <MenuItem
          key={format}
          icon={Download}
          label={FORMAT_WORDS[format][0]}
          detail={FORMAT_WORDS[format][1]}
          onSelect={() =>
            saving()
              .then(({ saveView }) => saveView({ name, view }, format))
              .catch(notifyError)
          }
        />
      ))}
    </Menu>
  );
}
