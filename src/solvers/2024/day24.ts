// A circuit that should add two numbers. Part 1 works out each gate once, in topological order.
// Part 2 tries no sums: it lays the gates over the plan of a ripple-carry adder, bit by bit, and
// swaps outputs where they do not fit. That proves the repair for every pair of numbers.
// It takes up to four swaps; a circuit that needs fewer gets a shorter answer.
// The example of part 2 is no adder: it is to AND the two numbers, after two swaps.

import {
  constant,
  constantText,
  Graph,
  inputError,
  tooLarge,
  topologicalOrder,
} from "tinsel-ds/puzzle";
import { Circuit, readCircuit } from "./day24/circuit";
import { Repair } from "./day24/repair";

export const title = "Crossed Wires";

const MOST_SWAPS = 6;

class Device {
  readonly swaps: i32;
  /** Whether it is meant to add, or else to AND. */
  readonly adds: bool;

  constructor(readonly circuit: Circuit) {
    const isExample = circuit.isBitwiseAnd;
    this.swaps = constant("swaps", 4, 2, isExample, 0, MOST_SWAPS);
    const goal = constantText("goal", "add", "and", isExample);
    if (goal !== "add" && goal !== "and")
      inputError(0, `"goal" must be add or and, not "${goal}".`);
    this.adds = goal === "add";
  }
}

export function parse(input: Uint8Array): Device {
  return new Device(readCircuit(input));
}

export function part1(device: Device): i64 {
  const circuit = device.circuit;
  const values = settle(circuit);
  const outputs = circuit.z;
  let number: i64 = 0;
  for (let bit = outputs.length - 1; bit >= 0; bit--) {
    if (number > i64.MAX_VALUE >> 1) tooLarge(circuit.gates[0].line);
    number = number * 2 + <i64>values[outputs[bit]];
  }
  return number;
}

export function part2(device: Device): string {
  const circuit = device.circuit;
  const repair = new Repair(circuit, device.swaps);
  const swapped = device.adds ? repair.swapsToAdd() : repair.swapsToAnd();
  const names: string[] = [];
  for (let index = 0; index < swapped.length; index++) {
    names.push(circuit.names.name(swapped[index]));
  }
  return names.sort().join(",");
}

/** Every wire's value. */
function settle(circuit: Circuit): StaticArray<bool> {
  const gates = circuit.gates;
  const graph = new Graph(circuit.wires.length);
  for (let index = 0; index < gates.length; index++) {
    graph.addEdge(gates[index].left, gates[index].output);
    graph.addEdge(gates[index].right, gates[index].output);
  }
  const order = topologicalOrder(graph);
  const values = new StaticArray<bool>(graph.size);
  const settled = new StaticArray<bool>(graph.size);
  for (let index = 0; index < order.length; index++) {
    const wire = circuit.wires[order[index]];
    const gate = wire.gate;
    values[order[index]] = gate ? gate.apply(values[gate.left], values[gate.right]) : wire.start;
    settled[order[index]] = true;
  }
  for (let index = 0; index < gates.length; index++) {
    if (!settled[gates[index].output]) inputError(gates[index].line, "a loop feeds this gate");
  }
  return values;
}
