// Compiles a regular-expression literal at build time, with the generator that the DS has too.

import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { charactersOf } from "./characters.js";
import { loadFromLibrary } from "./load.js";

interface LiteralCompiler {
  compileSyntax(pattern: AST.Pattern, flags: string, characters: typeof charactersOf): string;
}

/** Gives a string of the program's 16-bit words. Throws a SyntaxError for a bad pattern. */
export function compileRegExpLiteral(source: string, flags: string): string {
  const { pattern } = new RegExpParser().parseLiteral(`/${source}/${flags}`);
  const refuseStrings = (): never => {
    throw new SyntaxError("A class of a regular expression cannot hold strings, only characters");
  };
  visitRegExpAST(pattern, {
    onStringAlternativeEnter: (node) => node.elements.length === 1 || refuseStrings(),
    onCharacterSetEnter: (node) => node.kind === "property" && node.strings && refuseStrings(),
  });
  const compiler = loadFromLibrary<LiteralCompiler>("builtins/regexp/compiler/literal");
  return compiler.compileSyntax(pattern, flags, charactersOf);
}
