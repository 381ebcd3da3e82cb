// Random expressions, by the sort of their value. They may assign and call in mid-expression.
// Whatever could double a string is cut short, and an array is written only near its start.

import {
  integerLiteral,
  modulusLiteral,
  numberLiteral,
  otherLiteral,
  smallLiteral,
  textLiteral,
} from "./literals.js";

const NUMERIC = ["integer", "number", "counter"];
const BITWISE = ["&", "|", "^", "<<", ">>"];
const ARITHMETIC = ["+", "+", "+", "-", "-", "*", "*", "%", "/"];
const RELATIONS = ["<", "<", "<=", ">", ">=", "===", "===", "!==", "==", "!="];
const ROUNDINGS = ["floor", "floor", "floor", "trunc", "ceil", "round"];
const MASKS = ["1", "7", "0xff", "0xffff", "0x3fffffff", "0x7fffffff"];
const ASSIGNED = { isAssigned: true };
export const FIELDS = ["x", "y", "z"];

export function expression(scope, sort, depth) {
  return { integer, number, string, any }[sort](scope, depth);
}

function leaf(scope, sorts, literal) {
  const variable = scope.dice.chance(72) ? scope.find(sorts) : undefined;
  return variable?.name ?? literal(scope.dice);
}

/** What an arithmetic operator converts: nearly always a number already. */
function operand(scope, depth) {
  return scope.dice.chance(14) ? any(scope, depth) : number(scope, depth);
}

function integer(scope, depth) {
  const { dice } = scope;
  if (depth <= 0) return leaf(scope, ["integer", "counter"], integerLiteral);
  const inner = () => operand(scope, depth - 1 - dice.below(2));
  return dice.choose(
    [3, () => integer(scope, 0)],
    [5, () => `(${inner()} ${dice.pick(BITWISE)} ${inner()})`],
    [3, () => `(${inner()} & ${dice.pick(MASKS)})`],
    [3, () => `(${number(scope, depth - 1)} | 0)`],
    [1, () => `(${dice.pick(["~", "~~"])}${inner()})`],
    [1, () => `Math.imul(${inner()}, ${inner()})`],
    [1, () => `${string(scope, 0)}.length`],
    [scope.weight(2, ["array", "typed"]), () => `${scope.find(["array", "typed"]).name}.length`],
  );
}

function number(scope, depth) {
  const { dice } = scope;
  if (depth <= 0) return leaf(scope, NUMERIC, numberLiteral);
  const lower = () => depth - 1 - dice.below(2);
  const inner = () => number(scope, lower());
  const divisor = () => (dice.chance(60) ? modulusLiteral(dice) : inner());
  return dice.choose(
    [3, () => number(scope, 0)],
    [8, () => integer(scope, depth)],
    [16, () => `(${inner()} ${dice.pick(ARITHMETIC)} ${inner()})`],
    [3, () => `(${operand(scope, lower())} ${dice.pick(["-", "*", "%"])} ${any(scope, lower())})`],
    [4, () => `(${inner()} % ${divisor()})`],
    [4, () => `Math.${dice.pick(ROUNDINGS)}(${inner()} / ${divisor()})`],
    [2, () => `(${operand(scope, lower())} >>> ${dice.chance(60) ? 0 : inner()})`],
    [2, () => `(${dice.pick(["-", "-", "+"])} ${operand(scope, lower())})`],
    [
      2,
      () =>
        `Math.${dice.pick([...ROUNDINGS, "abs", "abs", "abs", "sign", "clz32"])}(${operand(scope, lower())})`,
    ],
    [2, () => `Math.${dice.pick(["min", "max"])}(${inner()}, ${operand(scope, lower())})`],
    [1, () => (dice.chance(50) ? `(2 ** (${inner()} & 63))` : `((${inner()} >> 8) ** 2)`)],
    [3, () => `(${condition(scope, depth - 1)} ? ${inner()} : ${inner()})`],
    [1, () => `(${inner()} ${dice.pick(["||", "&&"])} ${inner()})`],
    [1, () => `${string(scope, 0)}.charCodeAt(${index(scope)})`],
    [1, () => `${dice.pick(["Number", "parseInt"])}(${any(scope, lower())})`],
    [scope.weight(3, ["number"], ASSIGNED), () => `(${assignment(scope, "number", depth - 1)})`],
    [scope.weight(5, ["function"]), () => call(scope, depth, "number")],
  );
}

function string(scope, depth) {
  const { dice } = scope;
  if (depth <= 0) return leaf(scope, ["string"], textLiteral);
  const inner = () => any(scope, depth - 1);
  return dice.choose(
    [2, () => string(scope, 0)],
    [3, () => `\`\${${number(scope, depth - 1)}},\${${inner()}}\`.slice(-24)`],
    [3, () => `(${string(scope, depth - 1)} + ${number(scope, depth - 1)})`],
    [1, () => `(${number(scope, depth - 1)} + ${textLiteral(dice)})`],
    [1, () => `String(${inner()})`],
    [1, () => `(typeof ${inner()})`],
    [1, () => `${string(scope, depth - 1)}.slice(${index(scope)})`],
  );
}

