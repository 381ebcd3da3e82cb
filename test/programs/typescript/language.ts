// The syntax of JavaScript and of TypeScript, a feature at a time.

import legacy from "./modules/legacy.cjs";
import * as shapes from "./modules/shapes.js";
import makeCircle, { count, Unit } from "./modules/shapes.js";

function show(name: string, run: () => unknown): void {
  try {
    console.log(name, String(run()));
  } catch (error) {
    console.log(name, String(error));
  }
}

show("integers stay exact", () => {
  let sum = 0;
  sum += "hello".length * 1000000000;
  return [sum, 2 ** 53 - 1, 7 / 2, Math.floor(-7 / 2), -7 % 7, 1 / (-7 % 7), 1 << 31, -1 >>> 0];
});

show("each round has its own variable", () => {
  const reads: (() => number)[] = [];
  for (let i = 0; i < 6; i++) {
    reads.push(() => i);
    if (i === 2) i++;
  }
  for (const x of [7, 8]) reads.push(() => x);
  return reads.map((read) => read());
});

show("use before declaration", () => {
  const early = () => late;
  early();
  const late = 1;
});

show("operands keep their order", () => {
  let x = 1;
  const bump = () => ++x;
  const list = [x, bump(), x, x++, x];
  return [list, x + bump() * x];
});

show("destructuring", () => {
  const { a, b: [c, , d = 4, ...rest] = [], ...others } = { a: 1, b: [2, 3, undefined, 5], e: 6 };
  let [p, q] = new Set("xy");
  [p, q] = [q, p];
  return [a, c, d, rest, Object.keys(others), p, q];
});

show("destructuring nothing", () => {
  const nothing = null as never;
  const { size } = nothing;
  return size;
});

show("labels and switch", () => {
  let trail = "";
  outer: for (let y = 0; y < 4; y++) {
    for (let x = 0; ; x++) {
      switch (x + y) {
        case 0:
          trail += "a";
          continue;
        // biome-ignore lint/suspicious/noFallthroughSwitchClause: that is the test.
        case 1:
          trail += "b";
        case 2:
          continue outer;
        default:
          break outer;
      }
    }
  }
  return trail;
});

show("finally on every way out", () => {
  const trail: string[] = [];
  const leave = (how: string): string => {
    for (const turn of [1, 2]) {
      try {
        try {
          if (how === "throw") throw new RangeError(how);
          if (how === "return") return how;
          if (how === "break") break;
        } finally {
          trail.push(`${how}${turn}`);
        }
      } catch (error) {
        return (error as Error).name;
      }
    }
    return "end";
  };
  return [["throw", "return", "break", "stay"].map(leave), trail];
});

abstract class Animal {
  static born = 0;
  static {
    Animal.born = 10;
  }
  #steps = 0;
  constructor(protected readonly name: string) {
    Animal.born++;
  }
  abstract get sound(): string;
  set steps(value: number) {
    this.#steps = Math.max(0, value);
  }
  speak(): string {
    return `${this.name} says ${this.sound} after ${this.#steps}`;
  }
  static isAnimal(value: object): boolean {
    return #steps in value;
  }
}

class Dog extends Animal {
  tricks = [this.name.length];
  get sound(): string {
    return "woof";
  }
  override speak(): string {
    return `${super.speak()} and ${this.tricks}`;
  }
}

show("classes", () => {
  const dog = new Dog("Rex");
  dog.steps = -3;
  return [dog.speak(), Animal.born, Dog.isAnimal(dog), Dog.isAnimal({}), dog instanceof Animal];
});
show("a class without new", () => (Dog as unknown as () => void)());
show("a missing method", () => (new Dog("Rex") as never as { fetch(): void }).fetch());

show("optional chains", () => {
  const table: Record<string, { run?: () => number[] }> = { a: { run: () => [1] }, b: {} };
  let fallback: number | undefined;
  fallback ??= 5;
  fallback &&= fallback + 1;
  return ["a", "b", "c"].map((key) => table[key]?.run?.()[0] ?? fallback);
});

namespace Geometry {
  export const SIDES = 4;
}

show("modules, enums and namespaces", () => {
  makeCircle(2);
  return [
    count,
    shapes.count,
    Unit.Inch,
    Unit[1],
    Geometry.SIDES,
    legacy.twice(4),
    legacy.sloppy(),
  ];
});

declare global {
  interface Array<T> {
    sum(this: T[]): number;
  }
}
Array.prototype.sum = function () {
  return this.reduce((total, each) => total + each, 0);
};
show("a method added to every array", () => [1, 2.5, 3].sum());

const tag = (strings: TemplateStringsArray, ...values: number[]) => strings.raw.join("|") + values;
show("templates", () => tag`a\n${1}b${2}`);

function depth(n: number): number {
  return n === 0 ? 0 : 1 + depth(n - 1);
}
const walk = (n: number): number => (n === 0 ? 0 : [n - 1].map(walk)[0] + 1);
show("deep recursion", () => [depth(5000), walk(2000)]);

const meta = () => import.meta;
show("one import.meta", () => meta() === import.meta);

console.log(await Promise.resolve("top-level await"));
