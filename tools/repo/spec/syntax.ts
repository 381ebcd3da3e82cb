// The S-expressions of a .wast script. wabt's npm build reads modules, but not scripts.

export interface Form {
  /** The word after its opening bracket. */
  head: string;
  /** What follows that word. A string keeps its quotes. */
  items: (Form | string)[];
  /** Its source, brackets included. */
  text: string;
  line: number;
}

const TOKEN = /\s+|;;[^\n\r]*|\(;|[()]|(?:"(?:[^"\\]|\\.)*"|[^\s()";]|;(?!;))+/y;
const COMMENT_BRACKET = /\(;|;\)/g;
const ESCAPE = /\\(?:u\{[\da-f_]+\}|[\da-f]{2}|.)|[^\\]+/gi;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

export function parseForms(source: string): Form[] {
  const open = [{ start: 0, line: 1, items: [] as Form["items"] }];
  let line = 1;
  for (let at = 0; at < source.length; ) {
    TOKEN.lastIndex = at;
    let token = TOKEN.exec(source)?.[0];
    if (token === "(;") token = blockComment(source, at);
    if (token === undefined) throw new SyntaxError(`line ${line}: a string or comment has no end`);
    if (token === "(") {
      open.push({ start: at, line, items: [] });
    } else if (token === ")") {
      const closed = open.pop();
      if (!closed || open.length === 0) throw new SyntaxError(`line ${line}: a ) closes nothing`);
      const [head, ...items] = closed.items;
      const text = source.slice(closed.start, at + 1);
      open[open.length - 1].items.push({ head: String(head), items, text, line: closed.line });
    } else if (!/^(\s|;;|\(;)/.test(token)) {
      open[open.length - 1].items.push(token);
    }
    line += token.split("\n").length - 1;
    at += token.length;
  }
  if (open.length > 1) throw new SyntaxError(`line ${open[1].line}: a ( is never closed`);
  return formsIn(open[0]);
}

/** Block comments nest. */
function blockComment(source: string, start: number): string | undefined {
  COMMENT_BRACKET.lastIndex = start;
  let depth = 0;
  do {
    const bracket = COMMENT_BRACKET.exec(source);
    if (!bracket) return undefined;
    depth += bracket[0] === "(;" ? 1 : -1;
  } while (depth > 0);
  return source.slice(start, COMMENT_BRACKET.lastIndex);
}

export function formsIn({ items }: Pick<Form, "items">): Form[] {
  return items.filter((item) => typeof item !== "string");
}

export function wordsIn({ items }: Form): string[] {
  return items.filter((item) => typeof item === "string");
}

/** The bytes of a form's strings, joined. */
export function bytesIn(form: Form): Buffer {
  const strings = wordsIn(form).filter((word) => word.startsWith('"'));
  const parts = strings.flatMap((string) => string.slice(1, -1).match(ESCAPE) ?? []);
  return Buffer.concat(parts.map(unescaped));
}

function unescaped(part: string): Buffer {
  if (!part.startsWith("\\")) return Buffer.from(part);
  if (part.length === 2) return Buffer.from(ESCAPED[part[1]] ?? part[1]);
  if (part.length === 3) return Buffer.from(part.slice(1), "hex");
  const codePoint = Number.parseInt(part.slice(3, -1).replaceAll("_", ""), 16);
  return Buffer.from(String.fromCodePoint(codePoint));
}

/** The $name that a module is given, or that a command refers to. */
export function nameIn(form: Form): string | undefined {
  return wordsIn(form).find((word) => word.startsWith("$"));
}
