import { product } from "../poly/arithmetic";
import { Divider, remainder } from "../poly/divide";
import { gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly } from "../poly/poly";

/** The map v ↦ −v/w modulo a monic m ≠ 1. It gives the tail g of a basis polynomial y + g(x) where y = v/w. */
export class NegatedQuotients {
  constructor(
    private readonly factor: Poly,
    private readonly divider: Divider,
  ) {}

  of(v: Poly): Poly {
    const result = product(v, this.factor);
    this.divider.divide(result);
    return result;
  }
}

/** Null unless w is a unit modulo m. */
export function negatedQuotientsBy(w: Poly, m: Poly): NegatedQuotients | null {
  const residue = remainder(w, m);
  const inverse = allocatePoly(m.field, m.length);
  if (residue.length == 0 || gcdWithCofactor(residue, m, inverse).degree > 0) return null;
  m.field.negate(inverse.data, inverse.data, inverse.length);
  return new NegatedQuotients(inverse, new Divider(m, m.length));
}
