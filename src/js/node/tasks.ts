// Timers and other tasks. Their order is the one that a fast computer gives: it goes by a clock
// that only waiting moves on.

import { pop, push } from "../kernel/arrays";
import { elapsedMilliseconds } from "../kernel/clock";
import { callWithList } from "../kernel/functions";
import { setTaskRunner } from "../language/jobs";
import { Value } from "../layout/types";
import { withCode } from "./errors";

/** In the clock's units, which are quarters of a millisecond. */
const MILLISECOND = 4;
const FIRST_IMMEDIATE = 5;
const FILE_DELAY = 6;
const LONGEST_DELAY = 2 ** 31 - 1;

/** The last one is the next. */
const waiting: Task[] = [];
let clock = 0;
let lastId = 0;

export class Task {
  readonly id = ++lastId;
  due = 0;
  /** Real time, for a timer. */
  earliest = 0;
  isCancelled = false;
  keepsAlive = true;

  constructor(
    readonly action: () => void,
    readonly milliseconds = 0,
    readonly repeats = false,
  ) {}

  ref(): this {
    this.keepsAlive = true;
    return this;
  }

  unref(): this {
    this.keepsAlive = false;
    return this;
  }

  hasRef(): boolean {
    return this.keepsAlive;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }
}

function schedule(task: Task, delay: number): Task {
  setTaskRunner(runTask);
  task.due = clock + delay;
  if (task.milliseconds > 0) task.earliest = elapsedMilliseconds() + task.milliseconds;
  let at = push(waiting, task) - 1;
  for (; at > 0 && waiting[at - 1].due <= task.due; at--) waiting[at] = waiting[at - 1];
  waiting[at] = task;
  return task;
}

function runTask(): boolean {
  let isAlive = false;
  for (let i = 0; i < waiting.length; i++)
    isAlive ||= waiting[i].keepsAlive && !waiting[i].isCancelled;
  if (!isAlive) return false;
  const task: Task = pop(waiting);
  if (task.isCancelled) return true;
  while (task.milliseconds > 0 && elapsedMilliseconds() < task.earliest);
  clock = task.due;
  task.action();
  if (task.repeats) schedule(task, task.milliseconds * MILLISECOND);
  return true;
}

/** Runs the action when Node would have read a file. */
export function afterReading(action: () => void): void {
  schedule(new Task(action), FILE_DELAY);
}

/** A promise of what the action gives by then. */
export function later<T>(action: () => T): Promise<T> {
  return new Promise<void>(afterReading).then(action);
}

function bound(callback: Value, values: Value[]): () => void {
  if (typeof callback === "function") return () => callWithList(callback, undefined, values);
  const error = new TypeError('The "callback" argument must be of type function');
  throw withCode(error, "ERR_INVALID_ARG_TYPE");
}

function startTimer(action: () => void, delay: Value, repeats: boolean): Task {
  const milliseconds = delay >= 1 && delay <= LONGEST_DELAY ? delay | 0 : 1;
  return schedule(new Task(action, milliseconds, repeats), milliseconds * MILLISECOND);
}

export function setTimeout(callback: Value, delay?: Value, ...values: Value[]): Task {
  return startTimer(bound(callback, values), delay, false);
}

export function setInterval(callback: Value, delay?: Value, ...values: Value[]): Task {
  return startTimer(bound(callback, values), delay, true);
}

export function setImmediate(callback: Value, ...values: Value[]): Task {
  return schedule(new Task(bound(callback, values)), clock === 0 ? FIRST_IMMEDIATE : 1);
}

/** Takes a task or its number. */
export function cancelTask(task: Value): void {
  if (task instanceof Task) task.isCancelled = true;
  for (let i = 0; i < waiting.length; i++)
    if (waiting[i].id === task) waiting[i].isCancelled = true;
}
