import { definePortType } from '@/engine';
import { t } from '@/text';

export type Grade = 'S235' | 'S275' | 'S355' | 'S450';

export const STEEL_E = 210e6;
export const STEEL_G = 81e6;
export const STEEL_DENSITY = 7.85;
/** The unit weight of DB SE-AE table C.1, in kN/m³. */
export const STEEL_UNIT_WEIGHT = 78.5;

export interface Flanged {
  h: number;
  b: number;
  tw: number;
  tf: number;
  /** The root radius, or 0 where plates meet. */
  r: number;
  /** The slope of the inner faces of an IPN's or a UPN's flanges, and the radius at their tips. */
  flangeSlope?: number;
  toe?: number;
}

/** Outlines in metres. y is the strong axis; h is the size along z, b along y. */
export type SectionShape =
  /** `middleFlange` is the depth of the rolled section above a haunch's T, where its lower flange is counted. */
  | ({ kind: 'I'; middleFlange?: number } & Flanged)
  | ({ kind: 'channel' } & Flanged)
  /** Two channels, welded toe to toe as a box; `b` is the width of the pair. */
  | ({ kind: 'channel-box' } & Flanged)
  | { kind: 'angle'; h: number; b: number; t: number; r: number; toe?: number }
  /** Two angles back to back, as a T with its stem down; `b` is the width of the pair, with the gap. */
  | { kind: 'double-angle'; h: number; b: number; t: number; r: number; toe?: number; gap: number }
  /** `r` is the outer corner radius. */
  | { kind: 'rhs'; h: number; b: number; t: number; r: number }
  | { kind: 'chs'; h: number; b: number; t: number }
  | { kind: 'round'; h: number; b: number }
  | { kind: 'flat'; h: number; b: number };

export type Fabrication = 'rolled' | 'welded' | 'hot-finished' | 'cold-formed';

export interface Section {
  name: string;
  /** The catalogue that it comes from, such as `IPE`; absent for the user's own. */
  series?: string;
  shape: SectionShape;
  fabrication: Fabrication;
  grade: Grade;
  /** The thickest part, which sets the strength. */
  thickness: number;
  /** By grade and thickness to EN 1993-1-1, unless overridden. A code with its own table reads `grade`. */
  fy: number;
  fu: number;
  A: number;
  Iy: number;
  Iz: number;
  It: number;
  Iw: number;
  WelY: number;
  WelZ: number;
  WplY: number;
  WplZ: number;
  /** An angle's least principal second moment; its Iy and Iz are about axes parallel to the legs. In a pair, of one angle. */
  Iv?: number;
  /** From the centroid to the shear centre: along y in a channel, along z in a pair of angles. */
  shearCentre?: number;
  /** Shear areas for resistance, along z and y. */
  Avz: number;
  Avy: number;
  /** The round openings of a cellular beam. The properties are then those of a cut through one. */
  openings?: { diameter: number; pitch: number };
  /** Tonnes a metre. */
  mass: number;
  /** The properties that the user typed in place of the catalogue's: `fy`, `A`, … */
  overridden: string[];
  /** The node whose `name` input chose it, which a proposal can edit. */
  source?: string;
}

export const SECTION = definePortType<Section>({
  id: 'section',
  label: t('Section', 'Perfil'),
  colour: 'blue',
  summarise: ({ name, grade }) => `${name} · ${grade}`,
});
