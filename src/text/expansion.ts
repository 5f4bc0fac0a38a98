/** The second reading, which multiplies out. `Sizes` has accepted the text by then. */
import { DedekindError } from "../support/errors.js";
import type { Scalars } from "../support/scalars.js";
import { collect, type VectorTerm } from "../support/terms.js";
import { LIMITS } from "../support/limits.js";
import { power } from "../support/power.js";
import { checkDeadline } from "../support/watch.js";
import type { Algebra } from "./algebra.js";
import { denseProduct } from "./dense.js";
import { ExponentVectors } from "./exponents.js";
import type { Role } from "./names.js";
import type { Literal } from "./scanner.js";

/** Up to this many pairs of terms, a product is not worth a call of the dense one. */
const FEW_PAIRS = 8;

/** Digits. */
const PIECE = 100_000;

/** Values are sums of terms in any order. Like terms are collected only before a product, so sums take linear time. */
export class Expander<C> implements Algebra<VectorTerm<C>[]> {
  private readonly scalars: Scalars<C>;
  private readonly vectors: ExponentVectors;

  /** For polynomials in `count` variables. */
  constructor(scalars: Scalars<C>, count: number) {
    this.scalars = scalars;
    this.vectors = new ExponentVectors(count);
  }

  constant(coefficient: C): VectorTerm<C>[] {
    return [{ exponents: this.vectors.zero, coefficient }];
  }

  integer(literal: Literal): VectorTerm<C>[] {
    return this.constant(typeof literal === "string" ? this.long(literal) : this.scalars.integer(literal));
  }

  name(role: Role): VectorTerm<C>[] {
    if (role === "generator") return this.constant(this.scalars.generator!);
    return [{ exponents: this.vectors.unit(role), coefficient: this.scalars.one }];
  }

  add(f: VectorTerm<C>[], g: VectorTerm<C>[]): VectorTerm<C>[] {
    if (f.length < g.length) return this.add(g, f);
    for (const term of g) f.push(term);
    return f;
  }

  negate(f: VectorTerm<C>[]): VectorTerm<C>[] {
    if (f.length > FEW_PAIRS) checkDeadline();
    return f.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: this.scalars.negate(coefficient),
    }));
  }

  multiply(left: VectorTerm<C>[], right: VectorTerm<C>[]): VectorTerm<C>[] {
    const { scalars, vectors } = this;
    const f = collect(left, scalars);
    const g = left === right ? f : collect(right, scalars);
    const isLong = f.length > 1 && g.length > 1 && f.length * g.length > FEW_PAIRS;
    const dense = isLong && denseProduct(f, g, scalars);
    if (dense) return dense;
    const product: VectorTerm<C>[] = [];
    for (const s of f) {
      for (const t of g) {
        const exponents = vectors.add(s.exponents, t.exponents);
        const coefficient = this.times(s.coefficient, t.coefficient);
        if (product.push({ exponents, coefficient }) % 256 === 0) checkDeadline();
      }
    }
    return product;
  }

  invert(f: VectorTerm<C>[]): VectorTerm<C>[] {
    const [constant] = collect(f, this.scalars);
    if (!constant) throw new DedekindError("SYNTAX", "expected a divisor that is not zero in this field");
    return this.constant(this.scalars.invert(constant.coefficient));
  }

  power(base: VectorTerm<C>[], exponent: bigint): VectorTerm<C>[] {
    const { scalars } = this;
    if (exponent === 0n) return this.integer(1);
    const f = collect(base, scalars);
    if (f.length === 0) return f;
    if (f.length > 1) return power(f, exponent, (g, h) => this.multiply(g, h));
    const { exponents, coefficient: c } = f[0];
    // Only a constant can have a larger exponent.
    const n = exponent > LIMITS.degree ? 0 : Number(exponent);
    if (n === 0) checkDeadline();
    const coefficient = c === scalars.one ? c : scalars.power(c, exponent);
    return [{ exponents: this.vectors.scale(exponents, n), coefficient }];
  }

  vanishes(m: VectorTerm<C>[]): boolean {
    return collect(m, this.scalars).length === 0;
  }

  /** In pieces, since Firefox and Safari hold no bigint past 2^20 bits. */
  private long(literal: string): C {
    const { scalars } = this;
    checkDeadline();
    if (literal.length <= 2 * PIECE || !scalars.field) return scalars.integer(BigInt(literal));
    const [prefix, base] = literal[1] === "x" ? ["0x", 16] : ["", 10];
    const high = scalars.multiply(
      this.long(literal.slice(0, -PIECE)),
      scalars.power(scalars.integer(base), BigInt(PIECE)),
    );
    return scalars.add(high, this.long(prefix + literal.slice(-PIECE)));
  }

  private times(c: C, d: C): C {
    const { scalars } = this;
    if (c === scalars.one) return d;
    return d === scalars.one ? c : scalars.multiply(c, d);
  }
}

/** Sets the variables to zero. Divisors are constants, so one that is zero shows before any product is made. */
export class ConstantTerms<C> extends Expander<C> {
  override name(role: Role): VectorTerm<C>[] {
    return role === "generator" ? super.name(role) : [];
  }
}
