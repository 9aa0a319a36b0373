// External pressure coefficients of roofs, from DB SE-AE (2009) annex D.

/** One value for each pitch of its table, or null where the table gives none of that sign. */
export type Column = readonly (number | null)[];

export interface ZoneColumns {
  /** For a loaded area of 10 m² or more. */
  suction10: Column;
  /** For 1 m² or less. */
  suction1: Column;
  /** The tables give the same pressure for any area. */
  pressure?: Column;
}

export interface RoofTable {
  name: string;
  /** In degrees. */
  pitches: readonly number[];
  zones: Record<string, ZoneColumns>;
}

/** With sharp eaves, which is the worst of the table. */
export const FLAT: RoofTable = {
  name: 'D.4',
  pitches: [0],
  zones: {
    F: { suction10: [-1.8], suction1: [-2.5] },
    G: { suction10: [-1.2], suction1: [-2] },
    H: { suction10: [-0.7], suction1: [-1.2] },
    I: { suction10: [-0.2], suction1: [-0.2], pressure: [0.2] },
  },
};

/** The wind meets the low eaves. */
export const MONOPITCH_LOW: RoofTable = {
  name: 'D.5 a)',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    F: {
      suction10: [-1.7, -0.9, -0.5, 0, null, null],
      suction1: [-2.5, -2, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    },
    G: {
      suction10: [-1.2, -0.8, -0.5, 0, null, null],
      suction1: [-2, -1.5, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    },
    H: {
      suction10: [-0.6, -0.3, -0.2, 0, null, null],
      suction1: [-1.2, -0.3, -0.2, 0, null, null],
      pressure: [0, 0.2, 0.4, 0.6, 0.7, 0.8],
    },
  },
};

/** The wind meets the high eaves. */
export const MONOPITCH_HIGH: RoofTable = {
  name: 'D.5 b)',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    F: { suction10: [-2.3, -2.5, -1.1, -0.6, -0.5, -0.5], suction1: [-2.5, -2.8, -2.3, -1.3, -1, -1] },
    G: { suction10: [-1.3, -1.3, -0.8, -0.5, -0.5, -0.5], suction1: [-2, -2, -1.5, -0.5, -0.5, -0.5] },
    H: { suction10: [-0.8, -0.9, -0.8, -0.7, -0.5, -0.5], suction1: [-1.2, -1.2, -0.8, -0.7, -0.5, -0.5] },
  },
};

/** The code prints +2.9 for Fsup at 15° and 1 m², among suctions. Its sign is taken as a misprint. */
export const MONOPITCH_ALONG: RoofTable = {
  name: 'D.5 c)',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    Finf: { suction10: [-2.1, -1.6, -1.3, -1.3, -1.2, -1.2], suction1: [-2.4, -2.4, -2, -2, -2, -2] },
    Fsup: { suction10: [-2.1, -2.4, -2.1, -1.5, -1.2, -1.2], suction1: [-2.6, -2.9, -2.9, -2.4, -2, -2] },
    G: { suction10: [-1.8, -1.9, -1.5, -1.4, -1.2, -1.2], suction1: [-2, -2.5, -2, -2, -2, -2] },
    H: { suction10: [-0.6, -0.8, -1, -1, -1, -1], suction1: [-1.2, -1.2, -1.3, -1.3, -1.3, -1.3] },
    I: { suction10: [-0.5, -0.7, -0.8, -0.9, -0.7, -0.5], suction1: [-0.5, -1.2, -1.2, -1.2, -1.2, -0.5] },
  },
};

