import { Char, Grid, inputError, isqrt, List, stepX, stepY } from "tinsel-ds/puzzle";

/** A square of the map. The cube's sides are numbered so that `side ^ 1` is opposite `side`. */
@final
export class Face {
  /** `beyond` has the side that lies past each edge, by `Direction`. */
  constructor(
    readonly left: i32,
    readonly top: i32,
    readonly side: i32,
    readonly beyond: StaticArray<i32>,
  ) {}

  /** The square next to this one on the map, as the cube rolls onto it. */
  roll(direction: i32, size: i32): Face {
    const beyond = StaticArray.slice<i32>(this.beyond);
    beyond[direction] = this.side ^ 1;
    beyond[direction ^ 2] = this.side;
    const left = this.left + stepX(direction) * size;
    const top = this.top + stepY(direction) * size;
    return new Face(left, top, this.beyond[direction], beyond);
  }
}

/** A map folded up, by rolling a cube over it. Any of the eleven nets will do, of any size. */
@final
export class Cube {
  readonly size: i32;
  readonly faces: List<Face> = new List<Face>();

  /** (`left`, 0) is the map's first tile. */
  constructor(
    private readonly map: Grid,
    left: i32,
    tiles: i32,
  ) {
    this.size = <i32>isqrt(tiles / 6);
    if (6 * this.size * this.size !== tiles) {
      inputError(1, `the map's ${tiles} tiles are not six squares`);
    }
    this.add(new Face(left, 0, 0, [2, 4, 3, 5]));
    for (let index = 0; index < this.faces.length; index++) {
      for (let direction = 0; direction < 4; direction++) {
        const face = this.faces[index].roll(direction, this.size);
        if (this.isTile(face.left, face.top)) this.add(face);
      }
    }
    if (this.faces.length < 6) inputError(1, "the map is not six squares joined edge to edge");
  }

  faceAt(x: i32, y: i32): Face {
    let index = 0;
    while (!this.holds(this.faces[index], x, y)) index++;
    return this.faces[index];
  }

  faceOn(side: i32): Face {
    let index = 0;
    while (this.faces[index].side !== side) index++;
    return this.faces[index];
  }

  /** The cell at the start of a face's edge, going clockwise. */
  corner(face: Face, edge: i32): i32 {
    const x = edge === 1 || edge === 2 ? this.size - 1 : 0;
    const y = edge >= 2 ? this.size - 1 : 0;
    return this.map.index(face.left + x, face.top + y);
  }

  private holds(face: Face, x: i32, y: i32): bool {
    return <u32>(x - face.left) < <u32>this.size && <u32>(y - face.top) < <u32>this.size;
  }

  private isTile(x: i32, y: i32): bool {
    return this.map.contains(x, y) && this.map.at(x, y) !== Char.Space;
  }

  private add(face: Face): void {
    for (let index = 0; index < this.faces.length; index++) {
      const other = this.faces[index];
      if (other.side !== face.side) continue;
      if (other.left === face.left && other.top === face.top) return;
      inputError(face.top + 1, "the map does not fold into a cube: two squares overlap");
    }
    for (let y = face.top; y < face.top + this.size; y++) {
      for (let x = face.left; x < face.left + this.size; x++) {
        if (!this.isTile(x, y)) {
          inputError(min(y + 1, this.map.height), `the map is not made of squares of ${this.size}`);
        }
      }
    }
    this.faces.push(face);
  }
}
