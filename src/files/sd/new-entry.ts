// Adds a name to a directory. All of its slots lie in one sector, so one write makes it appear.

import { clockStamp } from "../../hardware/calendar";
import { Allocation } from "./allocation";
import {
  ARCHIVE,
  DELETED,
  DIRECTORY,
  DOT,
  LAST_PIECE,
  LONG_NAME,
  MOST_SLOTS,
  NEVER_USED,
  Node,
  Slot,
  Slots,
} from "./directory";
import { SECTOR_BYTES } from "./dldi";
import { damaged, fail, SdError } from "./error";
import {
  checkNewName,
  numberShortName,
  SHORT_NAME_BYTES,
  shortChecksum,
  UNITS_AN_ENTRY,
  unitOffset,
  writeShortName,
} from "./names";
import { ENTRY_BYTES, Volume } from "./volume";

/** Short names are numbered from 1. Past this, counting on would be slow, so the number is a hash. */
const MOST_IN_ORDER: u32 = 4;
const SHORT_ENTRY = memory.data(ENTRY_BYTES, 4);

@final
export class NewEntry {
  private pieces: u32 = 0;
  /** Where its first slot goes. The sector is 0 if the directory must grow. */
  private sector: u32 = 0;
  private offset: u32 = 0;
  /** A sector that it leaves behind with slots that were never used, or 0. */
  private passed: u32 = 0;
  private lastCluster: u32 = 0;

  constructor(
    private readonly volume: Volume,
    private readonly parent: Node,
    private readonly name: string,
  ) {}

  get needsCluster(): bool {
    return this.sector === 0;
  }

  /** Chooses its short name and its place, and changes nothing. */
  plan(): bool {
    const name = this.name;
    if (!checkNewName(name)) return false;
    memory.fill(SHORT_ENTRY, 0, ENTRY_BYTES);
    if (!writeShortName(SHORT_ENTRY, name)) {
      this.pieces = (name.length + UNITS_AN_ENTRY - 1) / UNITS_AN_ENTRY;
      if (!this.chooseNumber()) return false;
    }
    return this.findPlace();
  }

  /** `spare` is the free cluster that `needsCluster` asked for. */
  write(allocation: Allocation, spare: u32, cluster: u32, size: u32, isDirectory: bool): bool {
    const volume = this.volume;
    if (this.passed !== 0 && !this.fillPassedSector()) return false;
    if (this.needsCluster) {
      const grown = new StaticArray<u32>(1).fill(spare);
      if (!clearCluster(volume, spare) || !allocation.chain(grown, 0, 1)) return false;
      if (!allocation.extend(this.lastCluster, spare)) return false;
      this.sector = volume.sectorOf(spare);
      this.offset = 0;
    }
    const draft = volume.sectors.edit(this.sector);
    if (draft === 0) return false;
    let slot = draft + this.offset;
    for (let piece = this.pieces; piece > 0; piece--, slot += ENTRY_BYTES) {
      this.writePiece(slot, piece);
    }
    memory.copy(slot, SHORT_ENTRY, ENTRY_BYTES);
    describeNew(slot, isDirectory ? DIRECTORY : ARCHIVE, cluster, size);
    return volume.sectors.write(this.sector, 1, draft);
  }

  private chooseNumber(): bool {
    let hash: u32 = 0;
    for (let at = 0; at < this.name.length; at++) hash = hash * 31 + this.name.charCodeAt(at);
    let attempt: u32 = 0;
    while (true) {
      attempt++;
      writeShortName(SHORT_ENTRY, this.name);
      const number = attempt <= MOST_IN_ORDER ? attempt : 1 + ((hash + attempt) % 99_999);
      numberShortName(SHORT_ENTRY, number);
      const slots = new Slots(this.volume, this.parent.cluster);
      let isTaken = false;
      while (!isTaken && slots.next() && load<u8>(slots.address) !== NEVER_USED) {
        isTaken = memory.compare(slots.address, SHORT_ENTRY, SHORT_NAME_BYTES) === 0;
      }
      if (!isTaken) return !slots.hasFailed;
    }
  }

