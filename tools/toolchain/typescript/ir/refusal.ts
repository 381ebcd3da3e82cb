import type { Place } from "./nodes.js";

/** What stops a build, at a line of one of the program's files. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}
