// Random statements. Every loop has a bound that its body cannot change, and a function can call
// only those declared before it, so every program ends.

import {
  argumentList,
  assignment,
  condition,
  expression,
  FIELDS,
  member,
  update,
} from "./expressions.js";
import { edgeLiteral, smallLiteral } from "./literals.js";
import { SCALARS } from "./scope.js";

const SORTS = ["integer", "number", "number", "number", "number", "string", "any", "any"];
const TYPED = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
];
const CONTAINERS = ["array", "typed", "object"];
const ASSIGNED = { isAssigned: true };

const value = (scope, sort) => expression(scope, sort, 1 + scope.dice.below(2));
const indent = (lines) => lines.map((line) => `  ${line}`);
export const braces = (head, lines, tail = "") => [`${head} {`, ...indent(lines), `}${tail}`];

/** True of every sort but "any", which is mostly called a number. */
function annotation(dice, sort) {
  if (dice.chance(30)) return "";
  if (sort === "any") return dice.pick([": number", ": number", ": string", ": any"]);
  return sort === "string" ? ": string" : ": number";
}

export function declareScalar(scope, name = scope.newName("v")) {
  const { dice } = scope;
  const sort = dice.pick(SORTS);
  const keyword = dice.pick(["let", "let", "let", "const"]);
  const isBare = sort === "any" && keyword === "let" && dice.chance(20);
  const initial = isBare ? "" : ` = ${expression(scope, sort, dice.below(2))}`;
  scope.declare({ name, sort, isFixed: keyword === "const" });
  return [`${keyword} ${name}${annotation(dice, sort)}${initial};`];
}

function declareContainer(scope) {
  const { dice } = scope;
  const name = scope.newName("c");
  const sort = dice.pick(["array", ...CONTAINERS]);
  const item = () => expression(scope, dice.chance(80) ? "number" : "any", 0);
  const items = (holes) => dice.several(1, 4, () => (dice.chance(holes) ? "" : item())).join(", ");
  const fields = () => FIELDS.filter(() => dice.chance(80)).map((field) => `${field}: ${item()}`);
  const initial = {
    array: () => `: number[] = ${dice.chance(85) ? `[${items(20)}]` : "new Array(3)"}`,
    typed: () => ` = new ${dice.pick(TYPED)}Array(${dice.chance(50) ? 5 : `[${items(0)}]`})`,
    object: () =>
      `: Point = ${dice.chance(70) ? `{ ${fields().join(", ")} }` : `new Point(${item()})`}`,
  }[sort]();
  scope.declare({ name, sort, isFixed: true });
  return [`const ${name}${initial};`];
}

/** Gives the list of parameters. */
export function declareParameters(scope, sorts) {
  const { dice } = scope;
  const declare = (sort) => {
    const fallback = sort === "any" && dice.chance(20) ? ` = ${smallLiteral(dice)}` : "";
    const { name } = scope.declare({ name: scope.newName("p"), sort });
    return `${name}${annotation(dice, sort)}${fallback}`;
  };
  return sorts.map(declare).join(", ");
}

export const parameterSorts = (dice) => dice.several(0, 3, () => dice.pick(SORTS));

function declareFunction(scope, depth, isGenerator) {
  const { dice } = scope;
  const name = scope.newName("f");
  const parameters = parameterSorts(dice);
  const result = dice.pick(SORTS);
  const inner = scope.inner({ labels: [], isGenerator, result });
  const list = declareParameters(inner, parameters);
  const body = statements(inner, isGenerator ? 1 : 0, 2, depth - 1);
  body.push(`${isGenerator ? "yield" : "return"} ${value(inner, result)};`);
  scope.declare({ name, sort: isGenerator ? "generator" : "function", parameters, result });
  const use = isGenerator ? drive(scope, name, depth) : [];
  if (!isGenerator) {
    const call = `${name}(${argumentList(scope, { parameters }, 1)})`;
    // One that escapes may be called with anything, as far as the compiler knows.
    use.push(dice.chance(20) ? `later(${name});` : `note(${call});`);
  }
  const isArrow = !isGenerator && dice.chance(50);
  if (isArrow) return [...braces(`const ${name} = (${list}) =>`, body, ";"), ...use];
  return [...braces(`function${isGenerator ? "*" : ""} ${name}(${list})`, body), ...use];
}

