// Paths through a network of devices without loops. In topological order each device passes its
// count of paths on to its outputs. A path through two given devices meets them in that order
// too, so part 2 is a product of three counts, each over its own stretch of the order.
// A part whose start the input does not name has no answer. The page has an example for each.

import {
  Char,
  checkedMultiply,
  Graph,
  inputError,
  List,
  Names,
  noAnswer,
  Scanner,
  tooLarge,
  topologicalOrder,
} from "tinsel-ds/puzzle";

export const title = "Reactor";

/** Counts stop here. One that gets there is an error only if the answer depends on it. */
const TOO_MANY: u64 = <u64>i64.MAX_VALUE + 1;

class Reactor {
  readonly order: List<i32>;
  /** Each device's place in `order`, or -1 if a loop feeds it. */
  readonly places: StaticArray<i32>;

  constructor(
    readonly names: Names,
    readonly graph: Graph,
  ) {
    const order = topologicalOrder(graph);
    const places = new StaticArray<i32>(graph.size).fill(-1);
    for (let place = 0; place < order.length; place++) places[order[place]] = place;
    this.order = order;
    this.places = places;
  }

  /** A device's place in the order, or -1 if there is no such device. */
  placeOf(name: string): i32 {
    const device = this.names.find(name);
    return device < 0 ? -1 : this.places[device];
  }
}

export function parse(input: Uint8Array): Reactor {
  const scanner = new Scanner(input);
  const names = new Names();
  const devices = new List<i32>();
  const outputs = new List<i32>();
  const outputEnds = new List<i32>();
  while (!scanner.atEnd) {
    devices.push(scanner.name(names));
    scanner.expect(Char.Colon);
    while (!scanner.accept(Char.Newline)) {
      scanner.spaces();
      outputs.push(scanner.name(names));
    }
    outputEnds.push(outputs.length);
  }
  if (names.find("out") < 0) scanner.fail('no device leads to "out"');
  if (names.find("you") < 0 && names.find("svr") < 0) {
    scanner.fail('there is no device "you" or "svr" to start from');
  }

  const graph = new Graph(names.size);
  const listed = new StaticArray<bool>(names.size);
  for (let row = 0, output = 0; row < devices.length; row++) {
    const device = devices[row];
    if (listed[device]) inputError(row + 1, `"${names.name(device)}" is listed twice`);
    listed[device] = true;
    while (output < outputEnds[row]) graph.addEdge(device, outputs[output++]);
  }
  const reactor = new Reactor(names, graph);
  for (let row = 0; row < devices.length; row++) {
    if (reactor.places[devices[row]] >= 0) continue;
    inputError(row + 1, `a loop of devices leads to "${names.name(devices[row])}"`);
  }
  return reactor;
}

export function part1(reactor: Reactor): i64 {
  if (reactor.placeOf("you") < 0) return noAnswer('there is no device "you" to start from');
  return exact(countPaths(reactor, reactor.placeOf("you"), reactor.placeOf("out")));
}

export function part2(reactor: Reactor): i64 {
  if (reactor.placeOf("svr") < 0) return noAnswer('there is no device "svr" to start from');
  const dac = reactor.placeOf("dac");
  const fft = reactor.placeOf("fft");
  const before = countPaths(reactor, reactor.placeOf("svr"), min(dac, fft));
  const between = countPaths(reactor, min(dac, fft), max(dac, fft));
  const after = countPaths(reactor, max(dac, fft), reactor.placeOf("out"));
  if (before === 0 || between === 0 || after === 0) return 0;
  return checkedMultiply(checkedMultiply(exact(before), exact(between)), exact(after));
}

/** The paths from one place in the order to another, up to `TOO_MANY`. */
function countPaths(reactor: Reactor, from: i32, to: i32): u64 {
  if (from < 0 || to < from) return 0;
  const graph = reactor.graph;
  const paths = new StaticArray<u64>(graph.size);
  paths[reactor.order[from]] = 1;
  for (let place = from; place < to; place++) {
    const device = reactor.order[place];
    const count = paths[device];
    if (count === 0) continue;
    for (let edge = graph.firstEdge[device]; edge >= 0; edge = graph.nextEdge[edge]) {
      const output = graph.edges.targets[edge];
      paths[output] += min(count, TOO_MANY - paths[output]);
    }
  }
  return paths[reactor.order[to]];
}

function exact(count: u64): i64 {
  if (count === TOO_MANY) tooLarge(1);
  return <i64>count;
}
