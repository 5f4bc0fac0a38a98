/** The sparse matrices of F4: their rows are multiples of polynomials, and their columns are monomials. */
import { allocate, clear, copy, copyRows, loadInt, mark, release, storeInt } from "machine";
import { Field } from "../field/field";
import { least } from "../integers";
import { Matrix } from "../linalg/matrix";
import { addScattered, copyElement } from "../linalg/scattered";
import { spend } from "../work";
import { List, afford, claim, intAt, setInt } from "./memory";
import { Monomials } from "./monomials";
import { Numbering } from "./numbering";
import { Reducers } from "./reducers";
import {
  MonomialRows,
  coefficientsOf,
  monomialOf,
  placesOf,
  supportOf,
  supportSize,
  termCount,
} from "./sparse";
import { PANEL } from "./tuning";

/** A row is four integers. Its map takes a place in the support to one more than its column, or to 0. */
const POLYNOMIAL: i32 = 0;
const MAP: i32 = 1;
const FIRST_TERM: i32 = 2;
/** The line that holds its weights: see `Macaulay.solve`. */
const LINE: i32 = 3;

/**
 * Some rows are pivots, each for the column of its leading monomial. The others, the lower rows, are to be reduced
 * by them, which leaves only the free columns: those without a pivot.
 */
export class Macaulay {
  /** With 1 for those that have a pivot. */
  private readonly columns: Numbering;
  /** For each pair of a multiplier and a support, the map that their rows share. */
  private readonly maps: Numbering;
  /** The pairs of a leading monomial and a polynomial that are rows already. */
  private readonly multiples: Numbering;
  /** Without their leading terms. */
  private readonly pivots: List = new List(16);
  private readonly lower: List = new List(16);
  /** Room for a monomial and an address, and for one more monomial. */
  private readonly key: i32;
  private readonly product: i32;

  constructor(
    private readonly field: Field,
    private readonly monomials: Monomials,
  ) {
    this.columns = new Numbering(monomials.bytes, 4);
    this.maps = new Numbering(monomials.bytes + 4, 4);
    this.multiples = new Numbering(monomials.bytes + 4, 0);
    this.key = allocate(1, monomials.bytes + 4);
    this.product = allocate(1, monomials.bytes);
  }

  get lowerRows(): i32 {
    return this.lower.length;
  }

  /** Adds a lower row: the multiplier times the terms of f from `firstTerm` on. */
  addLower(multiplier: i32, f: i32, firstTerm: i32): void {
    copy(this.key, multiplier, this.monomials.bytes);
    this.addRow(this.lower.append(), f, firstTerm);
  }

  /** Adds the multiple of a monic f that leads with m, unless it is there. The first for each m is its pivot. */
  addMultiple(m: i32, f: i32): void {
    const count = this.multiples.records.length;
    copy(this.key, m, this.monomials.bytes);
    storeInt(this.key + this.monomials.bytes, f);
    if (this.multiples.numberOf(this.key) < count) return;
    const column = this.columns.numberOf(m);
    this.monomials.divide(this.key, m, monomialOf(this.monomials, f, 0));
    if (this.hasPivot(column)) this.addRow(this.lower.append(), f, 0);
    else this.addPivot(column, f);
  }

  /** Faugère's symbolic preprocessing: gives a pivot to every column that can have one. */
  addPivots(reducers: Reducers): void {
    const records = this.columns.records;
    for (let column = 0; column < records.length; column++) {
      if (this.hasPivot(column)) continue;
      const f = reducers.divisorOf(records.at(column));
      spend(4 * reducers.count);
      if (!f) continue;
      this.monomials.divide(this.key, records.at(column), monomialOf(this.monomials, f, 0));
      this.addPivot(column, f);
    }
  }

  private hasPivot(column: i32): bool {
    return loadInt(this.columns.extra(column)) != 0;
  }

  private addPivot(column: i32, f: i32): void {
    const row = this.pivots.append();
    storeInt(this.columns.extra(column), 1);
    setInt(row, LINE, column);
    this.addRow(row, f, 1);
  }

  /** The multiplier is in `key`. */
  private addRow(row: i32, f: i32, firstTerm: i32): void {
    const monomials = this.monomials;
    const support = supportOf(f);
    storeInt(this.key + monomials.bytes, support);
    const shared = this.maps.extra(this.maps.numberOf(this.key));
    if (!loadInt(shared)) {
      storeInt(shared, claim(supportSize(f), 4));
      clear(loadInt(shared), 4 * supportSize(f));
    }
    const map = loadInt(shared);
    for (let term = firstTerm, places = placesOf(f), count = termCount(f); term < count; term++) {
      const place = intAt(places, term);
      if (intAt(map, place)) continue;
      monomials.multiply(this.product, this.key, support + place * monomials.bytes);
      setInt(map, place, this.columns.numberOf(this.product) + 1);
    }
    setInt(row, POLYNOMIAL, f);
    setInt(row, MAP, map);
    setInt(row, FIRST_TERM, firstTerm);
    spend(16 * termCount(f));
  }

  /** The lower rows, reduced. The free columns fall or rise. */
  remainders(isFalling: bool): MonomialRows {
    return this.solve(null, this.lower.length, isFalling);
  }

  /** The same for combinations of them. The weights have a row for each lower row, and a column for each result. */
  combinations(weights: Matrix, isFalling: bool): MonomialRows {
    return this.solve(weights, weights.width, isFalling);
  }

