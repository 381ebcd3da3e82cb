// The errors that the language and its built-ins throw.

import { putOwn } from "../../kernel/own";
import { Attribute } from "../../layout/object";
import { Value } from "../../layout/types";
import { buildError, deriveFromError } from "./index";

/** @callable */
export class EvalErrorBuiltin {
  static {
    deriveFromError(EvalErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, EvalErrorBuiltin, message, options);
  }
}

/** @callable */
export class RangeErrorBuiltin {
  static {
    deriveFromError(RangeErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, RangeErrorBuiltin, message, options);
  }
}

/** @callable */
export class ReferenceErrorBuiltin {
  static {
    deriveFromError(ReferenceErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, ReferenceErrorBuiltin, message, options);
  }
}

/** @callable */
export class SyntaxErrorBuiltin {
  static {
    deriveFromError(SyntaxErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, SyntaxErrorBuiltin, message, options);
  }
}

/** @callable */
export class TypeErrorBuiltin {
  static {
    deriveFromError(TypeErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, TypeErrorBuiltin, message, options);
  }
}

/** @callable */
export class URIErrorBuiltin {
  static {
    deriveFromError(URIErrorBuiltin);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, URIErrorBuiltin, message, options);
  }
}

/** @callable */
export class AggregateErrorBuiltin {
  static {
    deriveFromError(AggregateErrorBuiltin);
  }

  constructor(errors: Iterable<Value>, message: Value, options: Value = undefined) {
    const error = buildError(new.target, AggregateErrorBuiltin, message, options);
    putOwn(error, "errors", [...errors], Attribute.Hidden);
    return error;
  }
}
