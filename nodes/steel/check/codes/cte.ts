import { t } from '@/text';
import { toBase } from '@/units';
import { DB_SE_A } from '@nodes/shared/codes';
import type { Grade, Section } from '../../section';
import type { SteelCode, Strength } from './code';

/** DB SE-A table 4.1, in mm and MPa. */
const THICKNESSES = [16, 40, 63];
const STRENGTHS: Record<Grade, { fy: number[]; fu: number }> = {
  S235: { fy: [235, 225, 215], fu: 360 },
  S275: { fy: [275, 265, 255], fu: 410 },
  S355: { fy: [355, 345, 335], fu: 470 },
  S450: { fy: [450, 430, 410], fu: 550 },
};

function strengthOf(section: Section): Strength | undefined {
  const row = STRENGTHS[section.grade];
  const fu = toBase(row.fu, 'MPa');
  if (section.overridden.includes('fy')) return { fy: section.fy, fu };
  const band = THICKNESSES.findIndex((greatest) => section.thickness <= greatest / 1000 + 1e-9);
  return band < 0 ? undefined : { fy: toBase(row.fy[band], 'MPa'), fu };
}

export const STEEL_CTE: SteelCode = {
  id: 'cte',
  reference: DB_SE_A,
  gammaM0: 1.05,
  gammaM1: 1.05,
  gammaM2: 1.25,
  strengthOf,
  effectiveWidth: 'winter',
  axialWithBending: 'linear',
  shearWeakens: 'shear-area',
  webShear: 'post-critical',
  criticalMoment: 'flange-strut',
  endMomentC1: [2.75, 2.93, 2.7, 2.28, 1.88, 1.56, 1.32, 1.14, 1],
  stableSpacing: 40,
  hasRolledMethod: false,
  cmCoversReversal: false,
  slenderness: { compression: { main: 2, bracing: 2.7 }, tension: { main: 3, bracing: 4 } },
  service: 'db-se',
  clauses: {
    factors: 'DB SE-A 2.3.3',
    strength: t('DB SE-A table 4.1', 'DB SE-A tabla 4.1'),
    class: 'DB SE-A 5.2.4',
    effective: 'DB SE-A 5.2.5',
    tension: 'DB SE-A 6.2.3',
    compression: 'DB SE-A 6.2.5',
    bending: 'DB SE-A 6.2.6',
    shear: 'DB SE-A 6.2.4',
    torsion: 'DB SE-A 6.2',
    bendingWithShear: 'DB SE-A 6.2.8',
    combined: 'DB SE-A 6.2.8',
    vonMises: 'DB SE-A 6',
    flexural: 'DB SE-A 6.3.2',
    // DB SE-A has no formula for it.
    torsional: 'EN 1993-1-1 6.3.1',
    slenderness: 'DB SE-A 6.3',
    ltb: 'DB SE-A 6.3.3.2',
    criticalMoment: 'DB SE-A 6.3.3.3',
    interaction: 'DB SE-A 6.3.4.2',
    webShear: 'DB SE-A 6.3.3.4',
    webLoad: 'DB SE-A 6.3.3.5',
    deflection: 'DB SE 4.3.3',
    drift: 'DB SE 4.3.3',
  },
};
