// Carries console.log and trace to the host, which tools/workbench/run/log.ts stands for. With no
// host listening, as on a console, the ring just goes round.

#include "native.h"

#define RING_BYTES 2048
#define PLAIN 0xFFFFFFFF
#define MAX_VALUES 5

typedef struct {
  u32 listening;
  u32 written;
  u32 taken;
  u8 bytes[RING_BYTES];
} Ring;

static void send(const void* data, u32 length) {
  volatile Ring* ring = (Ring*)LOG_ADDRESS;
  for (u32 index = 0; index < length; index++) {
    while (ring->listening && ring->written - ring->taken >= RING_BYTES) {
    }
    ring->bytes[ring->written % RING_BYTES] = ((const u8*)data)[index];
    ring->written += 1;
  }
}

static void send_record(u32 text, u32 count, const u64* values) {
  u32 head[] = {count, text ? ((const any32*)text)[-1] : 0};
  send(head, sizeof head);
  if (count <= MAX_VALUES) send(values, count * sizeof *values);
  send((const void*)text, head[1]);
}

void log_message(u32 text) { send_record(text, PLAIN, nullptr); }

void log_print(u32 stream, u32 text) { send_record(text, PLAIN - stream, nullptr); }

void log_assert(u32 holds, u32 text) {
  if (!holds) log_message(text);
}

void log_trace(u32 text, u32 count, u64 a, u64 b, u64 c, u64 d, u64 e) {
  const u64 values[] = {a, b, c, d, e};
  send_record(text, count < MAX_VALUES ? count : MAX_VALUES, values);
}
