import type { BaseForces } from '@nodes/foundations/reactions';
import { areaBeyond, cutForCentroid, cutForMoment, momentBeyond, type Profile } from './bearing-area';

/** The base as seen along one axis. */
export interface Plane extends Profile {
  /** From the centre to the outer row of anchors. */
  rowAt: number;
  inRow: number;
}

export type Regime = 'whole' | 'partial' | 'anchored' | 'uplift';

/** Forces in equilibrium with N and a moment in one plane. */
export class PlaneState {
  regime: Regime = 'whole';
  /** Its weight in the sum of the two planes. */
  share = 0;
  /** The size of the moment that it is solved for. */
  M = 0;
  /** The side that the moment presses down. */
  side = 1;
  /** On the pressed half, and on the other. */
  compression = 0;
  farCompression = 0;
  /** The pressed block lies beyond `cut`, with its resultant at `lever` from the centre. */
  cut = 0;
  area = 0;
  lever = 0;
  pressure = 0;
  /** In the row on the lifted side. */
  rowTension = 0;
  /** Shared by all the anchors. */
  sharedTension = 0;
}

/** The response to one combination. It is filled again for each, so that the search allocates nothing. */
export class BaseState {
  N = 0;
  Vx = 0;
  Vy = 0;
  V = 0;
  /** At the column's foot. */
  Mx = 0;
  My = 0;
  /** Under the moment that tips the base along X (My), and along Y (Mx). */
  readonly x = new PlaneState();
  readonly y = new PlaneState();
  /** In the most loaded anchor. */
  anchorTension = 0;
}

export interface Seat {
  x: Plane;
  y: Plane;
  fjd: number;
  anchors: number;
  /** From the underside of the plate down to where a shear key bears; zero without one. */
  shearArm: number;
}

/**
 * Biaxial bending is a weighted mean of two uniaxial states, each with the whole of N. A mean of states in
 * equilibrium and within the strengths is so too, which makes it a lower bound.
 */
export function solveBase(state: BaseState, seat: Seat, { N, Vx, Vy, Mx, My }: BaseForces): void {
  const { x, y } = state;
  state.N = N;
  state.Vx = Vx;
  state.Vy = Vy;
  state.V = Math.sqrt(Vx * Vx + Vy * Vy);
  state.Mx = Mx;
  state.My = My;
  shareMoments(state, seat, My + Vx * seat.shearArm, Vy * seat.shearArm - Mx);

  solvePlane(x, seat.x, N, seat.fjd);
  solvePlane(y, seat.y, N, seat.fjd);
  if (x.share > 0 && y.share > 0) {
    if (x.pressure > seat.fjd) solvePlane(y, seat.y, N, strengthLeft(seat.fjd, x));
    else if (y.pressure > seat.fjd) solvePlane(x, seat.x, N, strengthLeft(seat.fjd, y));
  }

  state.anchorTension =
    x.share * (x.rowTension / seat.x.inRow + x.sharedTension / seat.anchors) +
    y.share * (y.rowTension / seat.y.inRow + y.sharedTension / seat.anchors);
}

function shareMoments({ x, y }: BaseState, seat: Seat, towardsX: number, towardsY: number): void {
  const forceX = Math.abs(towardsX) / seat.x.centroid;
  const forceY = Math.abs(towardsY) / seat.y.centroid;
  const force = forceX + forceY;
  x.share = force > 0 ? forceX / force : 1;
  y.share = force > 0 ? forceY / force : 0;
  x.M = force * seat.x.centroid;
  y.M = force * seat.y.centroid;
  x.side = towardsX < 0 ? -1 : 1;
  y.side = towardsY < 0 ? -1 : 1;
}

/** What one plane may use where the other presses harder than fjd, so that their mean does not. */
function strengthLeft(fjd: number, other: PlaneState): number {
  return Math.max((fjd - other.share * other.pressure) / (1 - other.share), 0);
}

function solvePlane(state: PlaneState, plane: Plane, N: number, strength: number): void {
  const { M } = state;
  state.farCompression = state.rowTension = state.sharedTension = 0;

  const aboutRow = M + N * plane.rowAt;
  if (N < 0 && aboutRow <= 0) {
    state.regime = 'uplift';
    press(state, plane.strips[0].outer, 0, 0, 0);
    state.rowTension = M / plane.rowAt;
    state.sharedTension = Math.max(-N - state.rowTension, 0);
  } else if (M <= N * plane.centroid) {
    state.regime = 'whole';
    press(state, 0, plane.area, plane.centroid, N / 2 + M / (2 * plane.centroid));
    state.farCompression = N - state.compression;
  } else {
    pressAgainstAnchors(state, plane, aboutRow, strength);
    if (state.compression > N) state.rowTension = state.compression - N;
    else pressUnderResultant(state, plane, N);
  }
}

/** A block at full strength grows from the edge. Once it fills the half, only its pressure can rise. */
function pressAgainstAnchors(state: PlaneState, plane: Plane, aboutRow: number, strength: number): void {
  const { strips, rowAt, area, centroid } = plane;
  state.regime = 'anchored';
  if (aboutRow >= strength * area * (centroid + rowAt)) {
    press(state, 0, area, centroid, aboutRow / (centroid + rowAt));
    return;
  }
  const cut = cutForMoment(strips, -rowAt, aboutRow / strength);
  const pressed = areaBeyond(strips, cut);
  const lever = pressed > 0 ? momentBeyond(strips, cut, 0) / pressed : cut;
  press(state, cut, pressed, lever, aboutRow / (lever + rowAt));
  state.pressure = strength;
}

function pressUnderResultant(state: PlaneState, { strips }: Plane, N: number): void {
  const cut = cutForCentroid(strips, state.M / N);
  state.regime = 'partial';
  press(state, cut, areaBeyond(strips, cut), state.M / N, N);
}

function press(state: PlaneState, cut: number, area: number, lever: number, force: number): void {
  state.cut = cut;
  state.area = area;
  state.lever = lever;
  state.compression = force;
  state.pressure = area > 0 ? force / area : 0;
}

/** The tension of the anchor at a point of the plate. */
export function tensionAt({ x, y }: BaseState, seat: Seat, atX: number, atY: number): number {
  const from = (state: PlaneState, plane: Plane, at: number) => {
    const inLiftedRow = Math.abs(at + state.side * plane.rowAt) < 1e-9;
    const ofRow = inLiftedRow ? state.rowTension / plane.inRow : 0;
    return state.share * (ofRow + state.sharedTension / seat.anchors);
  };
  return from(x, seat.x, atX) + from(y, seat.y, atY);
}
