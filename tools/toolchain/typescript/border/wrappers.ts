// Writes the TypeScript side of the border: a library of functions and classes that call the glue.

import { sharingClassOf } from "./converters.js";
import type { Callable, ClassOffer, Crossing, Offer, Property } from "./description.js";
import { Glue, type Passage } from "./glue.js";

const VOID: Crossing = { kind: "void" };

export class Wrappers {
  readonly glue: Glue;
  readonly #classes: ClassOffer[];
  readonly #lines: string[] = [];
  readonly #typedArrays = new Set<string>();
  readonly #classNames: string[];
  readonly #taken = new Set<string>();

  constructor(classes: ClassOffer[]) {
    this.#classes = classes;
    this.glue = new Glue(classes);
    this.#classNames = classes.map(({ path }) => this.#fresh(path.names.at(-1) ?? ""));
    for (const index of classes.keys()) this.#declareClass(index);
  }

  text(glueSpecifier: string): string {
    return [
      'import { refuse } from "tinsel:kernel/exceptions";',
      `import { ${this.glue.exported.join(", ")} } from ${JSON.stringify(glueSpecifier)};`,
      ...this.#lines,
    ].join("\n");
  }

  /** With the ending "Builtin", which is never shown, a name hides no global and is no keyword. */
  #fresh(name: string): string {
    let free = `${name}Builtin`;
    for (let count = 2; this.#taken.has(free); count++) free = `${name}$${count}Builtin`;
    this.#taken.add(free);
    return free;
  }

  /** Gives the name that the library exports it by. */
  declare(name: string, offer: Offer): string {
    if (offer.kind === "class") return this.#classNames[offer.index];
    const local = this.#fresh(name);
    this.#lines.push(this.#declaration(local, name, offer));
    return local;
  }

