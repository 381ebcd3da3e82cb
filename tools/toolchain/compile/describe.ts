// Reads the types of what AssemblyScript modules export, for the TypeScript that imports them.

import * as as from "assemblyscript";
import type { Description, Offer, Path, Wanted } from "../typescript/border/description.js";
import { Crossings, cannotCross, orRefused } from "./crossings.js";
import { throwErrors } from "./diagnostics.js";
import { Loader } from "./loader.js";
import { describeSource, ENTRY_PATH, GLOBALS_PATH, shownPath } from "./sources.js";

const HELD = "tinsel-ds/js/kernel/border/held";

export function describeModules(entry: string, wanted: Wanted[]): Description {
  const program = as.newProgram(as.newOptions());
  const loader = new Loader(program, entry);
  const check = (): void =>
    throwErrors(program, (path) => loader.shownNames.get(path), shownPath(entry));
  const specifiers = [HELD, ...wanted.map(({ specifier }) => specifier)];
  const text = specifiers.map((specifier) => `import ${JSON.stringify(specifier)};`).join("\n");
  loader.load(GLOBALS_PATH);
  const source = loader.parse(text, ENTRY_PATH, describeSource(ENTRY_PATH, false), true);
  loader.loadImports();
  check();
  as.initializeProgram(program);
  try {
    check();
    const [held, ...files] = (source.statements as as.ImportStatement[]).map(({ internalPath }) => {
      const { filesByName } = program;
      return (filesByName.get(internalPath) ?? filesByName.get(`${internalPath}/index`)) as as.File;
    });
    const heldClass = program.resolver.resolveClass(
      held.lookupExport("Held") as as.ClassPrototype,
      null,
    );
    const crossings = new Crossings(program, (heldClass as as.Class).type);
    const modules = files.map((file, index) => offersOf(file, wanted[index], crossings));
    const classes = crossings.classOffers();
    check();
    return { modules, classes, dependencies: loader.dependencies };
  } finally {
    program.module.dispose();
  }
}

function exportedNames(file: as.File, seen = new Set<as.File>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const starred = (file.exportsStar ?? []).flatMap((star) => exportedNames(star, seen));
  return [...(file.exports?.keys() ?? []), ...starred];
}

function offersOf(file: as.File, wanted: Wanted, crossings: Crossings): Map<string, Offer> {
  const { specifier, names = exportedNames(file), instances } = wanted;
  const plain = names.map((name) => ({ name, alias: name, typeArguments: [] }));
  const typeNamed = (name: string): as.Type => {
    if (name === "any") return crossings.held;
    if (name === "string") return crossings.program.stringInstance.type;
    return as.Type[name.replace("size", "size32") as "i32"];
  };
  const offers = new Map<string, Offer>();
  for (const { name, alias, typeArguments } of [...plain, ...instances]) {
    const element = file.lookupExport(name);
    const types = typeArguments.map(typeNamed);
    if (element)
      offers.set(alias, offerOf(element, { specifier, names: [name] }, crossings, types));
  }
  return offers;
}

function offerOf(element: as.Element, path: Path, crossings: Crossings, given?: as.Type[]): Offer {
  return orRefused((): Offer => {
    if (element instanceof as.FunctionPrototype)
      return { ...crossings.callable(element, given), path };
    if (element instanceof as.ClassPrototype) {
      const types = crossings.typeArguments(element, given);
      const instance = crossings.program.resolver.resolveClass(element, types);
      return {
        kind: "class",
        index: crossings.classIndex(instance ?? cannotCross("its types are unknown")),
      };
    }
    if (element instanceof as.EnumValue)
      return { kind: "constant", path, type: { kind: "number", name: "i32" } };
    if (element instanceof as.Global) return variableOffer(element, path, crossings);
    if (element instanceof as.TypeDefinition) return { kind: "type" };
    const isEnum = element instanceof as.Enum;
    const members = [...(element.members ?? [])]
      .filter(([, member]) => isEnum || member.is(as.CommonFlags.Export))
      .map(([name, member]): [string, Offer] => [
        name,
        offerOf(member, { ...path, names: [...path.names, name] }, crossings),
      ]);
    return { kind: isEnum ? "enum" : "namespace", members: new Map(members) };
  });
}

function variableOffer(variable: as.Global, path: Path, crossings: Crossings): Offer {
  if (!variable.is(as.CommonFlags.Const))
    cannotCross("it is a variable. Export a function that reads it");
  const type = crossings.variableType(variable);
  const signature = type.getSignature();
  if (!signature) return { kind: "constant", path, type: crossings.type(type) };
  const { initializerNode: value } = variable;
  const declared =
    value instanceof as.FunctionExpression ? value.declaration.signature.parameters : [];
  const nameOf = (index: number): string => declared[index]?.name.text ?? `argument ${index + 1}`;
  return { kind: "function", ...crossings.signature(signature, nameOf), typeArguments: [], path };
}
