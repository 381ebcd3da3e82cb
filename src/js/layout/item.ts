/** What an iterator of an array, a map or a set gives. */
export enum Item {
  Key = 0,
  Value = 1,
  Entry = 2,
}
