// The puzzle library, "tinsel-ds/puzzle". A solver carries only the parts that it uses.

export { note } from "../runtime/notes";
export { inputError, noAnswer, progress, showPicture } from "../runtime/solver";
export { BitSet } from "./bit-set";
export { Char, char, describeByte, isDigit, isLetter, isLower, isUpper } from "./char";
export {
  checkedAdd,
  checkedMultiply,
  checkedSubtract,
  multiplyOverflows,
  tooLarge,
} from "./checked";
export { strongComponents } from "./components";
export { constant, constant64, constantText } from "./constants";
export { Deque } from "./deque";
export { Edges, Graph, Network, Terrain } from "./graph";
export { ARROWS, Direction, Grid, PRINTABLE, stepX, stepY } from "./grid";
export { MinHeap } from "./heap";
export { IntMap } from "./int-map";
export { IntSet } from "./int-set";
export { digitCount, floorDivide, gcd, isqrt, lcm, mod, powerOfTen, sign } from "./integer";
export { lettersOrPicture, readLetters } from "./letters";
export { List } from "./list";
export { Names } from "./names";
export {
  aStar,
  bellmanFord,
  breadthFirst,
  dijkstra,
  gridDistances,
  Paths,
  UNREACHED,
} from "./paths";
export { END, Scanner } from "./scanner";
export { mergeSort, radixSort, sortedOrder } from "./sort";
export { quote, toInteger, words } from "./text";
export { TextBuilder } from "./text-builder";
export { topologicalOrder } from "./topological";
export { UnionFind } from "./union-find";
