// Says which of AssemblyScript's types can cross to TypeScript, and what its classes offer there.

import * as as from "assemblyscript";
import type {
  Callable,
  ClassOffer,
  Crossing,
  Path,
  Property,
  Refused,
  Signature,
} from "../typescript/border/description.js";
import { LIBRARY_PREFIX } from "./sources.js";

/** A generic class may offer ever deeper instances of itself. */
const MAX_NESTING = 4;
const HIDDEN = as.CommonFlags.Private | as.CommonFlags.Protected;

class CannotCross extends Error {}

export function cannotCross(reason: string): never {
  throw new CannotCross(reason);
}

export function orRefused<T>(describe: () => T): T | Refused {
  try {
    return describe();
  } catch (error) {
    if (error instanceof CannotCross) return { kind: "refused", reason: error.message };
    throw error;
  }
}

export class Crossings {
  readonly #classes: as.Class[] = [];
  readonly #resolver: as.Resolver;

  /** `held` is the class of JavaScript's values. */
  constructor(
    readonly program: as.Program,
    readonly held: as.Type,
  ) {
    this.#resolver = program.resolver;
  }

  type(type: as.Type): Crossing {
    const name = type.toString().replace(/[^<>,( ]*\//g, "");
    if (type === as.Type.void) return { kind: "void" };
    if (type === as.Type.bool) return { kind: "bool" };
    if (/^([iu](8|16|32|64|size)|f32|f64)$/.test(name)) return { kind: "number", name };
    if (type.isNullableReference)
      return { kind: "nullable", inner: this.type(type.nonNullableType) };
    if (type === this.held) return { kind: "any" };
    const instance = type.getClass();
    if (!instance) cannotCross(`a function can cross only as an argument, and ${name} is not one`);
    if (name.split("<").length > MAX_NESTING) cannotCross(`${name} is nested too deeply`);
    const home = instance.prototype.internalName;
    if (instance === this.program.stringInstance) return { kind: "string" };
    if (home === "~lib/array/Array" || home === "~lib/staticarray/StaticArray") {
      const element = this.type((instance.typeArguments as as.Type[])[0]);
      return { kind: "array", isStatic: home.endsWith("StaticArray"), element };
    }
    if (home.startsWith("~lib/typedarray/")) {
      return { kind: "typed", name, element: instance.getArrayValueType().toString() };
    }
    if (/^~lib\/\w+\/\w+$/.test(home)) cannotCross(`the type ${name} does not cross`);
    return { kind: "object", index: this.classIndex(instance) };
  }

  classIndex(instance: as.Class): number {
    if (!this.#classes.includes(instance)) {
      pathOf(instance.prototype);
      for (const argument of instance.typeArguments ?? []) this.type(argument);
      this.#classes.push(instance);
    }
    return this.#classes.indexOf(instance);
  }

  /** Those that are not given take their defaults, or else are whole numbers. */
  typeArguments(
    generic: as.FunctionPrototype | as.ClassPrototype,
    given: as.Type[] = [],
  ): as.Type[] | null {
    const types = (generic.typeParameterNodes ?? []).map(({ defaultType }, index) => {
      const usual = defaultType && this.#resolver.resolveType(defaultType, null, generic);
      return given[index] ?? usual ?? as.Type.i64;
    });
    return types.length > 0 ? types : null;
  }

  callable(prototype: as.FunctionPrototype, given?: as.Type[]): Callable {
    const types = this.typeArguments(prototype, given);
    const instance =
      this.#resolver.resolveFunction(prototype, types) ?? cannotCross("its types are unknown");
    const signature = this.signature(instance.signature, (index) =>
      instance.getParameterName(index),
    );
    return {
      kind: "function",
      ...signature,
      typeArguments: (types ?? []).map((type) => this.type(type)),
    };
  }

  signature(
    signature: as.Signature,
    nameOf: (index: number) => string,
    takesCallbacks = true,
  ): Signature {
    if (signature.hasRest) cannotCross("it has a rest parameter");
    const parameter = (type: as.Type): Crossing => {
      const inner = takesCallbacks && type.getSignature();
      if (!inner) return this.type(type);
      const callback = { kind: "callback" as const, ...this.signature(inner, String, false) };
      return type.isNullableReference ? { kind: "nullable", inner: callback } : callback;
    };
    return {
      parameters: signature.parameterTypes.map((type, index) => ({
        name: nameOf(index),
        type: parameter(type),
        isOptional: index >= signature.requiredParameters,
      })),
      result: this.type(signature.returnType),
    };
  }

  variableType(variable: as.Global): as.Type {
    const { typeNode, initializerNode } = variable;
    const type =
      typeNode && !as.isTypeOmitted(typeNode)
        ? this.#resolver.resolveType(typeNode, null, variable.parent)
        : initializerNode &&
          this.#resolver.resolveExpression(
            initializerNode,
            variable.file.startFunction.flow,
            as.Type.auto,
            as.ReportMode.Swallow,
          );
    return type && type !== as.Type.auto ? type : cannotCross("its type must be written out");
  }

  /** Every class that has been met, and those that their members lead to. */
  classOffers(): ClassOffer[] {
    const offers: Omit<ClassOffer, "accepted">[] = [];
    for (const instance of this.#classes) offers.push(this.#classOffer(instance));
    return offers.map((offer, index) => ({
      ...offer,
      accepted: [...this.#classes.keys()].filter((other) =>
        this.#classes[other].isAssignableTo(this.#classes[index]),
      ),
    }));
  }

  #classOffer(instance: as.Class): Omit<ClassOffer, "accepted"> {
    const { base: parent, prototype } = instance;
    const inherited = parent && orRefused(() => this.type(parent.type));
    const base = inherited?.kind === "object" ? inherited.index : undefined;
    const isOwn = (name: string): boolean =>
      base === undefined || !!prototype.instanceMembers?.has(name);
    const members = [false, true].flatMap((isStatic) =>
      [...((isStatic ? prototype : instance).members ?? [])]
        .filter(
          ([name, member]) =>
            !member.isAny(HIDDEN) && name !== "constructor" && (isStatic || isOwn(name)),
        )
        .filter(([, member]) => !member.internalName.startsWith("~lib/object/"))
        .map(([name, member]) => ({
          name,
          isStatic,
          offer: orRefused(() => this.#member(member)),
        })),
    );
    return {
      path: pathOf(prototype),
      typeArguments: (instance.typeArguments ?? []).map((type) => this.type(type)),
      isManaged: instance.type.isManaged,
      base,
      maker: orRefused(() => this.#maker(instance)),
      members,
    };
  }

  #maker(instance: as.Class): Callable {
    if (instance.isInterface || instance.is(as.CommonFlags.Abstract)) cannotCross("it is abstract");
    let owner: as.Class | null = instance;
    while (owner && !owner.prototype.constructorPrototype) owner = owner.base;
    const maker = owner?.members?.get("constructor");
    const result: Crossing = { kind: "object", index: this.classIndex(instance) };
    if (!(maker instanceof as.FunctionPrototype)) {
      return { kind: "function", parameters: [], result, typeArguments: [] };
    }
    if (maker.isAny(HIDDEN)) cannotCross("its constructor is not public");
    const callable = this.callable(maker);
    if (JSON.stringify(callable.parameters).includes('"kind":"callback"')) {
      cannotCross("a callback lasts only as long as the call that passes it");
    }
    return { ...callable, result };
  }

  #member(member: as.Element): Callable | Property {
    if (member instanceof as.FunctionPrototype) return this.callable(member);
    if (member instanceof as.Global) {
      const isWritable = !member.isAny(as.CommonFlags.Const | as.CommonFlags.Readonly);
      return {
        kind: "property",
        type: this.type(this.variableType(member)),
        isReadable: true,
        isWritable,
      };
    }
    const property =
      member instanceof as.PropertyPrototype && this.#resolver.resolveProperty(member);
    if (!property) cannotCross("it is neither a method nor a property");
    const { getterInstance: getter, setterInstance: setter } = property;
    return {
      kind: "property",
      type: this.type(property.type),
      isReadable: !!getter && !getter.isAny(HIDDEN),
      isWritable: !!setter && !setter.isAny(HIDDEN) && !member.is(as.CommonFlags.Readonly),
    };
  }
}

function pathOf(element: as.DeclaredElement): Path {
  const { file, parent } = element;
  if (parent !== file && element.is(as.CommonFlags.Export)) {
    const outer = pathOf(parent as as.DeclaredElement);
    return { ...outer, names: [...outer.names, element.name] };
  }
  const name = [...(file.exports ?? [])].find(([, each]) => each === element)?.[0];
  const path = file.source.internalPath;
  const specifier = path.startsWith(LIBRARY_PREFIX)
    ? path.slice(LIBRARY_PREFIX.length)
    : `./${path}`;
  return { specifier, names: [name ?? cannotCross(`the class ${element.name} is not exported`)] };
}
