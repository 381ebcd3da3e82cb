// The settings and the progress of one call of `inspect`.

import { refuse } from "../../kernel/exceptions";
import { Thing, Value } from "../../layout/types";
import { isObject } from "../../layout/value";

export interface Context {
  maxDepth: number;
  maxItems: number;
  maxCharacters: number;
  lineWidth: number;
  /** How many of the innermost levels may share a line. */
  sharedLevels: number;
  isColoured: boolean;
  showsLengths: boolean;
  margin: number;
  /** The level of the object that was opened last. */
  lastLevel: number;
  /** The objects that are being shown, and those that have been met inside themselves. */
  open: Thing[];
  circular: Thing[];
}

/** The numbers of a terminal's colours and styles. */
export enum Style {
  Null = 1,
  RegExp = 31,
  Text = 32,
  Number = 33,
  Date = 35,
  Special = 36,
  Undefined = 90,
}

export const UNLIMITED = 0x3fffffff;

export function newContext(): Context {
  return {
    maxDepth: 2,
    maxItems: 100,
    maxCharacters: 10000,
    lineWidth: 80,
    sharedLevels: 3,
    isColoured: false,
    showsLengths: false,
    margin: 0,
    lastLevel: 0,
    open: [],
    circular: [],
  };
}

function limit(option: Value, usual: number): number {
  return option === undefined ? usual : option === null ? UNLIMITED : option;
}

/** `options` are those of `util.inspect`. */
export function contextFor(options: Value): Context {
  const context = newContext();
  if (!isObject(options)) return context;
  const { compact, showHidden, sorted, getters, numericSeparator, customInspect } = options;
  if (
    compact === true ||
    showHidden ||
    sorted ||
    getters ||
    numericSeparator ||
    customInspect === false
  ) {
    refuse(
      "Of inspect's options, only depth, colors, breakLength, maxArrayLength, maxStringLength " +
        "and a compact that is a number or false are supported",
    );
  }
  context.maxDepth = limit(options.depth, context.maxDepth);
  context.maxItems = limit(options.maxArrayLength, context.maxItems);
  context.maxCharacters = limit(options.maxStringLength, context.maxCharacters);
  context.lineWidth = options.breakLength ?? context.lineWidth;
  context.sharedLevels = +(compact ?? context.sharedLevels);
  context.isColoured = !!options.colors;
  return context;
}

export function styled(context: Context, text: string, style: Style): string {
  if (!context.isColoured) return text;
  return `\x1b[${style}m${text}\x1b[${style === Style.Null ? 22 : 39}m`;
}
