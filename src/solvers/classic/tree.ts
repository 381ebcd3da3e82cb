// Draws a binary tree that is listed in pre-order: a node, then its left subtree, then its right.
// The drawing has the same order, so all that a node needs is its depth. A stack holds the depths
// of the subtrees that are still to come.

import { inputError, quote, toInteger } from "tinsel-ds/puzzle";

export const title = "Binary Tree";

class TreeNode {
  key: string = "";
  rank: i64 = 0;
  depth: i32 = 0;
}

export function parse(input: string): TreeNode[] {
  const lines = input.split("\n");
  const nodes: TreeNode[] = [];
  const toCome = [0];
  for (let index = 0; index < lines.length; index++) {
    if (toCome.length === 0) inputError(index + 1, "the tree is complete before this line");
    const depth = toCome.pop();
    const text = lines[index].trim();
    if (text === "nil") continue;

    const node = parseNode(text, depth, index + 1);
    nodes.push(node);
    if (node.rank > 0) {
      toCome.push(depth + 1);
      toCome.push(depth + 1);
    }
  }
  if (toCome.length > 0) {
    inputError(
      lines.length,
      `the tree is cut off: expected ${toCome.length} more of key;rank or nil`,
    );
  }
  return nodes;
}

export function part1(nodes: TreeNode[]): string {
  return nodes.map<string>((node) => drawNode(node)).join("\n");
}

function drawNode(node: TreeNode): string {
  const branch = node.depth === 0 ? "" : `${"| ".repeat(node.depth - 1)}+-`;
  return `${branch}${node.key} (${node.rank})`;
}

function parseNode(text: string, depth: i32, line: i32): TreeNode {
  const fields = text.split(";");
  if (fields.length !== 2 || fields[0] === "") {
    inputError(line, `expected key;rank or nil, found ${quote(text)}`);
  }
  return { key: fields[0].trim(), rank: toInteger(fields[1].trim(), line, 0), depth };
}
