// The types that cross between compiled JavaScript and this runtime. The front end reads them in a
// function's signature: they say how to pass each argument, and what is known of the result.

/** Any JavaScript value. */
export type Value = usize;
/** A value that is a string. */
export type Text = usize;
/** A value that is an array. */
export type List = usize;
/** A value that is an object of any kind. */
export type Thing = usize;
/** A property key: a small integer, a string that does not spell one, or a symbol. */
export type Key = usize;
/** An untagged integer from 0 to 2^30 - 1. */
export type Count = i32;
/** An untagged integer from -1 to 2^30 - 1. */
export type Position = i32;
/** Any value in 64 bits, where a number needs no box. See wide.ts. */
export type Wide = i64;
/** A `Wide` that is a number. */
export type WideNumber = i64;
