// The panel beside the console. Names, errors and answers go into it as text, never as markup.

import type { PuzzleChoice } from "../protocol.js";

export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function showName(name: string): void {
  element("name").textContent = name;
  document.title = `${name} · Tinsel`;
}

export function showStatus(text: string): void {
  element("status").textContent = text;
}

export function showError(text: string | undefined): void {
  element("error").textContent = text ?? "";
  element("error").hidden = text === undefined;
}

export function showAnswers(answers: (string | null)[]): void {
  const cell = (tag: string, textContent: string) =>
    Object.assign(document.createElement(tag), { textContent });
  const cells = answers.flatMap((text, index) =>
    text === null ? [] : [cell("dt", `Part ${index + 1}`), cell("dd", text)],
  );
  element("answers").replaceChildren(...cells);
  element("answers").hidden = cells.length === 0;
}

/** Keeps the choice if it is still on offer. */
export function showPuzzles(puzzles: PuzzleChoice[]): void {
  const select = element<HTMLSelectElement>("puzzle");
  const chosen = select.value;
  const option = ({ id, title }: PuzzleChoice) =>
    new Option(`${id} ${title}`, id, false, id === chosen);
  select.replaceChildren(...puzzles.map(option));
  element("inputs").hidden = puzzles.length === 0;
}

/** Afterwards the keys go to the console again, and not to the button. */
export function onClick(id: string, action: () => void): void {
  element(id).addEventListener("click", ({ detail }) => {
    if (detail > 0) element(id).blur();
    action();
  });
}

/** Calls `take` with each file that is dropped on the page or chosen in the panel. */
export function onFile(take: (file: File) => void): void {
  const setDragging = (on: boolean) => document.body.classList.toggle("dragging", on);
  addEventListener("dragover", (event) => {
    event.preventDefault();
    setDragging(true);
  });
  addEventListener("dragleave", () => setDragging(false));
  addEventListener("drop", (event) => {
    event.preventDefault();
    setDragging(false);
    const file = event.dataTransfer?.files[0];
    if (file) take(file);
  });
  const chooser = element<HTMLInputElement>("file");
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) take(file);
    // Choosing the same file again must count as a change.
    chooser.value = "";
    chooser.blur();
  });
}

export function download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
