// "node:perf_hooks"

export { performance } from "../performance";
