// Checks of what the loader gave: card reads, the DLDI driver, and the SD card behind it.

import { cardCommandsWork, Route, romRoute } from "../../files/probe";
import { romPath } from "../../files/rom-file";
import { driverName, hasDriver, readSectors, SECTOR_BYTES } from "../../files/sd/dldi";
import { sdErrorMessage } from "../../files/sd/error";
import { openPath } from "../../files/sd/reader";
import { mountedVolume } from "../../files/sd/volume";
import { makeDirectories, startWriting } from "../../files/sd/writer";
import { TICKS_PER_SECOND, ticks } from "../../hardware/timer";
import { decimal } from "../figures";
import { loadsOnDemand } from "../load";
import { HOME } from "../sd/inputs";
import { checkedVolume } from "../sd/save";
import { hasCard } from "../sd/start";
import { problemText } from "../sd/status";
import { Finding, passedIf, Verdict } from "./finding";

const REPORT_PATH = "/tinsel/self-test.txt";
const TIMED_SECTORS: u32 = 128;

/** A flashcart is not asked once its driver has started: see src/files/probe.ts. */
export function checkCardReads(): Finding {
  const works = hasCard() ? romRoute() === Route.CardCommands : cardCommandsWork();
  if (works) return passedIf(true, "Card reads", "reach this ROM");
  const isOnCard = hasCard() && romRoute() === Route.SdCard;
  return new Finding(
    "Card reads",
    Verdict.Absent,
    isOnCard ? "not needed: ROM on SD" : "not served",
  );
}

/** Reads the same sectors in one transfer and one by one, to a buffer that is in the cache. */
export function checkDriver(scratch: usize): Finding {
  if (!hasDriver()) return new Finding("SD read", Verdict.Absent, "no DLDI driver");
  if (!hasCard()) return passedIf(false, "SD read", briefly(problemText));
  const volume = mountedVolume()!;
  const bytes = TIMED_SECTORS * SECTOR_BYTES;
  memory.fill(scratch, 0xa5, bytes + SECTOR_BYTES);
  const start = ticks();
  let isRead = readSectors(volume.start, TIMED_SECTORS, scratch);
  const speed = <i32>(((bytes >> 10) * TICKS_PER_SECOND) / (ticks() - start));
  for (let sector: u32 = 0; isRead && sector < TIMED_SECTORS; sector += 9) {
    const single = scratch + bytes + 4;
    isRead = readSectors(volume.start + sector, 1, single);
    if (isRead && memory.compare(single, scratch + sector * SECTOR_BYTES, SECTOR_BYTES) !== 0) {
      return passedIf(false, "SD read", "two reads differ");
    }
  }
  const kind = volume.isFat32 ? "FAT32" : "FAT16";
  return passedIf(
    isRead,
    "SD read",
    isRead ? `${kind}, ${decimal(speed)} KB/s` : briefly(sdErrorMessage()),
  );
}

/** Writes the report so far to the card, and reads it back. */
export function checkWriting(report: string, scratch: usize): Finding {
  if (!hasCard()) return new Finding("SD write", Verdict.Absent, "no card");
  const volume = checkedVolume();
  const bytes = String.UTF8.encode(report);
  const size = <u32>bytes.byteLength;
  const isReady = volume !== null && makeDirectories(volume, HOME);
  const writer = isReady ? startWriting(volume!, REPORT_PATH, size, false) : null;
  if (writer !== null) writer.put(changetype<usize>(bytes), size);
  const reader = writer !== null && writer.commit() ? openPath(REPORT_PATH) : null;
  if (reader === null || reader.size !== size || !reader.read(scratch, 0, size)) {
    return passedIf(false, "SD write", briefly(sdErrorMessage()));
  }
  const isSame = memory.compare(scratch, changetype<usize>(bytes), size) === 0;
  return passedIf(isSame, "SD write", isSame ? REPORT_PATH : "it reads back changed");
}

function briefly(message: string): string {
  const subject = "The SD card ";
  return message.startsWith(subject) ? message.substring(subject.length) : message;
}

export function describeDriver(): string {
  return hasDriver() ? driverName() : "none";
}

export function describeSolvers(): string {
  if (!loadsOnDemand()) return "All in RAM";
  return romRoute() === Route.SdCard ? `Read from ${romPath()}` : "Read by card commands";
}
