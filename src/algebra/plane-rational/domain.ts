import { type RationalBivariate, leadingRow, subtract } from "../../rational/bivariate.js";
import { leading } from "../../rational/integral.js";
import type { Fraction } from "../../rational/scalars.js";
import type { Factor } from "../../paper/domain.js";
import type { Stages } from "../../paper/factorization.js";
import type { FactorOptions } from "../../support/arguments.js";
import { unsupported } from "../../support/errors.js";
import { CurveArithmetic } from "../plane/domain.js";
import type { Basis } from "./basis.js";
import type { RationalCurve } from "./curve.js";
import { factor, isIrreducible, isPrime } from "./primes.js";

/** A smooth plane curve over Q. */
export class RationalCurveArithmetic extends CurveArithmetic<Fraction, RationalBivariate, Basis> {
  readonly hasDegreeStages = false;

  constructor(
    override readonly curve: RationalCurve,
    isLine: boolean,
  ) {
    super(curve, isLine);
  }

  isIrreducibleInX(f: RationalBivariate): boolean {
    return f.length === 1 && isIrreducible(this.curve, f[0]);
  }

  /** By degree, then by the first coefficient in which the bases differ. */
  compare(p: Basis, q: Basis): number {
    const order = this.degree(p) - this.degree(q);
    if (order !== 0) return order;
    const difference = p.map((f, i) => subtract(f, q[i])).find((f) => f.length > 0);
    return difference ? Math.sign(Number(leading(leadingRow(difference).numerators))) : 0;
  }

  residueRingSize(): bigint {
    throw unsupported("the size of a residue ring needs a finite field");
  }

  isPrime(a: Basis): boolean {
    return isPrime(this.curve, a);
  }

  /** Irreducibility in Z[x] has no second test, but this one starts afresh from the prime's own basis. */
  provePrime(a: Basis): boolean {
    return this.isPrime(a);
  }

  override stages(options: FactorOptions): Stages<Basis> {
    const stages = super.stages(options);
    if (options.method === "intrinsic") return stages;
    return { ...stages, radicalDecomposition: (a) => this.curve.radicalDecomposition(a) };
  }

  override factor(a: Basis, options: FactorOptions): Factor<Basis>[] {
    if (options.method === "intrinsic") return super.factor(a, options);
    return this.sort(factor(this.curve, a));
  }
}
