import { allocate, clear, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { Divider } from "../poly/divide";
import { Poly, viewPoly } from "../poly/poly";
import { ResidueRing } from "./ring";

/** An element c(x)·y^height + tail of a basis, and the one below it. */
class Step {
  constructor(
    readonly height: i32,
    readonly lead: Divider,
    readonly tail: Poly,
    readonly below: Step | null,
  ) {}
}

/**
 * Normal forms in K[x, y] modulo a lexicographic Gröbner basis, whose first element N(x) has degree n ≥ 1.
 * A polynomial is flat: the coefficient of y^j stands in slot j, of 2n − 1 places. Those of the basis have
 * degree below n, so a product of two stays in its slot.
 */
export class Staircase {
  readonly field: Field;
  readonly slot: i32;
  private readonly floor: Divider;
  private top: Step | null = null;

  constructor(floor: Poly) {
    this.field = floor.field;
    this.slot = 2 * floor.degree - 1;
    this.floor = new Divider(floor, floor.length);
  }

  /** Adds the next element of the basis: it is higher than the others, and its lead divides theirs. */
  push(element: i32, height: i32): void {
    const lead = this.row(element, height);
    const tail = viewPoly(this.field, element, height * this.slot);
    this.top = new Step(height, new Divider(lead, this.floor.poly.degree - lead.degree), tail, this.top);
  }

  /** Writes a coefficient into a slot, reduced modulo N. Spoils it. */
  write(slot: i32, coefficient: Poly): void {
    const start = mark();
    this.floor.divide(coefficient);
    coefficient.writePadded(slot, coefficient.length);
    release(start);
  }

  /** The coefficient of y^j. */
  row(f: i32, j: i32): Poly {
    return viewPoly(this.field, f + j * this.slot * this.field.size, this.slot);
  }

  /** Reduces so many rows in place. */
  reduce(f: i32, rows: i32): void {
    const field = this.field;
    let step = this.top;
    for (let j = rows - 1; j >= 0; j--) {
      const start = mark();
      const row = this.row(f, j);
      while (step && step.height > j) step = step.below;
      this.floor.divide(row);
      if (step) {
        const quotient = step.lead.divide(row);
        const tail = step.tail;
        if (quotient.length > 0 && tail.length > 0) {
          const length = quotient.length + tail.degree;
          const multiple = allocate(length, field.size);
          const lower = row.at(-step.height * this.slot);
          field.multiply(multiple, quotient.data, quotient.length, tail.data, tail.length, 0, length);
          field.subtract(lower, lower, multiple, length);
        }
      }
      clear(row.at(row.length), (this.slot - row.length) * field.size);
      release(start);
    }
  }
}

/** The quotient by a staircase whose top element is monic of this height: a residue is that many slots. */
export class StaircaseRing extends ResidueRing {
  constructor(
    private readonly staircase: Staircase,
    private readonly height: i32,
  ) {
    super(height * staircase.slot * staircase.field.size);
  }

  multiply(target: i32, a: i32, b: i32): void {
    const start = mark();
    const field = this.staircase.field;
    const slot = this.staircase.slot;
    const rows = 2 * this.height - 1;
    const span = this.height * slot - (slot >> 1);
    const product = allocate(rows * slot, field.size);
    field.multiply(product, a, span, b, span, 0, rows * slot);
    this.staircase.reduce(product, rows);
    copy(target, product, this.bytes);
    release(start);
  }
}
