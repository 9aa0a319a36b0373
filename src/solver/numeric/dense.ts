/** Cholesky's factor of a small full matrix, in place. False when it is not positive definite. */
export function factoriseDense(matrix: Float64Array, size: number): boolean {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row * size + column];
      for (let k = 0; k < column; k++) rest -= matrix[row * size + k] * matrix[column * size + k];
      if (row === column && !(rest > 0)) return false;
      matrix[row * size + column] = row === column ? Math.sqrt(rest) : rest / matrix[column * size + column];
    }
  }
  return true;
}

/** Turns a right-hand side into its solution, in place. */
export function solveDense(factor: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  for (let row = 0; row < size; row++) {
    for (let k = 0; k < row; k++) vector[row] -= factor[row * size + k] * vector[k];
    vector[row] /= factor[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) vector[row] -= factor[k * size + row] * vector[k];
    vector[row] /= factor[row * size + row];
  }
  return vector;
}
