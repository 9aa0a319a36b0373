import type { Code } from '@/engine';
import type { Label } from '@/text';
import type { Section } from '../../section';

export type Topic =
  | 'factors'
  | 'strength'
  | 'class'
  | 'effective'
  | 'tension'
  | 'compression'
  | 'bending'
  | 'shear'
  | 'torsion'
  | 'bendingWithShear'
  | 'combined'
  | 'vonMises'
  | 'flexural'
  | 'torsional'
  | 'slenderness'
  | 'ltb'
  | 'criticalMoment'
  | 'interaction'
  | 'webShear'
  | 'webLoad'
  | 'deflection'
  | 'drift';

export interface Strength {
  fy: number;
  fu: number;
}

/** Limits on the reduced slenderness. */
export interface SlendernessLimit {
  main: number;
  bracing: number;
}

/** A steel code: its parameters, its citations, and its choice wherever the codes' formulas differ. */
export interface SteelCode {
  id: 'eae' | 'cte' | 'ce' | 'ec3';
  reference: Code;
  gammaM0: number;
  gammaM1: number;
  gammaM2: number;
  /** Absent beyond the thickness that its table covers. */
  strengthOf(section: Section): Strength | undefined;
  /** Winter's single curve, or the curves of EN 1993-1-5 by support and stress ratio. */
  effectiveWidth: 'winter' | 'by-support';
  /** Axial force with bending in classes 1 and 2. */
  axialWithBending: 'linear' | 'plastic';
  /** What a high shear weakens: the web alone, or an I's whole shear area and all of any other shape. */
  shearWeakens: 'web' | 'shear-area';
  webShear: 'post-critical' | 'rotated-field';
  /** Whether the warping part of Mcr comes from the compressed flange as a strut, or from Iw. */
  criticalMoment: 'flange-strut' | 'warping-constant';
  /** C1 under end moments alone, for ψ = −1 to 1 in steps of 0.25, where the code tabulates it. */
  endMomentC1?: readonly number[];
  /** Restraints closer than this many radii of gyration rule out lateral-torsional buckling. */
  stableSpacing?: number;
  hasRolledMethod: boolean;
  hasSimplifiedInteraction?: boolean;
  /** Its table of Cm has rows for a span load with end moments of opposite sign. */
  cmCoversReversal: boolean;
  slenderness: { compression?: SlendernessLimit; tension?: SlendernessLimit };
  /** `none` sets no limits of its own. */
  service: 'db-se' | 'eae' | 'none';
  clauses: Record<Topic, Label>;
}
