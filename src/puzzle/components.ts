import { Graph } from "./graph";
import { List } from "./list";

/**
 * Each node's strongly connected component: two nodes share one if each reaches the other.
 * Components count from 0, and no edge leads to a higher one. This is Tarjan's algorithm, with a
 * list in place of recursion.
 */
export function strongComponents(graph: Graph): StaticArray<i32> {
  const component = new StaticArray<i32>(graph.size).fill(-1);
  const order = new StaticArray<i32>(graph.size);
  const earliest = new StaticArray<i32>(graph.size);
  const untried = StaticArray.slice<i32>(graph.firstEdge);
  const route = new List<i32>();
  const unplaced = new List<i32>();
  let visits = 0;
  let components = 0;

  for (let root = 0; root < graph.size; root++) {
    if (order[root] === 0) route.push(root);
    while (!route.isEmpty) {
      const node = route.last;
      if (order[node] === 0) {
        visits++;
        order[node] = visits;
        earliest[node] = visits;
        unplaced.push(node);
      }
      const edge = untried[node];
      if (edge >= 0) {
        const next = graph.edges.targets[edge];
        if (order[next] === 0) {
          // The same edge comes up again once `next` is done.
          route.push(next);
          continue;
        }
        if (component[next] < 0) earliest[node] = min(earliest[node], earliest[next]);
        untried[node] = graph.nextEdge[edge];
        continue;
      }
      route.pop();
      if (earliest[node] < order[node]) continue;
      while (component[node] < 0) component[unplaced.pop()] = components;
      components++;
    }
  }
  return component;
}
