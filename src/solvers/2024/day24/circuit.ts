import { Char, inputError, isDigit, List, Names, Scanner } from "tinsel-ds/puzzle";

const LETTER_X = Char.LowerZ - 2;
const BIT_NAME_LENGTH = 3;
const NO_WIRE = -1;

export enum Operation {
  And = 0,
  Or = 1,
  Xor = 2,
}

/** Wires go by their numbers in the circuit's `names`. */
@final
export class Gate {
  constructor(
    readonly left: i32,
    readonly operation: Operation,
    readonly right: i32,
    public output: i32,
    readonly line: i32,
  ) {}

  apply(left: bool, right: bool): bool {
    if (this.operation === Operation.And) return left && right;
    return this.operation === Operation.Or ? left || right : left !== right;
  }
}

@final
export class Wire {
  /** The gate that drives it. */
  gate: Gate | null = null;
  /** Its value, if the input gives one. */
  start: bool = false;
  hasSource: bool = false;
  readonly readers: List<Gate> = new List<Gate>(2);

  /** `line` is where it first appears. */
  constructor(readonly line: i32) {}
}

@final
export class Circuit {
  readonly names: Names = new Names();
  readonly wires: List<Wire> = new List<Wire>();
  readonly gates: List<Gate> = new List<Gate>();
  /** The wires x00, x01..., by bit, and the same for y and z. */
  readonly x: List<i32> = new List<i32>();
  readonly y: List<i32> = new List<i32>();
  readonly z: List<i32> = new List<i32>();

  /** Whether it is an AND gate for each bit of x, y and z, and nothing else. */
  get isBitwiseAnd(): bool {
    const bits = this.gates.length;
    for (let index = 0; index < bits; index++) {
      if (this.gates[index].operation !== Operation.And) return false;
    }
    return this.x.length === bits && this.y.length === bits && this.z.length === bits;
  }
}

export function readCircuit(input: Uint8Array): Circuit {
  const scanner = new Scanner(input);
  const circuit = new Circuit();
  let line = 1;
  do {
    const wire = circuit.wires[readDrivenWire(scanner, circuit, line++)];
    scanner.expectText(": ");
    wire.start = scanner.oneOf("01") === 1;
    scanner.endLine();
  } while (!scanner.atLineEnd);
  scanner.expectBlankLine();
  while (!scanner.atEnd) readGate(scanner, circuit, ++line);

  for (let wire = 0; wire < circuit.wires.length; wire++) {
    if (circuit.wires[wire].hasSource) continue;
    inputError(circuit.wires[wire].line, `nothing gives "${circuit.names.name(wire)}" a value`);
  }
  checkBus(circuit, circuit.x, "x");
  checkBus(circuit, circuit.y, "y");
  checkBus(circuit, circuit.z, "z");
  if (circuit.z.isEmpty) scanner.fail('there is no wire "z00"');
  return circuit;
}

function readGate(scanner: Scanner, circuit: Circuit, line: i32): void {
  const left = readWire(scanner, circuit, line);
  scanner.spaces();
  const operation = readOperation(scanner);
  scanner.spaces();
  const right = readWire(scanner, circuit, line);
  scanner.expectText(" -> ");
  const gate = new Gate(left, operation, right, readDrivenWire(scanner, circuit, line), line);
  scanner.endLine();
  circuit.gates.push(gate);
  circuit.wires[left].readers.push(gate);
  circuit.wires[right].readers.push(gate);
  circuit.wires[gate.output].gate = gate;
}

function readOperation(scanner: Scanner): Operation {
  if (scanner.acceptText("AND")) return Operation.And;
  if (scanner.acceptText("XOR")) return Operation.Xor;
  if (!scanner.acceptText("OR")) scanner.expected("AND, OR or XOR");
  return Operation.Or;
}

function readWire(scanner: Scanner, circuit: Circuit, line: i32): i32 {
  const start = scanner.position;
  const wire = scanner.name(circuit.names);
  if (wire < circuit.wires.length) return wire;
  circuit.wires.push(new Wire(line));
  if (scanner.position - start === BIT_NAME_LENGTH) addToBus(circuit, wire, scanner.bytes, start);
  return wire;
}

function readDrivenWire(scanner: Scanner, circuit: Circuit, line: i32): i32 {
  const wire = readWire(scanner, circuit, line);
  if (circuit.wires[wire].hasSource) {
    scanner.fail(`"${circuit.names.name(wire)}" already has a value`);
  }
  circuit.wires[wire].hasSource = true;
  return wire;
}

/** Files a wire whose name, at `start`, is x, y or z and two digits. */
function addToBus(circuit: Circuit, wire: i32, text: Uint8Array, start: i32): void {
  const letter = text[start];
  if (letter < LETTER_X || !isDigit(text[start + 1]) || !isDigit(text[start + 2])) return;
  const bus = letter === LETTER_X ? circuit.x : letter === Char.LowerZ ? circuit.z : circuit.y;
  const bit: i32 = (text[start + 1] - Char.Zero) * 10 + (text[start + 2] - Char.Zero);
  while (bus.length <= bit) bus.push(NO_WIRE);
  bus[bit] = wire;
}

function checkBus(circuit: Circuit, bus: List<i32>, letter: string): void {
  for (let bit = 0; bit < bus.length; bit++) {
    if (bus[bit] !== NO_WIRE) continue;
    const missing = letter + bit.toString().padStart(2, "0");
    const message = `there is a wire "${circuit.names.name(bus.last)}", but no "${missing}"`;
    inputError(circuit.wires[bus.last].line, message);
  }
}
