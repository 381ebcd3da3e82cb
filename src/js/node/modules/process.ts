// "node:process"

export {
  argv,
  cwd,
  env,
  exit,
  hrtime,
  memoryUsage,
  nextTick,
  platform,
  process as default,
  stderr,
  stdin,
  stdout,
  uptime,
} from "../process";
