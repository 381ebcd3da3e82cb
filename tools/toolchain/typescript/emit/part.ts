// One function of the AssemblyScript: a JavaScript function's body, or the body of a `try` or a
// coroutine within it. It knows where each variable lives.

import { ANY, is, KIND, NUMBERS, type Type, typeOfConstant } from "../analyse/type.js";
import {
  constant,
  type Func,
  type KernelFunction,
  type Operand,
  type Place,
  type Variable,
} from "../ir/nodes.js";
import { type Code, convert, type Form, formOf, TAGGED, WIDE } from "./forms.js";
import type { Line, Output } from "./output.js";

/** The words that a frame opens with. */
export const FRAME = { state: 0, result: 1, how: 2, sent: 3, variables: 4 };

export interface Frame {
  slots: Map<Variable, number>;
  /** How many pauses and inner parts have been numbered. */
  pauses: number;
  parts: number;
}

export class Part {
  readonly lines: Line[] = [];
  readonly #locals = new Map<Variable | string, { name: string; form: Form }>();
  place: Place;
  quote?: string;
  loopDepth = 0;
  hasLoop = false;
  /** Whether it is given the running closure, as `self`. */
  hasSelf = false;

  constructor(
    readonly out: Output,
    readonly fn: Func,
    readonly frame?: Frame,
  ) {
    this.place = fn.place;
  }

  /** Whether fast paths are worth their size here. */
  get isHot(): boolean {
    return this.fn.isHot || this.loopDepth > 0;
  }

  get site(): number {
    return this.out.site(this.fn, this.place, this.quote);
  }

  write(text: string): void {
    this.lines.push({ text, place: this.place });
  }

  /** A call of the kernel with arguments in the right forms. It says where the program is, if the callee may ask. */
  helper(callee: string | KernelFunction, ...args: (string | number)[]): string {
    const fn = typeof callee === "string" ? this.out.modules.kernel(callee) : callee;
    const name = this.out.use(fn);
    if (fn.specifier.includes("/js/layout/")) return `${name}(${args})`;
    const takesSite = fn.parameters.at(-1)?.name === "site";
    const isInline = fn.specifier.includes("/js/fast/");
    if (isInline && this.isHot) return `${name}(${takesSite ? [...args, this.site] : args})`;
    const call = `${isInline ? this.#shared(fn, name, takesSite) : name}(${args})`;
    const site = isInline && !takesSite ? 0 : this.site;
    return site === 0 ? call : `(${this.out.use("at")}(${site}),${call})`;
  }

