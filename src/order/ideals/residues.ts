/** The residue fields of a maximal order, and its Chinese remainder theorem. Elements are in the order's own model. */
import type { ResidueSpace } from "../../algebra/residue-field.js";
import { type Polynomials, ZERO } from "../../finite/univariate.js";
import { hermite } from "../../linalg/hermite.js";
import type { Matrix } from "../../rings/ring.js";
import type { AlgebraicElement } from "../elements.js";
import type { Prime } from "../local/prime.js";
import { badRequest } from "../../support/errors.js";
import { type Ideals, OrderIdeal } from "./ideals.js";

/**
 * An element of b that is 1 modulo a, for coprime integral ideals. The pairs (u, u + v) with u in b and v in a form a
 * lattice that holds some (u, 1), and its Hermite form shows one. Nothing is factored.
 */
export function idempotentOf<A>(ideals: Ideals<A>, a: OrderIdeal<A>, b: OrderIdeal<A>): AlgebraicElement<A> {
  const whole = ideals.form(ideals.product(a, b));
  const { frame } = whole;
  const { base: A, n } = frame;
  const m = whole.rows[0][0];
  const rowsOf = (c: OrderIdeal<A>): Matrix<A> =>
    frame.adjoin(
      frame.principal(m),
      ideals.forms.generators(ideals.form(c)).map((f) => frame.coordinates(f, m)!),
    );
  const zeros = new Array<A>(n).fill(A.zero);
  const pairs = [
    ...rowsOf(a).map((v) => [...zeros, ...v]),
    ...rowsOf(b).map((u) => [...u, ...zeros.slice(u.length), ...u]),
  ];
  return ideals.forms.element(whole, hermite(A, pairs, 2 * n, m)[n].slice(0, n), A.one);
}

/** The tower of fields that Montes's algorithm built for the prime. Its words are coordinates over the constants. */
export function residueSpaceOf<A>(
  ideals: Ideals<A>,
  prime: Prime<A>,
  constants: Polynomials,
): ResidueSpace<AlgebraicElement<A>> {
  const { elements, base: A } = ideals.order;
  const { branch } = prime;
  const { mu } = branch;
  const trim = (c: readonly number[]): readonly number[] => constants.slice(c, 0, c.length);
  const pad = (c: readonly number[]): readonly number[] => mu.ground.concatenate([c], 0);
  let clearing: AlgebraicElement<A> | undefined;
  return {
    constants,
    dimension: prime.degree,
    multiply: (u, v) => trim(mu.multiply(pad(u), pad(v))),
    reduce(f) {
      const order = elements.isZero(f) ? Infinity : prime.valuation(f);
      if (order < 0) throw badRequest(`the element has a pole of order ${-order} there, and so no value`);
      return order > 0 ? ZERO : trim(branch.residueOf(f));
    },
    lift(residue) {
      if (residue.length === 0) return elements.of([]);
      const f = branch.lift(pad(residue));
      if (A.isOne(f.denominator)) return f;
      // Above a singular point, f may have poles at the other primes of its denominator, which is always the same.
      const others = ideals.order
        .factor([elements.of([f.denominator])])
        .filter((factor) => factor.prime.compare(prime) !== 0);
      if (others.length === 0) return f;
      clearing ??= idempotentOf(ideals, new OrderIdeal([{ prime, exponent: 1 }]), new OrderIdeal(others));
      return elements.multiply(f, clearing);
    },
  };
}
