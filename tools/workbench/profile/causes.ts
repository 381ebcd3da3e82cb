// Tells why a line is slow from where in the runtime its time went. A place is "FILE FUNCTION".

export type Cause = "bigint" | "doubles" | "dictionary" | "mixed" | "garbage";

interface Rule {
  cause: Cause;
  /** Places that nothing but this cause leads to. */
  signs: RegExp;
  /** Places that many things use. Their time counts as this cause's on a line with its signs. */
  shared: RegExp;
}

const kernel = (files: string): RegExp => new RegExp(`^src/js/kernel/(${files})\\.ts `);
const withDivision = ({ source }: RegExp): RegExp => new RegExp(`${source}|^divide\\.s `);
const ARITHMETIC = "operators|arithmetic|numbers|comparison|conversion";

/** A place goes to the first rule that takes it. */
const RULES: Rule[] = [
  {
    cause: "bigint",
    signs: kernel("bigint/[\\w-]+"),
    shared: withDivision(kernel(`${ARITHMETIC}|limbs`)),
  },
  {
    cause: "doubles",
    signs: /(^|\/)(quick-)?float\.[chs] |\/kernel\/math\/(?!integers)| wideOfDouble$/,
    shared: withDivision(kernel(`${ARITHMETIC}|double-bits`)),
  },
  {
    cause: "dictionary",
    signs: /\/kernel\/.* (toKey|keyOfText|makeDictionary|moveToTable|deleteKey)$/,
    shared: kernel("properties|own|lookup|indexed|keys|shapes|table|conversion"),
  },
  {
    // Values that are converted to be added or compared, and inline caches that are filled again.
    cause: "mixed",
    signs: /\/kernel\/.* (toPrimitive|looseEquals|isInside|cacheStore)$/,
    shared: kernel(`${ARITHMETIC}|caches|lookup|text-to-number`),
  },
  {
    cause: "garbage",
    signs: /^src\/runtime\/(heap|collector|marks|cards|runs)\.ts /,
    shared: /^src\/runtime\/(block|roots)\.ts /,
  },
];

/** Signs that are rarer than this, beside the shared places, are taken for chance. */
const LEAST_SIGNS = 0.02;
/** A cause of less than this part of a line's time is not worth the user's while. */
const LEAST_PART = 0.1;

/** Takes the samples by place of a line that has `total` in all. The largest cause comes first. */
export function findCauses(places: Map<string, number>, total: number): [Cause, number][] {
  const left = new Map(places);
  const found: [Cause, number][] = [];
  for (const { cause, signs, shared } of RULES) {
    const taken = [...left].filter(([place]) => signs.test(place) || shared.test(place));
    const samples = sum(taken);
    if (sum(taken.filter(([place]) => signs.test(place))) <= samples * LEAST_SIGNS) continue;
    for (const [place] of taken) left.delete(place);
    if (samples >= total * LEAST_PART) found.push([cause, samples]);
  }
  return found.sort((a, b) => b[1] - a[1]);
}

function sum(counts: [string, number][]): number {
  return counts.reduce((total, [, count]) => total + count, 0);
}
