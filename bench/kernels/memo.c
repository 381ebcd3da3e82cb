#include "kernel.h"

#define LENGTH 220

typedef struct {
  u8* first;
  u8* second;
  int* memo;
} Comparison;

static int min(int a, int b) { return a < b ? a : b; }

static int distance(const Comparison* comparison, int i, int j) {
  if (i == LENGTH) return LENGTH - j;
  if (j == LENGTH) return LENGTH - i;
  int* known = &comparison->memo[i * LENGTH + j];
  if (*known != 0) return *known - 1;
  int best = distance(comparison, i + 1, j + 1);
  if (comparison->first[i] != comparison->second[j]) {
    best = 1 + min(best, min(distance(comparison, i + 1, j), distance(comparison, i, j + 1)));
  }
  *known = best + 1;
  return best;
}

static u64 kernel(const u8*, int) {
  u32 random = 6;
  Comparison comparison = {allocate(LENGTH), allocate(LENGTH),
                           allocate_zeroed(LENGTH * LENGTH * sizeof(int))};
  for (int i = 0; i < LENGTH; i++) {
    comparison.first[i] = next_random(&random) & 7;
    comparison.second[i] = next_random(&random) & 7;
  }
  return distance(&comparison, 0, 0);
}
