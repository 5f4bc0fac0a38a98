/**
 * Ideals ⟨m(x), y + g(x), z + h(x), …⟩ over Q with a square-free m, in Kronecker's form: as m and the remainders of
 * m′g, m′h, … modulo m. These are about as long as m, where g and h are longer by a factor of its degree.
 */
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { convolution } from "../../integers/convolution.js";
import { abs, checkSize, height, lcm } from "../../integers/euclid.js";
import { fraction } from "../../rational/fraction.js";
import { exactQuotient, type Integral, primitive } from "../../rational/integral.js";
import type { Fraction } from "../../rational/scalars.js";
import { divide, inLowestTerms, numeratorsOver, type Univariate } from "../../rational/univariate.js";
import { IntegerBase } from "../../rings/integers.js";
import { adjugate } from "../../rings/resultant.js";
import { quietly } from "../../support/watch.js";
import type { Multivariate } from "../groebner/basis.js";
import type { FiniteBasis } from "../groebner/finite.js";
import { totalDegree } from "../groebner/monomials.js";
import { coefficientsOf, RationalBasis, type RationalMultivariates } from "../groebner/rational.js";
import { cyclicShape, eliminant, tailInX } from "./cyclic.js";
import { SUBSTITUTED_DEGREE } from "./tuning.js";

/** The rows of Kronecker's form of an image modulo a prime, if it has that form. */
export function parametrization(P: Polynomials, a: FiniteBasis): Poly[] | undefined {
  if (!a.isCyclic || a.degree < 2) return undefined;
  const m = eliminant(P, a);
  const derivative = P.derivative(m);
  if (!P.isOne(P.gcd(m, derivative))) return undefined;
  return a.tails.map((_, i) => (i === 0 ? m : P.remainder(P.multiply(tailInX(P, a, i), derivative), m)));
}

export class ParametrizedBasis extends RationalBasis {
  private readonly m: Integral;
  /** Integral polynomials w, v₁, v₂, …, such that variable k is vₖ/w for k > 0. */
  private readonly values: readonly Integral[];

  constructor(
    private readonly ring: RationalMultivariates,
    rows: readonly Univariate[],
  ) {
    const [m] = rows;
    const scale = rows.reduce((common, row) => lcm(common, row.denominator), 1n);
    const values = rows.map((row, k) =>
      numeratorsOver(row, scale).flatMap((c, e) => (k > 0 ? [-c] : e > 0 ? [BigInt(e) * c] : [])),
    );
    super(cyclicShape(ring.variables, m.numerators.length - 1), () => tailsOf(ring, m, values));
    this.m = primitive(m.numerators);
    this.values = values;
  }

  override get generators(): readonly Multivariate<Fraction>[] {
    const { ring } = this;
    const inX = (f: Integral): Multivariate<Fraction> =>
      ring.inVariable(
        0,
        f.map((c) => fraction(c, 1n)),
      );
    return this.values.map((v, k) =>
      k === 0 ? inX(this.m) : ring.subtract(ring.multiply(inX(this.values[0]), ring.variable(k)), inX(v)),
    );
  }

  /** By substitution, with the denominators cleared. */
  override contains(polynomials: readonly Multivariate<Fraction>[]): boolean {
    const products = new Map<string, Integral>();
    const productOf = (exponents: readonly number[]): Integral => {
      const k = exponents.findIndex((e) => e > 0);
      if (k < 0) return [1n];
      const key = exponents.join();
      if (!products.has(key)) {
        const product = convolution(productOf(exponents.with(k, exponents[k] - 1)), this.values[k]);
        checkSize(product.length, height(product));
        products.set(key, product);
      }
      return products.get(key)!;
    };
    return polynomials.every((f) => {
      const degrees = f.map(({ exponents }) => totalDegree(exponents) - exponents[0]);
      const top = degrees.reduce((most, degree) => Math.max(most, degree), 0);
      if (top > SUBSTITUTED_DEGREE) return super.contains([f]);
      const coefficients = coefficientsOf(f).numerators;
      const sum: bigint[] = [];
      f.forEach(({ exponents }, t) => {
        const product = productOf(exponents.with(0, top - degrees[t]));
        while (sum.length < product.length + exponents[0]) sum.push(0n);
        product.forEach((c, e) => (sum[e + exponents[0]] += c * coefficients[t]));
      });
      const { numerators } = inLowestTerms(sum, 1n);
      return numerators.length === 0 || exactQuotient(numerators, this.m) !== undefined;
    });
  }

  /** The leading monomials are coprime. */
  override isBasisOver(polynomials: readonly Multivariate<Fraction>[]): boolean {
    return this.contains(polynomials);
  }
}

function tailsOf(
  { backend }: RationalMultivariates,
  m: Univariate,
  [w, ...values]: readonly Integral[],
): Univariate[] {
  const { cofactor, multiple } = quietly(() =>
    adjugate(new IntegerBase(backend), primitive(m.numerators), primitive(w)),
  );
  const denominator = multiple * (w[w.length - 1] / primitive(w)[w.length - 1]);
  const inverse = inLowestTerms(
    cofactor.map((c) => (denominator > 0n ? -c : c)),
    abs(denominator),
  );
  const tails = values.map(
    (v) =>
      divide({ numerators: convolution(inverse.numerators, v), denominator: inverse.denominator }, m)
        .remainder,
  );
  return [inLowestTerms(m.numerators.slice(0, -1), m.denominator), ...tails];
}
