// The global `RegExp`, which brings the compiler with it.

import { refuse } from "../../kernel/exceptions";
import { newObject } from "../../kernel/objects";
import { appendCode, builtText, newBuilder } from "../../kernel/strings/builder";
import { Text, Value } from "../../layout/types";
import { offerRegExp } from "../string/implicit-regexp";
import { generate, MAX_PROGRAM_WORDS } from "./compiler/generator";
import { CompiledPattern, installCompiler, RegExpBuiltin } from "./index";
import { parsePattern } from "./parser/pattern";

/** A program often builds the same few patterns again and again. */
const MAX_REMEMBERED = 64;

let remembered: Record<string, CompiledPattern | undefined> = newObject(null);
let rememberedCount = 0;

function escapeOf(character: Text): Text | undefined {
  if (character === "\n") return "n";
  if (character === "\r") return "r";
  if (character === "\u2028") return "u2028";
  return character === "\u2029" ? "u2029" : undefined;
}

/** The pattern as it would stand between slashes. */
function asLiteral(pattern: Text): Text {
  let shown = "";
  let isInClass = false;
  for (let i = 0; i < pattern.length; i++) {
    const isEscaped = pattern[i] === "\\";
    const character = pattern[isEscaped ? ++i : i];
    const lineBreak = escapeOf(character);
    if (isEscaped || lineBreak !== undefined || (character === "/" && !isInClass)) shown += "\\";
    else if (character === "[" || character === "]") isInClass = character === "[";
    shown += lineBreak ?? character;
  }
  return shown === "" ? "(?:)" : shown;
}

function compileAnew(pattern: Text, flags: number): CompiledPattern {
  const words = generate(parsePattern(pattern, flags), flags);
  if (words.length > MAX_PROGRAM_WORDS) refuse("The regular expression is too large");
  const builder = newBuilder(2 * words.length);
  for (let i = 0; i < words.length; i++) appendCode(builder, words[i]);
  return { shown: asLiteral(pattern), program: builtText(builder) };
}

function compile(pattern: Text, flags: number): CompiledPattern {
  const key = `${flags}/${pattern}`;
  const known = remembered[key];
  if (known !== undefined) return known;
  if (rememberedCount++ === MAX_REMEMBERED) {
    remembered = newObject(null);
    rememberedCount = 0;
  }
  const compiled = compileAnew(pattern, flags);
  remembered[key] = compiled;
  return compiled;
}

function withCompiler(): Value {
  installCompiler(compile);
  offerRegExp(RegExpBuiltin);
  return RegExpBuiltin;
}

export const CompilingRegExp = withCompiler();