  private findPlace(): bool {
    const slots = new Slots(this.volume, this.parent.cluster);
    let run: u32 = 0;
    let hasEnded = false;
    let previous: u32 = 0;
    while (slots.next()) {
      const lead = load<u8>(slots.address);
      // Whatever follows the mark of the end would come to life once that mark is taken.
      if (hasEnded && lead !== NEVER_USED && lead !== DELETED) {
        return damaged("a folder goes on past its end");
      }
      if (this.sector !== 0) return true;
      if (slots.offset === 0) {
        if (hasEnded) this.passed = previous;
        run = 0;
      }
      hasEnded = hasEnded || lead === NEVER_USED;
      previous = slots.sector;
      run = hasEnded || lead === DELETED ? run + 1 : 0;
      if (run <= this.pieces) continue;
      this.sector = slots.sector;
      this.offset = slots.offset - this.pieces * ENTRY_BYTES;
    }
    if (slots.hasFailed || this.sector !== 0) return !slots.hasFailed;
    if (hasEnded) this.passed = previous;
    this.lastCluster = slots.cluster;
    const canGrow = slots.cluster !== 0 && slots.count < MOST_SLOTS;
    return (
      canGrow || fail(SdError.Full, "The SD card's folder is full: it can hold no more names.")
    );
  }

  /** A slot that was never used ends a directory, and would hide the new name. */
  private fillPassedSector(): bool {
    const draft = this.volume.sectors.edit(this.passed);
    if (draft === 0) return false;
    for (let slot = draft; slot < draft + SECTOR_BYTES; slot += ENTRY_BYTES) {
      if (load<u8>(slot) === NEVER_USED) store<u8>(slot, DELETED);
    }
    return this.volume.sectors.write(this.passed, 1, draft);
  }

  private writePiece(slot: usize, piece: u32): void {
    const name = this.name;
    memory.fill(slot, 0, ENTRY_BYTES);
    store<u8>(slot, piece === this.pieces ? piece | LAST_PIECE : piece);
    store<u8>(slot, LONG_NAME, Slot.Attributes);
    store<u8>(slot, shortChecksum(SHORT_ENTRY), Slot.LongChecksum);
    for (let index = 0; index < UNITS_AN_ENTRY; index++) {
      const at = (<i32>piece - 1) * UNITS_AN_ENTRY + index;
      const unit = at < name.length ? name.charCodeAt(at) : at === name.length ? 0 : 0xffff;
      store<u8>(slot + unitOffset(index), unit);
      store<u8>(slot + unitOffset(index), unit >> 8, 1);
    }
  }
}

/** Points an entry at its contents, as of now. */
export function describe(slot: usize, cluster: u32, size: u32): void {
  const stamp = clockStamp();
  store<u16>(slot, cluster >> 16, Slot.ClusterHigh);
  store<u16>(slot, cluster, Slot.ClusterLow);
  store<u32>(slot, size, Slot.Size);
  store<u16>(slot, stamp, Slot.WrittenTime);
  store<u16>(slot, stamp >> 16, Slot.WrittenDate);
  store<u16>(slot, stamp >> 16, Slot.ReadDate);
}

function describeNew(slot: usize, attributes: u32, cluster: u32, size: u32): void {
  describe(slot, cluster, size);
  store<u8>(slot, attributes, Slot.Attributes);
  store<u16>(slot, load<u16>(slot, Slot.WrittenTime), Slot.CreatedTime);
  store<u16>(slot, load<u16>(slot, Slot.WrittenDate), Slot.CreatedDate);
}

function clearCluster(volume: Volume, cluster: u32): bool {
  const draft = volume.sectors.draft;
  memory.fill(draft, 0, SECTOR_BYTES);
  for (let index: u32 = 0; index < volume.clusterSectors; index++) {
    if (!volume.sectors.write(volume.sectorOf(cluster) + index, 1, draft)) return false;
  }
  return true;
}

/** Makes a free cluster an empty directory, with its "." and "..". */
export function formatDirectory(volume: Volume, cluster: u32, parent: Node): bool {
  if (!clearCluster(volume, cluster)) return false;
  const draft = volume.sectors.draft;
  for (let dots: u32 = 1; dots <= 2; dots++) {
    const slot = draft + (dots - 1) * ENTRY_BYTES;
    memory.fill(slot, 0x20, SHORT_NAME_BYTES);
    memory.fill(slot, DOT, dots);
    const isRoot = parent.sector === 0;
    describeNew(slot, DIRECTORY, dots === 1 ? cluster : isRoot ? 0 : parent.cluster, 0);
  }
  return volume.sectors.write(volume.sectorOf(cluster), 1, draft);
}
