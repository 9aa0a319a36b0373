import { toBase } from '@/units';

/** Property classes, and the ribbed bars that are threaded to serve as anchors. In MPa. */
const GRADES = {
  '4.6': { fy: 240, fu: 400, ribbed: false, ductile: true },
  '5.6': { fy: 300, fu: 500, ribbed: false, ductile: true },
  '6.8': { fy: 480, fu: 600, ribbed: false, ductile: false },
  '8.8': { fy: 640, fu: 800, ribbed: false, ductile: true },
  '10.9': { fy: 900, fu: 1000, ribbed: false, ductile: false },
  B400S: { fy: 400, fu: 440, ribbed: true, ductile: false },
  B500S: { fy: 500, fu: 550, ribbed: true, ductile: false },
};

export type BoltGrade = keyof typeof GRADES;

/** ISO 261 coarse pitch and ISO 4032 nut across flats, in mm. Bars of 25 and 32 take the thread below. */
const THREADS: Record<number, { thread: number; pitch: number; flats: number }> = {
  12: { thread: 12, pitch: 1.75, flats: 18 },
  16: { thread: 16, pitch: 2, flats: 24 },
  20: { thread: 20, pitch: 2.5, flats: 30 },
  22: { thread: 22, pitch: 2.5, flats: 32 },
  24: { thread: 24, pitch: 3, flats: 36 },
  25: { thread: 24, pitch: 3, flats: 36 },
  27: { thread: 27, pitch: 3, flats: 41 },
  30: { thread: 30, pitch: 3.5, flats: 46 },
  32: { thread: 30, pitch: 3.5, flats: 46 },
  33: { thread: 33, pitch: 3.5, flats: 50 },
  36: { thread: 36, pitch: 4, flats: 55 },
};

/** In millimetres. */
export const BOLT_SIZES = Object.keys(THREADS).map(Number);

export interface Bolt {
  grade: BoltGrade;
  /** The nominal diameter in millimetres, by which it is named. */
  size: number;
  d: number;
  /** A hole of normal clearance. */
  d0: number;
  /** The mean of the nut's widths across flats and across corners. */
  dm: number;
  A: number;
  /** The stress area of the thread. */
  As: number;
  fyb: number;
  fub: number;
  ribbed: boolean;
  /** Classes 4.6, 5.6 and 8.8, whose threads take more shear. */
  ductile: boolean;
  /** Threaded from round bar, outside the product standards for bolts. */
  cutThread: boolean;
}

export function boltOf(size: number, grade: BoltGrade, cutThread = false): Bolt {
  const { thread, pitch, flats } = THREADS[size];
  const { fy, fu, ribbed, ductile } = GRADES[grade];
  const d = toBase(size, 'mm');
  // ISO 898-1: the mean of the pitch and minor diameters.
  const stressDiameter = toBase(thread - 0.938194 * pitch, 'mm');
  return {
    grade,
    size,
    d,
    d0: toBase(size + holeClearance(size), 'mm'),
    dm: toBase((flats + flats / Math.cos(Math.PI / 6)) / 2, 'mm'),
    A: (Math.PI * d ** 2) / 4,
    As: (Math.PI * stressDiameter ** 2) / 4,
    fyb: toBase(fy, 'MPa'),
    fub: toBase(fu, 'MPa'),
    ribbed,
    ductile,
    cutThread,
  };
}

function holeClearance(size: number): number {
  if (size <= 14) return 1;
  return size <= 24 ? 2 : 3;
}

export const RIBBED_SIZES = [12, 16, 20, 25, 32];
