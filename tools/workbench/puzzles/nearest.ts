import { distance } from "fastest-levenshtein";

/** The candidates that `typed` was most likely meant to be. */
export function nearest(typed: string, candidates: string[], count: number): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  const score = (id: string): number =>
    Math.min(distance(plain(typed), plain(id)), distance(typed, id.split("/")[1] ?? id) + 0.5);
  return candidates.toSorted((a, b) => score(a) - score(b)).slice(0, count);
}
