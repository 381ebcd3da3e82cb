// Which characters a class matches. Node's own engine is asked, so that Unicode's properties and
// its rules of case are Node's, with no tables here.

/** A stretch of Unicode, as a string with each of its characters once. */
interface Stretch {
  first: number;
  end: number;
  text?: string;
}

const FIRST_ASTRAL = 0x10000;
/** The first ends after the leading surrogates, so that none of them makes a pair. */
const STRETCHES: Stretch[] = [
  { first: 0, end: 0xdc00 },
  { first: 0xdc00, end: FIRST_ASTRAL },
  { first: FIRST_ASTRAL, end: 0x110000 },
];
const CHUNK = 0x400;

const known = new Map<string, number[]>();

function textOf({ first, end }: Stretch): string {
  const chunks: string[] = [];
  const points = new Array<number>(CHUNK);
  for (let start = first; start < end; start += CHUNK) {
    for (let i = 0; i < CHUNK; i++) points[i] = start + i;
    chunks.push(String.fromCodePoint(...points));
  }
  return chunks.join("");
}

function scan(pattern: string, flags: string): number[] {
  // Unbounded, a run could overflow the engine's stack.
  const runs = new RegExp(`(?:${pattern}){1,${CHUNK}}`, `g${flags}`);
  const bounds: number[] = [];
  for (const stretch of /[uv]/.test(flags) ? STRETCHES : STRETCHES.slice(0, -1)) {
    stretch.text ??= textOf(stretch);
    const width = stretch.first < FIRST_ASTRAL ? 1 : 2;
    for (const run of stretch.text.matchAll(runs)) {
      const start = stretch.first + run.index / width;
      if (bounds.at(-1) === start) bounds.pop();
      else bounds.push(start);
      bounds.push(start + run[0].length / width);
    }
  }
  return bounds;
}

/** The points, upwards, at which a pattern of one character starts and stops matching. */
export function charactersOf(pattern: string, flags: string): number[] {
  const relevant = flags.replace(/[^isuv]/g, "");
  const key = `${relevant}/${pattern}`;
  const bounds = known.get(key) ?? scan(pattern, relevant);
  known.set(key, bounds);
  return bounds;
}
