// Classes, and the same memory reached by two routes, which the alias classes must allow for.

import { below, integer, note, noteText } from "./trial";

interface Weighted {
  weight: i32;
  heavier(by: i32): i32;
}

abstract class Shape implements Weighted {
  static made: Shape[] = [];
  flag: bool = false;
  weight: i32 = 1;
  total: i64 = 0;

  abstract name(): string;

  heavier(by: i32): i32 {
    this.weight += by;
    return this.weight;
  }
}

class Square extends Shape {
  weight: i32 = 4;

  name(): string {
    return `square ${this.weight}`;
  }
}

class Cube extends Square {
  weight: i32 = 8;
  faces: Square[] = [new Square()];

  heavier(by: i32): i32 {
    return super.heavier(by * 2) + this.faces[0].heavier(1);
  }

  name(): string {
    return `cube of ${super.name()}`;
  }
}

class Box<T> {
  constructor(public value: T) {}
}

class WideBox extends Box<i64> {
  value: i64 = 3;
}

class Stack extends Array<i32> {
  top(): i32 {
    return this[this.length - 1];
  }
}

class Options {
  width: i32 = 0;
  label: string = "";
}

/** All four may be one object. */
function throughEachType(cube: Cube, square: Square, shape: Shape, weighted: Weighted): void {
  for (let step = 0; step < 3; step++) {
    cube.weight += step;
    square.weight *= 3;
    note(cube.weight);
    shape.weight ^= 5;
    note(square.weight);
    weighted.weight += 7;
    shape.total += cube.weight;
    note(shape.weight + weighted.heavier(step));
  }
}

/** Each write moves, resizes or changes what the other name then reads. */
function throughEachName(stack: Stack, list: i32[]): void {
  for (let step = 0; step < 12; step++) {
    list.push(step);
    stack[0] += list.length;
    note(list[0] + stack.top());
    stack[stack.length] = step * 3;
    list.fill(step, 1, 3);
    note(stack[1] + list.at(-1));
    store<i32>(list.dataStart, -step);
    note(stack[0]);
    if (step === 6) stack.length = 2;
    note(list.length);
  }
}

export function classes(): void {
  const cube = new Cube();
  const square = below(2) === 0 ? cube : cube.faces[0];
  const shape: Shape = below(2) === 0 ? <Shape>square : <Shape>new Cube();
  throughEachType(cube, square, shape, below(2) === 0 ? <Shape>cube : shape);
  Shape.made.push(shape);
  const earlier = Shape.made[below(Shape.made.length)];
  noteText(earlier.name());
  if (earlier instanceof Cube) note((<Cube>earlier).faces[0].weight);

  const wide = new WideBox(0);
  const box: Box<i64> = below(2) === 0 ? wide : new Box<i64>(1);
  box.value = integer();
  wide.value += 1;
  note(box.value);
  const stack = new Stack();
  throughEachName(stack, stack);

  const options: Options = { width: below(9), label: earlier.name() };
  const measures: ((options: Options) => i32)[] = [(o) => o.width, (o) => o.label.length];
  note(measures[below(2)](options));
}