  #declaration(local: string, name: string, offer: Exclude<Offer, { kind: "class" }>): string {
    switch (offer.kind) {
      case "type":
        return `export const ${local} = undefined;`;
      case "refused":
        return `export function ${local}() { ${refusal(name, offer.reason)} }`;
      case "function": {
        const callee = this.glue.reach(offer.path, offer.typeArguments);
        const title = offer.path.names.join(".");
        return `export function ${local}${this.#method({ ...offer, title, perform: (all) => `${callee}(${all})` })}`;
      }
      case "constant": {
        const perform = (): string => this.glue.reach(offer.path);
        return `export const ${local} = ${this.#call({ title: name, parameters: [], result: offer.type, perform })};`;
      }
      default: {
        const members = [...offer.members].map(([key, member]) =>
          member.kind === "refused"
            ? `get ${key}() { ${refusal(`${name}.${key}`, member.reason)} }`
            : `${key}: ${this.declare(key, member)}`,
        );
        const marker = offer.kind === "namespace" ? "/** @builtin */\n" : "";
        return `${marker}export const ${local} = { ${members.join(", ")} };`;
      }
    }
  }

  #declareClass(index: number): void {
    const { path, typeArguments, base, maker, members } = this.#classes[index];
    const self: Crossing = { kind: "object", index };
    const local = this.#classNames[index];
    const title = path.names.join(".");
    const making =
      maker.kind === "refused"
        ? `() { ${refusal(`new ${title}`, maker.reason)} return undefined; }`
        : this.#method(
            {
              ...maker,
              title: `new ${title}`,
              perform: (all) => `new ${this.glue.reach(path, typeArguments)}(${all})`,
            },
            `if (new.target !== ${local}) ${refusal(`A class that extends ${title}`, "AssemblyScript would not call its methods")}`,
          );
    const texts = members.flatMap(({ name, isStatic, offer }) => {
      const prefix = isStatic ? "static " : "";
      if (offer.kind === "refused") {
        return `${prefix}get ${name}() { ${refusal(`${title}.${name}`, offer.reason)} }`;
      }
      const owner = isStatic ? this.glue.reach(path) : undefined;
      return this.#members(name, `${title}.${name}`, offer, owner ?? self).map(
        (text) => prefix + text,
      );
    });
    this.#lines.push(
      `export class ${local} ${base === undefined ? "" : `extends ${this.#classNames[base]}`} {`,
      `static { ${this.glue.prototypeSetter(index)}(${local}.prototype); }`,
      `constructor${making}`,
      ...texts,
      "}",
    );
  }

  /** `owner` is the type of `this`, or the expression for a static member's class. */
  #members(
    name: string,
    title: string,
    offer: Callable | Property,
    owner: Crossing | string,
  ): string[] {
    const isStatic = typeof owner === "string";
    const receiver = isStatic ? [] : [{ name: "this", type: owner, isOptional: false }];
    const member = (
      signature: Pick<Passage, "parameters" | "result">,
      use: (rest: string[]) => string,
    ): string =>
      this.#method({
        title,
        parameters: [...receiver, ...signature.parameters],
        result: signature.result,
        perform: (all) => `${isStatic ? owner : all[0]}.${name}${use(all.slice(receiver.length))}`,
      });
    if (offer.kind === "function") {
      const typeArguments = this.glue.spellArguments(offer.typeArguments);
      return [name + member(offer, (rest) => `${typeArguments}(${rest})`)];
    }
    const { type, isReadable, isWritable } = offer;
    const writing = { parameters: [{ name: "the value", type, isOptional: false }], result: VOID };
    return [
      ...(isReadable ? [`get ${name}${member({ parameters: [], result: type }, () => "")}`] : []),
      ...(isWritable ? [`set ${name}${member(writing, ([value]) => ` = ${value}`)}`] : []),
    ];
  }

  /** Its parameters and its body. */
  #method(passage: Passage, opening = ""): string {
    const parameters = argumentsOf(passage).filter((name) => name !== "this");
    const verb = passage.result.kind === "void" ? "" : "return ";
    return `(${parameters.join(", ")}) { ${opening} ${verb}${this.#call(passage)}; }`;
  }

  #call(passage: Passage): string {
    const types = passage.parameters.flatMap(({ type }) => givenWith(type));
    const linked = [...new Set([passage.result, ...types].flatMap((type) => this.#neededBy(type)))];
    return `${this.glue.passage(passage, linked.length)}(${[...argumentsOf(passage), ...linked].join(", ")})`;
  }

  /** What must be linked for a value of the type to reach JavaScript. A call names it for that. */
  #neededBy(type: Crossing): string[] {
    const shared = sharingClassOf(type);
    if (shared) {
      if (!this.#typedArrays.has(shared)) {
        this.#lines.push(
          `const known${shared} = ${this.glue.prototypeSetter(shared)}(${shared}.prototype);`,
        );
      }
      this.#typedArrays.add(shared);
      return [`known${shared}`];
    }
    if (type.kind === "array") return this.#neededBy(type.element);
    if (type.kind === "nullable") return this.#neededBy(type.inner);
    if (type.kind === "object") return [this.#classNames[type.index]];
    return type.kind === "number" && /^[iu]64$/.test(type.name) ? ["BigInt"] : [];
  }
}

function argumentsOf({ parameters }: Passage): string[] {
  return parameters.map(({ name }, index) => (name === "this" ? name : `value${index}`));
}

/** The types that come back out through an argument of this type. */
function givenWith(type: Crossing): Crossing[] {
  if (type.kind === "nullable") return givenWith(type.inner);
  if (type.kind === "array") return [type.element];
  return type.kind === "callback" ? type.parameters.map((parameter) => parameter.type) : [];
}

export function refusalText(name: string, reason: string): string {
  return `${name} cannot be used from TypeScript: ${reason}`;
}

function refusal(name: string, reason: string): string {
  return `refuse(${JSON.stringify(refusalText(name, reason))});`;
}
