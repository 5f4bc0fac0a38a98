import type { Component } from "../../algebra/zero-dimensional/decompose.js";
import type { Format } from "../../formats/formats.js";
import { type PrimaryDecompositionJSON, type RingJSON, VERSION } from "../../formats/json.js";
import { formatPrimary } from "../../formats/primary.js";
import { productOf } from "../../support/product.js";
import { ResultList } from "../core/result-list.js";
import type { FiniteFieldElement } from "../field/element.js";

/** What a primary decomposition needs of its ideals. */
export interface Decomposable<I extends Decomposable<I>> {
  readonly ring: {
    toJSON(): RingJSON;
    /** @internal */
    toIdeal(generator: number): I;
    /** @internal */
    readonly arithmetic: { provePrime(a: I["value"]): boolean };
  };
  readonly degree: number;
  intersect(other: I): I;
  radical(): I;
  equals(other: I): boolean;
  toLatex(): string;
  toJSON(): string[];
  /** @internal */
  readonly value: object;
}

export interface PrimaryComponent<I> {
  readonly prime: I;
  readonly primary: I;
  /** The degree of the primary ideal over that of its prime. */
  readonly multiplicity: number;
}

/** An ideal as the intersection of primary ideals: by rising degree of their primes, then multiplicity, then a fixed order. */
export class PrimaryDecomposition<I extends Decomposable<I>> extends ResultList<PrimaryComponent<I>> {
  readonly #ideal: I;

  /** @internal */
  constructor(ideal: I, components: readonly Component<I>[]) {
    super(
      components.map(({ prime, primary }) => ({
        prime,
        primary,
        multiplicity: primary.degree / prime.degree,
      })),
    );
    this.#ideal = ideal;
  }

  /** The ideal that was decomposed. */
  get ideal(): I {
    return this.#ideal;
  }

  /** The primary ideals, intersected again. */
  intersection(): I {
    const parts = this.map(({ primary }) => primary);
    return parts.length > 0 ? productOf(parts, (a, b) => a.intersect(b)) : this.#ideal.ring.toIdeal(1);
  }

  /** Intersects back, and tests each prime by a route that the decomposition does not take. */
  verify(): boolean {
    const { arithmetic } = this.#ideal.ring;
    return (
      new Set(this.map(({ prime }) => String(prime))).size === this.length &&
      [...this].every(
        ({ prime, primary }) => arithmetic.provePrime(prime.value) && primary.radical().equals(prime),
      ) &&
      this.intersection().equals(this.#ideal)
    );
  }

  /** @internal */
  protected written(format: Format): string {
    return formatPrimary(this, format);
  }

  /** `readFactorization` reads it back. */
  toJSON(): PrimaryDecompositionJSON {
    const factors = this.map(({ prime, primary, multiplicity }) => ({
      generators: prime.toJSON(),
      degree: prime.degree,
      multiplicity,
      primary: primary.toJSON(),
    }));
    return {
      version: VERSION,
      ...this.#ideal.ring.toJSON(),
      ideal: this.#ideal.toJSON(),
      stage: "primary",
      factors,
    };
  }
}

interface Prime<E> {
  readonly ring: { readonly variables: readonly string[]; readonly constants: object | undefined };
  readonly degree: number;
  residue(f: string): FiniteFieldElement;
  reduce(f: string): E;
}

/** @internal The coordinates of the primes of degree 1: in the field if it is finite, and else as constants. */
export function pointsOf<E>(
  components: Iterable<{ readonly prime: Prime<E> }>,
): (FiniteFieldElement | E)[][] {
  return Array.from(components, ({ prime }) => prime)
    .filter(({ degree }) => degree === 1)
    .map((p) => p.ring.variables.map((name) => (p.ring.constants ? p.residue(name) : p.reduce(name))));
}
