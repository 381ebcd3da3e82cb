#include "kernel.h"

#define NODE_BITS 13
#define NODES (1 << NODE_BITS)
#define EDGES_PER_NODE 6

typedef struct {
  int* items;
  int length;
  int capacity;
} Heap;

static void push(Heap* heap, int item) {
  if (heap->length == heap->capacity) {
    heap->capacity *= 2;
    int* larger = allocate(heap->capacity * sizeof(int));
    heap->items = __builtin_memcpy(larger, heap->items, heap->length * sizeof(int));
  }
  int* items = heap->items;
  int index = heap->length++;
  while (index > 0) {
    int parent = (index - 1) >> 1;
    if (items[parent] <= item) break;
    items[index] = items[parent];
    index = parent;
  }
  items[index] = item;
}

static int pop(Heap* heap) {
  int* items = heap->items;
  int length = --heap->length;
  int least = items[0], item = items[length];
  int index = 0;
  for (int child = 1; child < length; child = 2 * index + 1) {
    if (child + 1 < length && items[child + 1] < items[child]) child++;
    if (items[child] >= item) break;
    items[index] = items[child];
    index = child;
  }
  items[index] = item;
  return least;
}

static u64 kernel(const u8*, int) {
  u32 random = 4;
  u16* targets = allocate(NODES * EDGES_PER_NODE * sizeof *targets);
  u8* costs = allocate(NODES * EDGES_PER_NODE);
  for (int edge = 0; edge < NODES * EDGES_PER_NODE; edge++) {
    u32 bits = next_random(&random);
    targets[edge] = bits & (NODES - 1);
    costs[edge] = (bits >> 26) + 1;
  }
  int* distances = allocate(NODES * sizeof *distances);
  for (int node = 0; node < NODES; node++) distances[node] = __INT_MAX__;
  Heap queue = {allocate(8 * sizeof(int)), 0, 8};
  int total = 0;
  distances[0] = 0;
  push(&queue, 0);
  while (queue.length > 0) {
    int item = pop(&queue);
    int node = item & (NODES - 1), distance = item >> NODE_BITS;
    if (distance > distances[node]) continue;
    total += distance;
    for (int edge = node * EDGES_PER_NODE; edge < (node + 1) * EDGES_PER_NODE; edge++) {
      int target = targets[edge], further = distance + costs[edge];
      if (further >= distances[target]) continue;
      distances[target] = further;
      push(&queue, further << NODE_BITS | target);
    }
  }
  return total;
}
