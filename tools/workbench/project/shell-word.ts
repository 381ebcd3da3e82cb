/** The text as one argument of a command that the user is to paste into a shell. */
export function shellWord(text: string): string {
  if (/^[\w@:./=+-]+$/.test(text)) return text;
  // Double quotes work on Windows too, but a POSIX shell expands some characters inside them.
  if (process.platform === "win32" || !/["$`\\!]/.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}