  /**
   * Many results are reduced at once, so that a sparse matrix meets dense vectors. Each column has a line, with its
   * entry in each result of a panel. From the greatest monomial down, a line is a combination of the lines of the
   * pivots that have an entry in its column; negated, it holds the weights of its own pivot.
   */
  private solve(weights: Matrix | null, height: i32, isFalling: bool): MonomialRows {
    const field = this.field;
    const size = field.size;
    const records = this.columns.records;
    const width = records.length - this.pivots.length;
    const matrix = new Matrix(field, claim(height, width * size), height, width);
    const result = new MonomialRows(this.monomials, claim(width, this.monomials.bytes), matrix);
    const start = mark();
    const rising = this.monomials.sorted(records.data, records.size, records.length);
    const panel = least(height, PANEL);
    const stride = panel * size;
    const entries = new Entries(records.length, size);
    for (let i = 0; i < this.lower.length; i++) setInt(this.lower.at(i), LINE, records.length + i);
    entries.count(this.pivots);
    if (weights) entries.count(this.lower);
    entries.arrange();
    entries.fill(this.pivots, stride);
    if (weights) entries.fill(this.lower, stride);
    const lines = claim(records.length + (weights ? weights.height : 0), stride);
    const zeros = field.zeros(panel);
    for (let first = 0; first < height; first += panel) {
      const n = least(panel, height - first);
      const lowerLines = lines + records.length * stride;
      clear(lines, records.length * stride);
      if (weights)
        copyRows(lowerLines, stride, weights.at(0, first), weights.stride, n * size, weights.height);
      else for (let i = 0; i < n; i++) this.scatter(this.lower.at(first + i), lines + i * size, stride);
      for (let i = records.length - 1, free = 0; i >= 0; i--) {
        const column = intAt(rising, i);
        const line = lines + column * stride;
        entries.addTo(field, line, n, column, lines);
        if (this.hasPivot(column)) {
          field.subtract(line, zeros, line, n);
        } else {
          const j = isFalling ? free : width - 1 - free;
          copyRows(matrix.at(first, j), matrix.stride, line, size, size, n);
          copy(result.monomial(j), records.at(column), this.monomials.bytes);
          free++;
        }
      }
    }
    release(start);
    return result;
  }

  private scatter(row: i32, target: i32, stride: i32): void {
    const f = intAt(row, POLYNOMIAL);
    const size = this.field.size;
    for (let term = intAt(row, FIRST_TERM); term < termCount(f); term++) {
      const column = intAt(intAt(row, MAP), intAt(placesOf(f), term)) - 1;
      copyElement(target + column * stride, coefficientsOf(f) + term * size, size);
    }
  }
}

/** The entries of some rows, sorted by column in two passes: each is a coefficient and the offset of its row's line. */
class Entries {
  /** Integer c + 1 belongs to column c: its entries, then where they start, and at last where they end. */
  private readonly bounds: i32;
  private offsets: i32 = 0;
  private coefficients: i32 = 0;

  constructor(
    private readonly columns: i32,
    private readonly size: i32,
  ) {
    const bounds = claim(columns + 1, 4);
    clear(bounds, 4 * columns + 4);
    this.bounds = bounds;
  }

  count(rows: List): void {
    const bounds = this.bounds;
    for (let i = 0; i < rows.length; i++) {
      const row = rows.at(i);
      const f = intAt(row, POLYNOMIAL);
      const map = intAt(row, MAP);
      for (let at = placesOf(f) + 4 * intAt(row, FIRST_TERM), end = coefficientsOf(f); at < end; at += 4) {
        const bound = bounds + 4 * intAt(map, loadInt(at));
        storeInt(bound, loadInt(bound) + 1);
      }
      spend(4 * termCount(f));
    }
  }

  arrange(): void {
    let total = 0;
    for (let c = 1; c <= this.columns; c++) {
      const count = intAt(this.bounds, c);
      setInt(this.bounds, c, total);
      total += count;
      afford(total, 4 + this.size);
    }
    this.offsets = allocate(total, 4);
    this.coefficients = allocate(total, this.size);
  }

  fill(rows: List, stride: i32): void {
    const bounds = this.bounds;
    const size = this.size;
    const offsets = this.offsets;
    const coefficients = this.coefficients;
    for (let i = 0; i < rows.length; i++) {
      const row = rows.at(i);
      const f = intAt(row, POLYNOMIAL);
      const map = intAt(row, MAP);
      const offset = intAt(row, LINE) * stride;
      const end = coefficientsOf(f);
      let from = end + size * intAt(row, FIRST_TERM);
      for (let at = placesOf(f) + 4 * intAt(row, FIRST_TERM); at < end; at += 4, from += size) {
        const bound = bounds + 4 * intAt(map, loadInt(at));
        const entry = loadInt(bound);
        storeInt(bound, entry + 1);
        setInt(offsets, entry, offset);
        copyElement(coefficients + entry * size, from, size);
      }
      spend(8 * termCount(f));
    }
  }

  /** Adds to n elements the lines of the rows that have an entry in a column, each times that entry. */
  addTo(field: Field, target: i32, n: i32, column: i32, lines: i32): void {
    const first = intAt(this.bounds, column);
    const count = intAt(this.bounds, column + 1) - first;
    if (count > 0)
      addScattered(
        field,
        target,
        n,
        this.coefficients + first * this.size,
        lines,
        this.offsets + 4 * first,
        count,
      );
  }
}
