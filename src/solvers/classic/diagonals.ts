// Sorts each diagonal of a matrix, from its top left to its bottom right. Every diagonal starts
// in the top row or the left column: take its numbers out, sort them, and put them back.

import { inputError, List, toInteger, words } from "tinsel-ds/puzzle";

export const title = "Sorted Diagonals";

export function parse(input: string): i64[][] {
  const lines = input.split("\n");
  const matrix: i64[][] = [];
  for (let index = 0; index < lines.length; index++) {
    const row = parseRow(lines[index], index + 1);
    if (index > 0 && row.length !== matrix[0].length) {
      inputError(index + 1, `expected a row of ${matrix[0].length} numbers, found ${row.length}`);
    }
    matrix.push(row);
  }
  return matrix;
}

export function part1(matrix: i64[][]): string {
  for (let column = 0; column < matrix[0].length; column++) sortDiagonal(matrix, 0, column);
  for (let row = 1; row < matrix.length; row++) sortDiagonal(matrix, row, 0);
  return matrix.map<string>((row) => row.join(" ")).join("\n");
}

function sortDiagonal(matrix: i64[][], row: i32, column: i32): void {
  const length = min(matrix.length - row, matrix[0].length - column);
  const diagonal = new List<i64>(length);
  for (let step = 0; step < length; step++) diagonal.push(matrix[row + step][column + step]);
  diagonal.sort();
  for (let step = 0; step < length; step++) matrix[row + step][column + step] = diagonal[step];
}

function parseRow(text: string, line: i32): i64[] {
  const numbers = words(text);
  if (numbers.length === 0) inputError(line, "expected a row of numbers, found a blank line");
  const row = new Array<i64>(numbers.length);
  for (let column = 0; column < row.length; column++) {
    row[column] = toInteger(numbers[column], line);
  }
  return row;
}