function drive(scope, name, depth) {
  const { dice } = scope;
  const generator = scope.variables.find((variable) => variable.name === name);
  const start = `${name}(${argumentList(scope, generator, 1)})`;
  const resume = () =>
    `${dice.pick(["next", "next", "next", "return", "throw"])}(${expression(scope, "any", 0)})`;
  const iterator = scope.newName("g");
  const steps = () => dice.several(2, 3, () => `note(${iterator}.${resume()}.value);`);
  return dice.choose(
    [2, () => loopOver(scope, start, "of", depth)],
    [1, () => [`note([...${start}]);`]],
    [2, () => [`const ${iterator} = ${start};`, `note(${iterator}.next().value);`, ...steps()]],
    [scope.traits.isGenerator ? 4 : 0, () => [`yield* ${start};`]],
  );
}

function loop(scope, depth, variable, head, opening = []) {
  const label = scope.newName("l");
  const inner = scope.inner({ labels: [...scope.traits.labels, label] });
  inner.declare({ ...variable, isFixed: true });
  return braces(`${label}: ${head}`, [...opening, ...statements(inner, 1, 3, depth - 1)]);
}

function loopOver(scope, subject, keyword, depth) {
  const name = scope.newName("e");
  const head = `for (const ${name} ${keyword} ${subject})`;
  return loop(scope, depth, { name, sort: "any" }, head, ["spend();"]);
}

function countingLoop(scope, depth) {
  const { dice } = scope;
  const name = scope.newName("i");
  const turns = 1 + dice.below(5);
  const edge = edgeLiteral(dice, 52);
  const container = scope.find(["array", "typed"])?.name;
  const range = dice.choose(
    [4, () => `0; ${name} < ${turns}; ${name}++`],
    [2, () => `${turns}; ${name} >= 0; ${name}--`],
    [2, () => `${edge} - 2; ${name} <= ${edge} + 1; ${name}++`],
    [1, () => `${edge} + 2; ${name} > ${edge} - 2; --${name}`],
    [
      1,
      () => `0; ${name} < ${2 ** (28 + dice.below(7))} * 3; ${name} += ${2 ** 30 - dice.below(2)}`,
    ],
    [1, () => `1; ${name} < 2 ** 54; ${name} *= ${dice.pick([1024, 32768, 46341])}`],
    [
      2,
      () =>
        `${expression(scope, "number", 0)}; ${name} < ${expression(scope, "number", 0)} && spend(); ${name}++`,
    ],
    [
      container ? 4 : 0,
      () => `0; ${name} ${dice.pick(["<", "<="])} ${container}.length; ${name}++`,
    ],
  );
  const opening = range.includes(".length") || range.includes("* 3") ? ["spend();"] : [];
  return loop(scope, depth, { name, sort: "counter" }, `for (let ${name} = ${range})`, opening);
}

function conditionalLoop(scope, depth) {
  const { dice } = scope;
  const name = scope.newName("i");
  const variable = { name, sort: "counter" };
  const test = `${name}++ < ${1 + dice.below(4)}${dice.chance(50) ? ` && ${condition(scope, 0)}` : ""}`;
  if (dice.chance(60))
    return [`let ${name} = 0;`, ...loop(scope, depth, variable, `while (${test})`)];
  const lines = loop(scope, depth, variable, "do");
  return [`let ${name} = 0;`, ...lines.slice(0, -1), `} while (${test});`];
}

const block = (scope, depth) => statements(scope.inner(), 1, 2, depth - 1);

function branch(scope, depth) {
  const lines = braces(`if (${condition(scope, 1)})`, block(scope, depth));
  return scope.dice.chance(40) ? [...lines, ...braces("else", block(scope, depth))] : lines;
}

function selection(scope, depth) {
  const { dice } = scope;
  const labels = dice.several(1, 2, () => `case ${expression(scope, "number", 0)}:`);
  labels.splice(dice.below(3), 0, "default:");
  const clause = (label) =>
    braces(label, [...block(scope, depth), ...(dice.chance(60) ? ["break;"] : [])]);
  return braces(`switch (${expression(scope, "any", 1)})`, labels.flatMap(clause));
}

