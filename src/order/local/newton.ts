import type { Vector } from "../../rings/ring.js";
import { addMultiple, multiplyModulo, negate, scale } from "../../rings/vectors.js";
import type { Valuation } from "./valuation.js";

/**
 * Newton's method for a key φ that is close to ℓ factors of f = Σ aₛφ^s: it moves to φ + a(ℓ−1)/(ℓ·aℓ), which
 * about doubles the closeness. For ℓ = 1 this is the single-factor lifting of Guàrdia, Nart and Pauli.
 */
export class Newton<A> {
  /** The inverse of ℓ·aℓ is kept as `inverse`/p^shift, and each step of the key improves it by one of its own. */
  private readonly shift: number;
  private inverse: Vector<A> | undefined;

  /** For ℓ prime to p, and an aℓ of the value `lead`. */
  constructor(
    private readonly mu: Valuation<A>,
    private readonly ell: number,
    private readonly lead: number,
  ) {
    this.shift = Math.ceil((lead + mu.keyValue) / mu.E);
  }

  /** The digits a(ℓ−1) and ℓ·aℓ, to the precision that a step towards this closeness needs. */
  expand(key: Vector<A>, goal: number): { a: Vector<A>; b: Vector<A>; precision: number } {
    const {
      ell,
      mu: { at, degree, E },
    } = this;
    const precision = Math.floor(goal / E) + 2 + this.shift;
    const digits = at.base.expand(at.model.f, [key], (ell + 1) * degree, at.power(precision));
    const b = scale(at.base, at.base.integer(ell), digits.slice(ell * degree));
    return { a: digits.slice((ell - 1) * degree, ell * degree), b, precision };
  }

  step(key: Vector<A>, { a, b, precision }: ReturnType<Newton<A>["expand"]>): Vector<A> {
    const { mu, shift, lead } = this;
    const { at } = mu;
    const A = at.base;
    const [modulus, unit] = [at.power(precision), at.power(shift)];
    const times = (f: Vector<A>, g: Vector<A>): Vector<A> => multiplyModulo(A, f, g, key, modulus);
    if (this.inverse) {
      const error = addMultiple(A, [A.add(unit, unit)], negate(A, A.one), times(b, this.inverse), modulus);
      this.inverse = A.divideEach(times(this.inverse, error), unit);
    } else {
      const residue = mu.residue(at.digits(b, mu.keys, mu.degree, precision), 0, lead);
      this.inverse = mu.construct(
        shift * mu.E - lead,
        mu.divide(mu.residueOfPower(shift), residue),
        precision,
      );
    }
    return addMultiple(A, key, A.one, A.divideEach(times(a, this.inverse), unit));
  }
}
