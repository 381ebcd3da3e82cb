#include "kernel.h"

#define SIZE 141
#define STARTS 4

static const int STEP_X[] = {1, 0, -1, 0};
static const int STEP_Y[] = {0, 1, 0, -1};

static int total_distance(const u8* walls, int width, int height, int start) {
  u32 bytes = width * height * sizeof(int);
  int* distances = __builtin_memset(allocate(bytes), -1, bytes);
  int* queue = allocate(bytes);
  int tail = 0, total = 0;
  distances[start * width + start] = 0;
  queue[tail++] = start << 16 | start;
  for (int head = 0; head < tail; head++) {
    int x = queue[head] & 0xffff, y = queue[head] >> 16;
    int distance = distances[y * width + x];
    total += distance;
    for (int direction = 0; direction < 4; direction++) {
      int next_x = x + STEP_X[direction], next_y = y + STEP_Y[direction];
      if (next_x < 0 || next_x >= width || next_y < 0 || next_y >= height) continue;
      int cell = next_y * width + next_x;
      if (walls[cell] != 0 || distances[cell] >= 0) continue;
      distances[cell] = distance + 1;
      queue[tail++] = next_y << 16 | next_x;
    }
  }
  return total;
}

static u64 kernel(const u8*, int) {
  u32 random = 3;
  u8* walls = allocate(SIZE * SIZE);
  for (int cell = 0; cell < SIZE * SIZE; cell++) walls[cell] = (next_random(&random) & 3) == 0;
  int total = 0;
  for (int start = 1; start <= STARTS; start++)
    total += total_distance(walls, SIZE, SIZE, start * 30);
  return total;
}