/** Across the ridge. */
export const DUOPITCH_ACROSS: RoofTable = {
  name: 'D.6 a)',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    F: {
      suction10: [-1.7, -0.9, -0.5, 0, null, null],
      suction1: [-2.5, -2, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    },
    G: {
      suction10: [-1.2, -0.8, -0.5, 0, null, null],
      suction1: [-2, -1.5, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    },
    H: {
      suction10: [-0.6, -0.3, -0.2, 0, null, null],
      suction1: [-1.2, -0.3, -0.2, 0, null, null],
      pressure: [0, 0.2, 0.4, 0.6, 0.7, 0.8],
    },
    I: {
      suction10: [-0.6, -0.4, -0.4, -0.2, -0.2, -0.2],
      suction1: [-0.6, -0.4, -0.4, -0.2, -0.2, -0.2],
      pressure: [null, 0, 0, 0, null, null],
    },
    J: {
      suction10: [-0.6, -1, -0.5, -0.3, -0.3, -0.3],
      suction1: [-0.6, -1.5, -0.5, -0.3, -0.3, -0.3],
      pressure: [0.2, 0, 0, 0, null, null],
    },
  },
};

/** The rows of negative pitch, which serve the slopes of a valley. */
export const TROUGH_ACROSS: RoofTable = {
  name: 'D.6 a)',
  pitches: [-45, -30, -15, -5],
  zones: {
    F: { suction10: [-0.6, -1.1, -2.5, -2.3], suction1: [-0.6, -2, -2.8, -2.5] },
    G: { suction10: [-0.6, -0.8, -1.3, -1.2], suction1: [-0.6, -1.5, -2, -2] },
    H: { suction10: [-0.8, -0.8, -0.9, -0.8], suction1: [-0.8, -0.8, -1.2, -1.2] },
    I: {
      suction10: [-0.7, -0.6, -0.5, -0.6],
      suction1: [-0.7, -0.6, -0.5, -0.6],
      pressure: [null, null, null, 0.2],
    },
    J: {
      suction10: [-1, -0.8, -0.7, -0.6],
      suction1: [-1.5, -1.4, -1.2, -0.6],
      pressure: [null, null, null, 0.2],
    },
  },
};

/** Along the ridge. */
export const DUOPITCH_ALONG: RoofTable = {
  name: 'D.6 b)',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    F: { suction10: [-1.6, -1.3, -1.1, -1.1, -1.1, -1.1], suction1: [-2.2, -2, -1.5, -1.5, -1.5, -1.5] },
    G: { suction10: [-1.3, -1.3, -1.4, -1.4, -1.2, -1.2], suction1: [-2, -2, -2, -2, -2, -2] },
    H: { suction10: [-0.7, -0.6, -0.8, -0.9, -0.8, -0.8], suction1: [-1.2, -1.2, -1.2, -1.2, -1, -1] },
    I: { suction10: [-0.6, -0.5, -0.5, -0.5, -0.5, -0.5], suction1: [-0.6, -0.5, -0.5, -0.5, -0.5, -0.5] },
  },
};

/** The rows of negative pitch, along the valley. */
export const TROUGH_ALONG: RoofTable = {
  name: 'D.6 b)',
  pitches: [-45, -30, -15, -5],
  zones: {
    F: { suction10: [-1.4, -1.5, -1.9, -1.8], suction1: [-2, -2.1, -2.5, -2.5] },
    G: { suction10: [-1.2, -1.2, -1.2, -1.2], suction1: [-2, -2, -2, -2] },
    H: { suction10: [-1, -1, -0.8, -0.7], suction1: [-1.3, -1.3, -1.2, -1.2] },
    I: { suction10: [-0.9, -0.9, -0.8, -0.6], suction1: [-1.2, -1.2, -1.2, -1.2] },
  },
};

/** For wind on a side or on an end. */
export const HIPPED: RoofTable = {
  name: 'D.7',
  pitches: [5, 15, 30, 45, 60, 75],
  zones: {
    F: {
      suction10: [-1.7, -0.9, -0.5, 0, null, null],
      suction1: [-2.5, -2, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.5, 0.7, 0.7, 0.8],
    },
    G: {
      suction10: [-1.2, -0.8, -0.5, 0, null, null],
      suction1: [-2, -1.5, -1.5, 0, null, null],
      pressure: [0, 0.2, 0.7, 0.7, 0.7, 0.8],
    },
    H: {
      suction10: [-0.6, -0.3, -0.2, 0, null, null],
      suction1: [-1.2, -0.3, -0.2, 0, null, null],
      pressure: [0, 0.2, 0.4, 0.6, 0.7, 0.8],
    },
    I: { suction10: [-0.3, -0.5, -0.4, -0.3, -0.3, -0.3], suction1: [-0.3, -0.5, -0.4, -0.3, -0.3, -0.3] },
    J: { suction10: [-0.6, -1, -0.7, -0.6, -0.6, -0.6], suction1: [-0.6, -1.5, -1.2, -0.6, -0.6, -0.6] },
    K: { suction10: [-0.6, -1.2, -0.5, -0.3, -0.3, -0.3], suction1: [-0.6, -2, -0.5, -0.3, -0.3, -0.3] },
    L: { suction10: [-1.2, -1.4, -1.4, -1.3, -1.2, -1.2], suction1: [-2, -2, -2, -2, -2, -2] },
    M: { suction10: [-0.6, -0.6, -0.8, -0.8, -0.4, -0.4], suction1: [-1.2, -1.2, -1.2, -1.2, -0.4, -0.4] },
    N: { suction10: [-0.4, -0.3, -0.2, -0.2, -0.2, -0.2], suction1: [-0.4, -0.3, -0.2, -0.2, -0.2, -0.2] },
  },
};
