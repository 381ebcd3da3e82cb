#include "kernel.h"

#define COUNT 10000
#define SHORT 12

static void insertion_sort(int* values, int low, int high) {
  for (int i = low + 1; i <= high; i++) {
    int value = values[i];
    int j = i;
    for (; j > low && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}

static void quicksort(int* values, int low, int high) {
  while (high - low > SHORT) {
    int pivot = values[(low + high) >> 1];
    int i = low, j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      int swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    quicksort(values, low, j);
    low = i;
  }
  insertion_sort(values, low, high);
}

static u64 kernel(const u8*, int) {
  u32 random = 1;
  int* values = allocate(COUNT * sizeof *values);
  for (int i = 0; i < COUNT; i++) values[i] = next_random(&random) >> 8;
  quicksort(values, 0, COUNT - 1);
  u32 mixed = 0;
  for (int i = 0; i < COUNT; i++) mixed = mixed * 31 + values[i];
  return mixed;
}
