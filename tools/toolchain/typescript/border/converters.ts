// Writes the AssemblyScript functions that convert each type, in each direction.

import type { ClassOffer, Crossing, Path } from "./description.js";

const RANGES: Record<string, [number, number]> = {
  i8: [-(2 ** 7), 2 ** 7 - 1],
  u8: [0, 2 ** 8 - 1],
  i16: [-(2 ** 15), 2 ** 15 - 1],
  u16: [0, 2 ** 16 - 1],
  i32: [-(2 ** 31), 2 ** 31 - 1],
  u32: [0, 2 ** 32 - 1],
  isize: [-(2 ** 31), 2 ** 31 - 1],
  usize: [0, 2 ** 32 - 1],
};

/** JavaScript's typed arrays, by the type of an element. */
const TYPED_ARRAYS: Record<string, string> = {
  i8: "Int8Array",
  u8: "Uint8Array",
  i16: "Int16Array",
  u16: "Uint16Array",
  i32: "Int32Array",
  u32: "Uint32Array",
  f32: "Float32Array",
  f64: "Float64Array",
  i64: "BigInt64Array",
  u64: "BigUint64Array",
};

/** The class of JavaScript's typed array that shares its memory with this type, if one does. */
export function sharingClassOf(type: Crossing): string | undefined {
  if (type.kind === "typed") {
    return type.name === "Uint8ClampedArray" ? type.name : TYPED_ARRAYS[type.element];
  }
  const isFlat = type.kind === "array" && type.isStatic;
  return isFlat && type.element.kind === "number" ? TYPED_ARRAYS[type.element.name] : undefined;
}

export class Converters {
  /** AssemblyScript's imports and declarations so far. */
  readonly lines: string[] = [];
  readonly #classes: ClassOffer[];
  readonly #names = new Map<string, string>();

  constructor(classes: ClassOffer[]) {
    this.#classes = classes;
  }

