// The self-test: findings above, and below them the loader's facts and a mark to touch. One
// photograph of both screens says whether Tinsel works on a console.

import { romPath } from "../../files/rom-file";
import { Colour } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { loaderEntry, read8, read32 } from "../../runtime/native";
import { BERRY, GOLD, HOLLY, MIST, SLATE, SNOW } from "../../scenes/palette";
import { Puzzle } from "../archive";
import { awaitPresses, input } from "../controls";
import { BODY_TOP, drawFigure, drawFrame, FOOTER_TEXT } from "../draw/frame";
import { clearBottom, drawOnlyKey } from "../draw/keys";
import {
  box,
  LEFT,
  RIGHT,
  SMALL_HEIGHT,
  SMALL_WIDTH,
  shorten,
  write,
  writeRight,
} from "../draw/paint";
import { decimal, hexadecimal } from "../figures";
import { workspaceOf } from "../load";
import { present } from "../present";
import { releaseLatest } from "../results";
import { Finding, passedIf, Verdict } from "../self-test/finding";
import {
  checkArm7,
  checkCodeCache,
  checkDataCache,
  checkDivider,
  checkDma,
  checkExceptions,
  checkTimers,
  timeArithmetic,
  timeMemory,
} from "../self-test/machine";
import {
  checkCardReads,
  checkDriver,
  checkWriting,
  describeDriver,
  describeSolvers,
} from "../self-test/storage";

const STEPS = 12;
const NAME_LEFT = LEFT + 5 * SMALL_WIDTH;
const DETAIL_LEFT = NAME_LEFT + 11 * SMALL_WIDTH;
const DETAIL_COLUMNS = 25;
const FACT_LEFT = LEFT + 8 * SMALL_WIDTH;
const FACT_COLUMNS = 32;
const VERDICTS: StaticArray<string> = ["ok", "FAIL", "--"];

/** Off the middle, so that a mirrored or swapped axis shows. */
const MARK_X = 200;
const MARK_Y = 112;
const MARK_TOLERANCE = 12;

const SCFG_A9ROM: usize = 0x04004000;
/** The sieve's, and the menu's stack. The other checks need less than any cartridge leaves. */
const SCRATCH_BYTES: usize = 512 * 1024;
const CACHE_LINE_BYTES: usize = 32;

export function showSelfTest(puzzle: Puzzle): void {
  releaseLatest();
  const findings: Finding[] = [];
  const scratch = (workspaceOf(puzzle) + CACHE_LINE_BYTES - 1) & -CACHE_LINE_BYTES;
  const hasRoom = scratch + SCRATCH_BYTES <= <usize>DTCM_ADDRESS;
  for (let step = 0; step < STEPS; step++) {
    // A check that hangs the console is then the one after the last line.
    draw(findings, "Testing…");
    findings.push(perform(step, scratch, hasRoom, findings));
  }
  findings.push(new Finding("Touch", Verdict.Absent, "touch the mark below"));
  while (true) {
    draw(findings, summarise(findings));
    const presses = awaitPresses();
    if ((presses & Button.B) !== 0) return;
    if ((presses & Button.Touch) !== 0) findings[STEPS] = checkTouch();
  }
}

function perform(step: i32, scratch: usize, hasRoom: bool, earlier: Finding[]): Finding {
  if (step === 0) return checkDataCache(scratch);
  if (step === 1) return checkCodeCache(scratch);
  if (step === 2) return checkExceptions(scratch);
  if (step === 3) return checkDma(scratch);
  if (step === 4) return checkDivider();
  if (step === 5) return checkTimers();
  if (step === 6) return checkArm7();
  if (step === 7) return timeArithmetic();
  if (step === 8) {
    return hasRoom ? timeMemory(scratch) : new Finding("RAM time", Verdict.Absent, "no room");
  }
  if (step === 9) return checkCardReads();
  return step === 10 ? checkDriver(scratch) : checkWriting(asText(earlier), scratch);
}

function checkTouch(): Finding {
  const miss = max(abs(input.touchX - MARK_X), abs(input.touchY - MARK_Y));
  const place = `${decimal(input.touchX)}, ${decimal(input.touchY)}`;
  return passedIf(miss <= MARK_TOLERANCE, "Touch", `at ${place}: ${decimal(miss)} off`);
}

function summarise(findings: Finding[]): string {
  let failed = 0;
  for (let at = 0; at < findings.length; at++)
    failed += i32(findings[at].verdict === Verdict.Failed);
  return failed === 0 ? "Nothing failed" : `${decimal(failed)} failed`;
}

/** Names and values in turn. */
function facts(): string[] {
  const path = romPath();
  const isDsi = (read8(SCFG_A9ROM) & 3) === 1;
  return [
    "Mode",
    isDsi ? "DSi" : "DS",
    "DLDI",
    describeDriver(),
    "ROM",
    path.length > 0 ? path : "path unknown",
    "Solvers",
    describeSolvers(),
    "Leaving",
    loaderEntry() !== 0 ? "returns to the loader" : "switches off",
  ];
}

function buildId(): string {
  return hexadecimal(read32(BUILD_ID_ADDRESS));
}

function asText(findings: Finding[]): string {
  let text = `Build\t${buildId()}\n`;
  const pairs = facts();
  for (let at = 0; at < pairs.length; at += 2) text += `${pairs[at]}\t${pairs[at + 1]}\n`;
  for (let at = 0; at < findings.length; at++) {
    const finding = findings[at];
    text += `${finding.name}\t${VERDICTS[finding.verdict]}\t${finding.detail}\n`;
  }
  return text;
}

function draw(findings: Finding[], title: string): void {
  drawFrame("Tinsel • Self-test", title);
  for (let at = 0; at < findings.length; at++) {
    const finding = findings[at];
    const y = BODY_TOP + 1 + at * SMALL_HEIGHT;
    write(VERDICTS[finding.verdict], LEFT, y, colourOf(finding.verdict));
    write(finding.name, NAME_LEFT, y, SNOW);
    write(shorten(finding.detail, DETAIL_COLUMNS), DETAIL_LEFT, y, MIST);
  }
  drawFigure("Build", buildId(), LEFT);
  writeRight("Photograph both screens", RIGHT, FOOTER_TEXT, GOLD);

  clearBottom();
  const pairs = facts();
  for (let at = 0; at < pairs.length; at += 2) {
    write(pairs[at], LEFT, 8 + 6 * at, MIST);
    write(shorten(pairs[at + 1], FACT_COLUMNS), FACT_LEFT, 8 + 6 * at, SNOW);
  }
  writeRight("Touch the mark →", MARK_X - 20, MARK_Y - 4, MIST);
  box(MARK_X - MARK_TOLERANCE, MARK_Y, 2 * MARK_TOLERANCE + 1, 1, GOLD);
  box(MARK_X, MARK_Y - MARK_TOLERANCE, 1, 2 * MARK_TOLERANCE + 1, GOLD);
  drawOnlyKey(Button.B, "Back");
  present();
}

function colourOf(verdict: Verdict): Colour {
  return verdict === Verdict.Passed ? HOLLY : verdict === Verdict.Failed ? BERRY : SLATE;
}
