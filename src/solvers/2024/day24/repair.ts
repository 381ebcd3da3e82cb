// Each bit of a ripple-carry adder, after the first, has five gates:
//
//   half = x XOR y      z = half XOR carry         next carry = both OR passed
//   both = x AND y      passed = half AND carry
//
// Swaps move outputs only, so a gate's inputs can be trusted. Where two outputs must meet at a
// gate, the search tries the gates that read both, then one, then neither, and backtracks.

import { inputError, List } from "tinsel-ds/puzzle";
import { Circuit, Gate, Operation } from "./circuit";

@final
export class Repair {
  /** Each bit's gates that read x and y. */
  private readonly halves: List<Gate> = new List<Gate>();
  private readonly boths: List<Gate> = new List<Gate>();
  /** The wires whose gates are decided, as a stack and by number. */
  private readonly decided: List<i32> = new List<i32>();
  private readonly isDecided: StaticArray<bool>;
  /** The swapped wires, in pairs. A wire is swapped at most once. */
  private readonly swapped: List<i32> = new List<i32>();
  private readonly isSwapped: StaticArray<bool>;
  private furthestBit: i32 = 0;

  constructor(
    private readonly circuit: Circuit,
    private readonly mostSwaps: i32,
  ) {
    this.isDecided = new StaticArray<bool>(circuit.wires.length);
    this.isSwapped = new StaticArray<bool>(circuit.wires.length);
  }

  /** The wires to swap. A circuit that no swaps turn into an adder is an `input` error. */
  swapsToAdd(): List<i32> {
    this.findInputGates();
    if (!this.drive(this.halves[0], this.circuit.z[0]) || !this.addFrom(1, this.boths[0])) {
      const bit = this.furthestBit;
      const swaps = `${this.mostSwaps} swaps`;
      inputError(this.halves[bit].line, `${swaps} do not make an adder of this, past bit ${bit}`);
    }
    return this.swapped;
  }

  /** The same, for a circuit that is to AND x and y. */
  swapsToAnd(): List<i32> {
    const circuit = this.circuit;
    if (!circuit.isBitwiseAnd) inputError(1, "the circuit is not one AND gate for each bit");
    for (let bit = 0; bit < circuit.z.length; bit++) {
      const gate = this.gateOn(circuit.x[bit], Operation.And, circuit.y[bit]);
      if (gate !== null && this.drive(gate, circuit.z[bit])) continue;
      inputError(1, `${this.mostSwaps} swaps do not make this AND x and y, at bit ${bit}`);
    }
    return this.swapped;
  }

  private findInputGates(): void {
    const circuit = this.circuit;
    const bits = circuit.x.length;
    const gates = 5 * bits - 3;
    if (circuit.y.length !== bits || circuit.z.length !== bits + 1) {
      inputError(1, "the circuit is no adder, which has as many y wires as x, and one more z");
    }
    if (circuit.gates.length !== gates) {
      const message = `an adder of ${bits} bits has ${gates} gates, not ${circuit.gates.length}`;
      inputError(1, message);
    }
    for (let bit = 0; bit < bits; bit++) {
      const half = this.gateOn(circuit.x[bit], Operation.Xor, circuit.y[bit]);
      const both = this.gateOn(circuit.x[bit], Operation.And, circuit.y[bit]);
      if (half === null || both === null) {
        const message = `an adder needs an XOR and an AND of the x and y of bit ${bit}`;
        inputError(circuit.wires[circuit.x[bit]].line, message);
      }
      this.halves.push(half!);
      this.boths.push(both!);
    }
  }

  /** Whether the bits from `bit` up can be put right, given the gate of the carry into it. */
  private addFrom(bit: i32, carry: Gate): bool {
    if (bit === this.halves.length) return this.drive(carry, this.circuit.z[bit]);
    this.furthestBit = max(this.furthestBit, bit);
    return this.meet(bit, this.halves[bit], Operation.Xor, carry);
  }

