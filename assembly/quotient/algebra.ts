import { allocate, clear, copy, copyRows, mark, release, storeWord, trimZeros } from "machine";
import { Field } from "../field/field";
import { MonicBasis } from "../groebner/basis";
import { List, claim, intAt, setInt } from "../groebner/memory";
import { exponentOf } from "../groebner/monomials";
import { MonomialRows } from "../groebner/sparse";
import { greatest } from "../integers";
import { Matrix } from "../linalg/matrix";
import { addScattered, copyElement, isZeroElement } from "../linalg/scattered";
import { Span } from "../linalg/span";
import { spend } from "../work";
import { MonomialWalk } from "./walk";

/** A dense matrix within the limit on memory. Its entries are not cleared. */
export function claimMatrix(field: Field, height: i32, width: i32): Matrix {
  return new Matrix(field, claim(height, width * field.size), height, width);
}

/**
 * The quotient by an ideal of finite index. An element is a vector over the standard monomials.
 *
 * The multiplication matrix of a variable takes a standard monomial to another, or to a monomial of the border. Only
 * the border needs dense rows, and the matrices share them. A leading monomial has its row from the basis. Any other
 * is a variable times a lesser one of the border, and its row is worked out when it is first needed.
 */
export class FiniteAlgebra {
  readonly field: Field;
  readonly bytes: i32;
  private readonly variables: i32;
  /** For each standard monomial and variable: the place of their product, or ~b for monomial b of the border. */
  private readonly products: i32;
  /** The same for their quotient, or −1. */
  private readonly quotients: i32;
  /** For each monomial of the border: a variable and the monomial of the border that it multiplies, or −1. */
  private readonly origins: List = new List(8);
  private staircase: i32 = 0;
  private border: i32 = 0;
  /** The rows of the border are known up to here. */
  private known: i32 = 0;

  /** For a reduced basis, with the number of its standard monomials. */
  constructor(
    private readonly basis: MonicBasis,
    readonly dimension: i32,
  ) {
    const variables = basis.tails.monomials.variables;
    this.field = basis.tails.matrix.field;
    this.bytes = dimension * basis.tails.matrix.field.size;
    this.variables = variables;
    this.products = claim(dimension, 4 * variables);
    this.quotients = claim(dimension, 4 * variables);
    this.tabulate();
  }

  private tabulate(): void {
    const basis = this.basis;
    const tails = basis.tails;
    const monomials = tails.monomials;
    const n = this.variables;
    const size = this.field.size;
    const places = claim(tails.matrix.width, 4);
    const walk = new MonomialWalk(monomials);
    let leads = 0;
    let columns = 0;
    do {
      const outer = walk.outerVariable();
      let place = ~this.origins.length;
      if (outer >= 0) {
        const inner = walk.firstVariable();
        const below = intAt(this.quotients, walk.quotient(inner) * n + outer);
        this.addToBorder(outer, ~intAt(this.products, below * n + inner));
      } else if (leads < basis.count && monomials.equals(walk.monomial, basis.lead(leads))) {
        this.addToBorder(-1, leads++);
      } else {
        place = walk.staircase.length;
        for (let k = 0; k < n; k++) setInt(this.quotients, place * n + k, walk.quotient(k));
        if (columns < tails.matrix.width && monomials.equals(walk.monomial, tails.monomial(columns)))
          setInt(places, columns++, place);
        walk.keep();
      }
      for (let k = 0; k < n; k++)
        if (walk.quotient(k) >= 0) setInt(this.products, walk.quotient(k) * n + k, place);
      spend(64 * n);
    } while (walk.advance());
    this.staircase = walk.staircase.data;
    this.border = claim(this.origins.length, this.bytes);
    for (let b = 0; b < this.origins.length; b++) {
      if (intAt(this.origins.at(b), 0) >= 0) continue;
      const row = this.border + b * this.bytes;
      const tail = tails.matrix.row(intAt(this.origins.at(b), 1));
      clear(row, this.bytes);
      for (let j = 0; j < columns; j++) copyElement(row + intAt(places, j) * size, tail + j * size, size);
      this.field.negate(row, row, this.dimension);
    }
  }

  private addToBorder(variable: i32, source: i32): void {
    const origin = this.origins.append();
    setInt(origin, 0, variable);
    setInt(origin, 1, source);
  }

  /** Works out the rows of the border before `end`. Each needs only those before it. */
  private extendBorder(end: i32): void {
    for (; this.known < end; this.known++) {
      const origin = this.origins.at(this.known);
      const variable = intAt(origin, 0);
      if (variable >= 0)
        this.shift(
          this.border + this.known * this.bytes,
          this.border + intAt(origin, 1) * this.bytes,
          variable,
        );
    }
  }

  /** target = variable·a, which may not be the same vector. */
  shift(target: i32, a: i32, variable: i32): void {
    const start = mark();
    const size = this.field.size;
    const scalars = allocate(1, this.bytes);
    const offsets = allocate(this.dimension, 4);
    let count = 0;
    let needed = 0;
    clear(target, this.bytes);
    for (let i = variable, end = a + trimZeros(a, this.bytes); a < end; a += size, i += this.variables) {
      if (isZeroElement(a, size)) continue;
      const place = intAt(this.products, i);
      if (place >= 0) {
        copyElement(target + place * size, a, size);
      } else {
        if (intAt(this.origins.at(~place), 0) >= 0) needed = ~place + 1;
        copyElement(scalars + count * size, a, size);
        setInt(offsets, count++, ~place * this.bytes);
      }
    }
    this.extendBorder(needed);
    if (count > 0) addScattered(this.field, target, this.dimension, scalars, this.border, offsets, count);
    release(start);
    spend(this.bytes);
  }

