import { mark, release } from "machine";
import { reciprocal } from "../poly/divide";
import { Multiplier, Plan } from "../poly/plan";
import { Poly } from "../poly/poly";
import { Modulus } from "./modulus";

/** For degree 2 or more: the quotient is the top half of a product by a stored reciprocal. */
export class BarrettModulus extends Modulus {
  /** The top n − 1 coefficients of a product of factors of that length. */
  readonly topHalf: Plan;
  private readonly byReciprocal: Multiplier;

  constructor(m: Poly) {
    super(m);
    const k = m.degree - 1;
    const topHalf = new Plan(m.field, k, k, k - 1, 2 * k - 1);
    this.topHalf = topHalf;
    this.byReciprocal = new Multiplier(topHalf, reciprocal(m, k));
  }

  /** Allocates the n − 1 coefficients of the quotient of a polynomial whose top n − 1 are given. */
  quotient(top: i32): i32 {
    const quotient = this.allocate();
    this.byReciprocal.apply(quotient, top);
    return quotient;
  }

  reduce(target: i32, source: i32): void {
    const start = mark();
    const n = this.degree;
    const multiple = this.allocate();
    this.field.multiply(multiple, this.overflow, n, this.quotient(source + this.bytes), n - 1, 0, n);
    this.field.add(target, source, multiple, n);
    release(start);
  }
}
