import { breadthFirst, Char, Graph, List, Names, Scanner } from "tinsel-ds/puzzle";

/** A set of valves is a 32-bit mask. */
const MAX_WORKING_VALVES = 32;
/** Keeps every total of pressure within 32 bits. */
const MAX_FLOW = 100_000;
/** Longer than anyone has. */
const TOO_FAR = 31;

/** The valves worth opening, numbered from 0. The place numbered `count` is the start. */
@final
export class Valves {
  readonly count: i32;
  /** Minutes to walk from a place to a valve and open it, at `place * count + valve`. */
  readonly costs: StaticArray<i32>;

  constructor(readonly flows: StaticArray<i32>) {
    this.count = flows.length;
    this.costs = new StaticArray<i32>((flows.length + 1) * flows.length).fill(TOO_FAR);
  }

  cost(place: i32, valve: i32): i32 {
    return this.costs[place * this.count + valve];
  }
}

export function readValves(scanner: Scanner): Valves {
  const names = new Names();
  // Naming every room first lets a tunnel be checked as it is read.
  for (let room = 0; !scanner.atEnd; room++) {
    scanner.expectText("Valve ");
    if (scanner.name(names) !== room) scanner.fail("this valve is described twice");
    scanner.skipLine();
  }

  const tunnels = new Graph(names.size);
  const rooms = new List<i32>();
  const flows = new List<i32>();
  scanner.position = 0;
  while (!scanner.atEnd) {
    scanner.expectText("Valve ");
    const room = scanner.name(names);
    scanner.expectText(" has flow rate=");
    const flow = scanner.unsigned(0, MAX_FLOW);
    if (flow > 0) {
      if (rooms.length === MAX_WORKING_VALVES) {
        scanner.fail(`more than ${MAX_WORKING_VALVES} valves have a flow`);
      }
      rooms.push(room);
      flows.push(flow);
    }
    readTunnels(scanner, names, tunnels, room);
  }
  const start = names.find("AA");
  if (start < 0) scanner.fail("there is no valve AA to start from");
  rooms.push(start);

  const valves = new Valves(flows.toArray());
  for (let place = 0; place < rooms.length; place++) {
    const paths = breadthFirst(tunnels, rooms[place]);
    for (let valve = 0; valve < valves.count; valve++) {
      const distance = paths.distance[rooms[valve]];
      if (valve === place || distance >= TOO_FAR) continue;
      valves.costs[place * valves.count + valve] = <i32>distance + 1;
    }
  }
  return valves;
}

function readTunnels(scanner: Scanner, names: Names, tunnels: Graph, room: i32): void {
  if (!scanner.acceptText("; tunnel leads to valve ")) {
    scanner.expectText("; tunnels lead to valves ");
  }
  for (;;) {
    const target = scanner.name(names);
    if (target >= tunnels.size) scanner.fail(`no line describes valve ${names.name(target)}`);
    tunnels.addEdge(room, target);
    if (!scanner.accept(Char.Comma)) break;
    scanner.expect(Char.Space);
  }
  scanner.endLine();
}
