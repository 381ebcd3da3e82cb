import {
  aStar,
  bellmanFord,
  breadthFirst,
  Char,
  dijkstra,
  Graph,
  Grid,
  gridDistances,
  Network,
  Paths,
  Scanner,
  strongComponents,
  Terrain,
  topologicalOrder,
} from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";

/** `METHOD graph SIZE FROM TO COST...` from node 0, or `METHOD map COST TEXT` from S. */
export function runSearch(args: Arguments, results: string[]): void {
  const method = args.word();
  if (args.word() === "map") {
    searchMap(method, args, results);
    return;
  }
  const graph = new Graph(args.int());
  while (args.left > 0) graph.addEdge(args.int(), args.int(), args.int());
  if (method === "components") {
    results.push(strongComponents(graph).join(" "));
    return;
  }
  if (method === "topological") {
    results.push(topologicalOrder(graph).toArray().join(" "));
    return;
  }
  for (let goal = 0; goal < graph.size; goal++) {
    const paths = search(method, graph, 0, goal);
    const route = paths.routeTo(goal).join(",");
    results.push(route === "" ? cost(paths, goal) : `${cost(paths, goal)}:${route}`);
  }
}

function searchMap(method: string, args: Arguments, results: string[]): void {
  const starCost = args.int();
  const grid = Grid.readToEnd(Scanner.fromText(args.text()), ".#*SE", Char.Hash);
  const start = grid.findOne(Char.UpperS);
  const end = grid.findOne(Char.UpperE);
  if (method === "gridDistances") {
    const steps = gridDistances(grid, start, Char.Hash)[end];
    results.push(steps < 0 ? "none" : steps.toString());
    return;
  }
  const terrain = new Terrain(grid, Char.Hash);
  terrain.setCost(Char.Star, starCost);
  results.push(cost(search(method, terrain, start, end), end));
}

function search(method: string, network: Network, start: i32, goal: i32): Paths {
  if (method === "breadthFirst") return breadthFirst(network, start, goal);
  if (method === "dijkstra") return dijkstra(network, start, goal);
  return method === "aStar" ? aStar(network, start, goal) : bellmanFord(network, start);
}

function cost(paths: Paths, goal: i32): string {
  if (!paths.reaches(goal)) return "none";
  return paths.negativeCycle ? "cycle" : paths.distance[goal].toString();
}
