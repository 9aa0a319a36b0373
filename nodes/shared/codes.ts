import type { Code } from '@/engine';
import { t } from '@/text';

const BOE = 'Basado en datos de la Agencia Estatal Boletín Oficial del Estado';
const REPEALED_IN_2021 = 'Código Estructural (RD 470/2021)';

function cte(document: string, en: string, es: string, year: number): Code {
  const title = t(`CTE DB ${document}, ${en} (${year})`, `CTE DB ${document}, ${es} (${year})`);
  return { name: `DB ${document}`, title, credit: BOE };
}

export const DB_SE = cte('SE', 'Structural safety', 'Seguridad estructural', 2019);
export const DB_SE_AE = cte('SE-AE', 'Actions on buildings', 'Acciones en la edificación', 2009);
export const DB_SE_A = cte('SE-A', 'Steel', 'Acero', 2007);
export const DB_SE_C = cte('SE-C', 'Foundations', 'Cimientos', 2019);

export const EAE: Code = {
  name: 'EAE',
  title: t('EAE, Structural steel code (RD 751/2011)', 'EAE, Instrucción de Acero Estructural (RD 751/2011)'),
  repealedBy: REPEALED_IN_2021,
  credit: BOE,
};

export const EHE_08: Code = {
  name: 'EHE-08',
  title: t(
    'EHE-08, Structural concrete code (RD 1247/2008)',
    'EHE-08, Instrucción de Hormigón Estructural (RD 1247/2008)',
  ),
  repealedBy: REPEALED_IN_2021,
  credit: BOE,
};

export const CODIGO_ESTRUCTURAL: Code = {
  name: 'CE',
  title: t('Código Estructural (RD 470/2021)', 'Código Estructural (RD 470/2021)'),
  credit: BOE,
};

export const NCSE_02: Code = {
  name: 'NCSE-02',
  title: t(
    'NCSE-02, Earthquake-resistant construction (RD 997/2002)',
    'NCSE-02, Norma de construcción sismorresistente (RD 997/2002)',
  ),
  credit: BOE,
};

export const EUROCODE_2: Code = {
  name: 'EC2',
  title: t('EN 1992-1-1:2004, with its recommended values', 'EN 1992-1-1:2004, con sus valores recomendados'),
};

export const EUROCODE_3: Code = {
  name: 'EC3',
  title: t('EN 1993-1-1:2005, with its recommended values', 'EN 1993-1-1:2005, con sus valores recomendados'),
};