function attempt(scope, depth) {
  const { dice } = scope;
  const body = scope.inner();
  const lines = braces("try", [...statements(body, 1, 2, depth - 1), ...jump(body, 6)]);
  const isCaught = dice.chance(70);
  if (isCaught) {
    const inner = scope.inner();
    const name = scope.newName("e");
    lines.push(
      ...braces(`catch (${name})`, [`note(${name});`, ...statements(inner, 0, 1, depth - 1)]),
    );
  }
  return isCaught && dice.chance(60)
    ? lines
    : [...lines, ...braces("finally", block(scope, depth))];
}

function jump(scope, throwWeight) {
  const { dice, traits } = scope;
  const inLoop = traits.labels.length > 0 ? 1 : 0;
  const leave = dice.choose(
    [throwWeight, () => `throw ${expression(scope, "any", 0)}`],
    [2, () => `return ${value(scope, traits.result)}`],
    [inLoop * 6, () => `${dice.pick(["break", "continue"])} ${dice.pick(traits.labels)}`],
    [inLoop * 2, () => dice.pick(["break", "continue"])],
  );
  return [`if (${condition(scope, 0)}) ${leave};`];
}

function changeContainer(scope) {
  const { dice } = scope;
  const container = scope.find(CONTAINERS);
  const place = () => member(scope, container, true);
  const isArray = container.sort === "array" ? 1 : 0;
  const item = () => value(scope, dice.chance(70) ? "number" : "any");
  return dice.choose(
    [4, () => `${place()} = ${item()}`],
    [4, () => update(scope, place(), 1)],
    [1, () => `[${place()}, ${place()}] = [${member(scope, container, false)}, ${item()}]`],
    [container.sort === "typed" ? 0 : 1, () => `delete ${place()}`],
    [isArray * 3, () => `${container.name}.push(${item()})`],
    [isArray, () => `${container.name}.length = ${dice.below(6)}`],
  );
}

function swap(scope) {
  const [first, second] = [0, 1].map(() => scope.find(["number"], ASSIGNED).name);
  return [`[${first}, ${second}] = [${second}, ${value(scope, "number")}];`];
}

function statement(scope, depth) {
  const { dice, shared, traits } = scope;
  shared.statements--;
  const nested = depth > 0 && shared.statements > 0 ? 1 : 0;
  const assign = () => [
    `${assignment(scope, scope.find(SCALARS, ASSIGNED).sort, 1 + dice.below(2))};`,
  ];
  const subject = () => scope.find(["array", "typed", "string"]).name;
  return dice.choose(
    [6, () => declareScalar(scope)],
    [4, () => declareContainer(scope)],
    [scope.weight(20, SCALARS, ASSIGNED), assign],
    [scope.weight(1, ["number"], ASSIGNED), () => swap(scope)],
    [scope.weight(10, CONTAINERS), () => [`${changeContainer(scope)};`]],
    [8, () => [`note(${expression(scope, dice.pick(SORTS), 2)});`]],
    [traits.labels.length > 0 ? 4 : 1, () => jump(scope, 1)],
    [
      traits.labels.length > 0 ? 2 : 0,
      () => [`later(() => ${expression(scope.inner({ isGenerator: false }), "any", 1)});`],
    ],
    [traits.isGenerator ? 10 : 0, () => [`yield ${value(scope, "number")};`]],
    [nested * 9, () => countingLoop(scope, depth)],
    [nested * 3, () => conditionalLoop(scope, depth)],
    [
      nested * scope.weight(3, ["array", "typed", "string"]),
      () => loopOver(scope, subject(), "of", depth),
    ],
    [
      nested * scope.weight(1, CONTAINERS),
      () => loopOver(scope, scope.find(CONTAINERS).name, "in", depth),
    ],
    [nested * 5, () => branch(scope, depth)],
    [nested, () => selection(scope, depth)],
    [nested * 4, () => attempt(scope, depth)],
    [nested * 6, () => declareFunction(scope, depth, false)],
    [nested * 2, () => declareFunction(scope, depth, true)],
  );
}

/** Ends by noting what it declared, so that no result goes unseen. */
export function statements(scope, least, most, depth) {
  const known = scope.variables.length;
  const count = scope.shared.statements > 0 ? most : least;
  const lines = scope.dice.several(least, count, () => statement(scope, depth)).flat();
  return [...lines, ...noteVariables(scope.variables.slice(known))];
}

export function noteVariables(variables) {
  const shown = variables.filter(({ sort }) => [...SCALARS, ...CONTAINERS].includes(sort));
  return shown.length > 0 ? [`note(${shown.map(({ name }) => name).join(", ")});`] : [];
}
