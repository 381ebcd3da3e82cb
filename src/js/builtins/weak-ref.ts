import { prototypeFor } from "../kernel/functions";
import { newExotic } from "../kernel/objects";
import { requireKind } from "../language/checks";
import { describe } from "../language/describe";
import { setTag } from "../language/iterator";
import { setSlot, slot } from "../layout/object";
import { Value } from "../layout/types";
import { isObject, Kind } from "../layout/value";

/** It keeps its target alive, as the language allows. */
export class WeakRefBuiltin {
  static {
    setTag(WeakRefBuiltin.prototype, "WeakRef");
  }

  constructor(target: Value) {
    if (!isObject(target) && (typeof target !== "symbol" || Symbol.keyFor(target) !== undefined)) {
      throw new TypeError(`Invalid WeakRef constructor: invalid target: ${describe(target)}`);
    }
    const reference = newExotic(
      prototypeFor(new.target, WeakRefBuiltin.prototype),
      Kind.WeakRef,
      1,
    );
    setSlot(reference, 0, target);
    return reference;
  }

  deref(): Value {
    requireKind(this, Kind.WeakRef, "WeakRef.prototype.deref");
    return slot(this, 0);
  }
}
