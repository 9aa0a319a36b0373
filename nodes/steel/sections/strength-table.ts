import { t } from '@/text';
import { en, es, q } from '@/units';
import type { Table } from '@/views';
import { STEEL_CODES } from '../check/codes';
import type { Section } from '../section';

export function strengthTable(section: Section): Table {
  const rows = Object.values(STEEL_CODES).map((code) => {
    const strength = code.strengthOf(section);
    const design = strength ? strength.fy / code.gammaM0 : null;
    return { cells: [code.reference.name, strength?.fy ?? null, strength?.fu ?? null, design] };
  });
  const stress = (label: string) => ({ label, symbol: true, unit: 'MPa', decimals: 0 });
  const thickness = q.mm(section.thickness);
  return {
    kind: 'table',
    columns: [{ label: t('Code', 'Norma') }, stress('f_y'), stress('f_u'), stress('f_yd')],
    rows,
    caption: t(en`${section.grade}, ${thickness} thick`, es`${section.grade}, de ${thickness} de espesor`),
  };
}
