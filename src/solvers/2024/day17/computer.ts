import { inputError, List } from "tinsel-ds/puzzle";

export const PROGRAM_LINE = 5;

export enum Opcode {
  Adv = 0,
  Bxl = 1,
  Bst = 2,
  Jnz = 3,
  Bxc = 4,
  Out = 5,
  Bdv = 6,
  Cdv = 7,
}

/** Combo operands below these stand for themselves. */
export enum Combo {
  A = 4,
  B = 5,
  C = 6,
}

/** The three-bit computer. Its registers never go negative and never need more than 63 bits. */
@final
export class Computer {
  readonly output: List<i32> = new List<i32>();
  private pointer: i32 = 0;

  constructor(
    readonly program: StaticArray<i32>,
    public a: i64,
    public b: i64,
    public c: i64,
  ) {}

  /** Runs until it halts. Brent's method notices a state that comes back. */
  run(): void {
    let saved = this.clone();
    for (let steps = 1; this.pointer + 1 < this.program.length; steps++) {
      this.step();
      if (this.equals(saved)) inputError(PROGRAM_LINE, "the program never halts");
      if ((steps & (steps - 1)) === 0) saved = this.clone();
    }
  }

  /** Runs up to the last instruction, with `a` in register A, and gives the last output. */
  runPass(a: i64): i32 {
    this.a = a;
    this.output.clear();
    for (this.pointer = 0; this.pointer + 2 < this.program.length; ) this.step();
    return this.output.last;
  }

  private step(): void {
    const opcode = this.program[this.pointer];
    const operand = this.program[this.pointer + 1];
    this.pointer += 2;
    switch (opcode) {
      case Opcode.Adv:
        this.a = this.divide(operand);
        break;
      case Opcode.Bxl:
        this.b ^= operand;
        break;
      case Opcode.Bst:
        this.b = this.combo(operand) & 7;
        break;
      case Opcode.Jnz:
        if (this.a !== 0) this.pointer = operand;
        break;
      case Opcode.Bxc:
        this.b ^= this.c;
        break;
      case Opcode.Out:
        this.output.push(<i32>this.combo(operand) & 7);
        break;
      case Opcode.Bdv:
        this.b = this.divide(operand);
        break;
      default:
        this.c = this.divide(operand);
    }
  }

  private divide(operand: i32): i64 {
    return this.a >> min<i64>(this.combo(operand), 63);
  }

  private combo(operand: i32): i64 {
    if (operand < Combo.A) return operand;
    if (operand > Combo.C) inputError(PROGRAM_LINE, "7 is not a combo operand");
    return operand === Combo.A ? this.a : operand === Combo.B ? this.b : this.c;
  }

  private clone(): Computer {
    const copy = new Computer(this.program, this.a, this.b, this.c);
    copy.pointer = this.pointer;
    return copy;
  }

  private equals(other: Computer): bool {
    return (
      this.pointer === other.pointer &&
      this.a === other.a &&
      this.b === other.b &&
      this.c === other.c
    );
  }
}
