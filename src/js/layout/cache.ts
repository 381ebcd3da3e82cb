/** The words of an inline cache. */
export enum CacheField {
  /** Objects of this shape have the property in themselves, at this offset. */
  Shape = 0,
  Offset = 1,
  /** Objects of this shape inherit it, from one byte before this address. */
  HeirShape = 2,
  Address = 3,
}

/** In a write's cache, the word that holds the shape that it leaves the object with. */
export const NEXT_SHAPE = 2;
