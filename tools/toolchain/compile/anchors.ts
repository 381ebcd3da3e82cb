// The collector keeps an object while the stack or a register points into it. To reach
// `table[index - 5000]`, clang may keep only the address 5000 elements before the table. A checked
// access needs the length again after any allocation, and so keeps the true address; an unchecked
// one of a StaticArray does not. This finds the variables that such accesses may go through.

import type * as as from "assemblyscript";

const UNCHECKED_ACCESSOR = /^~lib\/staticarray\/StaticArray<.*>#__u[gs]et$/;

/** The indices of those locals, by their function's name. */
export function findAnchors(functions: as.Function[]): Record<string, number[]> {
  const unchecked = functions
    .filter(({ internalName }) => UNCHECKED_ACCESSOR.test(internalName))
    .flatMap((accessor) => accessor.getBoundClassOrInterface() ?? []);
  const isAnchor = ({ type }: as.Local): boolean => unchecked.some((c) => c === type.getClass());
  const entries = functions.map(({ internalName, localsByIndex }) => {
    const indices = localsByIndex.filter(isAnchor).map(({ index }) => index);
    return [internalName, indices] as const;
  });
  return Object.fromEntries(entries.filter(([, indices]) => indices.length > 0));
}

const FLAT_ARRAY = /^~lib\/(typedarray\/|staticarray\/)/;

/** The functions that store a StaticArray or a typed array in a field. */
export function findArraySetters(functions: as.Function[]): string[] {
  const holdsArray = ({ internalName, signature }: as.Function): boolean =>
    internalName.includes("#set:") &&
    FLAT_ARRAY.test(signature.parameterTypes[0]?.getClass()?.internalName ?? "");
  return functions.filter(holdsArray).map(({ internalName }) => internalName);
}
