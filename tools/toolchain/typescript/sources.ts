// The files of a program, as the front end takes them. Importing this does not load TypeScript.

/**
 * - user: the project's own code. What is not supported is refused at build time.
 * - package: from node_modules. What is not supported stops the run, if it is reached.
 * - library: built-ins. Only the declarations and members that the program needs are linked.
 * - kernel: AssemblyScript whose exported functions take the types of src/js/layout/types.ts.
 */
export type Role = "user" | "package" | "library" | "kernel";

export interface Source {
  /** The same for the same module. For a file, its absolute path. */
  id: string;
  /** As crashes show it. A user's file is relative to the entry's folder; ours start with src/. */
  name: string;
  /** What `__filename` is. */
  path: string;
  role: Role;
  /** TypeScript or JavaScript. A JSON or text import is given as a module that exports it. */
  text: string;
  isTypeScript: boolean;
  /** Options of its tsconfig.json that change what TypeScript's syntax means. */
  options?: { useDefineForClassFields?: boolean; experimentalDecorators?: boolean };
  /** Whether it is the file that the user named. */
  isMain?: boolean;
  /** For the kernel: what AssemblyScript imports it by. */
  specifier?: string;
  /** For the kernel: it is no file, so the compiler must be given its text. */
  isGenerated?: boolean;
}

export interface Sources {
  /** The module that runs the program: it imports the user's file. */
  root: Source;
  /** A string is the reason why there is no such module, or why it is refused. */
  resolve(specifier: string, importer: Source, how: "import" | "require"): Source | string;
}
