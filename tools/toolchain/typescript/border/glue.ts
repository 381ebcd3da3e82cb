// Writes the AssemblyScript side of the border: functions that take and give JavaScript's values.

import { Converters } from "./converters.js";
import type { ClassOffer, Crossing, Signature } from "./description.js";

const IMPORTS = {
  "kernel/arrays": "newArray, push",
  "kernel/border/arrays":
    "isWholeStore, itemAt, setItem, setLength, shareStore, storeOf, takeLength",
  "kernel/border/held": "Held, heldValue, hold",
  "kernel/border/objects": "addressOf, callbackIn, classOf, holdCallback, wrapObject",
  "kernel/border/primitives":
    "giveLong, takeBoolean, takeDouble, takeInteger, takeLong, takeString, throwMismatch",
  "kernel/functions": "call, callWithList",
  "kernel/numbers": "box, wideOfDouble",
  "kernel/text-border": "fromString",
  "kernel/typed-array/storage": "byteOffsetOf",
  "layout/array": "lengthOf",
  "layout/types": "Value",
  "layout/value": "hasKind, isNullish, Kind, NULL, tagBoolean, UNDEFINED",
};
const REGISTER_ARGUMENTS = 3;
/** The front end converts results of these types itself, and need not box them. */
const NATIVE_RESULTS = new Set(["void", "bool", "i32", "f64"]);

export interface Passage extends Signature {
  /** What errors call it. */
  title: string;
  /** AssemblyScript's expression, given those of the arguments. */
  perform(operands: string[]): string;
}

export class Glue extends Converters {
  readonly exported: string[] = [];

  constructor(classes: ClassOffer[]) {
    super(classes);
    for (const [file, names] of Object.entries(IMPORTS)) {
      this.lines.push(`import { ${names} } from "tinsel-ds/js/${file}";`);
    }
  }

  #export(parameters: string[], result: string, body: string): string {
    const name = `cross${this.exported.length}`;
    const list = parameters.map((parameter) => `${parameter}: Value`).join(", ");
    this.exported.push(name);
    this.lines.push(`export function ${name}(${list}): ${result} {\n${body}\n}`);
    return name;
  }

  /** A function that TypeScript calls with a prototype, before any value is to have it. */
  prototypeSetter(of: number | string): string {
    return this.#export(["value"], "void", `${this.prototype(of)} = hold(value);`);
  }

  /** The function takes `extras` more arguments than the passage, and ignores them. */
  passage({ title, parameters, result, perform }: Passage, extras: number): string {
    const values = parameters.map((_, index) => `value${index}`);
    const isNative = NATIVE_RESULTS.has(this.title(result));
    const operands: string[] = [];
    const undoings: string[] = [];
    const ending = (): string => {
      if (result.kind === "void") return `${perform(operands)}; ${undoings.join(" ")} return;`;
      const given = isNative ? "result" : this.give(result, "result");
      return `const result = ${perform(operands)}; ${undoings.join(" ")} return ${given};`;
    };
    const steps = parameters.flatMap(({ name, type, isOptional }, index) => {
      const isLeftOut = values.slice(index).map((value) => `${value} === UNDEFINED`);
      const shortCut = isOptional ? `if (${isLeftOut.join(" && ")}) { ${ending()} }` : "";
      const subject = JSON.stringify(`${title}: ${name}`);
      const [value, operand] = [values[index], `operand${index}`];
      const inner = type.kind === "nullable" ? type.inner : type;
      if (inner.kind !== "callback") {
        operands.push(operand);
        undoings.push(this.update(type, value, operand));
        return [shortCut, `const ${operand} = ${this.take(type, value, subject)};`];
      }
      const relay = this.#relay(inner, `${title}: ${name}`);
      const orNull = inner === type ? "" : `isNullish(${value}) ? null : `;
      operands.push(orNull + relay);
      undoings.push(`${relay}Target = ${operand};`);
      const entry = `${relay}Target = ${orNull}holdCallback(${value}, ${subject});`;
      return [shortCut, `const ${operand} = ${relay}Target; ${entry}`];
    });
    const ignored = Array.from({ length: extras }, (_, index) => `_linked${index}`);
    const body = [...steps, ending()].filter((step) => step !== "").join("\n");
    return this.#export([...values, ...ignored], isNative ? this.title(result) : "Value", body);
  }

  /** A function that calls the JavaScript one in its variable. */
  #relay({ parameters, result }: Signature, subject: string): string {
    const declared = parameters.map(({ type }, index) => `operand${index}: ${this.spell(type)}`);
    const values = parameters.map(({ type }, index) => this.give(type, `operand${index}`));
    const padded = [...values, ...Array(REGISTER_ARGUMENTS).fill("UNDEFINED")];
    const calling =
      values.length > REGISTER_ARGUMENTS
        ? `const list = newArray(0, ${values.length}); ${values.map((value) => `push(list, ${value});`).join(" ")}
          const result = callWithList(callback, UNDEFINED, list);`
        : `const result = call(callback, UNDEFINED, ${values.length}, ${padded.slice(0, REGISTER_ARGUMENTS)});`;
    const ending = this.#returning(result, JSON.stringify(`${subject}'s result`));
    const type = this.spell(result);
    const name = `relay${this.lines.length}`;
    // The callback may have caught an exception that left the variable as an inner call set it.
    this.lines.push(`let ${name}Target: Held | null = null;
      function ${name}(${declared.join(", ")}): ${type} {
        const target = ${name}Target;
        const callback = callbackIn(target, ${JSON.stringify(subject)});
        ${calling}
        ${name}Target = target;
        ${ending}
      }`);
    return name;
  }

  #returning(type: Crossing, subject: string): string {
    return type.kind === "void" ? "" : `return ${this.take(type, "result", subject)};`;
  }
}
