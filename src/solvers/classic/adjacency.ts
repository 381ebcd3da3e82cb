// Reads a graph that is drawn in text. From each node, a mark that points away from it starts an
// edge, which runs straight on through any crossing until it meets a bend or another node.

import { Char, describeByte, Grid, inputError, isLower } from "tinsel-ds/puzzle";
import { showSketch } from "tinsel-ds/scenes/sketch";
import { readDrawing } from "./adjacency/drawing";

export const title = "Drawn Graph";

const BEND = Char.Hash;
/** The eight directions, clockwise from up, so that the opposite of each is four further on. */
const STEP_X = [0, 1, 1, 1, 0, -1, -1, -1];
const STEP_Y = [-1, -1, 0, 1, 1, 1, 0, -1];
const MARKS = "|/-\\|/-\\";

class DrawnGraph {
  /** The cell of each node, in alphabetical order. */
  readonly nodes: i32[] = [];
  /** Each edge as the cells at which it starts, bends and ends. */
  readonly edges: i32[][] = [];
  /** What no edge has accounted for yet. */
  readonly leftOver: Grid;

  constructor(readonly drawing: Grid) {
    this.leftOver = drawing.clone();
  }
}

export function parse(input: string): DrawnGraph {
  const drawing = readDrawing(input);
  const graph = new DrawnGraph(drawing);
  for (let letter = Char.LowerA; letter <= Char.LowerZ; letter++) {
    if (drawing.find(letter) >= 0) graph.nodes.push(drawing.findOne(letter));
  }
  if (graph.nodes.length === 0) inputError(1, "the drawing has no node");

  for (let node = 0; node < graph.nodes.length; node++) {
    for (let direction = 0; direction < MARKS.length; direction++) {
      // An edge that was followed from its other end has left no mark here.
      if (!leaves(graph.leftOver, graph.nodes[node], direction)) continue;
      graph.edges.push(followEdge(graph, graph.nodes[node], direction));
    }
  }
  for (let cell = 0; cell < drawing.cells.length; cell++) {
    const mark = graph.leftOver[cell];
    if (mark === Char.Space || isLower(mark)) continue;
    drawing.fail(cell, `${describe(drawing, cell)} is not part of an edge between nodes`);
  }
  return graph;
}

export function part1(graph: DrawnGraph): string {
  const rows = matrixOf(graph).map<string>((row) => row.join(""));
  return rows.join("\n");
}

/** The matrix is symmetric, so only one half of it counts. */
export function part2(graph: DrawnGraph): i32 {
  const matrix = matrixOf(graph);
  let edges = 0;
  for (let row = 0; row < matrix.length; row++) {
    for (let column = row; column < matrix.length; column++) edges += matrix[row][column];
  }
  return edges;
}

export function render(graph: DrawnGraph): void {
  showSketch(title, graph.drawing, graph.nodes, graph.edges);
}

function matrixOf(graph: DrawnGraph): i32[][] {
  const size = graph.nodes.length;
  const matrix: i32[][] = [];
  for (let row = 0; row < size; row++) matrix.push(new Array<i32>(size));
  for (let index = 0; index < graph.edges.length; index++) {
    const edge = graph.edges[index];
    const from = graph.nodes.indexOf(edge[0]);
    const to = graph.nodes.indexOf(edge[edge.length - 1]);
    matrix[from][to] = 1;
    matrix[to][from] = 1;
  }
  return matrix;
}

function followEdge(graph: DrawnGraph, node: i32, direction: i32): i32[] {
  const corners = [node];
  let cell = followLine(graph, node, direction);
  while (graph.drawing[cell] === BEND) {
    corners.push(cell);
    graph.leftOver[cell] = Char.Space;
    direction = wayOn(graph.drawing, cell, direction);
    cell = followLine(graph, cell, direction);
  }
  corners.push(cell);
  return corners;
}

/** Goes straight on to the next node or bend, and gives its cell. */
function followLine(graph: DrawnGraph, from: i32, direction: i32): i32 {
  const drawing = graph.drawing;
  let cell = neighbour(drawing, from, direction);
  let lastMark = cell;
  while (drawing[cell] !== Char.Space && drawing[cell] !== BEND && !isLower(drawing[cell])) {
    // Any other mark belongs to an edge that crosses this one.
    if (drawing[cell] === MARKS.charCodeAt(direction)) {
      graph.leftOver[cell] = Char.Space;
      lastMark = cell;
    }
    cell = neighbour(drawing, cell, direction);
  }
  if (drawing[cell] === Char.Space || !leaves(drawing, cell, opposite(direction))) {
    drawing.fail(lastMark, `the edge leads nowhere after ${describe(drawing, lastMark)}`);
  }
  return cell;
}

/** The direction in which an edge goes on from a bend. */
function wayOn(drawing: Grid, bend: i32, arrival: i32): i32 {
  const ways: i32[] = [];
  for (let direction = 0; direction < MARKS.length; direction++) {
    if (direction !== opposite(arrival) && leaves(drawing, bend, direction)) ways.push(direction);
  }
  if (ways.length !== 1) {
    const problem = ways.length === 0 ? "leads nowhere after" : "forks at";
    drawing.fail(bend, `the edge ${problem} ${describe(drawing, bend)}`);
  }
  return ways[0];
}

/** Whether the mark next to a cell points away from it. */
function leaves(drawing: Grid, cell: i32, direction: i32): bool {
  return drawing[neighbour(drawing, cell, direction)] === MARKS.charCodeAt(direction);
}

function neighbour(drawing: Grid, cell: i32, direction: i32): i32 {
  return cell + STEP_Y[direction] * drawing.stride + STEP_X[direction];
}

function opposite(direction: i32): i32 {
  return (direction + MARKS.length / 2) % MARKS.length;
}

function describe(drawing: Grid, cell: i32): string {
  return `the ${describeByte(drawing[cell])} in column ${drawing.x(cell) + 1}`;
}
