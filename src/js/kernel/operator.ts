/** JavaScript's binary operators on numbers and BigInts. */
export enum Operator {
  Add = 0,
  Subtract = 1,
  Multiply = 2,
  Divide = 3,
  Remainder = 4,
  And = 5,
  Or = 6,
  Xor = 7,
  ShiftLeft = 8,
  ShiftRight = 9,
  ShiftRightUnsigned = 10,
  Power = 11,
}
