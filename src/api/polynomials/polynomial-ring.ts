import type { GroebnerBasis, Multivariate } from "../../algebra/groebner/basis.js";
import type { Decomposing } from "../../algebra/zero-dimensional/arithmetic.js";
import type { BackendName } from "../../backend/names.js";
import type { Poly } from "../../finite/univariate.js";
import type { RingDescription } from "../../formats/ring.js";
import type { Fraction } from "../../rational/scalars.js";
import { checkFactorOptions, type Method, randomFrom, type RandomOptions } from "../../support/arguments.js";
import { type DedekindError, unsupported } from "../../support/errors.js";
import { type PhaseOptions, watchPhases } from "../../support/watch.js";
import { latexName } from "../../text/names.js";
import type { Coefficients } from "../core/coefficients.js";
import { Element } from "../core/element.js";
import { Ideal, type IdealSource } from "../core/ideal.js";
import { Ring, type RingTypes } from "../core/ring.js";
import type { FiniteFieldElement } from "../field/element.js";
import { type Field, FiniteField } from "../field/field.js";
import { pointsOf, PrimaryDecomposition } from "./decomposition.js";
import type { NestedCoefficients, PolynomialPresentation } from "./presentation.js";

export type PolynomialLike =
  Polynomial | string | number | bigint | FiniteFieldElement | Coefficients | NestedCoefficients;

export interface DecomposeOptions extends RandomOptions, PhaseOptions {
  /** `"intrinsic"` runs the paper's stages on the radical. The result is the same. */
  readonly method?: Method;
}

/** @internal The plain elements and ideals over every kind of field. A ring holds those of its own kind only. */
type Value = Multivariate<Poly> | Multivariate<Fraction>;
/** @internal */
type IdealValue = GroebnerBasis<Poly> | GroebnerBasis<Fraction>;

export interface PolynomialTypes extends RingTypes<PolynomialTypes> {
  readonly ring: PolynomialRing;
  readonly ideal: PolynomialIdeal;
  readonly element: Polynomial;
  readonly elementLike: PolynomialLike;
  readonly idealLike: PolynomialIdeal | PolynomialLike | readonly (PolynomialIdeal | Polynomial | string)[];
  /** @internal */
  readonly value: Value;
  /** @internal */
  readonly idealValue: IdealValue;
}

/** A polynomial in several variables. */
export class Polynomial extends Element<PolynomialTypes> {
  /** `R.element` reads them back. */
  coefficients(): NestedCoefficients {
    return this.ring.presentation.coefficients(this.value);
  }
}

/** An ideal in several variables. Whatever needs a finite index throws `UNSUPPORTED` for a higher dimension. */
export class PolynomialIdeal extends Ideal<PolynomialTypes> {
  /** The dimension of R/a over the field, which is the number of zeros with their multiplicities. */
  get degree(): number {
    return this.value.degree;
  }

  primaryDecomposition(options?: DecomposeOptions): PrimaryDecomposition<PolynomialIdeal> {
    const { method, seed } = checkFactorOptions(options);
    const { ring } = this;
    return watchPhases(options ?? {}, () => {
      const components = ring.arithmetic.components(this.value, method, randomFrom(seed)).map((component) => {
        const prime = ring.prime(component.prime);
        return {
          prime,
          primary: component.primary === component.prime ? prime : this.with(component.primary),
        };
      });
      return new PrimaryDecomposition<PolynomialIdeal>(this, components);
    });
  }

  /** The zeros with coordinates in the field. Over QQ these are constants of the ring. */
  points(options?: DecomposeOptions): (FiniteFieldElement | Polynomial)[][] {
    return pointsOf<Polynomial>(this.primaryDecomposition(options));
  }

  override pow(exponent: number | bigint): PolynomialIdeal {
    if (!this.finite && this.elements.length > 1 && !this.isZero())
      throw this.infiniteIndex("it has no powers here");
    return super.pow(exponent);
  }

  /** @internal */
  protected override infiniteIndex(consequence: string): DedekindError {
    if (this.isZero()) return super.infiniteIndex(consequence);
    const dimension = this.ring.arithmetic.dimension(this.elements);
    return unsupported(
      `the ideal has dimension ${dimension}, and only those with finitely many zeros are supported`,
    );
  }
}

/** The ring k[x₁, …, xₙ] for n ≥ 2. */
export class PolynomialRing extends Ring<PolynomialTypes> {
  readonly field: Field;
  readonly variables: readonly string[];
  /** The backend that runs. */
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: Decomposing<Value, IdealValue>;
  /** @internal */
  readonly presentation: PolynomialPresentation<Value>;

  /** @internal */
  constructor(
    field: Field,
    backend: BackendName,
    arithmetic: Decomposing<Value, IdealValue>,
    presentation: PolynomialPresentation<Value>,
  ) {
    super();
    this.field = field;
    this.variables = Object.freeze([...presentation.variables]);
    this.backend = backend;
    this.arithmetic = arithmetic;
    this.presentation = presentation;
    Object.freeze(this);
  }

  override toString(): string {
    return `${this.field}[${this.variables.join(", ")}]`;
  }

  toLatex(): string {
    return `${this.field.toLatex()}[${this.variables.map(latexName).join(", ")}]`;
  }

  /** @internal */
  get constants(): FiniteField | undefined {
    return this.field instanceof FiniteField ? this.field : undefined;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: "polynomial", ...this.field.toJSON(), variables: [...this.variables] };
  }

  /** @internal */
  wrap(f: Value): Polynomial {
    return new Polynomial(this, f);
  }

  /** @internal */
  wrapIdeal(source: IdealSource<PolynomialTypes>): PolynomialIdeal {
    return new PolynomialIdeal(this, source);
  }
}
