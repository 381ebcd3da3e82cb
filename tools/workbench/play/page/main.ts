// The page of `tinsel play`: keeps the console loaded with the server's ROM, or with one that the
// server has packed around a dropped input.

import type { PlayState } from "../protocol.js";
import { readAnswers } from "./answers.js";
import { connectButtons, connectStylus } from "./controls.js";
import { Handheld } from "./handheld.js";
import * as panel from "./panel.js";

const { element } = panel;
/** Enough to show the server that an input is over its limit of 1 MiB. */
const MAX_UPLOAD_BYTES = 1024 * 1024 + 1;

interface Cartridge {
  rom: Uint8Array<ArrayBuffer>;
  name: string;
  fileName: string;
}

const handheld = new Handheld(element("top"), element("bottom"));
const puzzle = element<HTMLSelectElement>("puzzle");
let state: PlayState | undefined;
let input: { name: string; bytes: ArrayBuffer } | undefined;
let cartridge: Cartridge | undefined;
/** Why the last thing that this page asked for failed. */
let problem: string | undefined;
let connected = false;
let pending = 0;
let queue = Promise.resolve();
let runsSeen = 0;

function refresh(): void {
  const busy = pending > 0 || state?.building;
  const resting = cartridge ? "Running in melonDS" : "Nothing to run yet";
  panel.showStatus(connected ? (busy ? "Building…" : resting) : "Not connected to tinsel play");
  panel.showName(cartridge?.name ?? state?.name ?? "");
  panel.showError(state?.error ?? problem);
  element("eject").hidden = !input;
  for (const id of ["download", "restart"]) element<HTMLButtonElement>(id).disabled = !cartridge;
  document.body.classList.toggle("running", cartridge !== undefined);
}

/** Steps take turns, so that the last one asked for is the one that stays. */
function enqueue(step: () => Promise<void>): void {
  pending++;
  refresh();
  queue = queue.then(async () => {
    problem = await step().then(
      () => undefined,
      (error: Error) => error.message,
    );
    pending--;
    refresh();
  });
}

async function fetchRom(path: string, request?: RequestInit): Promise<Cartridge["rom"]> {
  const response = await fetch(path, request);
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

async function boot(next: Cartridge): Promise<void> {
  await handheld.boot(next.rom, state?.hasCard ?? false);
  cartridge = next;
  runsSeen = 0;
  panel.showAnswers([]);
}

async function load(): Promise<void> {
  if (input) {
    const id = puzzle.value;
    const name = `${id} with ${input.name}`;
    const request = { method: "POST", body: input.bytes };
    const rom = await fetchRom(`/input?puzzle=${encodeURIComponent(id)}`, request);
    await boot({ rom, name, fileName: `${id.replace("/", "-")}.nds` });
  } else if (state?.version) {
    await boot({ rom: await fetchRom("/rom"), name: state.name, fileName: state.fileName });
  }
}

handheld.onFrame = (ds) => {
  const runs = state ? ds.readU32(state.report.sequence) : 0;
  if (!state || runs === runsSeen) return;
  runsSeen = runs;
  panel.showAnswers(readAnswers(ds, state.report));
};
connectButtons(handheld);
connectStylus(handheld, element("bottom"));

panel.onFile((file) =>
  enqueue(async () => {
    if (!state?.puzzles.length) throw new Error("This program takes no input.");
    input = { name: file.name, bytes: await file.slice(0, MAX_UPLOAD_BYTES).arrayBuffer() };
    panel.showAnswers([]);
    await load();
  }),
);
puzzle.addEventListener("change", () => input && enqueue(load));
panel.onClick("restart", () => enqueue(async () => cartridge && boot(cartridge)));
panel.onClick("download", () => cartridge && panel.download(cartridge.fileName, cartridge.rom));
panel.onClick("eject", () =>
  enqueue(() => {
    input = undefined;
    return load();
  }),
);

addEventListener("error", ({ message }) => {
  problem = message;
  refresh();
});

const events = new EventSource("/events");
events.addEventListener("message", ({ data }) => {
  const before = state;
  state = JSON.parse(data) as PlayState;
  if (!connected) panel.showPuzzles(state.puzzles);
  connected = true;
  if (state.version !== before?.version) enqueue(load);
  refresh();
});
events.addEventListener("error", () => {
  connected = false;
  refresh();
});
