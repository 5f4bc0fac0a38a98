/**
 * The closed points of a plane curve, and the values of functions there. The first operands are those of an
 * `Overfield`. A point of its degree is one pair x, y of logarithms from an orbit of Frobenius, in 32 bits each.
 */
import { allocate, copyRows, emit, loadInt, quotient, storeInt, storeWord } from "machine";
import { Logarithms, NONE } from "../count/logarithms";
import { FIELD_OPERANDS, Overfield } from "../count/overfield";
import { evaluate } from "../count/roots";
import { Field } from "../field/field";
import { spend } from "../work";

/** Further operands: the rows of a curve that is monic of degree n in y. Emits its points of the full degree. */
export function listPoints(field: Field, operands: i32, n: i32): void {
  const L = new Overfield(operands);
  const degree = quotient(L.degree, field.degree);
  L.embed(FIELD_OPERANDS, n + 1);
  const roots = L.roots(n);
  const ys = allocate(n, 4);
  const points = allocate(quotient(L.K.units + 1, degree) + 1, 8 * n);
  let end = points;
  for (let x = NONE; x < L.K.units; x++) {
    const orbit = L.orbit(x, L.q);
    if (orbit == 0) continue;
    L.values(roots.f, FIELD_OPERANDS, n + 1, x);
    const count = roots.count(n + 1);
    roots.list(ys, count + 1);
    let subfield = L.q;
    for (let i = 1; i < orbit; i++) subfield *= L.q;
    for (let i = 0; i < count; i++) {
      const y = loadInt(ys + 4 * i);
      if (orbit * L.orbit(y, subfield) != degree) continue;
      storeInt(end, x);
      storeInt(end + 4, y);
      end += 8;
    }
  }
  emit(points, end - points, 0);
}

/** Allocates the coordinates of every element, a word each: those of 0, and then by rising logarithm. */
function coordinateTable(L: Overfield): i32 {
  const table = allocate(L.K.units + 1, 2 * L.degree);
  for (let number = 0; number <= L.K.units; number++) {
    const row = table + 2 * L.degree * (L.K.of(number) + 1);
    for (let i = 0, rest = number; i < L.degree; i++, rest = quotient(rest, L.p))
      storeWord(row + 2 * i, rest % L.p);
  }
  return table;
}

/**
 * Further operands: the points; a count for each of some polynomials f in x and y; and n rows for each f. Emits one
 * matrix over GF(p). It has a column for each x^j·f with j below the count of f, and a row for each coordinate of
 * the values at each point.
 */
export function valuesAtPoints(_field: Field, operands: i32, n: i32): void {
  const L = new Overfield(operands);
  const K = L.K;
  const counts = L.start(FIELD_OPERANDS + 1);
  const functions = L.length(FIELD_OPERANDS + 1);
  const first = FIELD_OPERANDS + 2;
  L.embed(first, functions * n);
  let stride = 0;
  for (let i = 0; i < functions; i++) stride += 2 * loadInt(counts + 4 * i);
  const coordinates = coordinateTable(L);
  const fibres = allocate(functions, 4 * n);
  const points = L.start(FIELD_OPERANDS);
  const count = L.length(FIELD_OPERANDS) >> 1;
  const matrix = allocate(count * L.degree, stride);
  for (let k = 0; k < count; k++) {
    const x = loadInt(points + 8 * k);
    if (k == 0 || x != loadInt(points + 8 * k - 8)) L.values(fibres, first, functions * n, x);
    let column = matrix + k * L.degree * stride;
    for (let i = 0; i < functions; i++) {
      let value = evaluate(K, fibres + 4 * n * i, n, loadInt(points + 8 * k + 4));
      for (let j = loadInt(counts + 4 * i); j > 0; j--, column += 2) {
        copyRows(column, stride, coordinates + 2 * L.degree * (value + 1), 2, 2, L.degree);
        value = K.addProduct(NONE, value, x);
      }
    }
    spend(16 * functions * n + L.degree * stride);
  }
  emit(matrix, count * L.degree * stride, 0);
}

/** Further operand: a point. Emits the characteristic polynomial of its x over GF(p), a word to a coefficient. */
export function abscissaOfPoint(_field: Field, operands: i32, _: i32): void {
  const L = new Overfield(operands);
  const K = L.K;
  const f = allocate(L.degree + 1, 4) + 4 * L.degree;
  storeInt(f, 0);
  // The product grows downwards from its leading coefficient.
  for (let i = 1, x = loadInt(L.start(FIELD_OPERANDS)); i <= L.degree; i++, x = L.power(x, L.p)) {
    storeInt(f - 4 * i, NONE);
    if (x != NONE) K.addMultiple(f - 4 * i, K.addProduct(NONE, x, K.minus), f - 4 * i + 4, i);
  }
  const words = allocate(L.degree + 1, 2);
  for (let i = 0; i <= L.degree; i++) storeWord(words + 2 * i, integerOf(K, loadInt(f - 4 * (L.degree - i))));
  emit(words, 2 * L.degree + 2, 0);
}

/** For an element of the prime field. */
function integerOf(K: Logarithms, element: i32): i32 {
  let integer = 0;
  while (K.of(integer) != element) integer++;
  return integer;
}
