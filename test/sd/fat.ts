// A model of FAT16 and FAT32, so that `npm test` needs no other program. It makes images, and reads
// them back strictly. test/sd/debian holds the driver to the real tools.

export const SECTOR = 512;
const SLOT = 32;
const UNITS = [1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30];
export const PARTITION_START = 63;

/** Any image, with or without a partition table. */
export class Fat {
  constructor(image) {
    this.image = image;
    this.start = image[0] === 0xeb ? 0 : image.readUInt32LE(454) * SECTOR;
    const boot = image.subarray(this.start);
    this.is32 = boot.readUInt16LE(22) === 0;
    this.clusterBytes = boot[13] * SECTOR;
    this.table = this.start + boot.readUInt16LE(14) * SECTOR;
    this.tableBytes = (boot.readUInt16LE(22) || boot.readUInt32LE(36)) * SECTOR;
    this.root = this.table + 2 * this.tableBytes;
    this.data = this.root + boot.readUInt16LE(17) * SLOT;
    this.rootCluster = this.is32 ? boot.readUInt32LE(44) : 0;
    const end = this.start + (boot.readUInt16LE(19) || boot.readUInt32LE(32)) * SECTOR;
    this.clusters = Math.floor((end - this.data) / this.clusterBytes);
    this.end = this.is32 ? 0x0fffffff : 0xffff;
    this.next = 3;
  }

  link(cluster, copy = 0) {
    const at = this.table + copy * this.tableBytes + cluster * (this.is32 ? 4 : 2);
    return this.is32 ? this.image.readUInt32LE(at) & this.end : this.image.readUInt16LE(at);
  }

  setLink(cluster, link, copies = [0, 1]) {
    const width = this.is32 ? 4 : 2;
    for (const copy of copies) {
      this.image.writeUIntLE(link, this.table + copy * this.tableBytes + cluster * width, width);
    }
  }

  chain(first) {
    const chain = [];
    for (let at = first; first !== 0 && at < this.end - 7; at = this.link(at)) {
      if (at < 2 || chain.length > this.clusters) throw new Error(`A broken chain from ${first}.`);
      chain.push(at);
    }
    return chain;
  }

  bytesOf(cluster) {
    const at = this.data + (cluster - 2) * this.clusterBytes;
    return this.image.subarray(at, at + this.clusterBytes);
  }

  /** Views of a directory's slots. */
  slots(first) {
    const parts = first
      ? this.chain(first).map((cluster) => this.bytesOf(cluster))
      : [this.image.subarray(this.root, this.data)];
    return parts.flatMap((part) =>
      Array.from({ length: part.length / SLOT }, (_, n) => part.subarray(n * SLOT, (n + 1) * SLOT)),
    );
  }

  /** Every file and folder by path, each with its slot and its chain. */
  entries(first = this.rootCluster, prefix = "", found = new Map()) {
    let long = "";
    for (const slot of this.slots(first)) {
      if (slot[0] === 0) break;
      if (slot[0] !== 0xe5 && slot[11] === 0x0f) {
        long = String.fromCharCode(...UNITS.map((at) => slot.readUInt16LE(at))) + long;
        continue;
      }
      const path = prefix + (long.split("\0")[0] || shortName(slot));
      long = "";
      if (slot[0] === 0xe5 || slot[0] === 0x2e || slot[11] & 0x08) continue;
      const chain = this.chain(slot.readUInt16LE(20) * 0x10000 + slot.readUInt16LE(26));
      const isFolder = (slot[11] & 0x10) !== 0;
      found.set(path, { slot, chain, isFolder, size: slot.readUInt32LE(28) });
      if (isFolder) this.entries(chain[0], `${path}/`, found);
    }
    return found;
  }

  /** Every file's bytes by path. Throws if chains cross, or do not match their sizes. */
  files() {
    const owned = new Set(this.chain(this.rootCluster));
    const files = new Map();
    for (const [path, { chain, isFolder, size }] of this.entries()) {
      for (const cluster of chain) {
        if (owned.has(cluster)) throw new Error(`${path} shares cluster ${cluster}.`);
        owned.add(cluster);
      }
      if (isFolder) continue;
      if (chain.length !== Math.ceil(size / this.clusterBytes)) throw new Error(`${path}'s size.`);
      files.set(path, Buffer.concat(chain.map((at) => this.bytesOf(at))).subarray(0, size));
    }
    this.owned = owned;
    return files;
  }

  text(path) {
    return this.files().get(path)?.toString();
  }

  freeClusters() {
    const all = Array.from({ length: this.clusters }, (_, index) => index + 2);
    return all.filter((cluster) => this.link(cluster) === 0);
  }

  lostClusters() {
    this.files();
    return this.clusters - this.freeClusters().length - this.owned.size;
  }