function any(scope, depth) {
  const { dice } = scope;
  const lower = () => depth - 1 - dice.below(2);
  const inner = () => any(scope, lower());
  const deep = depth > 0 ? 1 : 0;
  const containers = ["array", "typed", "object"];
  return dice.choose(
    [6, () => number(scope, depth)],
    [2, () => string(scope, depth)],
    [1, () => otherLiteral(dice)],
    [scope.weight(6, ["any"]), () => scope.find(["any"]).name],
    [scope.weight(10, containers), () => member(scope, scope.find(containers), false)],
    [deep * 3, () => `(${inner()} + ${number(scope, lower())})`],
    [deep * 2, () => `clip(${inner()} + ${inner()})`],
    [deep * 2, () => `(${inner()} ${dice.pick(["??", "||", "&&"])} ${inner()})`],
    [deep * 2, () => `(${condition(scope, depth - 1)} ? ${inner()} : ${inner()})`],
    [deep, () => condition(scope, depth - 1)],
    [deep, () => `${string(scope, 0)}[${index(scope)}]`],
    [deep, () => `(${inner()} as any)${dice.pick([".", "?."])}length`],
    [deep * 2, () => `(${inner()} as unknown as ${dice.pick(["number", "number", "string"])})`],
    [deep * scope.weight(2, ["array"]), () => arrayQuery(scope, depth)],
    [deep * scope.weight(2, ["any"], ASSIGNED), () => `(${assignment(scope, "any", depth - 1)})`],
    [deep * scope.weight(6, ["function"]), () => call(scope, depth, "any")],
    [deep * Number(scope.traits.isGenerator === true), () => `(yield ${inner()})`],
  );
}

export function condition(scope, depth) {
  const { dice } = scope;
  const side = () => (dice.chance(75) ? number : any)(scope, depth - dice.below(2));
  const deep = depth > 0 ? 1 : 0;
  const inner = () => condition(scope, depth - 1);
  return dice.choose(
    [6, () => `(${side()} ${dice.pick(RELATIONS)} ${side()})`],
    [4, () => `(${number(scope, 0)} ${dice.pick(RELATIONS)} ${numberLiteral(dice)})`],
    [2, () => `(${dice.pick(["!", "!!"])}${side()})`],
    [1, () => `(typeof ${any(scope, 0)} === "${dice.pick(["number", "string", "undefined"])}")`],
    [deep * 2, () => `(${inner()} ${dice.pick(["&&", "||"])} ${inner()})`],
  );
}

/** An index that is safe to write at. */
function nearIndex(scope) {
  const { dice } = scope;
  return dice.choose(
    [4, () => `${dice.below(6)}`],
    [3, () => `${number(scope, dice.below(2))} & 7`],
    [2, () => `${number(scope, 0)} % 5`],
  );
}

function index(scope) {
  const { dice } = scope;
  return dice.choose(
    [5, () => nearIndex(scope)],
    [3, () => integer(scope, 0)],
    [1, () => `${number(scope, 0)} - ${smallLiteral(dice)}`],
    [1, () => dice.pick(['"1"', "-0", "1.5"])],
  );
}

export function member(scope, { name, sort }, isWritten) {
  const { dice } = scope;
  if (sort === "object" && dice.chance(80)) return `${name}.${dice.pick(FIELDS)}`;
  return `${name}[${isWritten ? nearIndex(scope) : index(scope)}]`;
}

function arrayQuery(scope, depth) {
  const { dice } = scope;
  const { name } = scope.find(["array"]);
  return dice.choose(
    [2, () => `${name}.${dice.pick(["pop", "shift"])}()`],
    [1, () => `${name}.${dice.pick(["indexOf", "includes"])}(${any(scope, 0)})`],
    [1, () => `(${dice.below(5)} in ${name})`],
    [2, () => `${name}.reduce(${callback(scope, ["number", "any"], "number", depth)}, 0)`],
    [
      1,
      () => `${name}.map(${callback(scope, ["any", "integer"], "any", depth)})[${dice.below(3)}]`,
    ],
  );
}

function callback(scope, sorts, result, depth) {
  const inner = scope.inner({ isGenerator: false });
  const names = sorts.map((sort) => inner.declare({ name: scope.newName("p"), sort }).name);
  return `(${names.map((name) => `${name}: number`).join(", ")}) => ${expression(inner, result, depth)}`;
}

export function argumentList(scope, callee, depth) {
  const given = callee.parameters.map((sort) => expression(scope, sort, depth - 1));
  if (callee.parameters.at(-1) === "any" && scope.dice.chance(20)) given.pop();
  return given.join(", ");
}

function call(scope, depth, sort) {
  const callee = scope.find(["function"]);
  const text = `${callee.name}(${argumentList(scope, callee, depth)})`;
  return sort === "number" && !NUMERIC.includes(callee.result) ? `(+${text})` : text;
}

/** Changes a variable, and keeps it of its sort. */
export function assignment(scope, sort, depth) {
  const { dice } = scope;
  const { name } = scope.find([sort], ASSIGNED);
  const plain = () => `${name} = ${expression(scope, sort, depth)}`;
  if (sort === "string") return dice.chance(50) ? plain() : `${name} += ${number(scope, depth)}`;
  if (sort === "integer") {
    return dice.chance(50) ? plain() : `${name} ${dice.pick(BITWISE)}= ${operand(scope, depth)}`;
  }
  return dice.chance(35) ? plain() : update(scope, name, depth);
}

export function update(scope, target, depth) {
  const { dice } = scope;
  return dice.choose(
    [8, () => `${target} ${dice.pick(ARITHMETIC)}= ${number(scope, depth)}`],
    [2, () => `${target} ${dice.pick([...BITWISE, ">>>", "||", "??"])}= ${number(scope, depth)}`],
    [2, () => `${target}${dice.pick(["++", "--"])}`],
    [1, () => `${dice.pick(["++", "--"])}${target}`],
  );
}
