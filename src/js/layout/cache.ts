/** The words of an inline cache. A read uses the first four, and a write the first two and the last. */
export enum CacheField {
  /** Objects of this shape have the property in themselves, at this offset. */
  Shape = 0,
  Offset = 1,
  /** Objects of this shape inherit it, from one byte before this address. */
  HeirShape = 2,
  Address = 3,
  /** The shape that the write leaves the object with. */
  NextShape = 2,
}
