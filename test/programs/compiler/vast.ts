// Keeps more alive than the DS could hold, and makes as many megabytes of garbage as the input says.

const LINKS = 400_000;
const BLOCK_BYTES = 1 << 16;

class Link {
  constructor(
    readonly value: i32,
    readonly next: Link | null = null,
  ) {}
}

function churn(megabytes: i32): i32 {
  for (let i = 0; i < megabytes * 16; i++) new Uint8Array(BLOCK_BYTES).fill(0xff);
  return megabytes;
}

function read(link: Link, _megabytes: i32): i32 {
  return link.value;
}

export function part1(input: string): i64 {
  const megabytes = i32.parse(input);
  console.log("before");
  const links = new Array<Link>(LINKS);
  for (let i = 0; i < LINKS; i++) links[i] = new Link(0, new Link(i + 1));
  // The new link waits on Wasm's operand stack, and nowhere else.
  let total = <i64>read(new Link(-1), churn(abs(megabytes)));
  for (let i = 0; i < LINKS; i++) total += links[i].next!.value;
  console.log("after");
  assert(megabytes > 0, "a negative size");
  return total;
}
