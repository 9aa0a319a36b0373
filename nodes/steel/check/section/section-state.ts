import { FORCE } from '../../member';
import { type Design, NEGLIGIBLE, ratioOf } from '../design';
import { type Capacity, moduliOf, type Shares } from './capacity';
import { Classification, type SectionClass } from './classification';

import { isHollow } from './geometry';

export type CombinedRule = 'linear' | 'plastic' | 'von-mises';

/** The loss of strength in a shear area that works at `ratio` of its resistance. */
function shearLoss(ratio: number): number {
  return ratio > 0.5 ? Math.min(2 * ratio - 1, 1) ** 2 : 0;
}

const sizeOf = (force: number, resistance: number) =>
  Math.abs(force) < NEGLIGIBLE * resistance ? 0 : Math.abs(force);

/**
 * A section under the forces of one station and one combination. The search loads one instance again and again, so
 * nothing is allocated; the working reads the same fields.
 */
export class SectionState {
  readonly classification = new Classification();
  readonly design: Design;
  capacity: Capacity;
  sectionClass: SectionClass = 1;
  rule: CombinedRule = 'linear';
  inTension = false;
  axialNeglected = false;

  // The forces, by size. A round section takes the resultant shear and moment as Vz and My.
  N = NaN;
  Vy = NaN;
  Vz = NaN;
  T = NaN;
  My = NaN;
  Mz = NaN;

  /** What torsion leaves of the shear resistance, and of the strength for normal stress. */
  shearLeft = NaN;
  strengthLeft = NaN;
  rhoZ = NaN;
  rhoY = NaN;
  NRd = NaN;
  MyRd = NaN;
  MzRd = NaN;

  // The plastic interaction.
  webShare = NaN;
  flangeShare = NaN;
  MNy = NaN;
  MNz = NaN;
  alpha = NaN;
  beta = NaN;

  // The elastic one.
  sigma = NaN;
  tau = NaN;

  // Utilisations.
  torsion = NaN;
  shearZ = NaN;
  shearY = NaN;
  axial = NaN;
  bendingY = NaN;
  bendingZ = NaN;
  combined = NaN;

  constructor(design: Design, capacity: Capacity) {
    this.design = design;
    this.capacity = capacity;
  }

  load(capacity: Capacity, forces: Float64Array, offset: number): void {
    this.capacity = capacity;
    this.readForces(forces, offset);
    this.sectionClass = this.classification.of(capacity, this.inTension ? 0 : this.N, this.My, this.Mz);
    this.resistShear();
    this.resistNormalStress();
    this.combine();
  }

  /** The share of a property that the shear leaves. */
  keptOf({ z, y }: Shares): number {
    return Math.max(1 - this.rhoZ * z - this.rhoY * y, 0);
  }

  private readForces(forces: Float64Array, offset: number): void {
    const { A, elastic, fyd, circular, TRd } = this.capacity;
    this.inTension = forces[offset + FORCE.N] > 0;
    this.N = sizeOf(forces[offset + FORCE.N], A * fyd);
    this.Vy = Math.abs(forces[offset + FORCE.Vy]);
    this.Vz = Math.abs(forces[offset + FORCE.Vz]);
    this.T = sizeOf(forces[offset + FORCE.T], TRd);
    this.My = sizeOf(forces[offset + FORCE.My], elastic.Wy * fyd);
    this.Mz = sizeOf(forces[offset + FORCE.Mz], elastic.Wz * fyd);
    if (!circular) return;
    this.Vz = Math.sqrt(this.Vz ** 2 + this.Vy ** 2);
    this.My = Math.sqrt(this.My ** 2 + this.Mz ** 2);
    this.Vy = this.Mz = 0;
  }

  private resistShear(): void {
    const { TRd, VplZ, VplY, VbZ, VbY, warps } = this.capacity;
    const torsion = (this.torsion = ratioOf(this.T, TRd));
    this.shearLeft = this.strengthLeft = 1;
    if (torsion > 0) {
      this.shearLeft = warps ? Math.sqrt(Math.max(1 - torsion / 1.25, 0)) : Math.max(1 - torsion, 0);
      this.strengthLeft = warps ? 1 : Math.sqrt(Math.max(1 - torsion ** 2, 0));
    }
    this.shearZ = ratioOf(this.Vz, VplZ * this.shearLeft);
    this.shearY = ratioOf(this.Vy, VplY * this.shearLeft);
    this.rhoZ = shearLoss(Math.max(this.shearZ, this.Vz / VbZ));
    this.rhoY = shearLoss(Math.max(this.shearY, this.Vy / VbY));
  }

