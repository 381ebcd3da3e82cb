// A folder's contents in order, a page at a time. Each page is one walk of the folder, so a folder
// of any size needs no more memory than one page.

import { Entries, HIDDEN, Node } from "../../files/sd/directory";
import { sdErrorMessage } from "../../files/sd/error";
import { compareNames } from "../../files/sd/names";
import { findPath } from "../../files/sd/reader";
import { mountedVolume } from "../../files/sd/volume";
import { MAX_INPUT_BYTES } from "./decode";

export const PAGE_ROWS = 8;

@final
export class Listing {
  readonly nodes: Node[] = [];
  /** How many of the folder's entries come before the page, and how many it has. */
  before: i32 = 0;
  total: i32 = 0;
  /** Why the folder cannot be read to its end. */
  problem: string | null = null;

  /** `path` ends in a slash. The page comes just after `edge`, or with a `step` of -1 just before. */
  constructor(
    readonly path: string,
    edge: Node | null = null,
    step: i32 = 1,
  ) {
    const folder = findPath(path);
    const entries = folder !== null ? new Entries(mountedVolume()!, folder.cluster) : null;
    let passed = 0;
    while (entries !== null && entries.next()) {
      const node = entries.node();
      if (!isShown(node)) continue;
      this.total++;
      if (edge !== null && order(node, edge) * step <= 0) passed++;
      else this.consider(node, step);
    }
    if (entries === null || entries.hasFailed) this.problem = sdErrorMessage();
    if (step < 0) this.nodes.reverse();
    this.before = step > 0 ? passed : this.total - passed - this.nodes.length;
  }

  get hasMore(): bool {
    return this.before + this.nodes.length < this.total;
  }

  /** Keeps the nodes that are nearest to the edge, nearest first. */
  private consider(node: Node, step: i32): void {
    const nodes = this.nodes;
    let at = nodes.length;
    nodes.push(node);
    for (; at > 0 && order(node, nodes[at - 1]) * step < 0; at--) nodes[at] = nodes[at - 1];
    nodes[at] = node;
    if (nodes.length > PAGE_ROWS) nodes.pop();
  }
}

function isShown(node: Node): bool {
  const isHidden = node.name.startsWith(".") || (node.attributes & HIDDEN) !== 0;
  return !isHidden && node.size <= MAX_INPUT_BYTES;
}

/** Folders come first. */
function order(a: Node, b: Node): i32 {
  return i32(b.isDirectory) - i32(a.isDirectory) || compareNames(a.name, b.name);
}
