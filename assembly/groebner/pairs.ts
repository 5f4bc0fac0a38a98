import { allocate, copy, loadInt, storeInt } from "machine";
import { least } from "../integers";
import { spend } from "../work";
import { Macaulay } from "./macaulay";
import { List } from "./memory";
import { MAX_DEGREE, Monomials, degreeOf } from "./monomials";
import { Reducers } from "./reducers";
import { monomialOf, termCount } from "./sparse";

/** A pair is two polynomials and the least common multiple of their leading monomials. */
const FIRST: i32 = 0;
const SECOND: i32 = 4;
const LCM: i32 = 8;

/**
 * The work that is left: the pairs that Gebauer and Möller's criteria do not rule out, and the generators that have
 * not had their turn. A generator waits as a pair without a second polynomial, with a monomial of its degree.
 */
export class Pairs {
  private readonly waiting: List;
  /** The pairs of one new polynomial. Those that are only there to rule out others have no second. */
  private readonly fresh: List;
  private readonly pair: i32;

  constructor(private readonly monomials: Monomials) {
    this.waiting = new List(LCM + monomials.bytes);
    this.fresh = new List(LCM + monomials.bytes);
    this.pair = allocate(1, LCM + monomials.bytes);
  }

  get count(): i32 {
    return this.waiting.length;
  }

  /** For f ≠ 0. Returns its degree. */
  addGenerator(f: i32): i32 {
    let top = monomialOf(this.monomials, f, 0);
    for (let term = 1; term < termCount(f); term++) {
      const m = monomialOf(this.monomials, f, term);
      if (degreeOf(m) > degreeOf(top)) top = m;
    }
    const pair = this.waiting.append();
    storeInt(pair + FIRST, f);
    storeInt(pair + SECOND, 0);
    copy(pair + LCM, top, this.monomials.bytes);
    return degreeOf(top);
  }

  leastDegree(): i32 {
    let degree = MAX_DEGREE;
    for (let i = 0; i < this.count; i++) degree = least(degree, degreeOf(this.waiting.at(i) + LCM));
    return degree;
  }

  /**
   * Takes out the pairs of the least degree and the generators up to another, and adds their rows to the matrix if
   * there is one.
   */
  take(degree: i32, generatorDegree: i32, matrix: Macaulay | null): void {
    for (let i = this.count - 1; i >= 0; i--) {
      const pair = this.waiting.at(i);
      if (degreeOf(pair + LCM) > (loadInt(pair + SECOND) ? degree : generatorDegree)) continue;
      if (matrix && loadInt(pair + SECOND)) {
        matrix.addMultiple(pair + LCM, loadInt(pair + FIRST));
        matrix.addMultiple(pair + LCM, loadInt(pair + SECOND));
      } else if (matrix) {
        matrix.addLower(this.monomials.one(), loadInt(pair + FIRST), 0);
      }
      this.waiting.remove(i);
    }
  }

  /** For a polynomial f that is about to join the basis. */
  update(basis: Reducers, f: i32): void {
    const monomials = this.monomials;
    const lead = monomialOf(monomials, f, 0);
    for (let i = this.count - 1; i >= 0; i--)
      if (this.isChained(this.waiting.at(i), lead)) this.waiting.remove(i);
    this.fresh.length = 0;
    for (let i = 0; i < basis.count; i++) {
      monomials.lcm(this.pair + LCM, basis.lead(i), lead);
      const isCoprime = degreeOf(this.pair + LCM) == degreeOf(basis.lead(i)) + degreeOf(lead);
      storeInt(this.pair + FIRST, basis.polynomial(i));
      storeInt(this.pair + SECOND, isCoprime ? 0 : f);
      this.offer(this.pair);
    }
    for (let i = 0; i < this.fresh.length; i++)
      if (loadInt(this.fresh.at(i) + SECOND)) this.waiting.appendCopy(this.fresh.at(i));
    spend(16 * (this.count + basis.count));
  }

  /** Whether the pair follows from the two that its polynomials form with one that leads with m. */
  private isChained(pair: i32, m: i32): bool {
    const monomials = this.monomials;
    if (!loadInt(pair + SECOND) || !monomials.divides(m, pair + LCM)) return false;
    for (let side = FIRST; side <= SECOND; side += 4) {
      monomials.lcm(this.pair + LCM, monomialOf(monomials, loadInt(pair + side), 0), m);
      if (degreeOf(this.pair + LCM) == degreeOf(pair + LCM)) return false;
    }
    return true;
  }

  /** Keeps one fresh pair for each minimal common multiple, and a coprime one if there is a choice. */
  private offer(pair: i32): void {
    const monomials = this.monomials;
    for (let i = this.fresh.length - 1; i >= 0; i--) {
      const other = this.fresh.at(i);
      if (monomials.divides(other + LCM, pair + LCM)) {
        if (!loadInt(pair + SECOND) && monomials.equals(other + LCM, pair + LCM)) storeInt(other + SECOND, 0);
        return;
      }
      if (monomials.divides(pair + LCM, other + LCM)) this.fresh.remove(i);
    }
    this.fresh.appendCopy(pair);
  }
}