  private resistNormalStress(): void {
    const { capacity } = this;
    const { shearShares } = capacity;
    const moduli = moduliOf(capacity, this.sectionClass);
    const strength = capacity.fyd * this.strengthLeft;
    const perArea = this.keptOf(shearShares.A) * strength;
    this.NRd = this.inTension ? Math.min(capacity.A * perArea, capacity.NuRd) : moduli.A * perArea;
    this.MyRd = moduli.Wy * this.keptOf(shearShares.Wy) * strength;
    this.MzRd = moduli.Wz * this.keptOf(shearShares.Wz) * strength;
    this.axial = ratioOf(this.N, this.NRd);
    this.bendingY = ratioOf(this.My, this.MyRd);
    this.bendingZ = ratioOf(this.Mz, this.MzRd);
  }

  private combine(): void {
    const { design } = this;
    if (design.sectionRule === 'von-mises') return this.combineStresses();
    if (this.yieldsFully()) return this.combinePlastically();

    this.rule = 'linear';
    this.axialNeglected = design.neglectSmallAxial && this.hasSmallAxial();
    const bending = this.bendingY + this.bendingZ;
    this.combined = this.axialNeglected ? Math.max(this.axial, bending) : this.axial + bending;
  }

  private yieldsFully(): boolean {
    const { sectionRule, elasticModuli, code } = this.design;
    const { kind } = this.capacity;
    if (sectionRule !== 'code' || elasticModuli || code.axialWithBending === 'linear') return false;
    const hasPlasticRule = kind === 'I' || kind === 'flat' || isHollow(this.capacity.section.shape);
    return this.sectionClass <= 2 && hasPlasticRule;
  }

  private hasSmallAxial(): boolean {
    const { kind, section, plates, fyd } = this.capacity;
    if (kind !== 'I' || section.fabrication !== 'rolled' || !plates || this.sectionClass > 2) return false;
    return this.rhoZ === 0 && this.N < 0.5 * (plates.h - 2 * plates.tf) * plates.tw * fyd;
  }

  private combinePlastically(): void {
    this.rule = 'plastic';
    const n = this.axial;
    if (n >= 1) {
      this.MNy = this.MNz = 0;
      this.combined = this.My + this.Mz > 0 ? Infinity : n;
      return;
    }
    this.reduceMoments(n);
    const aboutY = ratioOf(this.My, this.MNy);
    const aboutZ = ratioOf(this.Mz, this.MNz);
    // The sum of powers is below each ratio while the section passes, so alone it would understate the use.
    const biaxial = aboutY > 0 && aboutZ > 0 ? aboutY ** this.alpha + aboutZ ** this.beta : 0;
    this.combined = Math.max(n, aboutY, aboutZ, biaxial);
  }

  private reduceMoments(n: number): void {
    const { kind, plates, A, shearShares } = this.capacity;
    if (!plates) {
      const left = 1 - (kind === 'chs' ? n ** 1.7 : n * n);
      this.MNy = this.MyRd * left;
      this.MNz = this.MzRd * left;
      this.alpha = this.beta = 1;
      return;
    }
    const area = A * this.keptOf(shearShares.A);
    const a = (this.webShare = Math.min(Math.max(1 - (2 * plates.b * plates.tf) / area, 0), 0.5));
    this.MNy = this.MyRd * Math.min((1 - n) / (1 - 0.5 * a), 1);
    if (kind === 'I') {
      this.MNz = n > a ? this.MzRd * (1 - ((n - a) / (1 - a)) ** 2) : this.MzRd;
      this.alpha = 2;
      this.beta = Math.max(5 * n, 1);
      return;
    }
    this.flangeShare = Math.min(Math.max(1 - (2 * plates.h * plates.tw) / area, 0), 0.5);
    this.MNz = this.MzRd * Math.min((1 - n) / (1 - 0.5 * this.flangeShare), 1);
    this.alpha = this.beta = kind === 'rhs' ? 1.66 / Math.max(1 - 1.13 * n * n, 1.66 / 6) : 1;
  }

  /** The greatest normal stress with the mean shear stress, although they act at different points. */
  private combineStresses(): void {
    const { capacity } = this;
    const { A, Wy, Wz } = moduliOf(capacity, this.sectionClass === 4 ? 4 : 3);
    const { Avz, Avy } = capacity.section;
    this.rule = 'von-mises';
    this.sigma = this.N / (this.inTension ? capacity.A : A) + this.My / Wy + this.Mz / Wz;
    this.tau = Math.sqrt((this.Vz / Avz) ** 2 + (this.Vy / Avy) ** 2) + ratioOf(this.T, capacity.Wt);
    this.combined = Math.sqrt(this.sigma ** 2 + 3 * this.tau ** 2) / capacity.fyd;
  }
}
