import type { Poly } from "../../finite/univariate.js";
import type { Digits, Vector } from "../../rings/ring.js";
import { trim } from "../../rings/vectors.js";
import { checkDeadline } from "../../support/watch.js";
import type { AlgebraicElement } from "../elements.js";
import { Newton } from "./newton.js";
import type { Valuation } from "./valuation.js";

/**
 * One p-adic factor of f, which is one prime of the maximal order: an OM representation. It is known by a
 * valuation, and by a key that approximates it and is improved as far as questions need.
 */
export class Branch<A> {
  /** The exponent of the prime in the conductor of A[θ]. */
  readonly conductor: number;
  private newton: Newton<A> | undefined;
  #key: Vector<A> | undefined;

  constructor(
    readonly mu: Valuation<A>,
    /** Most branches are asked only for their invariants, so it is made when it is first needed. */
    private readonly firstKey: () => Vector<A>,
    /** The key has at least this value at the prime. */
    private closeness: number,
    /** The value of the other factors of f at the prime. */
    private readonly cofactor: number,
  ) {
    this.conductor = cofactor + mu.depth - mu.E + 1;
  }

  private get key(): Vector<A> {
    return (this.#key ??= this.firstKey());
  }

  /** A key whose value at the prime is at least the target. Its values at the other primes never change. */
  approximant(target: number): Vector<A> {
    const { mu } = this;
    for (let goal = this.closeness; this.closeness < target;) {
      checkDeadline();
      goal = Math.min(target, 2 * Math.max(goal, this.closeness) - mu.keyValue);
      const newton = (this.newton ??= new Newton(mu, 1, this.cofactor));
      const digits = newton.expand(this.key, goal);
      const { a, precision } = digits;
      this.closeness =
        Math.min(mu.value(mu.at.digits(a, mu.keys, mu.degree, precision)), precision * mu.E) - this.cofactor;
      if (this.closeness < goal) this.#key = newton.step(this.key, digits);
    }
    return this.key;
  }

  /** The valuation of g(θ) at the prime, or the cap if that is less. Without a cap, g(θ) must not be zero. */
  value(g: Vector<A>, cap = Infinity): number {
    return Math.min(this.measure(g, cap).value, cap);
  }

  /** The residue of an f of valuation 0, in the field of `mu`. */
  residueOf({ numerator, denominator }: AlgebraicElement<A>): Poly {
    const { mu } = this;
    const [top, bottom] = [numerator, [denominator]].map((g) => {
      const { digits, value } = this.measure(g, Infinity);
      return mu.residue(digits, 0, value);
    });
    return mu.divide(top, bottom);
  }

  /** A fixed element with this residue, which is not 0. */
  lift(residue: Poly): AlgebraicElement<A> {
    const { mu } = this;
    const k = Math.ceil(mu.keyValue / mu.E);
    const lifted = mu.construct(k * mu.E, mu.multiply(residue, mu.residueOfPower(k)), k + 1);
    return { numerator: trim(mu.at.base, lifted), denominator: mu.at.power(k) };
  }

  /** g = a + φ·q with q integral, so g and a have the same value and residue if that value is below φ's. */
  private measure(g: Vector<A>, cap: number): { digits: Digits; value: number } {
    const { mu } = this;
    for (let precision = Math.floor(mu.keyValue / mu.E) + 2; ;) {
      const digits = mu.at.digits(g, [this.key, ...mu.keys], mu.degree, precision);
      const value = mu.value(digits);
      const reach = precision * mu.E;
      const trusted = g.length > mu.degree ? Math.min(reach, this.closeness) : reach;
      if (value < trusted || trusted >= cap) return { digits, value };
      if (value >= reach) precision *= 2;
      if (g.length > mu.degree) this.approximant(Math.min(cap, value < reach ? value + 1 : precision * mu.E));
    }
  }
}
