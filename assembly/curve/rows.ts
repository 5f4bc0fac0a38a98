import { Field } from "../field/field";
import { operand } from "../operands";
import { Poly } from "../poly/poly";

/** A nonzero polynomial in x and y, as a table like that of the operands with a row for each power of y. */
export class BivariateRows {
  /** Its coefficients and its rows, counted together. */
  size: i32 = 0;
  /** The one before it in a list. */
  before: BivariateRows | null = null;

  constructor(
    private readonly field: Field,
    readonly table: i32,
    readonly height: i32,
  ) {}

  row(j: i32): Poly {
    return operand(this.field, this.table, j);
  }
}
