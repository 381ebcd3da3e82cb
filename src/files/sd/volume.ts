// Finds the card's FAT16 or FAT32 volume, behind a partition table or not, and checks its layout.

import { SECTOR_BITS, SECTOR_BYTES, startDriver } from "./dldi";
import { damaged, fail, join, SdError } from "./error";
import { Sectors } from "./sectors";

/** Offsets in a boot sector. */
enum Boot {
  Maker = 3,
  SectorBytes = 11,
  ClusterSectors = 13,
  ReservedSectors = 14,
  Tables = 16,
  RootEntries = 17,
  Sectors16 = 19,
  Media = 21,
  TableSectors16 = 22,
  Sectors32 = 32,
  TableSectors32 = 36,
  Flags = 40,
  Version = 42,
  RootCluster = 44,
  InfoSector = 48,
  BackupSector = 50,
  LayoutEnd = 52,
  /** Up to the end of FAT32's serial number. */
  IdentityEnd = 71,
  Signature = 510,
}

const SIGNATURE: u32 = 0xaa55;
const ONLY_ONE_TABLE_IN_USE: u32 = 1 << 7;
/** The "EXFA" of "EXFAT", and the "NTFS", in place of the maker's name. */
const EXFAT: u32 = 0x41465845;
const NTFS: u32 = 0x5346544e;
const SHORT_JUMP: u8 = 0xeb;
const NEAR_JUMP: u8 = 0xe9;

const PARTITIONS: usize = 446;
const PARTITION_BYTES: usize = 16;
const PARTITION_TYPE: usize = 4;
const PARTITION_START: usize = 8;
const PARTITION_SECTORS: usize = 12;
const TYPE_EXFAT_OR_NTFS: u8 = 0x07;
const TYPE_GPT: u8 = 0xee;
/** A bit for each type of FAT partition: 0x01, 0x04, 0x06, 0x0B, 0x0C and 0x0E. */
const FAT_TYPES: u32 = 0x5852;

export const FIRST_CLUSTER: u32 = 2;
export const ENTRY_BYTES: u32 = 32;
const LEAST_FAT16_CLUSTERS: u32 = 4085;
const MOST_FAT16_CLUSTERS: u32 = 65524;
const MOST_FAT32_CLUSTERS: u32 = 0x0ffffff4;

/** Sectors are numbered from the card's first. */
@final
export class Volume {
  readonly sectors: Sectors = new Sectors();
  start: u32 = 0;
  end: u32 = 0;
  isFat32: bool = false;
  media: u32 = 0;
  /** A cluster has 2 to this power of sectors. */
  clusterShift: u32 = 0;
  clusters: u32 = 0;
  /** The FAT that is read, and how many copies follow on from it, itself included. */
  table: u32 = 0;
  tables: u32 = 0;
  tableSectors: u32 = 0;
  /** FAT16's root directory lies from here up to `data`. */
  root: u32 = 0;
  /** FAT32's root directory. It is 0 in FAT16. */
  rootCluster: u32 = 0;
  data: u32 = 0;
  /** FAT32's count of free clusters and its spare boot sector, or 0. */
  info: u32 = 0;
  backup: u32 = 0;
  /** Whether it has passed the checks that must come before a write. */
  isSound: bool = false;
  /** Where the search for a free cluster goes on. */
  nextFree: u32 = FIRST_CLUSTER;
  private readonly identity: ArrayBuffer = new ArrayBuffer(Boot.IdentityEnd);

  get clusterSectors(): u32 {
    return 1 << this.clusterShift;
  }

  get clusterBits(): u32 {
    return this.clusterShift + SECTOR_BITS;
  }

  has(cluster: u32): bool {
    return cluster - FIRST_CLUSTER < this.clusters;
  }

  sectorOf(cluster: u32): u32 {
    return this.data + ((cluster - FIRST_CLUSTER) << this.clusterShift);
  }

  clustersFor(bytes: u32): u32 {
    return bytes === 0 ? 0 : ((bytes - 1) >> this.clusterBits) + 1;
  }

  /** The address of a sector's bytes, which lasts until the next read or write. 0 is a failure. */
  read(sector: u32): usize {
    return this.sectors.data.at(sector, sector + 1);
  }

  mount(): bool {
    if (!startDriver()) return false;
    this.sectors.forget();
    const first = this.read(0);
    if (first === 0) return false;
    if (field16(first, Boot.Signature) !== SIGNATURE) return unsupported("is not formatted");
    if (isBootSector(first)) return this.open(0, u32.MAX_VALUE);
    let otherType: u8 = 0;
    for (let index: usize = 0; index < 4; index++) {
      const partition = first + PARTITIONS + index * PARTITION_BYTES;
      const type = load<u8>(partition, PARTITION_TYPE);
      if (type < 32 && ((FAT_TYPES >> type) & 1) !== 0) {
        return this.open(
          field32(partition, PARTITION_START),
          field32(partition, PARTITION_SECTORS),
        );
      }
      if (otherType === 0) otherType = type;
    }
    if (otherType === TYPE_EXFAT_OR_NTFS) return unsupported("is exFAT or NTFS");
    return unsupported(otherType === TYPE_GPT ? "has GPT partitions" : "has no FAT partition");
  }

  /** Whether this is still the card that was mounted. */
  isStillThere(): bool {
    this.sectors.forget();
    const boot = this.read(this.start);
    if (boot === 0) return false;
    if (memory.compare(boot, changetype<usize>(this.identity), Boot.IdentityEnd) === 0) return true;
    return fail(SdError.Io, "The SD card has been changed. Switch off and on again.");
  }