  /** Adds xⱼ·(xₖ·b) − xₖ·(xⱼ·b) to a span, for all standard monomials b and all variables. */
  insertCommutators(span: Span): void {
    const n = this.variables;
    const shifted = claimMatrix(this.field, n + 2, this.dimension);
    const left = shifted.row(n);
    const right = shifted.row(n + 1);
    for (let b = 0; b < this.dimension; b++) {
      clear(left, this.bytes);
      storeWord(left + b * this.field.size, 1);
      for (let k = 0; k < n; k++) this.shift(shifted.row(k), left, k);
      for (let k = 1; k < n; k++) {
        for (let j = 0; j < k; j++) {
          if (intAt(this.products, b * n + j) >= 0 && intAt(this.products, b * n + k) >= 0) continue;
          this.shift(left, shifted.row(k), j);
          this.shift(right, shifted.row(j), k);
          this.field.subtract(left, left, right, this.dimension);
          if (trimZeros(left, this.bytes) > 0) span.insert(left, false);
        }
      }
    }
  }

  /**
   * The values of one random linear form on xⁱ·v for i < length, where x is the first variable. They fill a row for
   * v = 1, and one for each further variable v. Each step composes the form with x, which costs only its dense rows.
   */
  projections(length: i32): Matrix {
    const n = this.variables;
    const size = this.field.size;
    const dimension = this.dimension;
    let height = n;
    for (let b = 0; b < dimension; b++) if (intAt(this.products, b * n) < 0) height++;
    // The vectors v, and then the dense rows of x. In memory, the values of the form on these follow the form itself.
    const vectors = claimMatrix(this.field, height, dimension);
    copy(vectors.data, this.one(), this.bytes);
    for (let k = 1; k < n; k++) this.shift(vectors.row(k), vectors.data, k);
    // For each standard monomial b, the offset of the value on x·b. It lies past that of the value on b.
    const sources = claim(dimension, 4);
    const unit = this.field.zeros(dimension);
    for (let b = 0, row = n; b < dimension; b++) {
      const place = intAt(this.products, b * n);
      setInt(sources, b, size * (place >= 0 ? place : dimension + row));
      if (place >= 0) continue;
      storeWord(unit + b * size, 1);
      this.shift(vectors.row(row++), unit, 0);
      storeWord(unit + b * size, 0);
    }
    const columns = vectors.transposed();
    const values = claimMatrix(this.field, n, length);
    const form = claim(dimension + height, size);
    this.field.randomize(form, dimension);
    for (let i = 0; i < length; i++) {
      columns.combineRows(form + this.bytes, form);
      copyRows(values.at(0, i), values.stride, form + this.bytes, size, size, n);
      for (let b = 0; b < dimension; b++) copyElement(form + b * size, form + intAt(sources, b), size);
    }
    return values;
  }

  /** Allocates the element 1. */
  one(): i32 {
    const one = this.field.zeros(greatest(this.dimension, 1));
    storeWord(one, 1);
    return one;
  }

  /** The matrix of the multiplication by a: its rows are the products of a and the standard monomials. */
  matrixOf(a: i32): Matrix {
    const matrix = claimMatrix(this.field, this.dimension, this.dimension);
    copy(matrix.data, a, this.bytes);
    for (let i = 1; i < this.dimension; i++) {
      const quotients = this.quotients + 4 * i * this.variables;
      let k = 0;
      while (intAt(quotients, k) < 0) k++;
      this.shift(matrix.row(i), matrix.row(intAt(quotients, k)), k);
    }
    return matrix;
  }

  /** The classes of polynomials whose monomials rise lexicographically, as rows. */
  classesOf(polynomials: MonomialRows): Matrix {
    const matrix = polynomials.matrix;
    const classes = claimMatrix(this.field, matrix.height, this.dimension);
    clear(classes.data, classes.height * this.bytes);
    for (let i = 0; i < matrix.height && this.dimension > 0; i++)
      this.addValue(classes.row(i), polynomials, matrix.row(i), 0, matrix.width, this.variables - 1);
    return classes;
  }

  /** Horner's rule in one variable, for the terms from `from` up to `to`, which agree in all later ones. */
  private addValue(target: i32, rows: MonomialRows, row: i32, from: i32, to: i32, variable: i32): void {
    const field = this.field;
    if (trimZeros(row + from * field.size, (to - from) * field.size) == 0) return;
    if (variable < 0) {
      field.add(target, target, row + from * field.size, 1);
      return;
    }
    const start = mark();
    const value = field.zeros(this.dimension);
    const product = allocate(1, this.bytes);
    for (let exponent = exponentOf(rows.monomial(to - 1), variable); exponent >= 0; exponent--) {
      const end = to;
      while (to > from && exponentOf(rows.monomial(to - 1), variable) == exponent) to--;
      this.addValue(value, rows, row, to, end, variable - 1);
      if (exponent == 0) break;
      this.shift(product, value, variable);
      copy(value, product, this.bytes);
    }
    field.add(target, target, value, this.dimension);
    release(start);
  }

  /** Elements as polynomials. */
  polynomialsOf(elements: Matrix): MonomialRows {
    return new MonomialRows(this.basis.tails.monomials, this.staircase, elements);
  }
}
