#include "kernel.h"

#define NODES 512
#define WORDS (NODES / 32)
#define EDGES 6000

typedef struct {
  u32 words[WORDS];
} BitSet;

static void add(BitSet* set, int member) { set->words[member >> 5] |= 1u << (member & 31); }

static bool has(const BitSet* set, int member) {
  return set->words[member >> 5] & 1u << (member & 31);
}

static int count_shared(const BitSet* a, const BitSet* b) {
  int count = 0;
  for (int i = 0; i < WORDS; i++) count += __builtin_popcount(a->words[i] & b->words[i]);
  return count;
}

static u64 kernel(const u8*, int) {
  u32 random = 7;
  BitSet* neighbours = allocate_zeroed(NODES * sizeof *neighbours);
  for (int edge = 0; edge < EDGES; edge++) {
    int a = next_random(&random) % NODES;
    int b = next_random(&random) % NODES;
    if (a == b) continue;
    add(&neighbours[a], b);
    add(&neighbours[b], a);
  }
  int corners = 0;
  for (int a = 0; a < NODES; a++) {
    for (int b = a + 1; b < NODES; b++) {
      if (has(&neighbours[a], b)) corners += count_shared(&neighbours[a], &neighbours[b]);
    }
  }
  return corners / 3;
}
