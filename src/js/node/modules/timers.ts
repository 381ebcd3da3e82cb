// "node:timers"

export {
  cancelTask as clearImmediate,
  cancelTask as clearInterval,
  cancelTask as clearTimeout,
  setImmediate,
  setInterval,
  setTimeout,
} from "../tasks";
