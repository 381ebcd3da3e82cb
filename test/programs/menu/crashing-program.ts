// A free-standing program that crashes at once.

export function main(): void {
  abort("The sleigh has no reindeer");
}