  /** Every third cluster is skipped, so all but the smallest files are in pieces. */
  allocate(bytes) {
    const chain = [];
    for (; chain.length * this.clusterBytes < bytes.length; this.next++) {
      if (this.next % 3 !== 0 && this.link(this.next) === 0) chain.push(this.next);
    }
    for (const [index, cluster] of chain.entries()) {
      this.setLink(cluster, chain[index + 1] ?? this.end);
      bytes.copy(this.bytesOf(cluster).fill(0), 0, index * this.clusterBytes);
    }
    return chain[0] ?? 0;
  }

  /** Adds a file, with its folders, or with null an empty folder. Each gets a long name. */
  add(path, contents) {
    const cut = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(cut, 0));
    const parent = folder ? (this.entries().get(folder)?.chain[0] ?? this.add(folder, null)) : 0;
    const bytes = contents === null ? Buffer.alloc(SECTOR) : Buffer.from(contents);
    const first = this.allocate(bytes);
    if (contents === null) {
      this.bytesOf(first).set(shortSlot(".", 0x10, first, 0));
      this.bytesOf(first).set(shortSlot("..", 0x10, parent, 0), SLOT);
    }
    const directory = parent || this.rootCluster;
    const used = this.slots(directory).filter((slot) => slot[0] !== 0).length;
    const [attributes, size] = contents === null ? [0x10, 0] : [0x20, bytes.length];
    const short = shortSlot(`F~${used + 1}`, attributes, first, size);
    const added = [...longSlots(path.slice(cut + 1), short), short];
    while (this.slots(directory).length < used + added.length) {
      this.setLink(this.chain(directory).at(-1), this.allocate(Buffer.alloc(SECTOR)));
    }
    const slots = this.slots(directory);
    for (const [index, slot] of added.entries()) slots[used + index].set(slot);
    return first;
  }
}

function shortName(slot) {
  const part = (from, to, flag) => {
    const text = slot.toString("latin1", from, to).trimEnd();
    return slot[12] & flag ? text.toLowerCase() : text;
  };
  return [part(0, 8, 0x08), part(8, 11, 0x10)].filter(Boolean).join(".");
}

function shortSlot(name, attributes, cluster, size) {
  const slot = Buffer.alloc(SLOT);
  slot.write(name.padEnd(11));
  slot[11] = attributes;
  slot.writeUInt16LE(cluster >>> 16, 20);
  slot.writeUInt16LE(cluster & 0xffff, 26);
  slot.writeUInt32LE(size, 28);
  return slot;
}

function longSlots(name, short) {
  const sum = short.subarray(0, 11).reduce((s, byte) => (((s & 1) << 7) + (s >> 1) + byte) & 255);
  const count = Math.ceil(name.length / UNITS.length);
  const padded = `${name}\0`.padEnd(count * UNITS.length, "\uffff");
  return Array.from({ length: count }, (_, index) => {
    const slot = Buffer.alloc(SLOT);
    slot.set([(index + 1) | (index + 1 === count ? 0x40 : 0)]);
    slot.set([0x0f, 0, sum], 11);
    for (const [n, at] of UNITS.entries()) {
      slot.writeUInt16LE(padded.charCodeAt(index * UNITS.length + n), at);
    }
    return slot;
  }).reverse();
}

/** An image that holds `files`, given by path. Free space is full of junk, as on a used card. */
export function makeImage(files = {}, layout = {}) {
  const { bits = 16, clusterSectors = 1, partitioned = false, clusters = 4200 } = layout;
  const [reserved, rootSectors] = bits === 32 ? [32, 0] : [1, 4];
  const tableSectors = Math.ceil(((clusters + 2) * bits) / 8 / SECTOR);
  const overhead = reserved + 2 * tableSectors + rootSectors;
  const total = overhead + clusters * clusterSectors;
  const start = partitioned ? PARTITION_START : 0;
  const image = Buffer.alloc((start + total) * SECTOR).fill(0x5a, (start + overhead) * SECTOR);
  const boot = image.subarray(start * SECTOR);
  boot.set([0xeb, 0x3c, 0x90, ...Buffer.from("TEST    "), 0, 2, clusterSectors, reserved, 0, 2]);
  boot.writeUInt16LE(rootSectors * 16, 17);
  boot[21] = 0xf8;
  boot.writeUInt32LE(total, 32);
  boot.writeUInt16LE(tableSectors, bits === 32 ? 36 : 22);
  for (const sector of [image, boot]) sector.writeUInt16LE(0xaa55, 510);
  if (partitioned) {
    image[450] = bits === 32 ? 0x0c : 0x06;
    image.writeUInt32LE(start, 454);
    image.writeUInt32LE(total, 458);
  }
  if (bits === 32) boot.writeUInt32LE(2, 44);
  const fat = new Fat(image);
  fat.setLink(0, fat.end - 7);
  fat.setLink(1, fat.end);
  if (bits === 32) {
    fat.setLink(2, fat.end);
    fat.bytesOf(2).fill(0);
  }
  for (const [path, contents] of Object.entries(files)) fat.add(path, contents);
  return image;
}
