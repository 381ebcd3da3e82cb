// The types in the signatures of tinsel-ds/*, as standard TypeScript passes and gets them. A file
// that uses one of these names itself is AssemblyScript.

type i8 = number;
type u8 = number;
type i16 = number;
type u16 = number;
type i32 = number;
type u32 = number;
type isize = number;
type usize = number;
type f32 = number;
type f64 = number;
/** A number up to 2^53, and a BigInt beyond. */
type i64 = number | bigint;
type u64 = number | bigint;
type bool = boolean;
/** An array or a typed array. */
type StaticArray<T> = { readonly length: number; [index: number]: T } & Iterable<T>;
