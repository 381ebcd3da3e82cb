// Picks the advice to print under a compile error. The parser reports most of the TypeScript that
// it lacks as a stray token, so a rule may look at the source as well as at the message.

import { ADVICE, type Topic } from "./advice.js";

export interface Diagnostic {
  message: string;
  code: number;
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

interface Rule {
  topic: Topic;
  message: RegExp;
  /** Must match the error's line, with its strings and comments blanked. */
  line?: RegExp;
}

const SYNTAX = /expected\.$|^Unexpected token|must be initialized/;
const STRINGS_AND_COMMENTS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*.*?\*\//g;
const MAX_LINE_LENGTH = 1000;

/** The first that fits wins. */
const RULES: Rule[] = [
  { topic: "mapEntries", message: SYNTAX, line: /\bfor\s*\(\s*(const|let|var)\s*\[.*\bof\b/ },
  { topic: "mapEntries", message: /call signature/, line: /\.entries\s*\(/ },
  { topic: "mapEntries", message: /'forEach' does not exist on type '~lib\/(map|set)/ },
  { topic: "forOf", message: /Iterators/ },
  { topic: "objectAsMap", message: SYNTAX, line: /\bfor\s*\(\s*(const|let|var)\s+\w+\s+in\b/ },
  { topic: "objectAsMap", message: /name 'Record'|'in' operator|type '~lib\/object\/Object'/ },
  { topic: "destructuring", message: SYNTAX, line: /\b(const|let|var)\s*[[{]/ },
  { topic: "destructuring", message: SYNTAX, line: /[(,]\s*[[{][\w\s,]*[\]}]\s*(\)\s*=>|:)/ },
  { topic: "swap", message: /^Cannot assign/, line: /(^|[;{)]\s|else)\s*\[.*,.*\]\s*=[^=]/ },
  { topic: "closure", message: /Closures/ },
  { topic: "regExp", message: /Regular expressions|'(match|matchAll|search)' does not exist/ },
  { topic: "exceptions", message: /Exceptions/ },
  { topic: "exceptions", message: SYNTAX, line: /\bcatch\s*[{(]/ },
  { topic: "spread", message: /Spread operator|'from' does not exist/ },
  { topic: "spread", message: /^Expected \d+ arguments|expected\.$/, line: /[({,]\s*\.\.\./ },
  { topic: "any", message: /name '(any|unknown|object)'/ },
  { topic: "undefined", message: /name 'undefined'|cannot be nullable|Optional (parameter|prop)/ },
  { topic: "undefined", message: /union types/, line: /\bundefined\b/ },
  { topic: "union", message: /union types/ },
  { topic: "nullCheck", message: SYNTAX, line: /\?\.\D|\?\?|(\|\||&&)=/ },
  { topic: "nullCheck", message: /^Type '(.*) \| null' is not assignable to type '\1'|possibly/ },
  { topic: "record", message: /^Type '<object>'/ },
  { topic: "record", message: /^Type expected/, line: /:\s*[[{]|\btype\s+\w+\s*=\s*[[{]/ },
  { topic: "async", message: SYNTAX, line: /\b(async|await|yield)\b|\bfunction\s*\*/ },
  { topic: "label", message: SYNTAX, line: /^\s*\w+:\s*(for|while|do)\b/ },
  { topic: "missingType", message: /^Type expected|'[^']*' must have a type/ },
  { topic: "conversion", message: /at runtime|^Type argument/, line: /\b(Number|String)\s*[()]/ },
  { topic: "conversion", message: /^Type '[iuf]\d+' is not assignable to type '~lib\/string/ },
  { topic: "typeArgument", message: /^Type argument expected/ },
  { topic: "bigInt", message: /name '[Bb]ig[Ii]nt'/ },
  { topic: "bigInt", message: /numeric literal/, line: /\b\d[\d_]*n\b/ },
  { topic: "number", message: /^Conversion from type 'f64' to '[iu]/ },
];

export function explain(diagnostic: Diagnostic, sourceText: string): string | undefined {
  const written = sourceText.split("\n")[diagnostic.line - 1] ?? "";
  const code = written.slice(0, MAX_LINE_LENGTH).replace(STRINGS_AND_COMMENTS, '""');
  const rule = RULES.find(
    ({ message, line }) => message.test(diagnostic.message) && (line?.test(code) ?? true),
  );
  if (!rule) return undefined;
  const [text, ...example] = ADVICE[rule.topic];
  return [text, ...example.map((line) => `    ${line}`)].join("\n");
}
