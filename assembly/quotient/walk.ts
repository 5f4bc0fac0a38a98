import { clear, copy } from "machine";
import { List, claim, intAt, setInt } from "../groebner/memory";
import { Monomials, exponentOf } from "../groebner/monomials";

/**
 * Visits 1 and then the products of a variable and a standard monomial, from the least up. The caller says which of
 * them are standard, so the staircase may be found on the way. Each variable has its own place in the staircase,
 * and the least of their products is next.
 */
export class MonomialWalk {
  readonly staircase: List;
  /** The monomial that is being visited. */
  readonly monomial: i32;
  private readonly variables: i32;
  /** For each variable: its place in the staircase, the product there, and the answer of `quotient`. */
  private readonly places: i32;
  private readonly products: i32;
  private readonly quotients: i32;

  constructor(private readonly monomials: Monomials) {
    const n = monomials.variables;
    const places = claim(n, 4);
    const quotients = claim(n, 4);
    clear(places, 4 * n);
    for (let k = 0; k < n; k++) setInt(quotients, k, -1);
    this.staircase = new List(monomials.bytes);
    this.monomial = monomials.one();
    this.variables = monomials.generators();
    this.places = places;
    this.products = claim(n, monomials.bytes);
    this.quotients = quotients;
  }

  /** The place in the staircase of the monomial's quotient by a variable, or −1. */
  quotient(variable: i32): i32 {
    return intAt(this.quotients, variable);
  }

  /** The first variable that leaves a standard quotient, or −1 at the monomial 1. */
  firstVariable(): i32 {
    for (let k = 0; k < this.monomials.variables; k++) if (this.quotient(k) >= 0) return k;
    return -1;
  }

  /** The first variable that leaves a quotient that is not standard. With −1, the monomial is standard or leads. */
  outerVariable(): i32 {
    for (let k = 0; k < this.monomials.variables; k++)
      if (this.quotient(k) < 0 && exponentOf(this.monomial, k) > 0) return k;
    return -1;
  }

  /** Takes the monomial as standard. */
  keep(): void {
    const place = this.staircase.length;
    this.staircase.appendCopy(this.monomial);
    for (let k = 0; k < this.monomials.variables; k++) if (intAt(this.places, k) == place) this.setProduct(k);
  }

  /** Goes to the next monomial, if there is one. */
  advance(): bool {
    const monomials = this.monomials;
    let next = 0;
    for (let k = 0, product = this.products; k < monomials.variables; k++, product += monomials.bytes) {
      if (this.hasProduct(k) && (!next || monomials.compare(product, next) < 0)) next = product;
    }
    if (!next) return false;
    copy(this.monomial, next, monomials.bytes);
    for (let k = 0, product = this.products; k < monomials.variables; k++, product += monomials.bytes) {
      const arrives = this.hasProduct(k) && monomials.equals(product, this.monomial);
      setInt(this.quotients, k, arrives ? intAt(this.places, k) : -1);
      if (!arrives) continue;
      setInt(this.places, k, this.quotient(k) + 1);
      if (this.hasProduct(k)) this.setProduct(k);
    }
    return true;
  }

  private hasProduct(k: i32): bool {
    return intAt(this.places, k) < this.staircase.length;
  }

  private setProduct(k: i32): void {
    const offset = k * this.monomials.bytes;
    this.monomials.multiply(
      this.products + offset,
      this.variables + offset,
      this.staircase.at(intAt(this.places, k)),
    );
  }
}
