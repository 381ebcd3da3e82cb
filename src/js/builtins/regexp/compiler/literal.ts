// From regexpp's syntax tree of a literal to a program. Only the build runs this file.

import type { AST } from "@eslint-community/regexpp";
import { Flag } from "../../../layout/regexp";
import { generate, MAX_PROGRAM_WORDS } from "./generator";
import { Bounds, choiceOf, Form, sequenceOf, Term, UNLIMITED } from "./tree";

interface Context {
  /** The flags in force, which a group may change. */
  flags: string;
  /** In the order in which they open. */
  groups: AST.CapturingGroup[];
  /** The characters that a pattern of one character matches. */
  charactersOf(pattern: string, flags: string): Bounds;
}

function listGroups(node: AST.Pattern | AST.Element): AST.CapturingGroup[] {
  if (node.type === "Quantifier") return listGroups(node.element);
  if (!("alternatives" in node)) return [];
  const inner = node.alternatives.flatMap(({ elements }) => elements.flatMap(listGroups));
  return node.type === "CapturingGroup" ? [node, ...inner] : inner;
}

function choice(alternatives: AST.Alternative[], context: Context): Term {
  return choiceOf(
    alternatives.map(({ elements }) => sequenceOf(elements.map((node) => termOf(node, context)))),
  );
}

function modified(context: Context, modifiers: AST.Modifiers | null): Context {
  const removed = modifiers?.remove?.raw ?? "";
  const flags = new Set(context.flags + (modifiers?.add.raw ?? ""));
  return { ...context, flags: [...flags].filter((flag) => !removed.includes(flag)).join("") };
}

function assertion(node: AST.Assertion, context: Context): Term {
  const { flags } = context;
  switch (node.kind) {
    case "lookahead":
    case "lookbehind": {
      const body = choice(node.alternatives, context);
      const isBehind = node.kind === "lookbehind";
      return { form: Form.Look, body, isBehind, isNegative: node.negate };
    }
    case "word": {
      const bounds = context.charactersOf("\\w", flags);
      return { form: Form.Boundary, bounds, isNegative: node.negate };
    }
    default:
      return { form: Form.Edge, isEnd: node.kind === "end", isMultiline: flags.includes("m") };
  }
}

function character(point: number, { flags, charactersOf }: Context): Bounds {
  if (!flags.includes("i")) return [point, point + 1];
  const digits = point.toString(16).padStart(4, "0");
  return charactersOf(/[uv]/.test(flags) ? `\\u{${digits}}` : `\\u${digits}`, flags);
}

function termOf(node: AST.Element, context: Context): Term {
  switch (node.type) {
    case "Assertion":
      return assertion(node, context);
    case "Group":
      return choice(node.alternatives, modified(context, node.modifiers));
    case "CapturingGroup": {
      const capture = context.groups.indexOf(node) + 1;
      return { form: Form.Capture, capture, body: choice(node.alternatives, context) };
    }
    case "Quantifier":
      return {
        form: Form.Repeat,
        body: termOf(node.element, context),
        least: Math.min(node.min, UNLIMITED),
        most: Math.min(node.max, UNLIMITED),
        isGreedy: node.greedy,
      };
    case "Backreference":
      // Of the groups that share a name at most one is set, and the others match nothing.
      return sequenceOf(
        [node.resolved].flat().map((group) => ({
          form: Form.Reference,
          capture: context.groups.indexOf(group) + 1,
          ignoresCase: context.flags.includes("i"),
        })),
      );
    case "Character":
      return { form: Form.Character, bounds: character(node.value, context) };
    default:
      return { form: Form.Character, bounds: context.charactersOf(node.raw, context.flags) };
  }
}

export function compileSyntax(
  pattern: AST.Pattern,
  flags: string,
  charactersOf: Context["charactersOf"],
): string {
  const groups = listGroups(pattern);
  const body = choice(pattern.alternatives, { flags, groups, charactersOf });
  const groupNames = groups.map((group) => group.name ?? "");
  const words = generate({ body, groupNames }, /[uv]/.test(flags) ? Flag.Unicode : 0);
  if (words.length > MAX_PROGRAM_WORDS) throw new SyntaxError("Regular expression too large");
  return words.map((word) => String.fromCharCode(word)).join("");
}
