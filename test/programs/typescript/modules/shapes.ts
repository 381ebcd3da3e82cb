export enum Unit {
  Inch = 1,
}

export let count = 0;

export default function makeCircle(radius: number): { radius: number } {
  count++;
  return { radius };
}
