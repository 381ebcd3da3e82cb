// Wasm has one untyped memory, so any store might change any field, and a loop would have to
// reload each array's address and length after every write. The compiler knows better: it reaches
// fields and elements through small accessor functions. This names what each of those touches.

import * as as from "assemblyscript";

const ELEMENT_ACCESSORS = new Set(["__get", "__uget", "__set", "__uset", "at", "push", "pop"]);
const VIEW_FIELDS = new Set(["buffer", "dataStart", "byteLength"]);
const STANDARD_UNMANAGED = /^~lib\/(map\/MapEntry|set\/SetEntry|rt\/common\/OBJECT)$/;
const NUMBER_CAST = /changetype\s*<\s*(usize|isize|u32|i32)\s*>/g;
const LOAD_OF_OBJECT = /\bload\s*<(?!\s*([iuf](8|16|32|64)|[iu]size|bool|number)\s*>)/;
/** AssemblyScript's own inner functions take addresses, and trust them. */
const INNER_LIBRARY = /\bfrom\s*["']util\//;

/** Whether source text may take any address for an object, of any type. */
export function punsTypes(text: string): boolean {
  return (
    text.replace(NUMBER_CAST, "").includes("changetype") ||
    LOAD_OF_OBJECT.test(text) ||
    INNER_LIBRARY.test(text)
  );
}

export function findAliasClasses(functions: as.Function[]): Record<string, string> {
  const viewsShareBuffers = functions.some(({ internalName }) =>
    /^~lib\/typedarray\/\w+\.wrap$/.test(internalName),
  );
  const classes: Record<string, string> = {};
  for (const instance of functions) {
    const owner = instance.getBoundClassOrInterface();
    if (!owner) continue;
    const name = fieldClass(instance, owner) ?? elementClass(instance, owner, viewsShareBuffers);
    if (name) classes[instance.internalName] = name;
  }
  return classes;
}

function fieldClass(instance: as.Function, owner: as.Class): string | undefined {
  const field = /#[gs]et:(.+)$/.exec(instance.internalName)?.[1];
  const member = field === undefined ? null : owner.getMember(field);
  if (!(member instanceof as.PropertyPrototype && member.isField) || field === undefined) return;
  const ownerName = owner.prototype.internalName;
  if (owner.hasDecorator(as.DecoratorFlags.Unmanaged)) {
    return STANDARD_UNMANAGED.test(ownerName) ? `${ownerName}#${field}` : undefined;
  }
  // The standard library resizes an Array by viewing it as an ArrayBufferView.
  if (ownerName === "~lib/array/Array" && VIEW_FIELDS.has(field)) {
    return `~lib/arraybuffer/ArrayBufferView#${field}`;
  }
  // A subclass may declare a field again, and then shares its place.
  let first = owner;
  while (first.base?.getMember(field)) first = first.base;
  return `${first.prototype.internalName}#${field}`;
}

function elementClass(
  instance: as.Function,
  owner: as.Class,
  viewsShareBuffers: boolean,
): string | undefined {
  const ownerName = owner.prototype.internalName;
  if (ownerName === "~lib/string/String" && instance.prototype.name === "charCodeAt") {
    return "string[]";
  }
  if (!ELEMENT_ACCESSORS.has(instance.prototype.name)) return;
  if (ownerName.startsWith("~lib/typedarray/")) {
    return viewsShareBuffers ? undefined : `${ownerName}[]`;
  }
  if (ownerName !== "~lib/array/Array" && ownerName !== "~lib/staticarray/StaticArray") return;
  const element = owner.typeArguments?.[0];
  return element && `${ownerName}<${element.isReference ? "ref" : element.byteSize}>[]`;
}
