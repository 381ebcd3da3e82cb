import fc from "fast-check";
import { expect, test } from "vitest";
import { maps } from "../solvers/classic/maps.js";
import { call, samples } from "./library.js";

function graphs(least, most, count) {
  const graph = fc.integer({ min: 1, max: 12 }).chain((size) => {
    const edge = fc.tuple(
      fc.nat(size - 1),
      fc.nat(size - 1),
      fc.integer({ min: least, max: most }),
    );
    return fc.record({
      size: fc.constant(size),
      edges: fc.array(edge, { maxLength: 3 * size, size: "max" }),
    });
  });
  return samples(graph, count);
}

/** The least cost between every two nodes, by Floyd and Warshall's method. */
function allCosts({ size, edges }) {
  const nodes = [...Array(size).keys()];
  const costs = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  for (const [from, to, cost] of edges) costs[from][to] = Math.min(costs[from][to], cost);
  for (const via of nodes) {
    for (const row of costs) {
      for (const to of nodes) row[to] = Math.min(row[to], row[via] + costs[via][to]);
    }
  }
  return costs;
}

function costOfRoute({ edges }, route) {
  const cheapest = (from, to) =>
    Math.min(...edges.filter((edge) => edge[0] === from && edge[1] === to).map((edge) => edge[2]));
  return route.slice(1).reduce((sum, to, step) => sum + cheapest(route[step], to), 0);
}

const searchAll = (method, all) =>
  call(all.map(({ size, edges }) => ["search", method, "graph", size, edges]));

test.each([
  ["breadthFirst", 1, 1],
  ["dijkstra", 0, 9],
  ["aStar", 0, 2 ** 31 - 1],
  ["bellmanFord", -3, 12],
])("%s finds the cheapest routes where edges cost %d to %d", async (method, least, most) => {
  const all = graphs(least, most, 120);
  const lines = await searchAll(method, all);
  expect(lines.some((line) => line.includes("cycle"))).toBe(least < 0);
  for (const [index, graph] of all.entries()) {
    const costs = allCosts(graph);
    const reachesCycle = costs.some((row, node) => costs[0][node] < Infinity && row[node] < 0);
    const found = lines[index].split(" ").map((result) => result.split(":"));
    expect(found.map(([cost]) => cost)).toEqual(
      costs[0].map((cost) => (cost === Infinity ? "none" : reachesCycle ? "cycle" : String(cost))),
    );
    for (const [goal, [cost, listed]] of found.entries()) {
      if (cost === "none" || cost === "cycle") continue;
      const route = listed.split(",").map(Number);
      expect([route[0], route.at(-1), costOfRoute(graph, route)]).toEqual([0, goal, Number(cost)]);
    }
  }
});

test("the searches agree on maps", async () => {
  const alike = [
    [1, ["gridDistances", "breadthFirst", "dijkstra", "aStar", "bellmanFord"]],
    [0, ["dijkstra", "aStar", "bellmanFord"]],
    [7, ["dijkstra", "aStar", "bellmanFord"]],
  ];
  const groups = samples(maps("...#**", "SE", 14), 25).flatMap((map) =>
    alike.map(([cost, methods]) =>
      methods.map((method) => ["search", method, "map", cost, encodeURIComponent(map)]),
    ),
  );
  const costs = await call(groups.flat());
  expect(new Set(costs).size).toBeGreaterThan(10);
  for (const group of groups) expect(new Set(costs.splice(0, group.length)).size).toBe(1);
});

test("dijkstra stops at a negative cost and does not give a wrong one", async () => {
  await expect(call([["search", "dijkstra", "graph", 2, 0, 1, -1]], "node")).rejects.toThrow(
    /needs bellmanFord/,
  );
});

test("nodes share a strong component if each reaches the other", async () => {
  const all = graphs(1, 1, 80);
  const lines = await searchAll("components", all);
  for (const [index, graph] of all.entries()) {
    const component = lines[index].split(" ").map(Number);
    const costs = allCosts(graph);
    expect(component.map((a) => component.map((b) => a === b))).toEqual(
      costs.map((row, from) => row.map((cost, to) => cost + costs[to][from] < Infinity)),
    );
    expect(graph.edges.filter(([from, to]) => component[to] > component[from])).toEqual([]);
  }
});

test("a topological order has edges lead forwards, and omits what a cycle feeds", async () => {
  const all = graphs(1, 1, 80);
  const lines = await searchAll("topological", all);
  for (const [index, graph] of all.entries()) {
    const order = lines[index].split(" ").filter(Boolean).map(Number);
    const costs = allCosts(graph);
    const onCycles = graph.edges.filter(([from, to]) => costs[to][from] < Infinity);
    const isFed = (node) => onCycles.some(([from]) => costs[from][node] < Infinity);
    expect(order.toSorted((a, b) => a - b)).toEqual(
      [...costs.keys()].filter((node) => !isFed(node)),
    );
    const leadsBack = ([from, to]) => !isFed(to) && order.indexOf(from) > order.indexOf(to);
    expect(graph.edges.filter(leadsBack)).toEqual([]);
  }
});
