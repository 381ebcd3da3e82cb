// The cheapest way through a maze where a step costs 1 and a turn 1000. With only two costs,
// Dijkstra's search needs no heap: one queue for each cost stays sorted by itself. Part 2 walks
// back from the end over the moves whose cost is exactly the difference in score.

import { mix } from "tinsel-ds/graphics";
import { BitSet, Char, Deque, Direction, Grid, List } from "tinsel-ds/puzzle";
import { BERRY, GOLD, GridView, NIGHT, ramp, SLATE, Stage } from "tinsel-ds/scenes";

export const title = "Reindeer Maze";

const TURN_COST: u32 = 1000;
/** The score at the start, which leaves 0 to stand for a state that has not been reached. */
const START_SCORE: u32 = 1;

/** A state is a cell times four, plus a direction. */
class Maze {
  readonly start: i32;
  readonly end: i32;
  readonly scores: StaticArray<u32>;
  best: u32 = u32.MAX_VALUE;

  constructor(readonly grid: Grid) {
    this.start = grid.findOne(Char.UpperS);
    this.end = grid.findOne(Char.UpperE);
    this.scores = new StaticArray<u32>(grid.cells.length * 4);
  }
}

export function parse(input: Uint8Array): Maze {
  return new Maze(Grid.parse(input, "#.SE", Char.Hash));
}

export function part1(maze: Maze): u32 {
  search(maze, null);
  return maze.best - START_SCORE;
}

export function part2(maze: Maze): i32 {
  return bestTiles(maze).length;
}

/** Scores every state that is no dearer than the end. `order` gains them, cheapest first. */
function search(maze: Maze, order: List<i32> | null): void {
  const cells = maze.grid.cells;
  const steps = maze.grid.steps();
  const scores = maze.scores;
  const stepped = new Deque<i32>();
  const turned = new Deque<i32>();
  offer(scores, stepped, maze.start * 4 + Direction.Right, START_SCORE);
  while (!stepped.isEmpty || !turned.isEmpty) {
    const isStep = turned.isEmpty || (!stepped.isEmpty && scores[stepped[0]] <= scores[turned[0]]);
    const state = isStep ? stepped.popFront() : turned.popFront();
    const score = scores[state];
    if (score > maze.best) break;
    if (order) order.push(state);
    const cell = state >> 2;
    if (cell === maze.end) maze.best = score;

    const step = steps[state & 3];
    if (cells[cell + step] !== Char.Hash) offer(scores, stepped, state + step * 4, score + 1);
    // Facing a wall is of use only on the way to turning round, and that only at the start.
    const side = steps[(state & 3) ^ 1];
    const isStart = cell === maze.start;
    if (cells[cell + side] !== Char.Hash || isStart) {
      offer(scores, turned, state ^ 1, score + TURN_COST);
    }
    if (cells[cell - side] !== Char.Hash || isStart) {
      offer(scores, turned, state ^ 3, score + TURN_COST);
    }
  }
  if (maze.best === u32.MAX_VALUE) maze.grid.fail(maze.end, 'no way leads from "S" to "E"');
}

function offer(scores: StaticArray<u32>, queue: Deque<i32>, state: i32, score: u32): void {
  if (scores[state] !== 0 && scores[state] <= score) return;
  scores[state] = score;
  queue.pushBack(state);
}

/** The cells on any best path, from the end backwards. */
function bestTiles(maze: Maze): List<i32> {
  const scores = maze.scores;
  const states = new List<i32>();
  const listed = new BitSet(scores.length);
  const counted = new BitSet(maze.grid.cells.length);
  const tiles = new List<i32>();
  for (let direction = 0; direction < 4; direction++) {
    if (scores[maze.end * 4 + direction] === maze.best) states.push(maze.end * 4 + direction);
  }
  for (let index = 0; index < states.length; index++) {
    const state = states[index];
    if (!listed.add(state)) continue;
    if (counted.add(state >> 2)) tiles.push(state >> 2);
    const behind = state - maze.grid.step(state & 3) * 4;
    if (leadsTo(scores, behind, state, 1)) states.push(behind);
    if (leadsTo(scores, state ^ 1, state, TURN_COST)) states.push(state ^ 1);
    if (leadsTo(scores, state ^ 3, state, TURN_COST)) states.push(state ^ 3);
  }
  return tiles;
}

function leadsTo(scores: StaticArray<u32>, from: i32, to: i32, cost: u32): bool {
  return scores[from] !== 0 && scores[from] + cost === scores[to];
}

/** Floods the maze in order of score, and then traces the best paths back. */
export function render(maze: Maze): void {
  const grid = maze.grid;
  const stage = new Stage("Reindeer maze");
  const view = GridView.of(grid);
  view.fillAll(grid, Char.Hash, NIGHT);
  view.fillAll(grid, Char.Dot, SLATE);
  view.fillCell(maze.end, BERRY);
  const order = new List<i32>();
  const flooded = new BitSet(grid.cells.length);
  search(maze, order);
  stage.pace(order.length, 7);
  for (let index = 0; index < order.length; index++) {
    const cell = order[index] >> 2;
    const score = maze.scores[order[index]] - START_SCORE;
    if (flooded.add(cell)) {
      view.fillCell(cell, mix(ramp(score, maze.best * 2), NIGHT, 96));
    }
    stage.count(score, "score");
    stage.advance();
  }
  stage.show(45);

  const tiles = bestTiles(maze);
  stage.setTitle("The best paths");
  stage.pace(tiles.length, 3);
  for (let index = 0; index < tiles.length; index++) {
    view.fillCell(tiles[index], GOLD);
    stage.count(index + 1, "tiles");
    stage.advance();
  }
  stage.show();
}
