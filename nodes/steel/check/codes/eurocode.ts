import { CODIGO_ESTRUCTURAL, EAE, EUROCODE_3 } from '@nodes/shared/codes';
import type { SteelCode, Topic } from './code';

/** Anejo 22 of the Código Estructural keeps the numbering of EN 1993-1-1, and Anejo 25 that of EN 1993-1-5. */
function eurocodeClauses(members: string, plates: string): Record<Topic, string> {
  return {
    factors: `${members} 6.1`,
    strength: `${members} 3.2.1`,
    class: `${members} 5.5`,
    effective: `${plates} 4`,
    tension: `${members} 6.2.3`,
    compression: `${members} 6.2.4`,
    bending: `${members} 6.2.5`,
    shear: `${members} 6.2.6`,
    torsion: `${members} 6.2.7`,
    bendingWithShear: `${members} 6.2.8`,
    combined: `${members} 6.2.9`,
    vonMises: `${members} 6.2.1`,
    flexural: `${members} 6.3.1`,
    torsional: `${members} 6.3.1`,
    slenderness: `${members} 6.3.1`,
    ltb: `${members} 6.3.2`,
    criticalMoment: `${members} 6.3.2`,
    interaction: `${members} 6.3.3`,
    webShear: `${plates} 5`,
    webLoad: `${plates} 6`,
    deflection: `${members} 7.2`,
    drift: `${members} 7.2`,
  };
}

export const STEEL_EC3: SteelCode = {
  id: 'ec3',
  reference: EUROCODE_3,
  gammaM0: 1,
  gammaM1: 1,
  gammaM2: 1.25,
  strengthOf: ({ fy, fu }) => ({ fy, fu }),
  effectiveWidth: 'by-support',
  axialWithBending: 'plastic',
  shearWeakens: 'web',
  webShear: 'rotated-field',
  criticalMoment: 'warping-constant',
  hasRolledMethod: true,
  cmCoversReversal: true,
  slenderness: {},
  service: 'none',
  clauses: {
    ...eurocodeClauses('EN 1993-1-1', 'EN 1993-1-5'),
    deflection: 'DB SE 4.3.3',
    drift: 'DB SE 4.3.3',
  },
};

export const STEEL_CE: SteelCode = {
  ...STEEL_EC3,
  id: 'ce',
  reference: CODIGO_ESTRUCTURAL,
  gammaM0: 1.05,
  gammaM1: 1.05,
  service: 'db-se',
  clauses: eurocodeClauses('CE Anejo 22,', 'CE Anejo 25,'),
};

export const STEEL_EAE: SteelCode = {
  ...STEEL_EC3,
  id: 'eae',
  reference: EAE,
  gammaM0: 1.05,
  gammaM1: 1.05,
  slenderness: { compression: { main: 2, bracing: 2.7 } },
  hasSimplifiedInteraction: true,
  service: 'eae',
  clauses: {
    factors: 'EAE 15.3',
    strength: 'EAE VI',
    class: 'EAE 20',
    effective: 'EAE 20',
    tension: 'EAE 34',
    compression: 'EAE 34',
    bending: 'EAE 34',
    shear: 'EAE 34',
    torsion: 'EAE 34',
    bendingWithShear: 'EAE 34',
    combined: 'EAE 34',
    vonMises: 'EAE 34',
    flexural: 'EAE 35.1',
    torsional: 'EAE 35.1',
    slenderness: 'EAE 35.1',
    ltb: 'EAE 35.2',
    criticalMoment: 'EAE 35.2',
    interaction: 'EAE 35.3',
    webShear: 'EAE 35',
    webLoad: 'EAE 35',
    deflection: 'EAE 37',
    drift: 'EAE 37',
  },
};