  #shared({ parameters, result }: KernelFunction, name: string, takesSite: boolean): string {
    const given = takesSite ? parameters.slice(0, -1) : parameters;
    const head = given.map(({ type }, index) => `p${index}:${formOfName(type)}`);
    const args = [...given.map((_, index) => `p${index}`), ...(takesSite ? [0] : [])];
    const type = result === "void" ? result : formOfName(result);
    const body = `${type === "void" ? "" : "return "}${name}(${args})`;
    this.out.shared.set(`${name}shared`, `(${head}):${type}{${body};}`);
    return `${name}shared`;
  }

  /** A local that belongs to no variable. */
  scratch(name: string, form: Form): string {
    this.#locals.set(name, { name, form });
    return name;
  }

  /** Adds what has been written to the output, as a function. */
  finish(name: string, head: string): void {
    const { out, fn } = this;
    const locals = [...this.#locals.values()].map(
      ({ name, form }) => `${name}:${form}=${form === "bool" ? false : 0}`,
    );
    out.lines.push({
      text: `function ${name}${head}{${locals.length > 0 ? `let ${locals};` : ""}`,
      place: fn.place,
    });
    for (const line of this.lines) out.lines.push(line);
    out.lines.push({ text: "return unreachable();}", place: this.place });
    if (!fn.isHot && !this.hasLoop) out.compact.push(name);
  }

  #typeOf(variable: Variable): Type {
    const type = this.out.facts.types.of(variable);
    return type.kinds === 0 ? ANY : type;
  }

  /** The address and the index of the word that holds the variable or its cell, if it is on the heap. */
  #word(variable: Variable): [block: string, index: number] | undefined {
    const captured = this.out.facts.captures.of.get(this.fn)?.indexOf(variable) ?? -1;
    if (captured >= 0) return ["self", 3 + captured];
    const slot = this.frame?.slots.get(variable);
    return slot === undefined ? undefined : ["frame", slot];
  }

  #formOf(variable: Variable): Form {
    const { checked, captures } = this.out.facts;
    if (checked.has(variable) || captures.inCells.has(variable) || this.#word(variable))
      return TAGGED;
    const type = this.#typeOf(variable);
    // The collector would not see an address in a global's low word.
    const hidesAddress = variable.isGlobal && !is(type, NUMBERS | KIND.undefined);
    return formOf(type) === WIDE && hidesAddress ? TAGGED : formOf(type);
  }

  #nameOf(variable: Variable): string {
    const form = this.#formOf(variable);
    if (!variable.isGlobal) {
      if (!this.#locals.has(variable))
        this.#locals.set(variable, { name: `v${this.#locals.size}`, form });
      return this.#locals.get(variable)?.name as string;
    }
    const { globals } = this.out;
    if (!globals.has(variable)) {
      const name = this.out.unique(`g_${variable.name.replace(/\W/g, "_")}`);
      const rest = form === TAGGED ? "Held|null=null" : `${form}=${form === "bool" ? false : 0}`;
      globals.set(variable, { name, declaration: `let ${name}:${rest};` });
    }
    return globals.get(variable)?.name as string;
  }

  /** What the variable's home holds: its value, or its cell. */
  home(variable: Variable): Code {
    const word = this.#word(variable);
    const form = this.#formOf(variable);
    let text = word ? this.helper("word", ...word) : this.#nameOf(variable);
    if (variable.isGlobal && form === TAGGED) text = `changetype<usize>(${text})`;
    return { text, form, type: this.#typeOf(variable) };
  }

  setHome(variable: Variable, text: string): void {
    const word = this.#word(variable);
    if (word) {
      this.write(`${this.helper("setWord", ...word, text)};`);
      return;
    }
    const isHeld = variable.isGlobal && this.#formOf(variable) === TAGGED;
    this.write(`${this.#nameOf(variable)}=${isHeld ? `changetype<Held>(<usize>${text})` : text};`);
  }

  /** The variable as it is stored, even if that is a hole. */
  stored(variable: Variable): Code {
    const home = this.home(variable);
    if (!this.out.facts.captures.inCells.has(variable)) return home;
    return { ...home, text: this.helper("word", home.text, 0) };
  }

  read(operand: Operand): Code {
    if (operand.kind === "symbol") {
      return {
        text: String(this.out.image.symbol(operand.name)),
        form: TAGGED,
        type: this.out.facts.types.of(operand),
      };
    }
    if (operand.kind === "variable") {
      const { kinds, min, max } = this.#typeOf(operand);
      return kinds === KIND.integer && min === max
        ? this.read(constant(min))
        : this.stored(operand);
    }
    const type = typeOfConstant(operand.value);
    const form = formOf(type);
    const code = { text: "", form, type, constant: operand };
    return { ...code, text: convert(this, code, form) };
  }

  /** An operand in a given form. */
  as(operand: Operand, form: Form): string {
    return convert(this, this.read(operand), form);
  }

  store(variable: Variable, code: Code): void {
    const text = convert(this, code, this.#formOf(variable));
    if (this.out.facts.captures.inCells.has(variable)) {
      this.write(`${this.helper("setWord", this.home(variable).text, 0, text)};`);
    } else {
      this.setHome(variable, text);
    }
  }
}

const FORMS: Record<string, Form> = { bool: "bool", Wide: WIDE, WideNumber: WIDE, i64: WIDE };
const TAGGED_TYPES = new Set(["Value", "Text", "List", "Thing", "Key", "usize"]);

/** The form of a type in one of the kernel's signatures. */
export function formOfName(type: string): Form {
  return TAGGED_TYPES.has(type) ? TAGGED : (FORMS[type] ?? "i32");
}
