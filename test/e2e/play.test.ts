import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { awaitRun, bootRom, readAnswers } from "../../tools/test/index.js";
import { folderWith } from "../cli/process.js";
import { Fat, makeImage } from "../sd/fat.js";
import { startInstalled } from "./installed.js";

const PATIENCE_MS = 240_000;
const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const soon = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 200 });
let browser: Browser;

beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Put chromium on the PATH, or its path in CHROMIUM.");
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});
afterAll(() => browser?.close());

/** The page must ask nothing of any other host, and throw nothing. */
async function openPlay(cwd: string, ...names: string[]) {
  const { prints, output } = startInstalled(cwd, "play", ...names, "--port", "0");
  await prints(/Open http:\S+ /);
  const [url] = /http:\S+/.exec(output.stdout);
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().includes(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

function colourAt(page, x: number, y: number) {
  const read = (canvas, [x, y]) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
  return async () => (await page.locator("#bottom").evaluate(read, [x, y])).slice(0, 3);
}

async function drop(page, name: string, text: string) {
  const carry = ([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  };
  const dataTransfer = await page.evaluateHandle(carry, [name, text]);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("a program follows the mouse and the keys, and every save", async () => {
  const cwd = folderWith({});
  await startInstalled(cwd, "init", "--program").ended;
  const page = await openPlay(cwd);
  await soon(colourAt(page, 128, 96)).toEqual(RED);

  const screen = page.locator("#bottom");
  const { width, height } = await screen.boundingBox();
  await screen.click({ position: { x: (40 / 256) * width, y: (150 / 192) * height } });
  await soon(colourAt(page, 40, 150)).toEqual(RED);
  await page.keyboard.down("ArrowRight");
  await soon(colourAt(page, 255, 150)).toEqual(RED);
  await page.keyboard.up("ArrowRight");

  const main = join(cwd, "src/main.ts");
  const source = readFileSync(main, "utf8");
  writeFileSync(main, source.replace("rgb(255, 0, 0)", "rgb(255, 0, 0"));
  await soon(() => page.textContent("#error")).toMatch(/main\.ts:\d+.*'\)' expected/);
  writeFileSync(main, source.replace("rgb(255, 0, 0)", "rgb(0, 255, 0)"));
  await soon(colourAt(page, 128, 96)).toEqual(GREEN);
  expect(await page.isVisible("#error")).toBe(false);
});

test("a .nds file reloads on rebuild, and a dropped input runs and is in the download", async () => {
  const cwd = folderWith({ "inputs/2024/01.txt": "1 3\n" });
  const build = () => startInstalled(cwd, "build", "2024/01", "-o", "one.nds").ended;
  await build();
  const page = await openPlay(cwd, "one.nds");
  const answers = () => page.locator("#answers dd").allTextContents();
  await soon(answers).toEqual(["2", "0"]);
  writeFileSync(join(cwd, "inputs/2024/01.txt"), "4 4\n");
  await build();
  await soon(answers).toEqual(["0", "4"]);

  await page.selectOption("#puzzle", "2024/01");
  await drop(page, "page.txt", "<html><body>");
  await soon(() => page.textContent("#error")).toContain("saved HTML page");
  await drop(page, "<b>mine</b>.txt", "1   5\r\n5   9\r\n");
  await soon(answers).toEqual(["8", "5"]);
  expect(await page.textContent("#name")).toBe("2024/01 with <b>mine</b>.txt");

  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  expect(download.suggestedFilename()).toBe("2024-01.nds");
  const ds = await bootRom(await download.path());
  expect(awaitRun(ds, 5)).toBe(true);
  expect(readAnswers(ds)).toMatchObject({ part1: "8", part2: "5" });
  ds.close();

  await page.click("#eject");
  await soon(answers).toEqual(["0", "4"]);
});

test("with --sd, the page solves the card's input and saves the answer in the image", async () => {
  const cwd = folderWith({ "card.img": makeImage({ "tinsel/inputs/2024/01.txt": "3 9\n4 20\n" }) });
  const page = await openPlay(cwd, "2024/01", "--sd", "card.img");
  await soon(() => page.locator("#answers dd").allTextContents()).toEqual(["22", "0"]);
  const saved = new Fat(readFileSync(join(cwd, "card.img"))).text("tinsel/answers.tsv");
  expect(saved).toContain("2024/01\tinputs/2024/01.txt\t22\t0\t");
});
