/** Remainders by many moduli, through their products, so that the work stays nearly linear. */
import { productOf } from "../support/product.js";
import type { Poly, Polynomials } from "./univariate.js";

/** Below this many moduli, dividing by each is quicker than multiplying them first. */
const FEW_MODULI = 8;

export function remainders(P: Polynomials, f: Poly, moduli: readonly Poly[]): Poly[] {
  if (moduli.length < FEW_MODULI || P.degree(f) < 8 * FEW_MODULI) return P.remainders(f, moduli);
  const width = Math.ceil(moduli.length / FEW_MODULI) + 1;
  const result: Poly[][] = [];
  for (let i = 0; i < moduli.length; i += width) {
    const group = moduli.slice(i, i + width);
    result.push(
      remainders(
        P,
        P.remainder(
          f,
          productOf(group, (a, b) => P.multiply(a, b)),
        ),
        group,
      ),
    );
  }
  return result.flat();
}
