/**
 * Ideals ⟨m(x), y + g(x), z + h(x), …⟩ over Q with a square-free m, in Kronecker's form: as m and the remainders of
 * m′g, m′h, … modulo m. These are about as long as m, where g and h are longer by a factor of its degree.
 */
import { negatedQuotients } from "../../../assembly/quotient/index.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { convolution } from "../../integers/convolution.js";
import { checkSize, height, lcm } from "../../integers/euclid.js";
import { fraction } from "../../rational/fraction.js";
import { exactQuotient, type Integral, leading } from "../../rational/integral.js";
import type { Fraction } from "../../rational/scalars.js";
import { add, inLowestTerms, numeratorsOver, type Univariate } from "../../rational/univariate.js";
import type { Multivariate } from "../groebner/basis.js";
import type { FiniteBasis } from "../groebner/finite.js";
import { lift } from "../groebner/lift.js";
import { totalDegree } from "../groebner/monomials.js";
import { coefficientsOf, RationalBasis, type RationalMultivariates } from "../groebner/rational.js";
import { cyclicShape, eliminant, tailInX } from "./cyclic.js";
import { KRONECKER_DEGREE, SUBSTITUTED_DEGREE } from "./tuning.js";

const TWINS = { negatedQuotients };

/** The rows of Kronecker's form of an image modulo a prime, if it has that form and is long enough to gain by it. */
export function parametrization(P: Polynomials, a: FiniteBasis): Poly[] | undefined {
  if (!a.isCyclic || a.degree < KRONECKER_DEGREE) return undefined;
  const m = eliminant(P, a);
  const derivative = P.derivative(m);
  if (!P.isOne(P.gcd(m, derivative))) return undefined;
  return a.tails.map((_, i) => (i === 0 ? m : P.remainder(P.multiply(tailInX(P, a, i), derivative), m)));
}

export class ParametrizedBasis extends RationalBasis {
  /** For a primitive m, and integral polynomials w, v₁, v₂, … with w prime to m. Variable k > 0 is vₖ/w. */
  constructor(
    private readonly ring: RationalMultivariates,
    private readonly m: Integral,
    private readonly values: readonly Integral[],
  ) {
    super(cyclicShape(ring.variables, m.length - 1), () => tailsOf(ring, m, values));
  }

  /** From the rows of Kronecker's form. */
  static fromRows(ring: RationalMultivariates, rows: readonly Univariate[]): ParametrizedBasis {
    const scale = rows.reduce((common, row) => lcm(common, row.denominator), 1n);
    const values = rows.map((row, k) =>
      numeratorsOver(row, scale).flatMap((c, e) => (k > 0 ? [-c] : e > 0 ? [BigInt(e) * c] : [])),
    );
    return new ParametrizedBasis(ring, rows[0].numerators, values);
  }

  /** This ideal plus a primitive factor of m. */
  divisor(factor: Integral): ParametrizedBasis {
    return new ParametrizedBasis(this.ring, factor, this.values);
  }

  override get eliminant(): Integral {
    return this.m;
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
      return isMultiple(inLowestTerms(sum, 1n), this.m);
    });
  }

  /** The leading monomials are coprime. */
  override isBasisOver(polynomials: readonly Multivariate<Fraction>[]): boolean {
    return this.contains(polynomials);
  }
}

/** The tails −v/w modulo m. They are far shorter than the resultant of m and w, so they are lifted too. */
function tailsOf(ring: RationalMultivariates, modulus: Integral, values: readonly Integral[]): Univariate[] {
  const [w, ...others] = values.map((numerators) => ({ numerators, denominator: 1n }));
  const m = { numerators: modulus, denominator: leading(modulus) };
  const isTail = ({ numerators, denominator }: Univariate, k: number): boolean => {
    const scaled = { numerators: others[k].numerators.map((c) => c * denominator), denominator: 1n };
    return isMultiple(
      add(scaled, { numerators: convolution(numerators, w.numerators), denominator: 1n }),
      modulus,
    );
  };
  const tails = lift(ring.backend, ring.variables, [m], (at) => {
    const { P } = at.ring;
    const operands = [m, w, ...others].map((f) => at.row(f));
    const { results: rows } = P.runTagged(P.backend.kernels(TWINS).negatedQuotients, operands, others.length);
    if (rows.length < others.length) return undefined;
    return { kind: "", rows, prove: (tails) => (tails.every(isTail) ? tails : undefined) };
  });
  return [inLowestTerms(m.numerators.slice(0, -1), m.denominator), ...tails];
}

/** For a primitive m. */
function isMultiple({ numerators }: Univariate, m: Integral): boolean {
  return numerators.length === 0 || exactQuotient(numerators, m) !== undefined;
}
