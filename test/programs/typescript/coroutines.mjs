// Iteration, generators, promises, and the order in which their jobs run.

const log = (...values) => console.log(values.map((value) => JSON.stringify(value)).join(" "));

function attempt(action) {
  try {
    log(action());
  } catch (error) {
    console.log(String(error));
  }
}

function counter(name, limit, failAt = -1) {
  let count = 0;
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      if (count === failAt) throw new Error(`${name} failed`);
      return { done: count === limit, value: count++ };
    },
    return() {
      log("closed", name);
      return {};
    },
  };
}

// Which iterators are closed, and in what order.
for (const _ of counter("whole", 2));
for (const _ of counter("broken", 2)) break;
attempt(() => {
  for (const _ of counter("outer", 2)) for (const _ of counter("inner", 2)) throw new Error("body");
});
attempt(() => {
  for (const _ of counter("outer", 2)) for (const _ of counter("failing", 3, 1));
});
const [first, second] = counter("pattern", 5);
const [, ...rest] = counter("rest", 3);
log(first, second, rest, [..."a😀b"], Math.max(...counter("spread", 4)));
const number = 5;
attempt(() => [...number]);
attempt(() => new Set(number));
attempt(() => [...{ [Symbol.iterator]: () => ({ next: () => 1 }) }]);

// Generators.
function* guarded(name) {
  try {
    for (const item of counter(`in ${name}`, 3)) log(name, "got", yield item);
    return "end";
  } catch (error) {
    yield `caught ${error}`;
  } finally {
    log("finally", name);
  }
}
const [left, right] = [guarded("left"), guarded("right")];
log(left.next("lost"), right.next(), left.next("a"), right.throw("x"), left.return(7));
log(left.next(), right.next(), guarded("fresh").return(1), left instanceof guarded);
attempt(() => guarded("fresh").throw(new RangeError("early")));
attempt(() => {
  const waiting = guarded("waiting");
  waiting.next();
  throw new Error("does not close it");
});
function* delegating() {
  log("result", yield* guarded("delegate"));
  yield* [8, 9];
  yield* counter("delegated", 2);
}
log([...delegating()]);
const relay = delegating();
log(relay.next(), relay.next("sent"), relay.throw("up"), relay.next(), relay.return(0));
const selfish = (function* () {
  yield selfish.next();
})();
attempt(() => selfish.next());
log(selfish.next());

// Each kind of function has a class.
for (const kind of [function* () {}, async () => {}, async function* () {}, () => {}]) {
  log(Object.getPrototypeOf(kind) === Function.prototype, kind.constructor.name);
  log(kind instanceof Function, kind.bind().constructor.name, typeof kind.prototype);
}

// An array may have an iterator of its own.
const backwards = Object.assign([1, 2], { [Symbol.iterator]: () => counter("own", 3) });
for (const item of backwards) log(item);

// Promises.
function race(name, length) {
  let chain = Promise.resolve();
  for (let tick = 0; tick < length; tick++) chain = chain.then(() => log(name, tick));
  return chain;
}

const ticking = race("tick", 8);
queueMicrotask(() => log("microtask"));
Promise.resolve(Promise.resolve()).then(() => log("same promise"));
new Promise((resolve) => resolve(Promise.resolve())).then(() => log("adopted"));
(async () => Promise.resolve())().then(() => log("returned a promise"));
(async () => log("awaited", await 1, await { then: (resolve) => resolve(2) }))();
Promise.reject(new Error("no"))
  .finally(() => log("finally"))
  .catch((error) => log(error.message));
await (ticking ?? 0);

const refused = () => Promise.reject("refused");
log(await Promise.all([1, race("all", 2), Promise.resolve(3)]), await Promise.all([]));
log(await Promise.allSettled([1, refused()]), await Promise.any([refused(), 2]));
log(await Promise.race([race("slow", 1), "quick"]));
await Promise.any([refused()]).catch((error) => log(String(error), error.errors));
await Promise.all(5).catch((error) => log(error.name));
const cycle = Promise.resolve().then(() => cycle);
await cycle.catch((error) => log(String(error)));
class Later extends Promise {}
log(Later.resolve(1).then() instanceof Later, await Later.all([Later.resolve(4)]));

// Async generators.
async function* stream() {
  try {
    log("sent", yield Promise.resolve(1));
    yield* [2, Promise.resolve(3)];
    yield* (async function* () {
      yield await 4;
    })();
    yield refused();
  } catch (error) {
    yield error;
  } finally {
    log("stream ends");
  }
}
const beside = race("beside", 20);
for await (const item of stream()) log(item);
await beside;
for await (const item of stream()) if (item === 2) break;
const queued = stream();
log(await Promise.all([queued.next(), queued.next("s"), queued.return(5), queued.next()]));
for await (const item of counter("synchronous", 3)) if (item === 1) break;