  /** Whether FAT32's spare boot sector, if there is one, gives the same layout. */
  matchesBackup(): bool {
    if (this.backup === 0) return true;
    const spare = this.read(this.backup);
    if (spare === 0) return false;
    if (field16(spare, Boot.Signature) !== SIGNATURE) return true;
    const own = changetype<usize>(this.identity) + Boot.SectorBytes;
    return (
      memory.compare(spare + Boot.SectorBytes, own, Boot.LayoutEnd - Boot.SectorBytes) === 0 ||
      damaged("its boot sector differs from the spare one")
    );
  }

  private open(start: u32, room: u32): bool {
    const boot = this.read(start);
    if (boot === 0) return false;
    if (field32(boot, Boot.Maker) === EXFAT) return unsupported("is exFAT");
    if (field32(boot, Boot.Maker) === NTFS) return unsupported("is NTFS");
    if (field16(boot, Boot.Signature) !== SIGNATURE || !isBootSector(boot)) {
      return damaged("its partition has no boot sector");
    }
    const sectorBytes = field16(boot, Boot.SectorBytes);
    if (sectorBytes > SECTOR_BYTES && popcnt(sectorBytes) === 1) {
      return unsupported("has sectors of more than 512 bytes");
    }
    memory.copy(changetype<usize>(this.identity), boot, Boot.IdentityEnd);
    this.start = start;
    if (sectorBytes !== SECTOR_BYTES || !this.layOut(boot, min(room, u32.MAX_VALUE - start))) {
      return damaged("its boot sector makes no sense");
    }
    return this.isFat32 || this.clusters >= LEAST_FAT16_CLUSTERS || unsupported("is FAT12");
  }

  /** Returns whether the parts that the boot sector describes fit together, in `room` sectors. */
  private layOut(boot: usize, room: u32): bool {
    const isFat32 = field16(boot, Boot.TableSectors16) === 0;
    const clusterSectors = <u32>load<u8>(boot + Boot.ClusterSectors);
    const reserved = field16(boot, Boot.ReservedSectors);
    const tables = <u32>load<u8>(boot + Boot.Tables);
    const tableSectors = field16(boot, Boot.TableSectors16) || field32(boot, Boot.TableSectors32);
    const rootSectors = (field16(boot, Boot.RootEntries) * ENTRY_BYTES) >> SECTOR_BITS;
    const total = field16(boot, Boot.Sectors16) || field32(boot, Boot.Sectors32);
    const overhead = <u64>tables * tableSectors + reserved + rootSectors;
    if (popcnt(clusterSectors) !== 1 || reserved === 0 || tables < 1 || tables > 2) return false;
    if (total > room || overhead >= total || isFat32 !== (rootSectors === 0)) return false;
    if (rootSectors * SECTOR_BYTES !== field16(boot, Boot.RootEntries) * ENTRY_BYTES) return false;

    this.isFat32 = isFat32;
    this.end = this.start + total;
    this.media = load<u8>(boot + Boot.Media);
    this.clusterShift = ctz(clusterSectors);
    this.clusters = (total - <u32>overhead) >> this.clusterShift;
    this.table = this.start + reserved;
    this.tables = tables;
    this.tableSectors = tableSectors;
    this.data = this.start + <u32>overhead;
    this.root = this.data - rootSectors;
    const links = <u64>tableSectors * (SECTOR_BYTES >> (isFat32 ? 2 : 1));
    const hasRoom = links >= <u64>this.clusters + FIRST_CLUSTER;
    if (isFat32) return hasRoom && this.layOutFat32(boot, reserved);
    return (
      this.clusters < LEAST_FAT16_CLUSTERS || (hasRoom && this.clusters <= MOST_FAT16_CLUSTERS)
    );
  }

  private layOutFat32(boot: usize, reserved: u32): bool {
    const flags = field16(boot, Boot.Flags);
    if ((flags & ONLY_ONE_TABLE_IN_USE) !== 0) {
      if ((flags & 15) >= this.tables) return false;
      this.table += (flags & 15) * this.tableSectors;
      this.tables = 1;
    }
    const info = field16(boot, Boot.InfoSector);
    const backup = field16(boot, Boot.BackupSector);
    this.info = info > 0 && info < reserved ? this.start + info : 0;
    this.backup = backup > 0 && backup < reserved ? this.start + backup : 0;
    this.rootCluster = field32(boot, Boot.RootCluster);
    const isKnown = field16(boot, Boot.Version) === 0 && this.clusters <= MOST_FAT32_CLUSTERS;
    return isKnown && this.has(this.rootCluster);
  }
}

/** A partition table's sector may open with a jump too, but has no sector size after it. */
function isBootSector(sector: usize): bool {
  const maker = field32(sector, Boot.Maker);
  const jumps = load<u8>(sector) === SHORT_JUMP || load<u8>(sector) === NEAR_JUMP;
  const hasLayout = popcnt(field16(sector, Boot.SectorBytes)) === 1;
  return maker === EXFAT || maker === NTFS || (jumps && hasLayout);
}

function unsupported(what: string): bool {
  return fail(SdError.Unsupported, join("The SD card ", what, ": Tinsel needs FAT32 or FAT16."));
}

function field16(sector: usize, offset: usize): u32 {
  return <u32>load<u8>(sector + offset) | ((<u32>load<u8>(sector + offset, 1)) << 8);
}

function field32(sector: usize, offset: usize): u32 {
  return field16(sector, offset) | (field16(sector, offset + 2) << 16);
}

let current: Volume | null = null;

/** The card's volume, or null. A card that could not be mounted is tried again each time. */
export function mountedVolume(): Volume | null {
  if (current === null) {
    const volume = new Volume();
    if (volume.mount()) current = volume;
  }
  return current;
}

/** Call this when another module may have written to the card. */
export function forgetSectors(): void {
  const volume = current;
  if (volume !== null) volume.sectors.forget();
}

export function unmount(): void {
  current = null;
}
