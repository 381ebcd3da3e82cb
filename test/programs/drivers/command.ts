/** A group, a name, then arguments. */
export class Command {
  private readonly words: string[];

  constructor(line: string) {
    this.words = line.split("\t");
  }

  get group(): string {
    return this.words[0];
  }

  get name(): string {
    return this.words[1];
  }

  text(index: i32): string {
    return this.words[index + 2].replaceAll("\\n", "\n");
  }

  wide(index: i32): i64 {
    return I64.parseInt(this.words[index + 2]);
  }

  at(index: i32): i32 {
    return <i32>this.wide(index);
  }
}

/** The 32-bit FNV-1a hash of some memory. */
export function hash(address: usize, length: i32): string {
  let state: u32 = 0x811c9dc5;
  for (let index = 0; index < length; index++) {
    state = (state ^ load<u8>(address + index)) * 0x01000193;
  }
  return state.toString();
}
