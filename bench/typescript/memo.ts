// Recursion with a memo under string keys: counts the paths through a graph.

type Graph = Map<string, string[]>;

function parse(input: string): Graph {
  const graph: Graph = new Map();
  for (const line of input.trim().split("\n")) {
    const [name, outputs] = line.split(": ");
    graph.set(name, outputs.split(" "));
  }
  return graph;
}

function countPaths(graph: Graph, start: string, needsStops: boolean): number {
  const cache = new Map<string, number>();

  function visit(device: string, dac: boolean, fft: boolean): number {
    if (device === "out") return !needsStops || (dac && fft) ? 1 : 0;
    const key = `${device}|${dac}|${fft}`;
    const cached = cache.get(key);
    if (cached !== undefined) return cached;
    let paths = 0;
    for (const next of graph.get(device) ?? []) {
      paths += visit(next, dac || next === "dac", fft || next === "fft");
    }
    cache.set(key, paths);
    return paths;
  }

  return visit(start, false, false);
}

export function part1(input: string): number {
  return countPaths(parse(input), "you", false);
}

export function part2(input: string): number {
  return countPaths(parse(input), "svr", true);
}
