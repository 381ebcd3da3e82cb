// What TypeScript asks of AssemblyScript modules, and what they turn out to offer.

/** The name of a number type, or "bool", "string", or "any" for a JavaScript value. */
export type TypeArgument = string;

export interface Wanted {
  /** As AssemblyScript would import it from the entry's folder. */
  specifier: string;
  /** Undefined for all of its exports. */
  names?: string[];
  /** Generic exports, each to be offered under its `alias` as well. */
  instances: { name: string; alias: string; typeArguments: TypeArgument[] }[];
}

/** A type that can cross the border. */
export type Crossing =
  | { kind: "void" | "bool" | "string" | "any" }
  | { kind: "number"; name: string }
  | { kind: "typed"; name: string; element: string }
  | { kind: "array"; isStatic: boolean; element: Crossing }
  | { kind: "object"; index: number }
  | { kind: "nullable"; inner: Crossing }
  | ({ kind: "callback" } & Signature);

export interface Signature {
  parameters: { name: string; type: Crossing; isOptional: boolean }[];
  result: Crossing;
}

/** How AssemblyScript code reaches something: an export, and then members of namespaces. */
export interface Path {
  specifier: string;
  names: string[];
}

export interface Refused {
  kind: "refused";
  reason: string;
}

export interface Callable extends Signature {
  kind: "function";
  typeArguments: Crossing[];
}

export interface Property {
  kind: "property";
  type: Crossing;
  isReadable: boolean;
  isWritable: boolean;
}

export type Offer =
  | Refused
  | (Callable & { path: Path })
  | { kind: "constant"; path: Path; type: Crossing }
  | { kind: "class"; index: number }
  | { kind: "namespace" | "enum"; members: Map<string, Offer> }
  | { kind: "type" };

export interface ClassOffer {
  path: Path;
  typeArguments: Crossing[];
  isManaged: boolean;
  base?: number;
  /** The classes whose objects may stand for one of this, itself included. */
  accepted: number[];
  maker: Callable | Refused;
  members: { name: string; isStatic: boolean; offer: Callable | Property | Refused }[];
}

export interface Description {
  /** The exports of each module that was wanted. */
  modules: Map<string, Offer>[];
  classes: ClassOffer[];
  /** As in `Project`. */
  dependencies: Record<string, string>;
}

/** It needs AssemblyScript's own resolver, which belongs to a later stage. */
export type Describe = (entry: string, wanted: Wanted[]) => Description;
