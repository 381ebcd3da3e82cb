import { addOwn } from "../kernel/own";
import { List } from "../layout/types";

/** What a tagged template passes first. The caller keeps it, since each site has only one. */
export function templateObject(cooked: List, raw: List): List {
  addOwn(cooked, "raw", Object.freeze(raw), 0);
  return Object.freeze(cooked);
}
