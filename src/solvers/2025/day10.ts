// Machines whose buttons toggle lights, or add to counters. Both parts are systems of linear
// equations with few more unknowns than equations. For the lights they are solved modulo 2, on
// bit masks; for the counters they are an integer program, which a few simplex pivots settle.

import { Char, inputError, List, progress, Scanner } from "tinsel-ds/puzzle";
import { fewestAdditions } from "./day10/counters";
import { fewestToggles } from "./day10/lights";
import { IMPOSSIBLE, Machine, MOST_BUTTONS, MOST_LIGHTS } from "./day10/machine";

export const title = "Factory";

export function parse(input: Uint8Array): List<Machine> {
  const scanner = new Scanner(input);
  const machines = new List<Machine>();
  while (!scanner.atEnd) machines.push(readMachine(scanner, machines.length + 1));
  return machines;
}

export function part1(machines: List<Machine>): i64 {
  return totalPresses(machines, fewestToggles, "pattern of lights");
}

export function part2(machines: List<Machine>): i64 {
  return totalPresses(machines, fewestAdditions, "targets");
}

function totalPresses(
  machines: List<Machine>,
  fewest: (machine: Machine) => i32,
  goal: string,
): i64 {
  let total: i64 = 0;
  for (let index = 0; index < machines.length; index++) {
    const presses = fewest(machines[index]);
    if (presses === IMPOSSIBLE) inputError(index + 1, `no presses reach this machine's ${goal}`);
    total += presses;
    progress(index + 1, machines.length);
  }
  return total;
}

function readMachine(scanner: Scanner, line: i32): Machine {
  const machine = new Machine(line);
  let lights = 0;
  scanner.expect(Char.OpenBracket);
  do {
    if (lights === MOST_LIGHTS) scanner.fail(`expected at most ${MOST_LIGHTS} lights`);
    machine.pattern |= scanner.oneOf(".#") << lights++;
  } while (!scanner.accept(Char.CloseBracket));
  scanner.spaces();

  while (scanner.accept(Char.OpenParen)) {
    if (machine.buttons.length === MOST_BUTTONS) {
      scanner.fail(`expected at most ${MOST_BUTTONS} buttons`);
    }
    machine.buttons.push(readButton(scanner, lights));
    scanner.spaces();
  }

  scanner.expect(Char.OpenBrace);
  for (let counter = 0; counter < lights; counter++) {
    if (counter > 0) scanner.expect(Char.Comma);
    machine.targets.push(scanner.unsigned());
  }
  scanner.expect(Char.CloseBrace);
  scanner.endLine();
  return machine;
}

function readButton(scanner: Scanner, lights: i32): u32 {
  let wired: u32 = 0;
  do {
    const light = scanner.unsigned(0, lights - 1);
    if (wired & (1 << light)) scanner.fail(`a button lists light ${light} twice`);
    wired |= 1 << light;
  } while (scanner.accept(Char.Comma));
  scanner.expect(Char.CloseParen);
  return wired;
}
