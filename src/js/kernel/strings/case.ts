// Upper and lower case, for Latin up to U+017F, modern Greek and Cyrillic. The blocks of Unicode
// that have no case pass unchanged. Any other character is refused: its tables are not linked.

import { charactersOf, codeAt, loadCode, textLength, widthShift } from "../../layout/text";
import { Text } from "../../layout/types";
import { refuseString } from "../exceptions";
import { characterText, finishText, newText } from "../text";
import { fromString } from "../text-border";
import { appendCode, builtText, newBuilder } from "./builder";
import { findText } from "./search";

const CASE_BIT = 0x20;
const SHARP_S = 0xdf;
const CAPITAL_I = 0x49;
const CAPITAL_S = 0x53;
const DOTTED_CAPITAL_I = 0x130;
const COMBINING_DOT = 0x307;
const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = 0x3c2;
const UNKNOWN = -1;

/** The first and last capital of a run, the step between two, and how far off the small ones are. */
const RUNS: usize = memory.data<i16>([
  0x041, 0x05a, 1, 32, 0x0c0, 0x0d6, 1, 32, 0x0d8, 0x0de, 1, 32, 0x100, 0x12e, 2, 1, 0x132, 0x136,
  2, 1, 0x139, 0x147, 2, 1, 0x14a, 0x176, 2, 1, 0x178, 0x178, 1, -121, 0x179, 0x17d, 2, 1, 0x386,
  0x386, 1, 38, 0x388, 0x38a, 1, 37, 0x38c, 0x38c, 1, 64, 0x38e, 0x38f, 1, 63, 0x391, 0x3a1, 1, 32,
  0x3a3, 0x3ab, 1, 32, 0x400, 0x40f, 1, 80, 0x410, 0x42f, 1, 32, 0x460, 0x480, 2, 1, 0x48a, 0x4be,
  2, 1, 0,
]);
/** Small letters that share the capital of another, each before that capital. */
const VARIANTS: usize = memory.data<u16>([0xb5, 0x39c, 0x131, 0x49, 0x17f, 0x53, 0x3c2, 0x3a3, 0]);
/** The first and last of each span that has no case, once `RUNS` and `VARIANTS` are taken out. */
const CASELESS: usize = memory.data<u16>([
  0x0001, 0x0148, 0x02b0, 0x0344, 0x0346, 0x036f, 0x0590, 0x109f, 0x2000, 0x2125, 0x2190, 0x24b5,
  0x24ea, 0x2bff, 0x2e00, 0xa63f, 0xac00, 0xd7ff, 0xd83c, 0xd888, 0xdc00, 0xfaff, 0xfb1d, 0xff20,
  0xff5b, 0xffff, 0,
]);

function isCaseless(code: i32): bool {
  for (let span = CASELESS; load<u16>(span) !== 0; span += 4) {
    if (code >= <i32>load<u16>(span) && code <= <i32>load<u16>(span, 2)) return true;
  }
  return code === 0;
}

/** One code unit for another, or `UNKNOWN`. */
function mapCode(code: i32, toUpper: bool): i32 {
  for (let run = RUNS; load<i16>(run) !== 0; run += 8) {
    const first = <i32>load<i16>(run);
    const span = <u32>(load<i16>(run, 2) - first);
    const odd = <i32>load<i16>(run, 4) - 1;
    const distance = <i32>load<i16>(run, 6);
    const asCapital = code - first;
    const asSmall = asCapital - distance;
    if (<u32>asCapital <= span && (asCapital & odd) === 0) return toUpper ? code : code + distance;
    if (<u32>asSmall <= span && (asSmall & odd) === 0) return toUpper ? code - distance : code;
  }
  for (let variant = VARIANTS; load<u16>(variant) !== 0; variant += 4) {
    if (code === <i32>load<u16>(variant)) return toUpper ? <i32>load<u16>(variant, 2) : code;
  }
  return isCaseless(code) ? code : UNKNOWN;
}

export function refuseCase(): void {
  refuseString(
    "Upper and lower case are supported only for common Latin, Greek and Cyrillic letters",
  );
}

export function knownCase(code: i32, toUpper: bool): i32 {
  const mapped = mapCode(code, toUpper);
  if (mapped === UNKNOWN) refuseCase();
  return mapped;
}

/** Whether a letter with case comes next in that direction. Unicode looks past some marks. */
function isLetterBeside(text: Text, index: i32, step: i32): bool {
  for (index += step; <u32>index < <u32>textLength(text); index += step) {
    const code = codeAt(text, index);
    if (knownCase(code, true) !== knownCase(code, false)) return true;
    if (code >= 0x80) refuseCase();
    if (findText(fromString("'.:^`"), characterText(code), 0) < 0) break;
  }
  return false;
}

function changeAnyCase(text: Text, toUpper: bool): Text {
  const builder = newBuilder(textLength(text));
  for (let i = 0; i < textLength(text); i++) {
    let code = codeAt(text, i);
    if (toUpper && code === SHARP_S) {
      appendCode(builder, CAPITAL_S);
      code = CAPITAL_S;
    } else if (!toUpper && code === DOTTED_CAPITAL_I) {
      appendCode(builder, CAPITAL_I | CASE_BIT);
      code = COMBINING_DOT;
    } else if (!toUpper && code === CAPITAL_SIGMA) {
      if (isLetterBeside(text, i, -1) && !isLetterBeside(text, i, 1)) code = FINAL_SIGMA;
    }
    appendCode(builder, knownCase(code, toUpper));
  }
  return builtText(builder);
}

function changeAscii(code: i32, toUpper: bool): i32 {
  return <u32>(code - (toUpper ? 0x61 : 0x41)) < 26 ? code ^ CASE_BIT : code;
}

export function changeCase(text: Text, toUpper: bool): Text {
  const length = textLength(text);
  if (widthShift(text) !== 0) return changeAnyCase(text, toUpper);
  const characters = charactersOf(text);
  if (length === 1 && loadCode(characters, 0, 0) < 0x80) {
    return characterText(changeAscii(loadCode(characters, 0, 0), toUpper));
  }
  const result = newText(length, 0);
  const target = charactersOf(result);
  for (let i = 0; i < length; i++) {
    const code = loadCode(characters, 0, i);
    if (code >= 0x80) return changeAnyCase(text, toUpper);
    store<u8>(target + <usize>i, changeAscii(code, toUpper));
  }
  return finishText(result);
}
