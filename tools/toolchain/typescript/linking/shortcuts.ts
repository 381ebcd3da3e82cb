// Methods that are called so often, and do so little, that finding them would be most of their cost.

import type { Holder } from "../ir/module.js";
import { keyName, type Operand, type Operation, type Shortcut } from "../ir/nodes.js";
import { eachSet } from "../ir/walk.js";
import type { Reach } from "./reach.js";

interface Rule extends Shortcut {
  /** The classes whose method it stands for. */
  holders: string[];
  /** The number of arguments, or -1 for a getter. */
  count: number;
}

function rule(holders: string, count: number, guard: string, target: string): Rule {
  return { holders: holders.split(" "), count, guard, target };
}

function callbackRule(name: string, count = 1): [string, Rule] {
  return [name, { ...rule("Array", count, "isPlainArray", `${name}Fast`), callsBack: true }];
}

const RULES = new Map([
  ...["forEach", "map", "filter", "some", "every"].map((name) => callbackRule(name)),
  callbackRule("reduce", 2),
  ["push", rule("Array", 1, "isPlainArray", "pushFast")],
  ["pop", rule("Array", 0, "isPlainArray", "pop")],
  ["shift", rule("Array", 0, "isPlainArray", "shift")],
  ["charCodeAt", rule("String", 1, "isText", "charCodeAtFast")],
  ["get", rule("Map", 1, "isPlainMap", "mapGet")],
  ["set", rule("Map", 2, "isPlainMap", "mapSet")],
  ["add", rule("Set", 1, "isPlainSet", "setAdd")],
  ["has", rule("Map Set", 1, "isPlainCollection", "collectionHas")],
  ["delete", rule("Map Set", 1, "isPlainCollection", "collectionDelete")],
  ["size", rule("Map Set", -1, "isPlainCollection", "collectionSize")],
]);

export function takeShortcuts(reach: Reach): void {
  const holders = [...reach.evaluated].flatMap(({ holder }) => holder ?? []);
  // Loops, spread and patterns go through arrays and strings without asking for an iterator.
  for (const { name, members } of holders) {
    if (name !== "Array" && name !== "String") continue;
    for (const member of members) if (member.lazy.name === "@@iterator") reach.assumed.add(member);
  }
  const usable = new Map<string, Rule>();
  for (const [name, each] of RULES) {
    const linked = holders.filter((holder) => each.holders.includes(holder.name));
    const isPatched = ({ name: owner }: Holder): boolean =>
      reach.patches.has(`${owner}.prototype.${name}`);
    if (linked.length === 0 || linked.some(isPatched)) continue;
    usable.set(name, each);
    for (const member of linked.flatMap(({ members }) => members)) {
      if (member.lazy.name === name && !member.isStatic) reach.assumed.add(member);
    }
  }
  for (const fn of reach.functions) {
    const methods = new Map<Operand | undefined, Operation>();
    eachSet(fn.body, ({ target, value }) => {
      if (value.op === "method") methods.set(target, value);
      const lookup = value.op === "call" ? methods.get(value.args[0]) : value.op === "get" && value;
      const found = lookup && usable.get(keyName(lookup.args[1]) ?? "");
      if (!lookup || !found || found.count !== (value.op === "get" ? -1 : value.args.length - 2))
        return;
      value.shortcut = found;
      lookup.shortcut = found;
    });
  }
}
