#include "kernel.h"

#define OPERATIONS 40000
#define KEY_MASK 0x3fff

typedef struct {
  int* keys;
  int* counts;
  int capacity;
  int size;
} Counter;

static Counter new_counter(int capacity, int size) {
  u32 bytes = capacity * sizeof(int);
  return (Counter){allocate_zeroed(bytes), allocate_zeroed(bytes), capacity, size};
}

static int slot_of(const Counter* counter, int key) {
  int mask = counter->capacity - 1;
  int slot = (key * 0x2545f491u >> 12) & mask;
  while (counter->keys[slot] != 0 && counter->keys[slot] != key) slot = (slot + 1) & mask;
  return slot;
}

static void grow(Counter* counter) {
  Counter old = *counter;
  *counter = new_counter(old.capacity * 2, old.size);
  for (int i = 0; i < old.capacity; i++) {
    if (old.keys[i] == 0) continue;
    int slot = slot_of(counter, old.keys[i]);
    counter->keys[slot] = old.keys[i];
    counter->counts[slot] = old.counts[i];
  }
}

static void add(Counter* counter, int key) {
  if (counter->size * 2 >= counter->capacity) grow(counter);
  int slot = slot_of(counter, key);
  if (counter->keys[slot] == 0) {
    counter->keys[slot] = key;
    counter->size++;
  }
  counter->counts[slot]++;
}

static u64 kernel(const u8*, int) {
  u32 random = 2;
  Counter counter = new_counter(16, 0);
  for (int i = 0; i < OPERATIONS; i++) add(&counter, (next_random(&random) & KEY_MASK) + 1);
  int found = counter.size;
  for (int i = 0; i < OPERATIONS; i++) {
    found += counter.counts[slot_of(&counter, (next_random(&random) & KEY_MASK) + 1)];
  }
  return found;
}
