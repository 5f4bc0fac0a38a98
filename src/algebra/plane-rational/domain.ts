import { lead } from "../../finite/bivariate.js";
import { type RationalBivariate, subtract } from "../../rational/bivariate.js";
import { leading } from "../../rational/integral.js";
import type { Fraction } from "../../rational/scalars.js";
import type { Factor } from "../../paper/domain.js";
import type { Stages } from "../../paper/factorization.js";
import type { FactorOptions } from "../../support/arguments.js";
import { unsupported } from "../../support/errors.js";
import { checkDeadline } from "../../support/watch.js";
import { CurveArithmetic } from "../plane/domain.js";
import { secondGenerator } from "../two-generators.js";
import type { RationalStaircase } from "./basis.js";
import type { RationalCurve } from "./curve.js";
import { factor, isIrreducible, isPrime } from "./primes.js";

/** A smooth plane curve over Q. */
export class RationalCurveArithmetic extends CurveArithmetic<Fraction, RationalBivariate, RationalStaircase> {
  constructor(override readonly curve: RationalCurve) {
    super(curve);
  }

  isIrreducibleInX(f: RationalBivariate): boolean {
    return f.length === 1 && isIrreducible(this.curve, f[0]);
  }

  /** By degree, then by the first coefficient in which the bases differ. */
  compare(p: RationalStaircase, q: RationalStaircase): number {
    const order = this.degree(p) - this.degree(q);
    if (order !== 0) return order;
    const difference = p.map((f, i) => subtract(f, q[i])).find((f) => f.length > 0);
    return difference ? Math.sign(Number(leading(lead(difference).numerators))) : 0;
  }

  residueRingSize(): bigint {
    throw unsupported("the size of a residue ring needs a finite field");
  }

  /**
   * A g with b = ab + ⟨g⟩ is a unit modulo a, so some combination of g, g², … is 1 modulo a. Gaussian elimination
   * on their normal forms finds it, and each row keeps the member of b that it is the normal form of.
   */
  override idempotent(a: RationalStaircase, b: RationalStaircase): RationalBivariate {
    const { curve, scalars } = this;
    const times = (coefficient: Fraction, f: RationalBivariate): RationalBivariate =>
      this.multiply(curve.fromTerms([{ x: 0, y: 0, coefficient }]), f);
    const whole = this.product(a, b);
    const g = secondGenerator(this, b, whole, this.generators(b)[0]);
    const monicRows = new Map<string, RationalBivariate[]>();
    for (let power = g; ; power = this.reduce(whole, this.multiply(power, g))) {
      for (let row = [this.reduce(a, power), power]; ;) {
        checkDeadline();
        const [{ x, y, coefficient }] = curve.terms(row[0]);
        if (x + y === 0) return times(scalars.invert(coefficient), row[1]);
        const pivot = monicRows.get(`${x} ${y}`);
        if (!pivot) {
          monicRows.set(
            `${x} ${y}`,
            row.map((f) => times(scalars.invert(coefficient), f)),
          );
          break;
        }
        row = row.map((f, i) => this.subtract(f, times(coefficient, pivot[i])));
      }
    }
  }

  isPrime(a: RationalStaircase): boolean {
    return isPrime(this.curve, a);
  }

  /** Irreducibility in Z[x] has no second test, but this one starts afresh from the prime's own basis. */
  provePrime(a: RationalStaircase): boolean {
    return this.isPrime(a);
  }

  override stages(options: FactorOptions): Stages<RationalStaircase> {
    const stages = super.stages(options);
    if (options.method === "intrinsic") return stages;
    return { ...stages, radicalDecomposition: (a) => this.curve.radicalDecomposition(a) };
  }

  override factor(a: RationalStaircase, options: FactorOptions): Factor<RationalStaircase>[] {
    if (options.method === "intrinsic") return super.factor(a, options);
    return this.sort(factor(this.curve, a));
  }
}

/** The ring Q[x], as that of the line y = 0 with y hidden. */
export class RationalLineArithmetic extends RationalCurveArithmetic {
  override get zero(): RationalBivariate {
    return [];
  }

  override generators(a: RationalStaircase): readonly RationalBivariate[] {
    return super.generators(a).slice(0, 1);
  }
}