  /** Declares something the first time that it is needed, and gives its name. */
  #once(prefix: string, key: unknown, write: (name: string) => string): string {
    const id = JSON.stringify([prefix, key]);
    const known = this.#names.get(id);
    if (known) return known;
    const name = `${prefix}${this.#names.size}`;
    this.#names.set(id, name);
    this.lines.push(write(name));
    return name;
  }

  reach({ specifier, names: [first, ...rest] }: Path, typeArguments: Crossing[] = []): string {
    const from = JSON.stringify(specifier);
    const local = this.#once(
      "Export",
      [from, first],
      (as) => `import { ${first} as ${as} } from ${from};`,
    );
    return [local, ...rest].join(".") + this.spellArguments(typeArguments);
  }

  spellArguments(types: Crossing[]): string {
    return types.length === 0 ? "" : `<${types.map((type) => this.spell(type)).join(", ")}>`;
  }

  spell(type: Crossing): string {
    switch (type.kind) {
      case "any":
        return "Held";
      case "number":
      case "typed":
        return type.name;
      case "array":
        return `${type.isStatic ? "Static" : ""}Array<${this.spell(type.element)}>`;
      case "object":
        return this.reach(this.#classes[type.index].path, this.#classes[type.index].typeArguments);
      case "nullable":
        return `${this.spell(type.inner)} | null`;
      default:
        return type.kind;
    }
  }

  /** A variable for the prototype of a class, by its number, or of a typed array, by its name. */
  prototype(of: number | string): string {
    return this.#once("prototype", of, (name) => `let ${name}: Held = changetype<Held>(0);`);
  }

  /** An expression that checks a JavaScript value and converts it. `subject` is an expression too. */
  take(type: Crossing, value: string, subject: string): string {
    const operands = `${value}, ${subject}`;
    switch (type.kind) {
      case "any":
        return `hold(${value})`;
      case "bool":
        return `takeBoolean(${operands})`;
      case "string":
        return `takeString(${operands})`;
      case "number": {
        const range = RANGES[type.name];
        if (range) return `<${type.name}>takeInteger(${operands}, ${range.join(", ")})`;
        if (type.name.startsWith("f")) return `<${type.name}>takeDouble(${operands})`;
        return `<${type.name}>takeLong(${operands}, ${type.name === "i64"})`;
      }
    }
    const write = (name: string): string =>
      `function ${name}(value: Value, subject: string): ${this.spell(type)} { ${this.#taking(type)} }`;
    return `${this.#once("take", type, write)}(${operands})`;
  }

  #taking(type: Crossing): string {
    const spelt = this.spell(type);
    const shared = sharingClassOf(type);
    if (type.kind === "nullable") {
      return `if (isNullish(value)) return null; return ${this.take(type.inner, "value", "subject")};`;
    }
    if (type.kind === "object") {
      const isWrong = this.#classes[type.index].accepted.map(
        (index) => `classOf(value) !== ${index}`,
      );
      return `if (${isWrong.join(" && ")}) throwMismatch(value, subject, "of the class ${this.title(type)}");
        return changetype<${spelt}>(addressOf(value));`;
    }
    if (type.kind !== "array") {
      return `if (!hasKind(value, Kind.${shared})) throwMismatch(value, subject, "of the class ${shared}");
        return ${spelt}.wrap(changetype<ArrayBuffer>(storeOf(value)), byteOffsetOf(value), lengthOf(value));`;
    }
    return `${shared ? `if (isWholeStore(value, Kind.${shared})) return changetype<${spelt}>(storeOf(value));` : ""}
      const array = new ${spelt}(takeLength(value, subject));
      const each = subject + "[]";
      for (let i = 0; i < array.length; i++) array[i] = ${this.take(type.element, "itemAt(value, i)", "each")};
      return array;`;
  }

  /** An expression for the JavaScript value of an AssemblyScript one. */
  give(type: Crossing, value: string): string {
    switch (type.kind) {
      case "any":
        return `heldValue(${value})`;
      case "bool":
        return `tagBoolean(${value})`;
      case "string":
        return `fromString(${value})`;
      case "number":
        if (type.name in RANGES) return `box(<i64>${value})`;
        if (type.name.startsWith("f")) return `box(wideOfDouble(<f64>${value}))`;
        return `giveLong(<i64>${value}, ${type.name === "i64"})`;
    }
    const write = (name: string): string =>
      `function ${name}(value: ${this.spell(type)}): Value { ${this.#giving(type)} }`;
    return `${this.#once("give", type, write)}(${value})`;
  }

  #giving(type: Crossing): string {
    if (type.kind === "nullable") {
      const inner = `changetype<${this.spell(type.inner)}>(value)`;
      return `return changetype<usize>(value) === 0 ? NULL : ${this.give(type.inner, inner)};`;
    }
    if (type.kind === "object") {
      const { isManaged } = this.#classes[type.index];
      return `return wrapObject(changetype<usize>(value), ${isManaged}, ${type.index}, ${this.prototype(type.index)});`;
    }
    const shared = sharingClassOf(type);
    if (type.kind === "array" && !shared) {
      return `const list = newArray(0, value.length);
        for (let i = 0; i < value.length; i++) { const item = value[i]; push(list, ${this.give(type.element, "item")}); }
        return list;`;
    }
    const [store, offset] =
      type.kind === "typed" ? ["value.buffer", "value.byteOffset"] : ["value", 0];
    return `return shareStore(changetype<usize>(${store}), ${offset}, value.length, Kind.${shared}, ${this.prototype(shared ?? "")});`;
  }

  /** A statement that makes in a JavaScript array the changes that were made to its copy. */
  update(type: Crossing, value: string, copy: string): string {
    if (type.kind === "nullable" && type.inner.kind === "array") {
      const inner = `changetype<${this.spell(type.inner)}>(${copy})`;
      return `if (!isNullish(${value})) ${this.update(type.inner, value, inner)}`;
    }
    if (type.kind !== "array") return "";
    const shared = sharingClassOf(type);
    const { element } = type;
    // A row is changed where it lies, and anything else is replaced if it is no longer the same.
    const kept =
      element.kind === "array"
        ? `{ ${this.update(element, "itemAt(value, i)", "item")} continue; }`
        : `if (${this.take(element, "itemAt(value, i)", '"An element"')} == item) continue;`;
    const write = (name: string): string =>
      `function ${name}(value: Value, copy: ${this.spell(type)}): void {
        ${shared ? `if (isWholeStore(value, Kind.${shared})) return;` : ""}
        const length = lengthOf(value);
        setLength(value, copy.length);
        for (let i = 0; i < copy.length; i++) {
          const item = copy[i];
          if (i < length) ${kept}
          setItem(value, i, ${this.give(element, "item")});
        }
      }`;
    return `${this.#once("update", type, write)}(${value}, ${copy});`;
  }

  /** A type as messages show it. */
  title(type: Crossing): string {
    if (type.kind !== "object") return type.kind === "number" ? type.name : type.kind;
    const { path, typeArguments } = this.#classes[type.index];
    const titles = typeArguments.map((argument) => this.title(argument));
    return path.names.join(".") + (titles.length > 0 ? `<${titles.join(", ")}>` : "");
  }
}
