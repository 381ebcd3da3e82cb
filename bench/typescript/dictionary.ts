// Objects as dictionaries: counts the words of a text, and groups its anagrams.

const wordsOf = (input: string): string[] => input.split(/\s+/).filter(Boolean);

export function part1(input: string): string {
  const counts: Record<string, number> = {};
  for (const word of wordsOf(input)) counts[word] = (counts[word] ?? 0) + 1;
  return Object.entries(counts)
    .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
    .slice(0, 3)
    .map(([word, count]) => `${word}=${count}`)
    .join(",");
}

export function part2(input: string): number {
  const groups: Record<string, string[]> = {};
  for (const word of new Set(wordsOf(input))) {
    const letters = [...word].sort().join("");
    if (!(letters in groups)) groups[letters] = [];
    groups[letters].push(word);
  }
  return Object.values(groups).reduce((pairs, { length }) => pairs + length * (length - 1), 0) / 2;
}
