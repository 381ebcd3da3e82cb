// Statements. AssemblyScript has no labels, so the compile stage adds them: `if (__block(1))`,
// `if (__loop(1))` and `__jump(1)` are Wasm's block, loop and br.

import { ANY } from "../analyse/type.js";
import { type Label, PAUSE, type Statement } from "../ir/nodes.js";
import { eachStatement } from "../ir/walk.js";
import { type Code, convert, type Form, TAGGED, truth, value } from "./forms.js";
import { operation } from "./operations.js";
import { FRAME, type Frame, Part } from "./part.js";
import { filled } from "./properties.js";
import { pauses } from "./regions.js";

/** What the body of a `try` gives when the whole function is to return. */
const RETURNED = 0;

type Inner = Statement & { kind: "try" | "coroutine" };

export class Control {
  readonly #labels = new Map<Label, number>();
  /** The labels outside a `try` that its body leaves to. */
  readonly #exits: Label[] = [];

  /** `result` is the form of the function's result, or undefined in the body of a `try`. */
  constructor(
    readonly part: Part,
    readonly result: Form | undefined,
    readonly isCoroutine = false,
  ) {}

  #frameWord(index: number): string {
    return this.part.helper("word", "frame", index);
  }

  #setFrameWord(index: number, text: string | number): void {
    this.part.write(`${this.part.helper("setWord", "frame", index, text)};`);
  }

  /** To resume a coroutine, its body is run again, past all that does not lead to its last pause. */
  list(statements: Statement[]): void {
    const { part } = this;
    const last = this.isCoroutine ? statements.findLastIndex(pauses) : -1;
    let isSkipping = false;
    for (const [index, statement] of statements.entries()) {
      const isSkipped = index < last && !pauses(statement);
      if (isSkipping !== isSkipped)
        part.write(isSkipped ? `if(${this.#frameWord(FRAME.state)}==0){` : "}");
      isSkipping = isSkipped;
      const isPassed = index < last && !isSkipped;
      if (isPassed)
        part.write(`if(${this.#frameWord(FRAME.state)}<=${this.#lastPauseOf([statement])}){`);
      this.#statement(statement);
      if (isPassed) part.write("}");
    }
  }

  /** The number that the last pause in these statements will get, if they are written next. */
  #lastPauseOf(statements: Statement[]): number {
    let number = (this.part.frame as Frame).pauses;
    eachStatement(statements, ({ kind }) => {
      if (kind === "pause") number++;
    });
    return number;
  }

  #statement(statement: Statement): void {
    const { part } = this;
    const { captures, checked } = part.out.facts;
    part.place = statement.place;
    part.quote = statement.kind === "set" ? statement.value.quote : undefined;
    switch (statement.kind) {
      case "set": {
        const code = operation(part, statement.value);
        if (statement.target) part.store(statement.target, code);
        else part.write(`${code.text};`);
        break;
      }
      case "declare":
      case "renew": {
        const { variable } = statement;
        const isFresh = statement.kind === "declare";
        if (captures.inCells.has(variable)) {
          part.setHome(variable, part.helper("newCell", isFresh ? 0 : part.stored(variable).text));
        } else if (isFresh && checked.has(variable) && !variable.isGlobal) {
          part.setHome(variable, "0");
        }
        break;
      }
      case "if":
        this.#if(statement);
        break;
      case "block":
      case "loop":
        this.#block(statement);
        break;
      case "break":
        this.#leave(statement.label);
        break;
      case "return":
        if (this.isCoroutine) part.write(`${part.helper("setPause", PAUSE.done)};`);
        this.#return(part.read(statement.value));
        break;
      case "try":
        this.#try(statement as Inner);
        break;
      case "coroutine":
        part.store(statement.target, this.#coroutine(statement));
        break;
      case "pause":
        this.#pause(statement);
        break;
    }
  }

  #if(statement: Statement & { kind: "if" }): void {
    const { part } = this;
    let test = truth(part, part.read(statement.test));
    if (this.isCoroutine && pauses(statement)) {
      const state = this.#frameWord(FRAME.state);
      test = `${state}==0?${test}:${state}<=${this.#lastPauseOf(statement.body)}`;
    }
    part.write(`if(${test}){`);
    this.list(statement.body);
    if (statement.otherwise.length > 0) part.write("}else{");
    this.list(statement.otherwise);
    part.write("}");
  }

  #block({ kind, label, body }: Statement & { kind: "block" | "loop" }): void {
    const { part } = this;
    const number = this.#labels.size;
    const depth = Number(kind === "loop");
    this.#labels.set(label, number);
    part.hasLoop ||= kind === "loop";
    part.loopDepth += depth;
    part.write(`if(__${kind}(${number})){`);
    this.list(body);
    part.write(kind === "loop" ? `__jump(${number});}` : "}");
    part.loopDepth -= depth;
  }

  #leave(label: Label): void {
    const number = this.#labels.get(label);
    if (number === undefined && !this.#exits.includes(label)) this.#exits.push(label);
    this.part.write(
      number === undefined ? `return ${1 + this.#exits.indexOf(label)};` : `__jump(${number});`,
    );
  }

  #return(code: Code): void {
    const { part, result } = this;
    if (!result) this.#setFrameWord(FRAME.result, convert(part, code, TAGGED));
    part.write(`return ${result ? convert(part, code, result) : RETURNED};`);
  }

  /** Writes a part of the same function as a function of its own, and gives its number. */
  #inner(head: string, write: (part: Part) => void): number {
    const { out, fn, frame, place, loopDepth } = this.part;
    const part = Object.assign(new Part(out, fn, frame), { place, loopDepth, hasSelf: true });
    const name = `${out.nameOf(fn)}$${(frame as Frame).parts++}`;
    write(part);
    part.finish(name, head);
    return out.entry(name);
  }

  #try({ body }: Inner): void {
    const { part } = this;
    let exits: Label[] = [];
    const entry = this.#inner("(frame:usize,self:usize):i32", (inner) => {
      const control = new Control(inner, undefined, this.isCoroutine);
      control.list(body);
      exits = control.#exits;
    });
    const outcome = part.scratch("outcome", "i32");
    part.write(`${outcome}=${part.helper("attempt", entry, "frame", part.hasSelf ? "self" : 0)};`);
    part.write(`if(${outcome}==${RETURNED}){`);
    const type = this.isCoroutine ? ANY : part.out.facts.types.resultOf(part.fn);
    this.#return(value(this.#frameWord(FRAME.result), type));
    for (const [index, label] of exits.entries()) {
      part.write(`}else if(${outcome}==${1 + index}){`);
      this.#leave(label);
    }
    part.write("}");
  }

  #coroutine({ body }: Inner): Code {
    const { part } = this;
    const entry = this.#inner("(resume:usize,how:usize,sent:usize,unused:usize):usize", (inner) => {
      const control = new Control(inner, TAGGED, true);
      inner.write(
        `const frame=${inner.helper("captured", "resume", 0)},self=${inner.helper("captured", "resume", 1)};`,
      );
      control.#setFrameWord(FRAME.how, "how");
      control.#setFrameWord(FRAME.sent, "sent");
      control.list(body);
    });
    const captures = ["frame", part.hasSelf ? "self" : "0"];
    return filled(
      part,
      part.helper("newFunction", entry, captures.length),
      "capture",
      captures,
      ANY,
    );
  }

  #pause({ reason, value: given, how, result }: Statement & { kind: "pause" }): void {
    const { part } = this;
    part.write(`if(${this.#frameWord(FRAME.state)}==0){`);
    this.#setFrameWord(FRAME.state, ++(part.frame as Frame).pauses);
    part.write(`${part.helper("setPause", reason)};`);
    this.#return(part.read(given));
    part.write("}");
    this.#setFrameWord(FRAME.state, 0);
    part.store(how, value(this.#frameWord(FRAME.how), part.out.facts.types.of(how)));
    part.store(result, value(this.#frameWord(FRAME.sent)));
  }
}
