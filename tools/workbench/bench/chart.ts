// The puzzles' times as an SVG chart: a panel for each year, a bar for each day, on a log scale.

import { groupOf, type PuzzleBench, type PuzzleTimes } from "./puzzles.js";

export const WIDTH = 760;
const LEFT = 56;
const RIGHT = 16;
const PANEL = { heading: 34, plot: 110, labels: 26 };
const PANEL_HEIGHT = PANEL.heading + PANEL.plot + PANEL.labels;
const FASTEST_POWER = -1;
const SCALE_LABELS = ["0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s"];
const DECADES = SCALE_LABELS.length - 1;
/** The panel that years with one puzzle share. */
const LONE = "Single puzzles";
export const COLOUR = { paper: "#ffffff", rule: "#e3e6ea", ink: "#24292f", bar: "#2f7d5b" };

export function label(
  x: number,
  y: number,
  anchor: string,
  words: string,
  weight = "normal",
): string {
  const safe = words.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}" font-weight="${weight}">${safe}</text>`;
}

function panel(name: string, rows: PuzzleTimes[], top: number): string[] {
  const seconds = rows.reduce((ms, row) => ms + row.deviceMs.total, 0) / 1000;
  const heading = `${name}: ${seconds.toFixed(2)} s of emulated time`;
  const floor = top + PANEL.heading + PANEL.plot;
  const scale = SCALE_LABELS.flatMap((words, decade) => {
    const y = floor - (decade * PANEL.plot) / DECADES;
    const rule = `<path d="M${LEFT} ${y}H${WIDTH - RIGHT}" stroke="${COLOUR.rule}"/>`;
    return [rule, label(LEFT - 6, y + 4, "end", words)];
  });
  const pitch = (WIDTH - LEFT - RIGHT) / rows.length;
  const width = Math.min(pitch * 0.7, 24);
  const bars = rows.flatMap(({ puzzle, deviceMs }, index) => {
    const decades = Math.min(Math.log10(deviceMs.total) - FASTEST_POWER, DECADES);
    const height = Math.max(1, (decades * PANEL.plot) / DECADES);
    const middle = LEFT + (index + 0.5) * pitch;
    const [x, y, w, h] = [middle - width / 2, floor - height, width, height].map((n) =>
      n.toFixed(1),
    );
    const bar = `<rect x="${x}" y="${y}" width="${w}" height="${h}" fill="${COLOUR.bar}"/>`;
    return [bar, label(middle, floor + 15, "middle", puzzle.replace(`${name}/`, ""))];
  });
  return [label(LEFT, top + 22, "start", heading, "bold"), ...scale, ...bars];
}

export function drawChart({ puzzles, totals }: PuzzleBench): string {
  const lone = totals.filter((total) => total.puzzles === 1).map(({ group }) => group);
  const panelOf = (row: PuzzleTimes): string => (lone.includes(groupOf(row)) ? LONE : groupOf(row));
  const names = [...new Set(puzzles.map(panelOf))].sort(
    (a, b) => Number(a === LONE) - Number(b === LONE),
  );
  const height = names.length * PANEL_HEIGHT;
  const panels = names.flatMap((name, index) => {
    const rows = puzzles.filter((row) => panelOf(row) === name);
    return panel(name, rows, index * PANEL_HEIGHT);
  });
  return picture(height, panels);
}

export function picture(height: number, shapes: string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="${COLOUR.ink}">`,
    `<rect width="${WIDTH}" height="${height}" fill="${COLOUR.paper}"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
