// Sets up the prototypes and the shapes that compiled code takes for granted.

import { addRootSpan } from "../../runtime/roots";
import { Header, header } from "../layout/image";
import { Attribute, Mode } from "../layout/object";
import {
  Intrinsic,
  intrinsicPrototype,
  ROOT_BYTES,
  ROOTS,
  Root,
  setIntrinsic,
  setRoot,
} from "../layout/roots";
import { NULL, UNDEFINED, word } from "../layout/value";
import { openLookups } from "./lookup";
import { newObject, USUAL_CAPACITY } from "./objects";
import { newShape, rootShape, shapeWith } from "./shapes";

export function startRuntime(): void {
  addRootSpan(ROOTS, ROOTS + ROOT_BYTES);
  addRootSpan(header(Header.Caches), header(Header.ShapesEnd));
  openLookups();
  setRoot(Root.NewTarget, UNDEFINED);
  setRoot(Root.OpenCursors, UNDEFINED);
  setRoot(Root.NullShapes, newShape(NULL, Mode.Prototype, 0));
  for (let which = 0; which < Intrinsic.Count; which++) {
    const prototype = newObject(which === 0 ? NULL : intrinsicPrototype(Intrinsic.Object));
    setIntrinsic(which, prototype, rootShape(prototype, 0));
  }
  setRoot(Root.FreshFunction, newShape(intrinsicPrototype(Intrinsic.Function), 0, 0));
  setRoot(Root.EmptyObject, rootShape(intrinsicPrototype(Intrinsic.Object), USUAL_CAPACITY));
  makeLiteralShapes();
}

function makeLiteralShapes(): void {
  let keys = header(Header.ShapeKeys);
  for (let home = header(Header.Shapes); home < header(Header.ShapesEnd); home += 4) {
    const count = <i32>word(keys, 0);
    let shape = rootShape(intrinsicPrototype(Intrinsic.Object), (count + 1) & ~1);
    for (let i = 1; i <= count; i++) shape = shapeWith(shape, word(keys, i), Attribute.Plain);
    store<usize>(home, shape);
    keys += (<usize>(count + 1)) << 2;
  }
}
