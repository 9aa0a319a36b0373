import { type Bar, FORCE, FORCES_PER_STATION } from '../../member';
import { type Design, NEGLIGIBLE } from '../design';
import type { Job } from '../job';
import { type Capacity, moduliOf } from '../section/capacity';
import { Classification, type SectionClass } from '../section/classification';
import { isHollow } from '../section/geometry';
import type { Sheet } from '../sheet';
import { type Diagram, diagramOf, equivalentMomentFactor, type Moments } from './diagram';
import { gradientOf } from './gradient';
import type { BeamColumn } from './interaction';
import { type LateralCase, lateralReduction } from './lateral';
import { isHeldBetweenEnds, type Segment, segmentsOf } from './segments';
import { type Mode, type Strut, strutOf, twists } from './strut';

const SWAY_CM = 0.9;

/** A segment under one combination. */
export interface Bent {
  segment: Segment;
  /** The station where its flange works hardest, the moment there, and the section's class. */
  station: number;
  moment: number;
  sectionClass: SectionClass;
  /** The moment over the section's resistance, before χLT. */
  ratio: number;
  /** The section along it that buckles first. */
  beam: LateralCase;
  chi: number;
  CmLT: number;
}

/** A bar as a whole, under one combination at a time. */
export class LoadedBar {
  readonly bar: Bar;
  readonly design: Design;
  readonly plain: Capacity;
  readonly capacities: Capacity[];
  readonly segments: Segment[];
  /** Under compression alone. */
  readonly strutClass: SectionClass;
  /** The greatest compression and weak-axis moment anywhere along it. */
  N = 0;
  Mz = 0;
  /** Under its greatest forces together. */
  sectionClass: SectionClass = 1;
  Cmy = 1;
  Cmz = 1;

  private readonly classification = new Classification();
  private readonly gross: Partial<Record<Mode, Strut>> = {};
  private readonly effective: Partial<Record<Mode, Strut>> = {};
  private readonly hollow: boolean;
  private readonly isFreeToTwist: boolean;
  private readonly My: Float64Array;
  /** In a haunch, the moment that would stress the plain section as much. */
  private readonly aboutY: Moments;
  private readonly aboutZ: Moments;

  constructor(job: Job, bar: Bar) {
    this.bar = bar;
    this.design = job.design;
    this.plain = job.capacityOf(bar.section);
    this.capacities = job.capacitiesOf(bar);
    this.segments = segmentsOf(bar);
    this.strutClass = this.classification.of(this.plain, this.plain.A * this.plain.fy, 0, 0);
    this.hollow = isHollow(this.plain.section.shape) || this.plain.circular;
    this.isFreeToTwist = !this.hollow && this.segments.some(({ length }) => length > 0);
    const values = () => new Float64Array(bar.stations.length);
    this.My = values();
    this.aboutY = { stations: bar.stations, moments: values(), shears: values() };
    this.aboutZ = { stations: bar.stations, moments: values(), shears: values() };
  }

  load(combination: number): void {
    const { bar, plain, capacities, aboutY, aboutZ } = this;
    const { forces } = bar;
    let N = 0;
    let My = 0;
    let Mz = 0;
    let offset = combination * capacities.length * FORCES_PER_STATION;
    for (let at = 0; at < capacities.length; at++, offset += FORCES_PER_STATION) {
      const share = plain.elastic.Wy / capacities[at].elastic.Wy;
      this.My[at] = forces[offset + FORCE.My];
      aboutY.moments[at] = share * this.My[at];
      aboutY.shears[at] = share * forces[offset + FORCE.Vz];
      aboutZ.moments[at] = forces[offset + FORCE.Mz];
      aboutZ.shears[at] = forces[offset + FORCE.Vy];
      N = Math.max(N, -forces[offset + FORCE.N]);
      My = Math.max(My, Math.abs(aboutY.moments[at]));
      Mz = Math.max(Mz, Math.abs(aboutZ.moments[at]));
    }
    this.N = N > NEGLIGIBLE * plain.A * plain.fy ? N : 0;
    this.Mz = Mz > NEGLIGIBLE * plain.elastic.Wz * plain.fy ? Mz : 0;
    this.sectionClass = this.classification.of(plain, this.N, My, this.Mz);
    this.Cmy = bar.given?.Cmy ?? this.momentFactor(aboutY, bar.swayY, bar.LcrY, bar.LcrY < bar.length / 2);
    const isHeld = bar.LcrZ < bar.length / 2 || isHeldBetweenEnds(bar);
    this.Cmz = bar.given?.Cmz ?? (this.Mz > 0 ? this.momentFactor(aboutZ, bar.swayZ, bar.LcrZ, isHeld) : 1);
  }

  strut(mode: Mode, sectionClass: SectionClass, sheet?: Sheet): Strut {
    const struts = sectionClass === 4 ? this.effective : this.gross;
    const known = sheet ? undefined : struts[mode];
    return (
      known ??
      (struts[mode] = strutOf(
        this.plain,
        this.bar,
        mode,
        moduliOf(this.plain, sectionClass).A,
        this.design,
        sheet,
      ))
    );
  }

  /** The weaker of buckling sideways and twisting. */
  lateralStrut(sectionClass: SectionClass): Strut {
    const sideways = this.strut('z', sectionClass);
    if (!twists(this.plain)) return sideways;
    const twisting = this.strut('T', sectionClass);
    return twisting.NbRd < sideways.NbRd ? twisting : sideways;
  }

