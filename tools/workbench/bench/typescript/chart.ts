// The benchmark of standard TypeScript as an SVG chart: a bar for each emulator, on a linear scale.

import { COLOUR, label, picture, WIDTH } from "../chart.js";
import { milliseconds, ratio } from "../tables.js";
import type { TypeScriptBench } from "./index.js";
import type { Both } from "./measure.js";
import { KERNEL_TARGET } from "./tables.js";

const HEADING = 58;
const PITCH = 32;
const BAR = 12;
/** Within a panel: room for the names, and for the figure after the longest bar. */
const MARGIN = { left: 84, right: 56 };
const EMULATORS = [
  { on: "melonds", name: "melonDS", colour: COLOUR.bar },
  { on: "desmume", name: "DeSmuME", colour: "#9db4d6" },
] as const;

interface Panel {
  heading: string;
  rows: [name: string, figures: Both][];
  format: (figure: number) => string;
  target?: number;
}

const box = (x: number, y: number, width: number, colour: string): string =>
  `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${BAR}" fill="${colour}"/>`;

function draw({ heading, rows, format, target }: Panel, left: number, width: number): string[] {
  const most = Math.max(target ?? 0, ...rows.flatMap(([, figures]) => Object.values(figures)));
  const scale = (width - MARGIN.left - MARGIN.right) / most;
  const axis = left + MARGIN.left;
  const shapes = [label(left + 12, 22, "start", heading, "bold")];
  for (const [index, { name, colour }] of EMULATORS.entries()) {
    const x = axis + 90 * index;
    shapes.push(box(x, 32, BAR, colour), label(x + BAR + 4, 42, "start", name));
  }
  if (target) {
    const [x, bottom] = [axis + target * scale, HEADING + rows.length * PITCH];
    const line = `<path d="M${x.toFixed(1)} ${HEADING - 4}V${bottom}" stroke="#b0b6be" stroke-dasharray="3"/>`;
    shapes.push(line, label(x, bottom + 14, "middle", `Target for the mean: ${target}x`));
  }
  for (const [row, [name, figures]] of rows.entries()) {
    const top = HEADING + row * PITCH;
    shapes.push(label(axis - 6, top + BAR + 4, "end", name));
    for (const [index, { on, colour }] of EMULATORS.entries()) {
      const [y, length] = [top + index * (BAR + 1), figures[on] * scale];
      shapes.push(
        box(axis, y, length, colour),
        label(axis + length + 4, y + 10, "start", format(figures[on])),
      );
    }
  }
  return shapes;
}

export function drawTypeScriptChart({ programs, kernels }: TypeScriptBench): string {
  const all: Panel[] = [
    {
      heading: "Programs: milliseconds of emulated time",
      rows: programs.map(({ program, ms }) => [program, ms]),
      format: milliseconds,
    },
    {
      heading: "Kernels: time as a multiple of C's",
      rows: kernels.map((row) => [row.kernel, row.ratio]),
      format: ratio,
      target: KERNEL_TARGET,
    },
  ];
  const panels = all.filter(({ rows }) => rows.length > 0);
  const width = WIDTH / panels.length;
  const height = HEADING + Math.max(programs.length, kernels.length + 1) * PITCH;
  return picture(
    height,
    panels.flatMap((panel, index) => draw(panel, index * width, width)),
  );
}
