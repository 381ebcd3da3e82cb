#include "kernel.h"

static int read_number(const u8** cursor) {
  const u8* at = *cursor;
  bool negative = *at == '-';
  if (negative) at++;
  int value = 0;
  for (; *at >= '0' && *at <= '9'; at++) value = value * 10 + (*at - '0');
  *cursor = at;
  return negative ? -value : value;
}

static u64 kernel(const u8* input, int length) {
  const u8* end = input + length;
  u32 mixed = 0;
  while (input < end) {
    int sum = 0;
    do sum += read_number(&input);
    while (*input++ != '\n');
    mixed = mixed * 31 + sum;
  }
  return mixed;
}
