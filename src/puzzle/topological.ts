import { Graph } from "./graph";
import { List } from "./list";

/**
 * The nodes in an order in which every edge leads forwards (Kahn's algorithm). Nodes that lie on
 * a cycle, or that a cycle leads to, are left out.
 */
export function topologicalOrder(graph: Graph): List<i32> {
  const targets = graph.edges.targets;
  const waitingFor = new StaticArray<i32>(graph.size);
  for (let edge = 0; edge < targets.length; edge++) waitingFor[targets[edge]]++;

  const order = new List<i32>(graph.size);
  for (let node = 0; node < graph.size; node++) {
    if (waitingFor[node] === 0) order.push(node);
  }
  for (let done = 0; done < order.length; done++) {
    for (let edge = graph.firstEdge[order[done]]; edge >= 0; edge = graph.nextEdge[edge]) {
      const target = targets[edge];
      if (--waitingFor[target] === 0) order.push(target);
    }
  }
  return order;
}
