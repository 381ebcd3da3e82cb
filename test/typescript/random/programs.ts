// Whole random programs, many to a file. Each prints one line: its seed, and all that it noted.

import { Dice } from "./dice.js";
import { expression } from "./expressions.js";
import { Scope } from "./scope.js";
import {
  braces,
  declareParameters,
  declareScalar,
  noteVariables,
  parameterSorts,
  statements,
} from "./statements.js";

/** About how many statements a program has after its first declarations. */
const STATEMENTS = 6;
const DEPTH = 3;

const PRELUDE = `class Point {
  y: number = 1;
  constructor(public x: number) {}
}
const WRAPPED = { valueOf: () => 2147483647 };
let notes: string[] = [];
let postponed: Function[] = [];
let fuel = 0;

function text(value: any): string {
  if (typeof value === "string") return '"' + value + '"';
  if (typeof value === "function") return "function";
  if (value === 0 && 1 / value < 0) return "-0";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  return "{" + Object.keys(value).map((key) => key + ":" + text(value[key])).join() + "}";
}
function note(...values: any[]) {
  if (notes.length < 60) notes.push(values.map(text).join());
}
function later(action: Function) {
  if (postponed.length < 4) postponed.push(action);
}
function clip(value: any) {
  return typeof value === "string" ? value.slice(-24) : value;
}
function spend() {
  if (--fuel < 0) throw "spent";
  return true;
}
function attempt(action: Function) {
  fuel = 24;
  try {
    note(action());
  } catch (error) {
    note("threw", error);
  }
}
function report(seed: number) {
  for (const action of postponed.slice()) attempt(action);
  console.log(seed + " " + notes.join(" "));
  notes = [];
  postponed = [];
}
`;

/** A function that never escapes, sometimes a variable of the module, and a few calls. */
export function randomProgram(seed) {
  const dice = new Dice(seed);
  const module = new Scope({ dice, names: 0, statements: STATEMENTS });
  const globals = dice.chance(25) ? declareScalar(module, `shared${seed}`) : [];
  const scope = module.inner({ result: "any" });
  const parameters = parameterSorts(dice);
  const list = declareParameters(scope, parameters);
  const body = dice.several(1, 2, () => declareScalar(scope)).flat();
  const declared = [...scope.variables];
  body.push(...statements(scope, 2, 4, DEPTH), ...noteVariables(declared));
  const call = () =>
    `program${seed}(${parameters.map((sort) => expression(module, sort, 0)).join(", ")})`;
  const calls = parameters.length > 0 ? dice.several(1, 3, call) : [call()];
  const run = `attempt(() => ${calls.length > 1 ? `[${calls.join(", ")}]` : calls[0]});`;
  return [
    ...globals,
    ...braces(`function program${seed}(${list})`, body),
    run,
    `report(${seed});`,
    "",
  ].join("\n");
}

/** With `hasBigint`, the compiler has to allow for one wherever it knows nothing of a value. */
export function randomBatch(firstSeed, count, hasBigint = false) {
  const programs = Array.from({ length: count }, (_, index) => randomProgram(firstSeed + index));
  return [PRELUDE, ...(hasBigint ? ["note(1n);"] : []), ...programs].join("\n");
}
