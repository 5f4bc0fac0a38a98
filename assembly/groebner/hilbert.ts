import { clear, loadFloat, loadInt, mark, release, storeFloat, storeInt, toInt } from "machine";
import { spend } from "../work";
import { List, claim } from "./memory";
import { Monomials, exponentOf } from "./monomials";
import { Reducers } from "./reducers";
import { COUNTED_MONOMIALS } from "./tuning";

/**
 * Says how many polynomials a degree can add to the basis, after Traverso.
 *
 * For m ≤ n generators of degrees dᵢ, the multiples up to degree d span no more than those of generic ones, which
 * leave as many standard monomials in each degree as ∏(1 − t^dᵢ) / (1 − t)ⁿ says. While every lower degree has met
 * this bound, the pairs of degree d lie in that span. Once the bound is met there too, the rest reduce to zero.
 */
export class HilbertBound {
  private readonly degrees: List = new List(4);
  private readonly variables: i32;
  /** The monomials of one degree that were standard when that degree was reached. */
  private layer: List;
  private next: List;
  private degree: i32 = 0;
  private listed: i32 = 0;
  private holds: bool;

  constructor(private readonly monomials: Monomials) {
    const layer = new List(monomials.bytes);
    layer.appendCopy(monomials.one());
    this.layer = layer;
    this.next = new List(monomials.bytes);
    this.variables = monomials.generators();
    this.holds = monomials.order == 0;
  }

  addGenerator(degree: i32): void {
    storeInt(this.degrees.append(), degree);
    if (degree == 0 || this.degrees.length > this.monomials.variables) this.holds = false;
  }

  /** The most that the pairs of this degree can add to the basis, or −1 if that is not known. */
  room(basis: Reducers, degree: i32): i32 {
    if (degree <= this.degree) this.holds = false;
    while (this.holds && this.degree < degree) {
      const layer = this.layer;
      for (let i = layer.length - 1; i >= 0; i--) if (basis.divisorOf(layer.at(i))) layer.remove(i);
      this.holds = layer.length == this.generic() && this.listed < COUNTED_MONOMIALS;
      if (this.holds) this.advance(basis);
    }
    return this.holds ? toInt(this.layer.length - this.generic()) : -1;
  }

  /** Each monomial of the next degree is made once, from its quotient by its first variable. */
  private advance(basis: Reducers): void {
    const monomials = this.monomials;
    const next = this.next;
    next.length = 0;
    for (let i = 0; i < this.layer.length; i++) {
      const m = this.layer.at(i);
      for (let k = 0; k < monomials.variables; k++) {
        const product = next.append();
        monomials.multiply(product, m, this.variables + k * monomials.bytes);
        if (basis.divisorOf(product)) next.length--;
        if (exponentOf(m, k) > 0) break;
      }
      spend(16 * basis.count);
    }
    this.next = this.layer;
    this.layer = next;
    this.degree++;
    this.listed += next.length + this.degree;
  }

  /**
   * The coefficient of the series at the current degree. Each factor (1 − t^dᵢ) / (1 − t) has no negative
   * coefficient and starts with 1, so no number on the way is much greater than the layers are long.
   */
  private generic(): f64 {
    const start = mark();
    const end = 8 * this.degree;
    const series = claim(this.degree + 1, 8);
    clear(series, end + 8);
    storeFloat(series, 1);
    for (let k = 0; k < this.monomials.variables; k++) {
      const gap = k < this.degrees.length ? 8 * loadInt(this.degrees.at(k)) : end + 8;
      for (let at = series + end; at >= series + gap; at -= 8)
        storeFloat(at, loadFloat(at) - loadFloat(at - gap));
      for (let at = series + 8; at <= series + end; at += 8)
        storeFloat(at, loadFloat(at) + loadFloat(at - 8));
    }
    const coefficient = loadFloat(series + end);
    release(start);
    return coefficient;
  }
}
