// A free-standing program that crashes at once.

export function main(): void {
  throw new Error("The sleigh has no reindeer");
}