  /** Goes on from the gate at which two outputs have met. */
  private follow(bit: i32, gate: Gate): bool {
    if (gate.operation === Operation.Or) return this.addFrom(bit + 1, gate);
    const passed = this.gateOn(gate.left, Operation.And, gate.right);
    if (passed === null || !this.drive(gate, this.circuit.z[bit])) return false;
    return this.meet(bit, this.boths[bit], Operation.Or, passed);
  }

  /** Whether the adder can be finished with `a` and `b` feeding one gate of this `operation`. */
  private meet(bit: i32, a: Gate, operation: Operation, b: Gate): bool {
    const circuit = this.circuit;
    return (
      this.meetAmong(circuit.wires[a.output].readers, bit, a, operation, b, 0) ||
      this.meetAmong(circuit.wires[a.output].readers, bit, a, operation, b, 1) ||
      this.meetAmong(circuit.wires[b.output].readers, bit, a, operation, b, 1) ||
      this.meetAmong(circuit.gates, bit, a, operation, b, 2)
    );
  }

  private meetAmong(
    gates: List<Gate>,
    bit: i32,
    a: Gate,
    operation: Operation,
    b: Gate,
    wrong: i32,
  ): bool {
    if (wrong > this.swapsLeft) return false;
    for (let index = 0; index < gates.length; index++) {
      const gate = gates[index];
      if (gate.operation !== operation) continue;
      if (this.feed(bit, gate, a, b, wrong) || this.feed(bit, gate, b, a, wrong)) return true;
    }
    return false;
  }

  /** Tries `left` and `right` as the sources of `gate`, if just `wrong` of them have to move. */
  private feed(bit: i32, gate: Gate, left: Gate, right: Gate, wrong: i32): bool {
    if (<i32>(left.output !== gate.left) + <i32>(right.output !== gate.right) !== wrong) {
      return false;
    }
    const decisions = this.decided.length;
    const swaps = this.swapped.length;
    if (this.drive(left, gate.left) && this.drive(right, gate.right) && this.follow(bit, gate)) {
      return true;
    }
    while (this.decided.length > decisions) this.isDecided[this.decided.pop()] = false;
    while (this.swapped.length > swaps) this.exchange(this.swapped.pop(), this.swapped.pop());
    return false;
  }

  /** Decides that `gate` drives `wire`, by a swap if need be. False if that cannot be. */
  private drive(gate: Gate, wire: i32): bool {
    const output = gate.output;
    if (this.isDecided[wire] || this.isDecided[output]) return false;
    if (output !== wire) {
      if (this.swapsLeft === 0 || this.circuit.wires[wire].gate === null) return false;
      if (this.isSwapped[wire] || this.isSwapped[output]) return false;
      this.swapped.push(wire);
      this.swapped.push(output);
      this.exchange(wire, output);
    }
    this.decided.push(wire);
    this.isDecided[wire] = true;
    return true;
  }

  /** Makes a swap, or undoes it. */
  private exchange(a: i32, b: i32): void {
    const wires = this.circuit.wires;
    const gateOfA = wires[a].gate!;
    const gateOfB = wires[b].gate!;
    gateOfA.output = b;
    gateOfB.output = a;
    wires[a].gate = gateOfB;
    wires[b].gate = gateOfA;
    this.isSwapped[a] = !this.isSwapped[a];
    this.isSwapped[b] = !this.isSwapped[b];
  }

  private get swapsLeft(): i32 {
    return this.mostSwaps - this.swapped.length / 2;
  }

  private gateOn(a: i32, operation: Operation, b: i32): Gate | null {
    const readers = this.circuit.wires[a].readers;
    for (let index = 0; index < readers.length; index++) {
      const gate = readers[index];
      if (gate.operation === operation && gate.left + gate.right === a + b) return gate;
    }
    return null;
  }
}
