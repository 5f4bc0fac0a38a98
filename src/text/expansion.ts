/** The second reading, which multiplies out. `Sizes` has accepted the text by then. */
import { DedekindError } from "../support/errors.js";
import type { Scalars, Term } from "../support/scalars.js";
import { LIMITS } from "../support/limits.js";
import { power } from "../support/power.js";
import { checkDeadline } from "../support/watch.js";
import type { Algebra } from "./algebra.js";
import type { Role } from "./names.js";
import type { Literal } from "./scanner.js";

/** Up to this many pairs of terms, a product is not worth a call of the dense one. */
const FEW_PAIRS = 8;

/** Digits. */
const PIECE = 100_000;

const falling = <C>(s: Term<C>, t: Term<C>): number => t.y - s.y || t.x - s.x;

/** Sorts `terms` in place, and gives their sum with each monomial once, nonzero and falling. */
export function collect<C>(terms: Term<C>[], scalars: Scalars<C>): Term<C>[] {
  if (terms.length === 1) return scalars.isZero(terms[0].coefficient) ? [] : terms;
  let steps = 0;
  terms.sort((s, t) => {
    if (++steps % 65536 === 0) checkDeadline();
    return falling(s, t);
  });
  const sum: Term<C>[] = [];
  for (let i = 0; i < terms.length;) {
    const first = terms[i];
    let { coefficient } = first;
    while (++i < terms.length && falling(first, terms[i]) === 0) {
      coefficient = scalars.add(coefficient, terms[i].coefficient);
      if (i % 64 === 0) checkDeadline();
    }
    if (scalars.isZero(coefficient)) continue;
    sum.push(coefficient === first.coefficient ? first : { x: first.x, y: first.y, coefficient });
  }
  return sum;
}

const degreeInX = <C>(f: readonly Term<C>[]): number => f.reduce((most, { x }) => Math.max(most, x), 0);

/** Values are sums of terms in any order. Like terms are collected only before a product, so sums take linear time. */
export class Expansion<C> implements Algebra<Term<C>[]> {
  private readonly scalars: Scalars<C>;

  constructor(scalars: Scalars<C>) {
    this.scalars = scalars;
  }

  integer(literal: Literal): Term<C>[] {
    return [
      {
        x: 0,
        y: 0,
        coefficient: typeof literal === "string" ? this.long(literal) : this.scalars.integer(literal),
      },
    ];
  }

  name(role: Role): Term<C>[] {
    const coefficient = role === "generator" ? this.scalars.generator! : this.scalars.one;
    return [{ x: Number(role === "x"), y: Number(role === "y"), coefficient }];
  }

  add(f: Term<C>[], g: Term<C>[]): Term<C>[] {
    if (f.length < g.length) return this.add(g, f);
    for (const term of g) f.push(term);
    return f;
  }

  negate(f: Term<C>[]): Term<C>[] {
    if (f.length > FEW_PAIRS) checkDeadline();
    return f.map(({ x, y, coefficient }) => ({ x, y, coefficient: this.scalars.negate(coefficient) }));
  }

  multiply(left: Term<C>[], right: Term<C>[]): Term<C>[] {
    const { scalars } = this;
    const f = collect(left, scalars);
    const g = left === right ? f : collect(right, scalars);
    if (this.isDense(f, g)) return scalars.product(f, g);
    const product: Term<C>[] = [];
    for (const s of f) {
      for (const t of g) {
        const coefficient = this.times(s.coefficient, t.coefficient);
        if (product.push({ x: s.x + t.x, y: s.y + t.y, coefficient }) % 256 === 0) checkDeadline();
      }
    }
    return product;
  }

  invert(f: Term<C>[]): Term<C>[] {
    const [constant] = collect(f, this.scalars);
    if (!constant) throw new DedekindError("SYNTAX", "expected a divisor that is not zero in this field");
    return [{ x: 0, y: 0, coefficient: this.scalars.invert(constant.coefficient) }];
  }

  power(base: Term<C>[], exponent: bigint): Term<C>[] {
    const { scalars } = this;
    if (exponent === 0n) return this.integer(1);
    const f = collect(base, scalars);
    if (f.length === 0) return f;
    if (f.length > 1) return power(f, exponent, (g, h) => this.multiply(g, h));
    const { x, y, coefficient: c } = f[0];
    // Only a constant can have a larger exponent.
    const n = exponent > LIMITS.degree ? 0 : Number(exponent);
    if (n === 0) checkDeadline();
    return [{ x: x * n, y: y * n, coefficient: c === scalars.one ? c : scalars.power(c, exponent) }];
  }

  vanishes(m: Term<C>[]): boolean {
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

  /** Whether the pairs of terms outnumber the monomials that the product can have. */
  private isDense(f: readonly Term<C>[], g: readonly Term<C>[]): boolean {
    const pairs = f.length * g.length;
    if (pairs <= FEW_PAIRS || f.length === 1 || g.length === 1) return false;
    return pairs >= (degreeInX(f) + degreeInX(g) + 1) * (f[0].y + g[0].y + 1);
  }
}

/** Sets the variables to zero. Divisors are constants, so one that is zero shows before any product is made. */
export class ConstantTerms<C> extends Expansion<C> {
  override name(role: Role): Term<C>[] {
    return role === "generator" ? super.name(role) : [];
  }
}
