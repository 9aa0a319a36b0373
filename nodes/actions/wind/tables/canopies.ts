// Net pressure coefficients of canopies, from DB SE-AE (2009) annex D.

export interface CanopyTable {
  name: string;
  /** In degrees. */
  pitches: readonly number[];
  /** Upwards, the coefficient depends on whether the space under the canopy is clear or wholly blocked. */
  zones: Record<string, Record<'down' | 'upClear' | 'upBlocked', readonly number[]>>;
}

export const MONOPITCH_CANOPY: CanopyTable = {
  name: 'D.10',
  pitches: [0, 5, 10, 15, 20, 25, 30],
  zones: {
    A: {
      down: [0.5, 0.8, 1.2, 1.4, 1.7, 2, 2.2],
      upClear: [-0.6, -1.1, -1.5, -1.8, -2.2, -2.6, -3],
      upBlocked: [-1.5, -1.6, -2.1, -1.6, -1.6, -1.5, -1.5],
    },
    B: {
      down: [1.8, 2.1, 2.4, 2.7, 2.9, 3.1, 3.2],
      upClear: [-1.3, -1.7, -2, -2.4, -2.8, -3.2, -3.8],
      upBlocked: [-1.8, -2.2, -2.6, -2.9, -2.9, -2.5, -2.2],
    },
    C: {
      down: [1.1, 1.3, 1.6, 1.8, 2.1, 2.3, 2.4],
      upClear: [-1.4, -1.8, -2.1, -2.5, -2.9, -3.2, -3.6],
      upBlocked: [-2.2, -2.5, -2.7, -3, -3, -2.8, -2.7],
    },
  },
};

export const DUOPITCH_CANOPY: CanopyTable = {
  name: 'D.11',
  pitches: [5, 10, 15, 20, 25, 30],
  zones: {
    A: {
      down: [0.6, 0.7, 0.9, 1.1, 1.2, 1.3],
      upClear: [-0.6, -0.7, -0.9, -1.2, -1.4, -1.4],
      upBlocked: [-1.3, -1.3, -1.3, -1.4, -1.4, -1.4],
    },
    B: {
      down: [1.8, 1.8, 1.9, 1.9, 1.9, 1.9],
      upClear: [-1.4, -1.5, -1.7, -1.8, -1.9, -1.9],
      upBlocked: [-2, -2, -2.2, -2.2, -2, -1.8],
    },
    C: {
      down: [1.3, 1.4, 1.4, 1.5, 1.6, 1.6],
      upClear: [-1.4, -1.4, -1.4, -1.4, -1.4, -1.4],
      upBlocked: [-1.8, -1.8, -1.6, -1.6, -1.5, -1.4],
    },
    D: {
      down: [0.4, 0.4, 0.4, 0.4, 0.5, 0.7],
      upClear: [-1.1, -1.4, -1.8, -2, -2, -2],
      upBlocked: [-1.5, -1.8, -2.1, -2.1, -2, -2],
    },
  },
};
