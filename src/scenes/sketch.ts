// A drawn graph beside its adjacency matrix. Each edge is inked in turn, and lights its two cells.

import { Colour } from "../graphics/index";
import { Grid } from "../puzzle/grid";
import { sign } from "../puzzle/integer";
import { GridView } from "./grid-view";
import { accent, FLOOR, MIST, NIGHT, PANEL, SLATE, SNOW } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const SECONDS = 8;
const DRAWING_WIDTH = 132;
const MARGIN = 6;
/** Steps in which each straight line is inked. */
const LINE_STEPS = 16;
const NODE_RADIUS = 6;
/** From this cell size on, the matrix has letters and digits. */
const LETTERED_CELL = 8;

/** `nodes` are cells of `drawing`, and an edge is the cells at which it starts, bends and ends. */
export function showSketch(title: string, drawing: Grid, nodes: i32[], edges: i32[][]): void {
  const stage = new Stage(title);
  const sketch = new Sketch(stage, drawing, nodes);
  let lines = 0;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    for (let end = 1; end < edge.length; end++)
      sketch.line(edge[end - 1], edge[end], LINE_STEPS, SLATE);
    lines += edge.length - 1;
  }
  sketch.drawNodes();
  stage.pace(lines * LINE_STEPS, min(SECONDS, lines));

  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    for (let step = 0; step < (edge.length - 1) * LINE_STEPS; step++) {
      const corner = step / LINE_STEPS;
      sketch.line(edge[corner], edge[corner + 1], (step % LINE_STEPS) + 1, accent(index));
      if (!stage.step()) continue;
      sketch.drawNodes();
      stage.catchUp();
    }
    sketch.enter(nodes.indexOf(edge[0]), nodes.indexOf(edge.at(-1)), accent(index));
    stage.count(index + 1, index === 0 ? "edge" : "edges");
  }
  sketch.drawNodes();
  stage.hold();
}

class Sketch {
  private readonly page: GridView;
  /** With a row and a column for the letters. */
  private readonly matrix: GridView;

  constructor(
    private readonly stage: Stage,
    private readonly drawing: Grid,
    private readonly nodes: i32[],
  ) {
    const top = STAGE_TOP + MARGIN;
    const height = STAGE_HEIGHT - 2 * MARGIN;
    const side = nodes.length + 1;
    const matrixWidth = STAGE_WIDTH - DRAWING_WIDTH;
    this.page = new GridView(
      drawing.width,
      drawing.height,
      MARGIN,
      top,
      DRAWING_WIDTH - 2 * MARGIN,
      height,
    );
    this.matrix = new GridView(side, side, DRAWING_WIDTH, top, matrixWidth - MARGIN, height);
    stage.canvas.fillRect(0, STAGE_TOP, DRAWING_WIDTH, STAGE_HEIGHT, FLOOR);
    for (let row = 1; row < side; row++) {
      this.write(0, row, drawing[nodes[row - 1]], SNOW);
      this.write(row, 0, drawing[nodes[row - 1]], SNOW);
      for (let column = 1; column < side; column++) this.drawEntry(column, row, "0", PANEL, SLATE);
    }
  }

  /** The first `steps` of the line between two cells. */
  line(from: i32, to: i32, steps: i32, colour: Colour): void {
    const x = this.page.centreX(this.drawing.x(from));
    const y = this.page.centreY(this.drawing.y(from));
    const dx = ((this.page.centreX(this.drawing.x(to)) - x) * steps) / LINE_STEPS;
    const dy = ((this.page.centreY(this.drawing.y(to)) - y) * steps) / LINE_STEPS;
    const asideX = abs(sign(dy));
    const asideY = 1 - asideX;
    this.stage.canvas.line(x, y, x + dx, y + dy, colour);
    this.stage.canvas.line(x + asideX, y + asideY, x + dx + asideX, y + dy + asideY, colour);
  }

  drawNodes(): void {
    const canvas = this.stage.canvas;
    const radius = this.page.cellSize < NODE_RADIUS ? NODE_RADIUS - 2 : NODE_RADIUS;
    for (let node = 0; node < this.nodes.length; node++) {
      const cell = this.nodes[node];
      const x = this.page.centreX(this.drawing.x(cell));
      const y = this.page.centreY(this.drawing.y(cell));
      canvas.fillCircle(x, y, radius, radius === NODE_RADIUS ? SNOW : MIST);
      canvas.character(this.drawing[cell], x - 2, y - 5, NIGHT);
    }
  }

  enter(from: i32, to: i32, colour: Colour): void {
    this.drawEntry(from + 1, to + 1, "1", colour, NIGHT);
    this.drawEntry(to + 1, from + 1, "1", colour, NIGHT);
  }

  private drawEntry(x: i32, y: i32, digit: string, ground: Colour, ink: Colour): void {
    const matrix = this.matrix;
    const side = matrix.cellSize - 1;
    if (matrix.cellSize >= LETTERED_CELL) matrix.fill(x, y, ground);
    else this.stage.canvas.fillRect(matrix.left(x), matrix.top(y), side, side, ground);
    this.write(x, y, digit.charCodeAt(0), ink);
  }

  private write(x: i32, y: i32, character: i32, colour: Colour): void {
    const matrix = this.matrix;
    if (matrix.cellSize < LETTERED_CELL) return;
    this.stage.canvas.character(character, matrix.centreX(x) - 2, matrix.centreY(y) - 4, colour);
  }
}
