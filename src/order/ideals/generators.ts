import { divideRows } from "../../linalg/hermite.js";
import { scale } from "../../rings/vectors.js";
import type { AlgebraicElement } from "../elements.js";
import { MaxMin } from "../local/max-min.js";
import type { MaximalOrder } from "../order.js";
import type { Prime } from "../local/prime.js";

/**
 * An integral element that generates a prime together with the prime p below. At a regular point it is ψ(θ).
 * Elsewhere it is the element of the prime's local basis that fails at the fewest primes over p, plus for each of
 * those an element that mends it and spoils no other. MaxMin knows all their valuations without measuring them.
 */
export function secondGeneratorOf<A>(order: MaximalOrder<A>, prime: Prime<A>): AlgebraicElement<A> {
  const { base: A, elements } = order;
  if (prime.conductor === 0) return elements.of(prime.at.residues.lift(prime.psi));
  const at = order.at(prime.at.prime);
  const primes = order.primesOver(at);
  const own = primes.findIndex((other) => other.compare(prime) === 0);
  const basisOf = (extra: (t: number) => boolean): MaxMin<A> =>
    new MaxMin(
      at,
      primes.map(({ branch }, t) => ({ branch, exponent: Number(t === own) + Number(extra(t)) })),
    );

  const basis = basisOf(() => false);
  const tested = primes.map((_, t) => t).filter((t) => t !== own || prime.ramification > 1);
  const { row, faults } = basis.rows
    .map((row) => ({ row, faults: tested.filter((t) => !basis.isExact(row, t)) }))
    .reduce((best, next) => (next.faults.length < best.faults.length ? next : best));
  const { numerator, denominator } = faults.reduce((sum, fault) => {
    const others = basisOf((t) => t !== fault);
    return elements.add(sum, others.element(others.rows.find((row) => others.isExact(row, fault))!));
  }, basis.element(row));
  // Its normal form modulo p times the order, which any triangular basis gives.
  const { rows, denominator: d } = order.localOrder(at);
  const multiples = rows.map((row) => scale(A, at.prime, row));
  const [rest] = divideRows(
    A,
    [scale(A, A.divide(d, denominator), numerator)],
    multiples,
    multiples[0][0],
  ).remainders;
  return elements.canonical({ numerator: rest, denominator: d });
}

/** An integral element of order 1 at a prime: the first of its two generators that has that order. */
export function uniformizerOf<A>(order: MaximalOrder<A>, prime: Prime<A>): AlgebraicElement<A> {
  return prime.ramification === 1 ? order.elements.of([prime.at.prime]) : secondGeneratorOf(order, prime);
}
