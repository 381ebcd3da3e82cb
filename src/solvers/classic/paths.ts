// The cheapest way across a map on which vortices cost what the first line says. The searches are
// the library's. A* heads for the goal and leaves most of the map alone, but it counts on every
// step adding to the cost. Bellman-Ford does not, and notices a loop that pays for itself.

import {
  aStar,
  bellmanFord,
  char,
  Grid,
  Paths,
  PRINTABLE,
  Scanner,
  Terrain,
} from "tinsel-ds/puzzle";
import { BERRY, HOLLY, ICE, PLUM } from "tinsel-ds/scenes";
import { MazeScene } from "tinsel-ds/scenes/maze";

export const title = "Vortex Paths";

const WALL = char("#");
const VORTEX = char("*");
const START = char("S");
const END = char("E");

class Journey {
  constructor(
    readonly map: Grid,
    readonly vortexCost: i32,
    readonly start: i32,
    readonly end: i32,
  ) {}
}

export function parse(input: Uint8Array): Journey {
  const scanner = new Scanner(input);
  scanner.expectText("vortex");
  scanner.spaces();
  const vortexCost = scanner.signed();
  scanner.endLine();
  const map = Grid.readToEnd(scanner, PRINTABLE, WALL);
  return new Journey(map, vortexCost, map.findOne(START), map.findOne(END));
}

export function part1(journey: Journey): string {
  return verdict(search(journey), journey.end);
}

export function render(journey: Journey): void {
  const paths = search(journey);
  const route = paths.routeTo(journey.end);
  const scene = new MazeScene(title, journey.map);
  scene.mark(VORTEX, PLUM);
  scene.mark(START, ICE);
  scene.mark(END, HOLLY);
  scene.flood(paths.visited);
  scene.trace(route);
  if (route.length > 0) scene.finish(`cost ${verdict(paths, journey.end)}`, HOLLY);
  else scene.finish(verdict(paths, journey.end), BERRY);
}

function search(journey: Journey): Paths {
  const terrain = new Terrain(journey.map, WALL);
  terrain.setCost(VORTEX, journey.vortexCost);
  if (journey.vortexCost > 0) return aStar(terrain, journey.start, journey.end);
  return bellmanFord(terrain, journey.start);
}

function verdict(paths: Paths, end: i32): string {
  if (!paths.reaches(end)) return "unreachable";
  if (paths.negativeCycle) return "negative cycle";
  return paths.distance[end].toString();
}
