import type { SteelCode } from './codes';

export type Curve = 'a0' | 'a' | 'b' | 'c' | 'd';

/** What a movement could damage. */
export type Finishes = 'flexible' | 'ordinary' | 'brittle';

export interface CheckOptions {
  gammaM0: number;
  gammaM1: number;
  gammaM2: number;
  sectionRule: 'code' | 'linear' | 'von-mises';
  elasticModuli: boolean;
  /** DB SE-A lets a rolled I drop an axial force below half its web's resistance. */
  neglectSmallAxial: boolean;
  holeArea: number;
  ltbMethod: 'general' | 'rolled';
  /** Divides χLT of the rolled-section method by f. */
  ltbModified: boolean;
  interaction: 'method-2' | 'simplified';
  haunchBuckling: 'included' | 'ignored';
  curveY?: Curve;
  curveZ?: Curve;
  curveLT?: Curve;
  stiffenerSpacing?: number;
  stiffenedUnderLoads: boolean;
  bearingLength: number;
  /** Set where the bar rests on its flange at its ends, with no stiffener. */
  endBearing?: number;
  finishes: Finishes;
  activeDeflection?: 'total' | 'variable';
  comfort?: 'checked' | 'unchecked';
  deflectionLimit?: number;
  driftLimit?: number;
}

/** A code, with every option settled. */
export interface Design extends CheckOptions {
  code: SteelCode;
}

export function designOf(code: SteelCode, options: Partial<CheckOptions> = {}): Design {
  return {
    code,
    gammaM0: options.gammaM0 ?? code.gammaM0,
    gammaM1: options.gammaM1 ?? code.gammaM1,
    gammaM2: options.gammaM2 ?? code.gammaM2,
    sectionRule: options.sectionRule ?? 'code',
    elasticModuli: options.elasticModuli ?? false,
    neglectSmallAxial: code.axialWithBending === 'linear' && (options.neglectSmallAxial ?? false),
    holeArea: options.holeArea ?? 0,
    ltbMethod: (code.hasRolledMethod && options.ltbMethod) || 'general',
    ltbModified: options.ltbModified ?? false,
    interaction: (code.hasSimplifiedInteraction && options.interaction) || 'method-2',
    haunchBuckling: options.haunchBuckling ?? 'included',
    curveY: options.curveY,
    curveZ: options.curveZ,
    curveLT: options.curveLT,
    stiffenerSpacing: options.stiffenerSpacing,
    stiffenedUnderLoads: options.stiffenedUnderLoads ?? false,
    bearingLength: options.bearingLength ?? 0,
    endBearing: options.endBearing,
    finishes: options.finishes ?? 'flexible',
    activeDeflection: options.activeDeflection,
    comfort: options.comfort,
    deflectionLimit: options.deflectionLimit,
    driftLimit: options.driftLimit,
  };
}

/** A utilisation below this is rounding left by the analysis, and counts as no force. */
export const NEGLIGIBLE = 1e-7;

/** No demand uses nothing, even of no resistance. */
export function ratioOf(demand: number, resistance: number): number {
  return demand === 0 ? 0 : demand / resistance;
}
