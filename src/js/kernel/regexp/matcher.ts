// A backtracking matcher. It tries one program at one position, and never recurses.

import { Flag, Op, ProgramField } from "../../layout/regexp";
import { charactersOf, loadCode, textLength, widthShift } from "../../layout/text";
import { Text } from "../../layout/types";
import { addressed, hasLatin1, longOperand, operand } from "./program";
import {
  endOfRun,
  FAILED,
  isInsidePair,
  stepAgain,
  stepBack,
  stepForward,
  stepOver,
} from "./steps";
import {
  changeRegister,
  dropChoices,
  ENTRY_BYTES,
  openTrail,
  pushEntry,
  register,
  setRegister,
  trailBase,
} from "./trail";

/** Gives the end of the match, or `FAILED`. It sets every capture but the whole match. */
export function matchAt(program: usize, registers: usize, text: Text, position: i32): i32 {
  const characters = charactersOf(text);
  const length = textLength(text);
  const shift = widthShift(text);
  const hasPairs = shift !== 0 && (operand(program, ProgramField.Flags) & Flag.CodePoints) !== 0;
  for (let i = 2 * operand(program, ProgramField.Captures) - 1; i > 1; i--) {
    setRegister(registers, i, -1);
  }
  let top = openTrail();
  let at = program + 2 * ProgramField.Code;
  while (true) {
    // A case that succeeds continues. One that fails breaks.
    switch (operand(at, 0)) {
      case Op.Accept:
        return position;
      case Op.Literal: {
        const end = position + operand(at, 1);
        if (end > length) break;
        at += 4;
        if (shift === 0) {
          for (; position < end && loadCode(characters, 0, position) === operand(at, 0); at += 2) {
            position++;
          }
        } else {
          for (; position < end && loadCode(characters, 1, position) === operand(at, 0); at += 2) {
            position++;
          }
        }
        if (position < end) break;
        continue;
      }
      case Op.Next: {
        const set = addressed(program, at, 1);
        at += 4;
        if (shift === 0) {
          if (position < length && hasLatin1(set, loadCode(characters, 0, position++))) continue;
          break;
        }
        position = stepForward(text, position, set, hasPairs);
        if (position === FAILED) break;
        continue;
      }
      case Op.Previous:
        position = stepBack(text, position, addressed(program, at, 1), hasPairs);
        at += 4;
        if (position === FAILED) break;
        continue;
      case Op.Run: {
        const set = addressed(program, at, 1);
        const least = longOperand(at, 2);
        const most = longOperand(at, 4);
        let floor = position + least;
        const isFinal = operand(at, 6) !== 0;
        at += 14;
        if (shift === 0) {
          position = endOfRun(characters, position, min(length, position + most), set);
        } else {
          floor = stepOver(text, position, set, least, least, hasPairs);
          if (floor === FAILED) break;
          position = stepOver(text, floor, set, 0, most - least, hasPairs);
        }
        if (position < floor) break;
        if (position > floor && !isFinal) {
          top = pushEntry(top, -operand(program, ProgramField.Registers), floor);
          top = pushEntry(top, <i32>at | 1, position);
        }
        continue;
      }
      case Op.Fork:
        top = pushEntry(top, <i32>addressed(program, at, 1), position);
        at += 4;
        continue;
      case Op.GuardedFork: {
        const other = addressed(program, at, 1);
        const code = position < length ? loadCode(characters, shift, position) : 256;
        if (code < 256 && !hasLatin1(addressed(program, at, 2), code)) {
          at = other;
          continue;
        }
        if (code >= 256 || operand(at, 3) === 0) top = pushEntry(top, <i32>other, position);
        at += 8;
        continue;
      }
      case Op.Jump:
        at = addressed(program, at, 1);
        continue;
      case Op.Mark:
        if (top === trailBase()) setRegister(registers, operand(at, 1), position);
        else top = changeRegister(top, registers, operand(at, 1), position);
        at += 4;
        continue;
      case Op.Clear:
        for (let i = operand(at, 1), end = i + operand(at, 2); i < end; i++) {
          if (register(registers, i) !== -1) top = changeRegister(top, registers, i, -1);
        }
        at += 6;
        continue;
      case Op.Loop: {
        const turns = register(registers, operand(at, 1)) + 1;
        const body = at + 16;
        const exit = addressed(program, at, 7);
        const isGreedy = operand(at, 6) !== 0;
        top = changeRegister(top, registers, operand(at, 1), turns);
        if (turns < longOperand(at, 2)) {
          at = body;
        } else if (turns === longOperand(at, 4)) {
          at = exit;
        } else {
          top = pushEntry(top, <i32>(isGreedy ? exit : body), position);
          at = isGreedy ? body : exit;
        }
        continue;
      }
      case Op.Again: {
        const began = operand(at, 2);
        at = addressed(program, at, 1);
        const isIdle = began !== 0 && register(registers, began) === position;
        if (isIdle && register(registers, operand(at, 1)) >= longOperand(at, 2)) break;
        continue;
      }
      case Op.Start: {
        const breaks = addressed(program, at, 1);
        at += 4;
        if (position === 0) continue;
        if (breaks !== program && stepBack(text, position, breaks, false) !== FAILED) continue;
        break;
      }
      case Op.End: {
        const breaks = addressed(program, at, 1);
        at += 4;
        if (position === length) continue;
        if (breaks !== program && stepForward(text, position, breaks, false) !== FAILED) continue;
        break;
      }
      case Op.Boundary: {
        const letters = addressed(program, at, 1);
        const isAfterWord = stepBack(text, position, letters, false) !== FAILED;
        const isBeforeWord = stepForward(text, position, letters, false) !== FAILED;
        if (<i32>(isAfterWord !== isBeforeWord) !== operand(at, 2)) break;
        at += 6;
        continue;
      }
      case Op.Look:
        setRegister(registers, operand(at, 1), position);
        setRegister(registers, operand(at, 1) + 1, <i32>(top - trailBase()));
        at += 4;
        continue;
      case Op.LookHolds:
        position = register(registers, operand(at, 1));
        top = dropChoices(top, register(registers, operand(at, 1) + 1));
        at += 4;
        continue;
      case Op.LookFails:
        top = dropChoices(top, register(registers, operand(at, 1) + 1));
        break;
      case Op.Reference: {
        const start = register(registers, 2 * operand(at, 1));
        const end = register(registers, 2 * operand(at, 1) + 1);
        position = stepAgain(
          text,
          position,
          start,
          end,
          operand(at, 2) !== 0,
          operand(at, 3) !== 0,
        );
        at += 8;
        if (position === FAILED || (hasPairs && isInsidePair(text, position))) break;
        continue;
      }
    }
    while (true) {
      if (top === trailBase()) return FAILED;
      top -= ENTRY_BYTES;
      at = load<usize>(top);
      position = load<i32>(top, 4);
      if (<i32>at >= 0) break;
      setRegister(registers, ~(<i32>at), position);
    }
    if ((at & 1) !== 0) {
      at--;
      position--;
      if (hasPairs && isInsidePair(text, position)) position--;
      store<i32>(top, position, 4);
      if (position > load<i32>(top - 4)) top += ENTRY_BYTES;
    }
  }
}
