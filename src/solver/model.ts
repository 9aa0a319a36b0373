/** The frame model, in kN, m and rad. docs/solver.md gives its axes and signs. */
export interface Model {
  joints: Joint[];
  sections: Record<string, SectionProperties>;
  materials: Record<string, Material>;
  members: Member[];
  supports: Support[];
  loadCases: LoadCase[];
  combinations: Combination[];
  diaphragms?: Diaphragm[];
}

export type Dof = 'ux' | 'uy' | 'uz' | 'rx' | 'ry' | 'rz';

export const DOFS: readonly Dof[] = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];

/** Springs between a member's end and its joint, in kN·m/rad about local axes. 0 is a hinge. */
export type EndSprings = Partial<Record<'rx' | 'ry' | 'rz', number>>;

/** Joints that move as one rigid body in plan: they share ux, uy and rz. */
export interface Diaphragm {
  id: string;
  joints: string[];
}

export interface Joint {
  id: string;
  x: number;
  y: number;
  z: number;
}

export interface SectionProperties {
  A: number;
  Iy: number;
  Iz: number;
  It: number;
  /** A shear area adds shear deformation along that local axis. */
  Avy?: number;
  Avz?: number;
}

export interface Material {
  E: number;
  G: number;
  density: number;
  alpha?: number;
}

/** A stretch over which the section changes. Areas and It vary linearly, as do √Iy and √Iz. */
export interface Taper {
  /** Metres from the member's `from` joint. */
  start: number;
  end: number;
  startSection: string;
  endSection: string;
}

export interface Member {
  id: string;
  from: string;
  to: string;
  /** Holds wherever no taper does. */
  section: string;
  material: string;
  /** Degrees, turning local y towards z. */
  roll?: number;
  releases?: { from?: Dof[]; to?: Dof[] };
  kind?: 'beam' | 'truss' | 'tension-only';
  tapers?: Taper[];
  endSprings?: { from?: EndSprings; to?: EndSprings };
  /** Local axes about which the member cannot buckle between its joints: P-Δ of its chord, but no P-δ. */
  braced?: ('y' | 'z')[];
}

export interface Support {
  joint: string;
  fixed: Dof[];
  springs?: Partial<Record<Dof, number>>;
}

/** Capitals are global axes; small letters are the member's own. */
export type Direction = 'X' | 'Y' | 'Z' | 'x' | 'y' | 'z';

export type Load =
  | ({ type: 'joint'; joint: string } & Partial<Record<'fx' | 'fy' | 'fz' | 'mx' | 'my' | 'mz', number>>)
  | ({ type: 'settlement'; joint: string } & Partial<Record<Dof, number>>)
  | {
      type: 'distributed';
      member: string;
      direction: Direction;
      w: number;
      wEnd?: number;
      start?: number;
      end?: number;
    }
  | { type: 'point'; member: string; direction: Direction; value: number; at: number }
  | { type: 'temperature'; member: string; delta: number };

export interface LoadCase {
  id: string;
  loads: Load[];
}

export interface Combination {
  id: string;
  factors: Record<string, number>;
}

/** Mass beyond the members' own: tonnes at a joint, or tonnes per metre along a member. */
export type AddedMass = { joint: string; mass: number } | { member: string; perMetre: number };
