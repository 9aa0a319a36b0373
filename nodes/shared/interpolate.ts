/** The index of the table row at or below `x`, such that a next row exists. `xs` ascends. */
export function bracket(xs: readonly number[], x: number): number {
  let index = 0;
  while (index < xs.length - 2 && x >= xs[index + 1]) index++;
  return index;
}

/** Linear between the rows of a table. Beyond its ends it holds their value: check the scope first. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  if (x >= xs[xs.length - 1]) return ys[xs.length - 1];
  const index = bracket(xs, x);
  const part = (x - xs[index]) / (xs[index + 1] - xs[index]);
  return ys[index] + part * (ys[index + 1] - ys[index]);
}
