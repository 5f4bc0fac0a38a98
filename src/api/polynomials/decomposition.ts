import type { Component } from "../../algebra/zero-dimensional/decompose.js";
import { FORMATS, type Format } from "../../formats/formats.js";
import { type PrimaryDecompositionJSON, type RingJSON, VERSION } from "../../formats/json.js";
import { formatPrimary } from "../../formats/primary.js";
import { checkChoice, checkFunction, checkInteger } from "../../support/arguments.js";
import { productOf } from "../../support/product.js";
import type { FiniteFieldElement } from "../field/element.js";
import { Printable } from "../printable.js";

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
export class PrimaryDecomposition<I extends Decomposable<I>> extends Printable {
  readonly #ideal: I;
  readonly #components: readonly PrimaryComponent<I>[];

  /** @internal */
  constructor(ideal: I, components: readonly Component<I>[]) {
    super();
    this.#ideal = ideal;
    this.#components = components.map(({ prime, primary }) =>
      Object.freeze({ prime, primary, multiplicity: primary.degree / prime.degree }),
    );
  }

  /** The ideal that was decomposed. */
  get ideal(): I {
    return this.#ideal;
  }

  get length(): number {
    return this.#components.length;
  }

  [Symbol.iterator](): IterableIterator<PrimaryComponent<I>> {
    return this.#components.values();
  }

  at(index: number): PrimaryComponent<I> | undefined {
    return this.#components.at(Number(checkInteger("the index", index)));
  }

  map<T>(transform: (component: PrimaryComponent<I>, index: number) => T): T[] {
    checkFunction("the argument of map", transform);
    return this.#components.map((component, index) => transform(component, index));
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
      this.#components.every(
        ({ prime, primary }) => arithmetic.provePrime(prime.value) && primary.radical().equals(prime),
      ) &&
      this.intersection().equals(this.#ideal)
    );
  }

  /** For a person, for storage, for a paper, or as a script that intersects back in that system. */
  format(format: Format = "text"): string {
    return formatPrimary(this, checkChoice("the format", format, FORMATS));
  }

  override toString(): string {
    return this.format("text");
  }

  toLatex(): string {
    return this.format("latex");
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
