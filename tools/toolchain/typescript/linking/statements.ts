// Short ways to write the statements that linking adds.

import {
  type External,
  type Func,
  type LazyStatement,
  type Operand,
  type Operation,
  type Place,
  type SetStatement,
  type Statement,
  temporary,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";

export const NOWHERE: Place = { file: "src/js/kernel/start.ts", role: "library", line: 1 };

export class Writer {
  constructor(
    readonly place: Place = NOWHERE,
    readonly statements: Statement[] = [],
  ) {}

  set(target: Variable, value: Operation, isInitial?: boolean): Variable {
    const statement: SetStatement = { kind: "set", place: this.place, target, value, isInitial };
    this.statements.push(statement);
    return target;
  }

  compute(value: Operation): Variable {
    return this.set(temporary(), value);
  }

  kernel(kernel: string, ...args: Operand[]): Variable {
    return this.compute({ op: "kernel", kernel, args });
  }

  external(external: External): Variable {
    return this.compute({ op: "external", external, args: [] });
  }

  library(path: string, name: string, ...args: Operand[]): Variable {
    const callee = this.external({ how: "library", path, name });
    return this.compute({ op: "call", args: [callee, UNDEFINED, ...args] });
  }

  call(fn: Func): Variable {
    return this.compute({ op: "call", fn, args: [UNDEFINED, UNDEFINED] });
  }

  lazy(name: string, write: (writer: Writer) => void): LazyStatement {
    const lazy: LazyStatement = { kind: "lazy", place: this.place, name, body: [] };
    write(new Writer(this.place, lazy.body));
    this.statements.push(lazy);
    return lazy;
  }

  return(value: Operand): void {
    this.statements.push({ kind: "return", place: this.place, value });
  }
}
