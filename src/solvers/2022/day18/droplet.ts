export enum Voxel {
  Air = 0,
  Lava = 1,
  Steam = 2,
}

/** Cubes in their bounding box, which has a layer of air all round. */
@final
export class Droplet {
  readonly voxels: StaticArray<u8>;
  /** What to add to a cell to move by one in y, and in z. */
  readonly rowStep: i32;
  readonly layerStep: i32;

  constructor(
    readonly width: i32,
    readonly depth: i32,
    readonly height: i32,
  ) {
    this.voxels = new StaticArray<u8>(width * depth * height);
    this.rowStep = width;
    this.layerStep = width * depth;
  }

  index(x: i32, y: i32, z: i32): i32 {
    return z * this.layerStep + y * this.rowStep + x;
  }

  isLava(cell: i32): bool {
    return this.voxels[cell] === Voxel.Lava;
  }
}
