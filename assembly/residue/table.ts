import { allocate, copy } from "machine";
import { Poly } from "../poly/poly";
import { Modulus } from "./modulus";

/** For small degrees: keeps the residues of x^n, …, x^(2n−2), so that a reduction is one `combine`. */
export class TableModulus extends Modulus {
  readonly table: i32;

  constructor(m: Poly) {
    super(m);
    const bytes = m.degree * m.field.size;
    const table = allocate(m.degree, bytes);
    this.table = table;
    copy(table, this.overflow, bytes);
    for (let i = 1; i < m.degree - 1; i++) this.shift(table + i * bytes, table + (i - 1) * bytes);
  }

  reduce(target: i32, source: i32): void {
    const n = this.degree;
    if (n == 1) copy(target, source, this.bytes);
    else this.field.combine(target, n, source, source + this.bytes, this.table, this.bytes, n - 1);
  }
}
