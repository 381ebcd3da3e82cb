// Sloppy mode, and built-ins that the program uses without naming their classes.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}

function changesParameter(a, b) {
  a = 10;
  b = 20;
  return [].join.call(arguments);
}

function changesElement(a, b) {
  arguments[0] = 10;
  arguments[1]++;
  return `${a} ${b}`;
}

function keepsThemApart(a) {
  "use strict";
  a = 10;
  return arguments[0];
}

function countsDown(n) {
  return n === 0 ? "end" : `${n} ${arguments.callee(n - 1)}`;
}

function hidesCallee() {
  "use strict";
  return arguments.callee;
}

console.log(changesParameter(1), changesParameter(1, 2, 3), keepsThemApart(1));
console.log(changesElement(1), changesElement(1, 2), countsDown(2));
attempt(hidesCallee);
console.log(
  (function () {
    return delete arguments;
  })(),
);
console.log(delete undefined, globalThis.NaN, "Infinity" in globalThis);

const legacy = {};
legacy.__defineGetter__("seven", () => 7);
console.log(legacy.seven, Object.create(legacy).__lookupGetter__("seven")());
console.log(legacy.__lookupSetter__("seven"));

const orphan = {
  __proto__: null,
  read() {
    return super.x;
  },
};
attempt(() => orphan.read());
class Fixed extends Object {
  write() {
    super.x = 1;
  }
}
attempt(() => Object.freeze(new Fixed()).write());

console.log(255n.toString(16), Symbol.iterator.description);
attempt(() => Object(1n) - 1);
console.log(Number.prototype.toString(), String.prototype.valueOf().length);
console.log(1 in Object.setPrototypeOf(new Uint8Array(1), { 1: "inherited" }));
