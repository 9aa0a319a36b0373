// Solves one system with CHOLMOD's default settings, and prints the time and the solution as JSON.
// The file holds doubles: size, entries, a (row, column, value) for each entry of the lower triangle, the loads.
#define _GNU_SOURCE
#include <cholmod.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(int holds, const char *fault) {
  if (holds) return;
  fprintf(stderr, "%s\n", fault);
  exit(1);
}

static double next(FILE *file) {
  double value;
  require(fread(&value, sizeof value, 1, file) == 1, "The matrix file ends early.");
  return value;
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static cholmod_sparse *read_matrix(FILE *file, cholmod_common *common) {
  size_t size = next(file);
  size_t count = next(file);
  cholmod_triplet *entries = cholmod_allocate_triplet(size, size, count, -1, CHOLMOD_REAL, common);
  for (; entries->nnz < count; entries->nnz++) {
    ((int *)entries->i)[entries->nnz] = next(file);
    ((int *)entries->j)[entries->nnz] = next(file);
    ((double *)entries->x)[entries->nnz] = next(file);
  }
  return cholmod_triplet_to_sparse(entries, count, common);
}

static const char *blas_name(void) {
  char *(*describe)(void) = dlsym(RTLD_DEFAULT, "openblas_get_config");
  return describe ? describe() : "not OpenBLAS: a reference BLAS would flatter Nudo";
}

int main(int count, char **arguments) {
  FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
  require(file != NULL, "Give the matrix file.");
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *matrix = read_matrix(file, &common);
  cholmod_dense *loads = cholmod_zeros(matrix->nrow, 1, CHOLMOD_REAL, &common);
  for (size_t row = 0; row < matrix->nrow; row++) ((double *)loads->x)[row] = next(file);

  double start = milliseconds();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double ordered = milliseconds();
  cholmod_factorize(matrix, factor, &common);
  require(common.status == CHOLMOD_OK, "CHOLMOD could not factorise the matrix.");
  cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, loads, &common);
  double end = milliseconds();

  printf("{\"time\":%f,\"detail\":\"ordering %.0f ms, %.2f GFLOP; BLAS: %s\",\"solution\":[", end - start,
         ordered - start, common.fl / 1e9, blas_name());
  for (size_t row = 0; row < matrix->nrow; row++) printf("%s%.17g", row ? "," : "", ((double *)solution->x)[row]);
  printf("]}\n");
  return 0;
}
