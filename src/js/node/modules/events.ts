// "node:events"

export { EventEmitter as default, EventEmitter, once } from "../emitter";
