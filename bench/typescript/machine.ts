// A class, and a switch on strings: runs a register machine's program over and over.

interface Instruction {
  operation: string;
  target: string;
  source: string | number;
}

class Machine {
  readonly registers: Record<string, number> = { a: 1, b: 2, c: 3, d: 4 };
  steps = 0;

  constructor(private readonly program: Instruction[]) {}

  run(): void {
    const { program, registers } = this;
    for (let at = 0; at < program.length; at++, this.steps++) {
      const { operation, target, source } = program[at];
      const value = typeof source === "number" ? source : registers[source];
      switch (operation) {
        case "add":
          registers[target] = (registers[target] + value) % 10007;
          break;
        case "mul":
          registers[target] = (registers[target] * value + 1) % 10007;
          break;
        case "xor":
          registers[target] ^= value;
          break;
        case "odd":
          if (registers[target] % 2 === 1) at += value % 3;
          break;
      }
    }
  }
}

function runOften(input: string, times: number): Machine {
  const program = input
    .trim()
    .split("\n")
    .map((line): Instruction => {
      const [operation, target, source] = line.split(" ");
      return { operation, target, source: /\d/.test(source) ? Number(source) : source };
    });
  const machine = new Machine(program);
  for (let time = 0; time < times; time++) machine.run();
  return machine;
}

export const part1 = (input: string): number => runOften(input, 20).steps;
export const part2 = (input: string): string =>
  Object.values(runOften(input, 80).registers).join(",");
