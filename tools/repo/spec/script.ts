// Reads a .wast script as a list of module instances, each with the steps that it is put through.

import { assembleModule } from "./assemble.js";
import { bytesIn, type Form, formsIn, nameIn, parseForms } from "./syntax.js";
import { type Pattern, valueReader } from "./values.js";

export interface Step {
  /** The file and the line. */
  place: string;
  /** Only assertions count as passed or skipped. Any step can fail. */
  isAssertion: boolean;
  /** The export to call. Without one, the step instantiates the module. */
  name?: string;
  args: bigint[];
  /** The results, the text of a trap, or undefined for any results. */
  expected?: Pattern[] | string;
  /** Why it cannot be run. */
  obstacle?: string;
}

export interface Instance {
  wasm?: Uint8Array<ArrayBuffer>;
  steps: Step[];
  /** Why no step can be run from here on. */
  obstacle?: string;
}

export interface Script {
  instances: Instance[];
  /** How many assertions say that a module must be refused. Nothing is run for those. */
  refusals: number;
}

const REFUSAL = /^assert_(invalid|malformed|unlinkable)$/;
const RUN_TIME_ASSERTION = /^assert_(return|trap|exhaustion)$/;

export function readScript(file: string, source: string): Script {
  const all = parseForms(source);
  const commands = all.filter(({ head }) => !REFUSAL.test(head));
  const reader = new ScriptReader(file, commands);
  for (const command of commands) reader.read(command);
  return { instances: reader.instances, refusals: all.length - commands.length };
}

class ScriptReader {
  readonly instances: Instance[] = [];
  /** By $name. The latest is also kept under `undefined`. */
  readonly #named = new Map<string | undefined, Instance>();
  readonly #registered = new Map<string, Instance>();
  readonly #value: (value: Form) => Pattern | undefined;

  constructor(
    readonly file: string,
    commands: Form[],
  ) {
    this.#value = valueReader(commands.filter(({ head }) => /^(assert_|invoke$)/.test(head)));
  }

  read(command: Form): void {
    const { head, line } = command;
    const isAssertion = head.startsWith("assert_");
    const step: Step = { place: `${this.file}:${line}`, isAssertion, args: [] };
    if (head === "module") {
      const instance = this.#instantiate(command, step);
      this.#named.set(nameIn(command), instance).set(undefined, instance);
    } else if (head === "register") {
      this.#registered.set(bytesIn(command).toString(), this.#instanceOf(command));
    } else if (head === "invoke") {
      this.#act(command, step);
    } else if (RUN_TIME_ASSERTION.test(head)) {
      const [action, ...results] = formsIn(command);
      step.expected =
        head === "assert_return" ? this.#values(results, step) : bytesIn(command).toString();
      if (action.head === "module") this.#instantiate(action, step);
      else this.#act(action, step);
    } else if (isAssertion) {
      this.instances.push({ steps: [{ ...step, obstacle: `The runner does not know ${head}.` }] });
    }
  }

  #instanceOf(command: Form): Instance {
    const instance = this.#named.get(nameIn(command));
    if (!instance) throw new SyntaxError(`line ${command.line}: there is no such module`);
    return instance;
  }

  #instantiate(form: Form, step: Step): Instance {
    const instance: Instance = { steps: [step] };
    this.instances.push(instance);
    try {
      instance.wasm = assembleModule(form);
    } catch (error) {
      const problem = /error: (.*)/.exec((error as Error).message)?.[1];
      instance.obstacle = `wabt cannot read the module: ${problem}`;
      step.obstacle = instance.obstacle;
    }
    // Modules are never linked, so what this one would have done to another is left undone.
    for (const [name, exporter] of this.#registered) {
      if (!importsFrom(instance, name)) continue;
      exporter.obstacle ??= "It may depend on a module that imports from this one.";
    }
    return instance;
  }

  #act(action: Form, step: Step): void {
    const instance = this.#instanceOf(action);
    step.name = bytesIn(action).toString();
    step.args = this.#values(formsIn(action), step).map(({ bits }) => bits);
    if (action.head !== "invoke") step.obstacle = "Only functions are exported on the DS.";
    step.obstacle = instance.obstacle ?? step.obstacle;
    instance.steps.push(step);
  }

  #values(forms: Form[], step: Step): Pattern[] {
    return forms.flatMap((form) => {
      const pattern = this.#value(form);
      if (!pattern) step.obstacle = `The runner has no values of the form (${form.head}).`;
      return pattern ?? [];
    });
  }
}

function importsFrom({ wasm }: Instance, name: string): boolean {
  if (!wasm || !WebAssembly.validate(wasm)) return true;
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  return imports.some(({ module }) => module === name);
}
