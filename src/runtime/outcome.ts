/** How a module ended. crt0/core.h and tools/workbench/run/report.ts carry the same numbers. */
export enum Outcome {
  Finished = 0,
  Input = 1,
  Trap = 2,
  Memory = 3,
  Stack = 4,
  Timeout = 5,
  Cancelled = 6,
  CpuException = 7,
}
