/** An ideal written as a product of powers: of primes, or of coprime radical ideals. */
import { productOf } from "../../support/product.js";
import type { Arithmetic } from "../../algebra/arithmetic.js";
import { formatDecomposition, type Format, type Splitting } from "../../formats/formats.js";
import {
  VERSION,
  type FactorizationJSON,
  type FactorJSON,
  type RingJSON,
  type StoredStage,
} from "../../formats/json.js";
import type { Scripts } from "../../formats/scripts.js";
import type { DegreePart, Factor, RadicalPart } from "../../paper/domain.js";
import { ResultList } from "./result-list.js";

/** What a product of powers needs of its ideals. */
export interface Factorable<I extends Factorable<I>> {
  readonly ring: {
    toJSON(): RingJSON;
    /** @internal */
    toIdeal(generator: number): I;
    /** @internal */
    readonly arithmetic: Pick<Arithmetic<never, I["value"]>, "provePrime" | "proveRadical" | "proveProduct">;
    /** @internal */
    readonly scripts: Scripts;
  };
  readonly degree: number | undefined;
  mul(other: I): I;
  pow(exponent: number): I;
  isUnit(): boolean;
  isIntegral(): boolean;
  toLatex(): string;
  toJSON(): string[];
  /** @internal */
  readonly value: object | bigint;
  /** @internal */
  readonly splitting: Splitting | undefined;
}

/** The ideals that each stage returns on the way to a factorization. */
export interface Steps<I extends Factorable<I>> {
  readonly parts: (RadicalPart<I> & { readonly parts: (DegreePart<I> & { readonly primes: I[] })[] })[];
  readonly radicalDecomposition: RadicalDecomposition<I>;
  readonly factorization: Factorization<I>;
}

/** A list of ideals with exponents, which can be printed and stored. */
export abstract class Powers<I extends Factorable<I>, Entry extends object> extends ResultList<Entry> {
  /** @internal */
  abstract get stage(): StoredStage | "divisor";
  /** @internal */
  abstract get powers(): RadicalPart<I>[];
  /** @internal */
  abstract get scripts(): Scripts;

  /** `readFactorization` reads it back. */
  abstract toJSON(): Omit<FactorizationJSON, "ideal">;
  /** Multiplies back, and tests each factor by a route that the factoring does not take. */
  abstract verify(): boolean;

  /** @internal */
  protected written(format: Format): string {
    return formatDecomposition(this, format);
  }

  /** @internal */
  protected factorsToJSON(): FactorJSON[] {
    return this.powers.map(({ ideal, exponent }) => {
      const factor = { generators: ideal.toJSON(), degree: ideal.degree, exponent };
      return this.stage === "radical" ? factor : { ...factor, ...ideal.splitting };
    });
  }
}

export abstract class Decomposition<I extends Factorable<I>, Entry extends object> extends Powers<I, Entry> {
  readonly #ideal: I;

  /** @internal */
  constructor(ideal: I, entries: readonly Entry[]) {
    super(entries);
    this.#ideal = ideal;
  }

  /** @internal */
  abstract override get stage(): StoredStage;

  /** @internal */
  get scripts(): Scripts {
    return this.#ideal.ring.scripts;
  }

  /** The ideal that was factored. */
  get ideal(): I {
    return this.#ideal;
  }

  /** The factors, multiplied together again. */
  product(): I {
    return this.multiply(this.powers.map(({ ideal, exponent }) => ideal.pow(exponent)));
  }

  toJSON(): FactorizationJSON {
    return {
      version: VERSION,
      ...this.#ideal.ring.toJSON(),
      ideal: this.#ideal.toJSON(),
      stage: this.stage,
      factors: this.factorsToJSON(),
    };
  }

  /** @internal */
  protected multipliesBack(): boolean {
    const powers = this.powers.map(({ ideal, exponent }) => ({ ideal: ideal.value, exponent }));
    return this.#ideal.ring.arithmetic.proveProduct(powers, this.#ideal.value);
  }

  /** @internal */
  protected multiply(ideals: readonly I[]): I {
    return ideals.length > 0 ? productOf(ideals, (a, b) => a.mul(b)) : this.#ideal.ring.toIdeal(1);
  }
}

/** The primes of an ideal with their exponents: by rising degree, then exponent, then a fixed order. */
export class Factorization<I extends Factorable<I>> extends Decomposition<I, Factor<I>> {
  /** @internal */
  get stage(): StoredStage {
    return "factor";
  }

  /** @internal */
  get powers(): RadicalPart<I>[] {
    return this.map(({ prime, exponent }) => ({ ideal: prime, exponent }));
  }

  verify(): boolean {
    const primes = this.map(({ prime }) => prime);
    return (
      areDistinct(primes.map(String)) &&
      this.multipliesBack() &&
      primes.every((prime) => prime.ring.arithmetic.provePrime(prime.value))
    );
  }
}

/** a = g₁ g₂² g₃³ ⋯ with radical, pairwise coprime gᵢ: by rising exponent, without the gᵢ = R. */
export class RadicalDecomposition<I extends Factorable<I>> extends Decomposition<I, RadicalPart<I>> {
  /** @internal */
  get stage(): StoredStage {
    return "radical";
  }

  /** @internal */
  get powers(): RadicalPart<I>[] {
    return [...this];
  }

  verify(): boolean {
    const parts = this.map(({ ideal }) => ideal);
    return (
      areDistinct(this.map(({ exponent }) => exponent)) &&
      parts.every((part) => part.isIntegral() && !part.isUnit()) &&
      this.multipliesBack() &&
      this.ideal.ring.arithmetic.proveRadical(this.multiply(parts).value)
    );
  }
}

function areDistinct(values: readonly (string | number)[]): boolean {
  return new Set(values).size === values.length;
}
