import { allocate, clear, loadInt, mark, release, storeInt, trimZeros } from "machine";
import { makeMonic } from "../poly/arithmetic";
import { Poly } from "../poly/poly";
import { spend } from "../work";
import { Sections, coefficientsOf, degreeOf } from "./sections";

/** A space of sections in echelon form: for each place, the address of a row that ends there in a 1, or 0. */
class Staircase {
  private rows: i32 = 0;
  private scalar: i32 = 0;

  constructor(
    private readonly ring: Sections,
    places: i32,
  ) {
    this.scalar = allocate(1, ring.field.size);
    this.rows = allocate(places, 4);
    clear(this.rows, 4 * places);
  }

  row(place: i32): i32 {
    return loadInt(this.rows + 4 * place);
  }

  /** Adds x^shift·s, which must lie outside the space, and returns the place where its row ends. */
  insert(s: i32, shift: i32): i32 {
    const ring = this.ring;
    const length = (degreeOf(s) + shift + 1) * ring.n;
    const row = new Poly(ring.field, coefficientsOf(ring.lifted(s, shift, degreeOf(s) + shift)), length);
    while (this.row(row.trim(row.length).degree)) this.cancel(row.data, row.degree);
    storeInt(this.rows + 4 * row.degree, makeMonic(row).data);
    return row.degree;
  }

  /** Clears the row that ends at this place wherever another one ends. */
  reduceTail(place: i32): Poly {
    const row = new Poly(this.ring.field, this.row(place), place + 1);
    for (let i = place - 1; i >= 0; i--)
      if (this.row(i) && trimZeros(row.at(i), row.field.size) > 0) this.cancel(row.data, i);
    return row;
  }

  private cancel(row: i32, place: i32): void {
    const field = this.ring.field;
    field.negate(this.scalar, row + place * field.size, 1);
    field.combine(row, place + 1, row, this.scalar, this.row(place), 0, 1);
    spend(place * field.size);
  }
}

/**
 * Writes the basis that depends on the ideal alone. Its members of degree m are those rows of the reduced echelon
 * form of L(m·H − E) that end where no multiple of a member of lower degree does.
 */
export function writeNormalBasis(ring: Sections, target: i32, E: i32): void {
  const start = mark();
  const last = ring.member(E, ring.n - 1);
  const places = (degreeOf(last) + 1) * ring.n;
  const space = new Staircase(ring, places);
  const isNew = allocate(places, 4);
  clear(isNew, 4 * places);
  for (let m = degreeOf(E); m <= degreeOf(last); m++) {
    let s = E;
    for (; degreeOf(s) < m; s = ring.next(s)) space.insert(s, m - degreeOf(s));
    if (degreeOf(s) > m) continue;
    for (; s <= last && degreeOf(s) == m; s = ring.next(s)) storeInt(isNew + 4 * space.insert(s, 0), m + 1);
    for (let place = 0; place < places; place++)
      if (loadInt(isNew + 4 * place) == m + 1) target = ring.write(target, m, space.reduceTail(place));
  }
  release(start);
}
