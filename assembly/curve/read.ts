/**
 * Short polynomials over GF(p) for p < 2^32, straight from their printed form to their rows. A small ideal is
 * factored so quickly that the general reader would take a fifth of its time.
 */
import { allocate, clear, loadByte, loadInt, loadWord, storeInt, storeWord, toInt } from "machine";
import { Field } from "../field/field";
import { BivariateRows } from "./rows";

/** Exponents stay below this, so that a short text breaks no limit. */
const EXPONENTS: i32 = 2048;

const SPACE: i32 = 32;
const STAR: i32 = 42;
const PLUS: i32 = 43;
const MINUS: i32 = 45;
const DIGIT: i32 = 48;
const CARET: i32 = 94;

/** The next character. A zero follows the text. Reading never polls, so no other call can move this. */
let at: i32 = 0;

/** Passes over the next character if it is this one. */
function takes(code: i32): bool {
  if (loadByte(at) != code) return false;
  at++;
  return true;
}

/** 0 if there is no digit. */
function numeral(): f64 {
  let n: f64 = 0;
  for (let digit = loadByte(at) - DIGIT; digit >= 0 && digit < 10; digit = loadByte(++at) - DIGIT)
    n = 10 * n + digit;
  return n;
}

/** The exponent of a letter that may come next in the term that began at `start`. −1 for a fault. */
function exponentOf(letter: i32, start: i32): i32 {
  if (at > start && loadByte(at) == STAR && loadByte(at + 1) == letter) at++;
  if (!takes(letter)) return 0;
  if (!takes(CARET)) return 1;
  const exponent = numeral();
  return exponent > 0 && exponent < EXPONENTS ? toInt(exponent) : -1;
}

/**
 * The i-th operand, if it is a sum of nonzero terms like `3*x^2*y` in falling order. Null for any other text,
 * faults included. Operand 0 starts with the letter of x, and that of y or else that of x again.
 */
export function readRows(field: Field, operands: i32, i: i32): BivariateRows | null {
  const size = field.size;
  const prime = field.characteristic.data;
  const p = loadWord(prime) + (size > 2 ? 65536.0 * loadWord(prime + 2) : 0.0);
  const xLetter = loadWord(loadInt(operands));
  const yLetter = loadWord(loadInt(operands) + 2);
  at = loadInt(operands + 8 * i);
  const end = at + loadInt(operands + 8 * i + 4);
  let rows: BivariateRows | null = null;
  for (let isNegative = false, row = 0, lastX = 0, lastY = EXPONENTS; ;) {
    const start = at;
    let n = numeral();
    if (at == start) n = 1;
    const x = exponentOf(xLetter, start);
    const y = yLetter == xLetter ? 0 : exponentOf(yLetter, start);
    if (at == start || n == 0 || n >= p || x < 0 || y < 0 || y > lastY || (y == lastY && x >= lastX)) break;
    if (!rows) {
      rows = new BivariateRows(field, allocate(y + 1, 8), y + 1);
      clear(rows.table, 8 * rows.height);
      rows.size = rows.height;
    }
    if (y < lastY) {
      row = field.zeros(x + 1);
      storeInt(rows.table + 8 * y, row);
      storeInt(rows.table + 8 * y + 4, (x + 1) * size);
      rows.size += x + 1;
    }
    if (isNegative) n = p - n;
    const high = toInt(n / 65536);
    storeWord(row + x * size, toInt(n - 65536.0 * high));
    if (high > 0) storeWord(row + x * size + 2, high);
    if (at == end) return rows;
    lastX = x;
    lastY = y;
    takes(SPACE);
    isNegative = takes(MINUS);
    if (!isNegative && !takes(PLUS)) break;
    takes(SPACE);
  }
  return null;
}
