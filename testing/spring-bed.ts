/** An independent calculation of the ground pressure: a rigid base on a grid of springs that cannot pull. */

type Triple = [number, number, number];

const CELLS = 100;
const SWEEPS = 25;

const dot = (u: Triple, v: Triple) => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const cross = (u: Triple, v: Triple): Triple => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
];

/** Cramer's rule, for a symmetric matrix. */
function solve([p, q, r]: Triple[], load: Triple): Triple {
  const determinant = dot(p, cross(q, r));
  return [cross(q, r), cross(r, p), cross(p, q)].map(
    (cofactor) => dot(load, cofactor) / determinant,
  ) as Triple;
}

function stiffnessOf(springs: Triple[], area: number): Triple[] {
  const term = (i: number, j: number) => area * springs.reduce((sum, at) => sum + at[i] * at[j], 0);
  return [0, 1, 2].map((i): Triple => [term(i, 0), term(i, 1), term(i, 2)]);
}

export function springBed(a: number, b: number, V: number, ex: number, ey: number) {
  const area = (a * b) / CELLS ** 2;
  const centres = Array.from({ length: CELLS }, (_, index) => (index + 0.5) / CELLS - 0.5);
  const springs = centres.flatMap((u) => centres.map((v): Triple => [1, u * a, v * b]));

  let plane: Triple = [1, 0, 0];
  let bearing: Triple[] = [];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const pressed = springs.filter((at) => dot(plane, at) > 0);
    if (pressed.length === bearing.length) break;
    bearing = pressed;
    plane = solve(stiffnessOf(bearing, area), [V, V * ex, V * ey]);
  }

  return {
    peak: dot(plane, [1, (Math.sign(ex) * a) / 2, (Math.sign(ey) * b) / 2]),
    /** The moment about x = `section` of the pressure beyond it. */
    momentBeyond: (section: number) =>
      bearing.reduce((sum, at) => sum + dot(plane, at) * area * Math.max(at[1] - section, 0), 0),
  };
}
