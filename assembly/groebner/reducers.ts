import { copy, loadInt, storeInt } from "machine";
import { List } from "./memory";
import { Monomials } from "./monomials";
import { monomialOf } from "./sparse";

/** Monic sparse polynomials whose first terms lead, and a search among their leading monomials. */
export class Reducers {
  /** The leading monomial, its mask, and the polynomial. */
  readonly records: List;

  constructor(readonly monomials: Monomials) {
    this.records = new List(monomials.bytes + 8);
  }

  get count(): i32 {
    return this.records.length;
  }

  lead(i: i32): i32 {
    return this.records.at(i);
  }

  polynomial(i: i32): i32 {
    return loadInt(this.lead(i) + this.monomials.bytes + 4);
  }

  add(f: i32): void {
    const monomials = this.monomials;
    const record = this.records.append();
    copy(record, monomialOf(monomials, f, 0), monomials.bytes);
    storeInt(record + monomials.bytes, monomials.mask(record));
    storeInt(record + monomials.bytes + 4, f);
  }

  /** Drops those whose leading monomial is a multiple of m. The others keep their order. */
  dropMultiples(m: i32): void {
    const records = this.records;
    let kept = 0;
    for (let i = 0; i < records.length; i++) {
      if (this.monomials.divides(m, records.at(i))) continue;
      if (kept < i) copy(records.at(kept), records.at(i), records.size);
      kept++;
    }
    records.length = kept;
  }

  /** A polynomial whose leading monomial divides m, or 0. */
  divisorOf(m: i32): i32 {
    const monomials = this.monomials;
    const bytes = monomials.bytes;
    const lacking = ~monomials.mask(m);
    for (let at = this.lead(0), end = this.lead(this.count); at < end; at += bytes + 8) {
      if ((loadInt(at + bytes) & lacking) == 0 && monomials.divides(at, m)) return loadInt(at + bytes + 4);
    }
    return 0;
  }
}
