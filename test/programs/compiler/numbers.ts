// Integer and float instructions, Math, and numbers as text.

import { below, bits, float, integer, note, noteText } from "./trial";

function operate<T>(a: T, b: T): void {
  note(<i32>(a < b) | ((<i32>(a <= b)) << 1) | ((<i32>(a > 0)) << 2) | ((<i32>(a >= <T>-5)) << 3));
  note<T>(max<T>(a, b) - abs<T>(a));
  note<T>(a * b);
  note<T>((a << b) ^ (b >> a) ^ (a >>> b) ^ rotl<T>(a, b) ^ rotr<T>(b, a));
  note<T>(clz<T>(a) + ctz<T>(b) * 3 + popcnt<T>(a) * 7);
  note<T>(a / 7 + (a % 10) + a / 16 + (a % 1000000007) + a / <T>-3);
  if (b === 0) return;
  note<T>(a % b);
  if (!isSigned<T>() || b !== <T>-1 || a !== -a) note<T>(a / b);
}

export function integers(): void {
  const a = integer();
  const b = integer();
  operate<i64>(a, b);
  operate<u32>(<u32>a, <u32>b);
  operate<u64>(a, b);
  operate<i32>(<i32>a, <i32>b);
  note(<i64>(<i8>a) + <i64>(<i16>b) + <i64>(<i32>a) + <i64>bswap<u64>(b));
}

function calculate<T>(a: T, b: T): void {
  note<T>(a + b);
  note<T>(a - b);
  note<T>(a * b);
  note<T>(a / b);
  note<T>(sqrt<T>(abs<T>(a)));
  note<T>(min<T>(a, b));
  note<T>(max<T>(a, b));
  note<T>(floor<T>(a));
  note<T>(ceil<T>(a));
  note<T>(nearest<T>(a));
  note<T>(trunc<T>(a));
  note(<i32>(a < b) | ((<i32>(a <= b)) << 1) | ((<i32>(a === b)) << 2));
  note(<i32>a ^ (<i32>(<u32>b) * 3));
  note(<i64>a ^ (<i64>(<u64>b) * 3));
  const whole = integer();
  note<T>(<T>whole);
  note<T>(<T>(<u64>whole));
  note<T>(<T>(<i32>whole) + <T>(<u32>whole));
}

export function floats(): void {
  const a = float();
  // Near neighbours make a subtraction cancel.
  const b =
    below(4) === 0 ? reinterpret<f64>(reinterpret<u64>(a) ^ (bits() >> below(64))) : float();
  calculate<f64>(a, b);
  calculate<f32>(<f32>a, <f32>b);
  calculate<f32>(reinterpret<f32>(<u32>integer()), reinterpret<f32>(<u32>bits()));
  note(sqrt(a * a));
}

export function math(): void {
  const a = float();
  const b = float();
  note(Math.sin(a));
  note(Math.exp(a));
  note(Math.log(a));
  note(Math.pow(a, b));
  note(Math.atan2(a, b));
  note(Math.round(a));
  note(a % b);
  note(Mathf.cos(<f32>a));
  note(Mathf.log2(<f32>b));
  note(integer() ** <i64>below(9));
  NativeMath.seedRandom(integer());
  note(Math.random());
}

export function numerals(): void {
  const whole = integer();
  const radix = below(3) === 0 ? 2 + below(35) : 10;
  noteText(whole.toString(radix));
  noteText((<u32>whole).toString(16));
  noteText([<i32>whole, <i32>integer(), below(1000)].join(below(2) === 0 ? "," : ", "));
  noteText([whole, integer()].join("-"));
  note(i64.parse(` ${whole.toString(radix)}!`, radix));
  note(i32.parse(`${<i32>whole}`));
  const text = float().toString();
  noteText(text);
  note(parseFloat(text));
  note(parseInt(text));
  noteText([float(), float()].join(";"));
}
