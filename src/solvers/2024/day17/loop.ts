import { inputError } from "tinsel-ds/puzzle";
import { Combo, Opcode } from "./computer";

/**
 * Checks that the program is one loop, whose every pass prints one number that depends on A alone
 * and drops a fixed number of A's bits. Gives that number.
 */
export function bitsPerPass(program: StaticArray<i32>): i32 {
  const jump = program.length - 2;
  const endsInJump = jump >= 0 && jump % 2 === 0 && program[jump] === Opcode.Jnz;
  need(endsInJump && program[jump + 1] === 0, "ends with a jump to its start");

  let bits = 0;
  let outputs = 0;
  // Whether the register still holds something of the pass before.
  let staleB = true;
  let staleC = true;
  for (let pointer = 0; pointer < jump; pointer += 2) {
    const opcode = program[pointer];
    const operand = program[pointer + 1];
    const staleOperand = (operand === Combo.B && staleB) || (operand === Combo.C && staleC);
    need(opcode !== Opcode.Jnz, "has only one jump");
    if (opcode === Opcode.Adv) {
      need(operand < Combo.A, "divides A by a constant");
      bits += operand;
    } else if (opcode === Opcode.Out) {
      need(!staleOperand, "prints numbers that depend on A alone");
      outputs++;
    } else if (opcode === Opcode.Bst || opcode === Opcode.Bdv) {
      staleB = staleOperand;
    } else if (opcode === Opcode.Cdv) {
      staleC = staleOperand;
    } else if (opcode === Opcode.Bxc) {
      staleB = staleB || staleC;
    }
  }
  need(outputs === 1, "prints one number in each pass");
  need(bits >= 1 && bits <= 3, "divides A by 2, 4 or 8 in each pass");
  return bits;
}

function need(holds: bool, what: string): void {
  if (!holds) inputError(1, `the search needs a program that ${what}`);
}
