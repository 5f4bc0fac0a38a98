/** The ring of integers of a number field. It factors no integer that it can do without. */
import { coprimeBase } from "../../integers/coprime.js";
import { gcd } from "../../integers/euclid.js";
import { divideOut, factorUntilPower } from "../../integers/factor.js";
import type { IntegerBase } from "../../rings/integers.js";
import type { Power, Vector } from "../../rings/ring.js";
import { content } from "../../rings/vectors.js";
import type { FactorOptions } from "../../support/arguments.js";
import { mapPortions, portion, quietly } from "../../support/watch.js";
import type { AlgebraicElement } from "../elements.js";
import { Forms } from "../ideals/forms.js";
import type { CompositeOrder } from "../ideals/lattice.js";
import { commonNorm } from "../local/points.js";
import type { Factors } from "../local/prime.js";
import { Model } from "../model.js";
import { type Closure, MaximalOrder } from "../order.js";
import { ordersByPolygons, splitBy } from "./polygons.js";
import { roundTwo } from "./round-two.js";

/** A composite divisor of the discriminant, in coprime parts: primes, and those at which an order is known. */
interface Parts {
  readonly primes: bigint[];
  readonly orders: CompositeOrder<bigint>[];
}

export class NumberRing extends MaximalOrder<bigint> {
  private readonly composites = new Map<bigint, Parts>();

  /** For a primitive irreducible F whose leading coefficient is positive. */
  constructor(
    override readonly base: IntegerBase,
    F: Vector<bigint>,
  ) {
    super(new Model(base, F));
  }

  /** Norms and denominators are factored while that is cheap. Past that, only the primes under the ideal are sought. */
  override factor(
    generators: readonly AlgebraicElement<bigint>[],
    options: FactorOptions = {},
    clues: readonly bigint[] = [],
  ): Factors<bigint> {
    let under: bigint[] | undefined;
    const factors = this.factorBy(generators, options, (n): Power<bigint>[] => {
      const { factors, rest } = this.base.factorPartly(n);
      if (rest === 1n) return factors;
      under ??= this.primesUnder(generators, clues);
      return under
        .map((p) => ({ factor: p, exponent: divideOut(n, p).exponent }))
        .filter(({ exponent }) => exponent > 0);
    });
    // A prime that cancels may have shown in one number, and stayed hidden in another.
    return under ? factors.filter(({ prime }) => under!.includes(prime.at.prime)) : factors;
  }

  protected override closureAt(s: bigint, proves: boolean): Closure<bigint> {
    const { factors, rest } = this.base.factorPartly(s);
    const { primes, orders } = portion(0, rest > 1n ? 0.6 : 0, () => this.partsOf(rest, proves));
    // The square of the index divides the discriminant.
    const suspects = [...factors.map(({ factor }) => factor), ...primes].filter(
      (p) => this.model.discriminant % (p * p) === 0n,
    );
    return { ...portion(rest > 1n ? 0.6 : 0, 1, () => this.closureOver(suspects)), composites: orders };
  }

  /** For a divisor of the discriminant without small primes. An order is proved maximal by splitting its modulus. */
  private partsOf(composite: bigint, proves: boolean): Parts {
    const parts = this.composites.get(composite) ?? this.findParts(composite);
    this.composites.set(composite, parts);
    for (let i; proves && (i = parts.orders.findIndex(({ isMaximal }) => !isMaximal)) >= 0;) {
      // The rounds would stall at any other part of the modulus too, unless that is a power.
      const { factors, rest } = factorUntilPower(parts.orders[i].modulus, this.base.backend);
      const found = this.findParts(rest);
      parts.orders.splice(i, 1, ...found.orders);
      parts.primes.push(...factors.map(({ factor }) => factor), ...found.primes);
    }
    return { primes: [...parts.primes], orders: [...parts.orders] };
  }

  private findParts(composite: bigint): Parts {
    if (composite === 1n) return { primes: [], orders: [] };
    const [q] = splitBy(composite, 1n);
    const { orders, others } = ordersByPolygons(this.model, q);
    return join([{ primes: [], orders }, ...others.map((part) => this.byRounds(part))]);
  }

  private byRounds(part: bigint): Parts {
    const { factors, rest } = this.base.factorPartly(part);
    const cheap = { primes: factors.map(({ factor }) => factor), orders: [] };
    if (rest === 1n) return cheap;
    const [q] = splitBy(rest, 1n);
    const found = roundTwo(this.elements, q);
    if (typeof found !== "bigint") return { ...cheap, orders: [found] };
    return join([cheap, ...splitBy(q, found).map((divisor) => quietly(() => this.findParts(divisor)))]);
  }

  /** The primes of Z under the ideal of these nonzero reduced elements, rising, and perhaps some that are cheap. */
  private primesUnder(generators: readonly AlgebraicElement<bigint>[], clues: readonly bigint[]): bigint[] {
    const { base: A } = this;
    const numbers = quietly(() => this.numbersUnder(generators));
    // Whatever the generators show of a number's factors is used before any search for them.
    const hints = generators.flatMap(({ numerator, denominator }) => [content(A, numerator), denominator]);
    const parts = coprimeBase([...numbers, ...new Set([...hints, ...clues])]).filter((q) =>
      numbers.some((n) => n % q === 0n),
    );
    return mapPortions(
      parts,
      (q) => A.size(q),
      (q) => A.factor(q).map(({ factor }) => factor),
    )
      .flat()
      .sort((p, q) => A.compare(p, q));
  }

  /** Positive numbers that have the primes under the ideal. Any other prime of theirs is cheap to find. */
  private numbersUnder(generators: readonly AlgebraicElement<bigint>[]): bigint[] {
    const [f] = generators;
    if (generators.length === 1 && !f.quotient) {
      const norm = commonNorm(this.model, [f.numerator]);
      if (this.base.factorPartly(gcd(norm, f.denominator)).rest === 1n) return [norm, f.denominator];
    }
    const { rows, denominator } = new Forms(this).fromGenerators(generators);
    return [denominator, ...new Set(rows.map((row, i) => row[i]))];
  }
}

function join(list: readonly Parts[]): Parts {
  return { primes: list.flatMap(({ primes }) => primes), orders: list.flatMap(({ orders }) => orders) };
}