  isCompressed({ first, last, flange }: Segment): boolean {
    for (let at = first; at <= last; at++) if (flange * this.My[at] > 0) return true;
    return false;
  }

  /** In any combination. */
  bendsAboutZ(): boolean {
    const least = NEGLIGIBLE * this.plain.elastic.Wz * this.plain.fy;
    return this.bar.forces.some(
      (force, at) => at % FORCES_PER_STATION === FORCE.Mz && Math.abs(force) > least,
    );
  }

  bent(segment: Segment): Bent {
    const { design, bar, capacities } = this;
    const { station, ratio, peak, deepest } = this.peakOf(segment);
    const moment = ratio > 0 ? Math.abs(this.My[station]) : 0;
    const sectionClass = this.classAt(station, moment);
    const diagram = diagramOf(this.aboutY, segment.first, segment.last);

    let beam = this.beamOf(segment, diagram, peak, capacities[station], sectionClass);
    let chi = lateralReduction(beam, design);
    if (ratio > 0 && capacities[deepest] !== capacities[station]) {
      const equivalent = (peak * capacities[deepest].elastic.Wy) / this.plain.elastic.Wy;
      const deep = this.beamOf(
        segment,
        diagram,
        peak,
        capacities[deepest],
        this.classAt(deepest, equivalent),
      );
      const deepChi = lateralReduction(deep, design);
      if (deepChi < chi) beam = deep;
      chi = Math.min(chi, deepChi);
    }
    const CmLT =
      bar.given?.CmLT ?? (segment.kind === 'span' ? equivalentMomentFactor(diagram, design.code) : 1);
    return { segment, station, moment, sectionClass, ratio, beam, chi, CmLT };
  }

  /** The class whose moduli and factors the interaction takes. Its plastic factors hold for doubly symmetric shapes. */
  interactionClass({ sectionClass }: Bent): SectionClass {
    const least = twists(this.plain) && this.N > 0 ? 3 : 1;
    return Math.max(this.sectionClass, sectionClass, least) as SectionClass;
  }

  /** The class of the section where a segment peaks, as the interaction takes it. */
  peakClass(bent: Bent): SectionClass {
    return twists(this.plain) ? this.interactionClass(bent) : bent.sectionClass;
  }

  beamColumn(bent: Bent): BeamColumn {
    const { plain, N, Mz, Cmy, Cmz, hollow } = this;
    const sectionClass = this.interactionClass(bent);
    const y = this.strut('y', this.sectionClass);
    const z = this.lateralStrut(this.sectionClass);
    return {
      ny: N / y.NbRd,
      nz: N / z.NbRd,
      my: bent.moment / (bent.chi * this.momentResistance(bent.station, this.peakClass(bent))),
      mz: (Mz * this.design.gammaM1) / (moduliOf(plain, sectionClass).Wz * plain.fy),
      lambdaY: y.lambda,
      lambdaZ: z.lambda,
      Cmy,
      Cmz,
      CmLT: bent.CmLT,
      plastic: sectionClass <= 2,
      hollow,
      canTwist: bent.chi < 1 || this.isFreeToTwist,
    };
  }

  momentResistance(station: number, sectionClass: SectionClass): number {
    const capacity = this.capacities[station];
    return (moduliOf(capacity, sectionClass).Wy * capacity.fy) / this.design.gammaM1;
  }

  private classAt(station: number, moment: number): SectionClass {
    const capacity = this.capacities[station];
    return capacity === this.plain
      ? this.sectionClass
      : this.classification.of(capacity, this.N, moment, this.Mz);
  }

  private peakOf({ first, last, flange }: Segment) {
    const { capacities, plain } = this;
    const found = { station: first, ratio: 0, peak: 0, deepest: -1 };
    for (let at = first; at <= last; at++) {
      if (capacities[at] !== plain && this.design.haunchBuckling === 'ignored') continue;
      if (found.deepest < 0 || capacities[at].Iy > capacities[found.deepest].Iy) found.deepest = at;
      const moment = flange * this.My[at];
      if (moment <= NEGLIGIBLE * plain.elastic.Wy * plain.fy) continue;
      const ratio = moment / this.momentResistance(at, this.classAt(at, moment));
      found.peak = Math.max(found.peak, flange * this.aboutY.moments[at]);
      if (ratio <= found.ratio) continue;
      found.ratio = ratio;
      found.station = at;
    }
    return found;
  }

  private beamOf(
    segment: Segment,
    diagram: Diagram,
    peak: number,
    capacity: Capacity,
    sectionClass: SectionClass,
  ) {
    const { given } = this.bar;
    return {
      capacity,
      slender: sectionClass === 4,
      length: segment.length,
      modulus: moduliOf(capacity, sectionClass).Wy,
      Mcr: given?.Mcr,
      gradient: (sheet?: Sheet) => gradientOf(segment, diagram, peak, given, this.design.code, sheet),
    } satisfies LateralCase;
  }

  /** The diagram between the ends says nothing of a bar that is held between them. */
  private momentFactor(along: Moments, sways: boolean, Lcr: number, isHeldBetween: boolean): number {
    if (sways) return SWAY_CM;
    if (isHeldBetween) return 1;
    const ofDiagram = equivalentMomentFactor(
      diagramOf(along, 0, along.stations.length - 1),
      this.design.code,
    );
    // Only a bar whose ends can sway buckles over more than its length (DB SE-A 6.3.4.2).
    return Lcr > this.bar.length * 1.001 ? Math.max(ofDiagram, SWAY_CM) : ofDiagram;
  }
}
