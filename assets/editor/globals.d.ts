// What an editor must know of AssemblyScript for the DS, beyond its imports.

/** Stops the run with "Not written yet". It fits wherever a value is wanted. */
declare function todo(message?: string): never;
/** Stops the run with "Not implemented". */
declare function unimplemented(message?: string): never;
/** Stops the run at a place that should not be reached. */
declare function unreachable(message?: string): never;
