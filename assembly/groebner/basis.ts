import { copy, loadInt, mark, storeWord } from "machine";
import { zeroMatrix } from "../linalg/matrix";
import { afford, claim } from "./memory";
import { Reducers } from "./reducers";
import { MonomialRows } from "./sparse";

/** A monic Gröbner basis: its leading monomials, which rise, and the rest of each polynomial over rising monomials. */
export class MonicBasis {
  constructor(
    readonly leads: i32,
    readonly tails: MonomialRows,
  ) {}

  get count(): i32 {
    return this.tails.matrix.height;
  }

  lead(i: i32): i32 {
    return this.leads + i * this.tails.monomials.bytes;
  }

  reducers(): Reducers {
    const monomials = this.tails.monomials;
    const tails = this.tails.matrix;
    const count = this.count;
    const reducers = new Reducers(monomials);
    const start = mark();
    const support = claim(count + tails.width, monomials.bytes);
    afford(count, tails.stride + count * tails.field.size);
    const whole = new MonomialRows(monomials, support, zeroMatrix(tails.field, count, count + tails.width));
    copy(support, this.leads, count * monomials.bytes);
    copy(whole.monomial(count), this.tails.support, tails.width * monomials.bytes);
    for (let i = 0; i < count; i++) storeWord(whole.matrix.at(i, i), 1);
    whole.matrix.copyColumns(count, tails, 0, tails.width);
    const polynomials = whole.toSparse(start);
    for (let i = 0; i < count; i++) reducers.add(loadInt(polynomials.at(i)));
    return reducers;
  }
}
