/** The Jacobian of y² + h·y = f as a group, from the equation alone. */
import type { CantorLaw } from "../../../assembly/jacobian/cantor.js";
import { classOfMumford, hyperellipticLaw, mumfordOfClass } from "../../../assembly/jacobian/index.js";
import { as32Bits } from "../../backend/words.js";
import { factor } from "../../finite/factor.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { negate } from "../../rings/vectors.js";
import type { Random } from "../../support/random.js";
import { checkDeadline } from "../../support/watch.js";
import type { ClassCode } from "./jacobian.js";
import { KernelGroup } from "./kernel-group.js";

const TWINS = { classOfMumford, hyperellipticLaw, mumfordOfClass };

/** y² + h·y = f, smooth in the affine plane, with deg h ≤ g + 1 and deg f ≤ 2g + 2. */
export interface HyperellipticEquation {
  readonly h: Poly;
  readonly f: Poly;
  readonly genus: number;
}

/** The zeros of ⟨u, y − v⟩, plus n·∞₊, less the multiple of ∞₋ that leaves degree 0. The two may be one place. */
export interface MumfordDivisor {
  readonly u: Poly;
  readonly v: Poly;
  readonly n: number;
}

/**
 * Whether the kernels take the equation: with deg f = 2g + 1 and deg h ≤ g, or with deg h = g + 1 and deg f ≤ g.
 * In genus 1 it must be Weierstrass's.
 */
export function isStandard({ P }: PolynomialBase, { h, f, genus }: HyperellipticEquation): boolean {
  if (P.degree(h) > genus) return genus > 1 && P.degree(f) <= genus;
  return P.degree(f) === 2 * genus + 1 && (genus > 1 || P.isMonic(f));
}

export class MumfordGroup extends KernelGroup<CantorLaw> {
  readonly zero: ClassCode;
  readonly hashIgnoresSign = true;

  /** For a standard equation. */
  constructor(
    private readonly base: PolynomialBase,
    private readonly equation: HyperellipticEquation,
  ) {
    const { P } = base;
    super(P, {
      handle: undefined,
      base: P.layout,
      operands: [equation.h, equation.f, as32Bits([equation.genus])],
      build: (_, operands, field) => P.backend.kernels(TWINS).hyperellipticLaw(field, operands),
    });
    this.zero = this.encode({ u: P.one, v: ZERO, n: 0 });
  }

  /** For a monic u of any degree. */
  encode({ u, v, n }: MumfordDivisor): ClassCode {
    return this.run(this.P.backend.kernels(TWINS).classOfMumford, [u, v], n).results[0];
  }

  /** The one reduced divisor of the class. */
  decode(a: ClassCode): MumfordDivisor {
    const { results, tags } = this.run(this.P.backend.kernels(TWINS).mumfordOfClass, [a]);
    return { u: results[0], v: results[1], n: tags[0] };
  }

  /** Draws a u of degree at most g until it has a point over each of its factors. */
  random(random: Random): ClassCode {
    const { P } = this;
    const { genus } = this.equation;
    for (;;) {
      checkDeadline();
      const u = P.random(genus + 1, random);
      if (u.length === 0) continue;
      const n = (random.word() % (genus - P.degree(u) + 1)) - Math.ceil(genus / 2);
      let sum: ClassCode | undefined = this.encode({ u: P.one, v: ZERO, n: n + P.degree(u) });
      for (const { factor: p, exponent } of factor(P, u)) {
        const point: ClassCode | undefined = sum && this.pointOver(p, random);
        sum = sum && point && this.add(sum, this.multiply(point, BigInt(exponent)));
      }
      if (sum) return sum;
    }
  }

  /** The class of Q − deg Q·∞₊ for a place Q over p, unless p is inert. */
  private pointOver(p: Poly, random: Random): ClassCode | undefined {
    const { base: A, equation } = this;
    const residues = A.residueField(p);
    const R = residues.polynomials;
    const roots = factor(R, residues.reduce([negate(A, equation.f), equation.h, A.one]));
    const { factor: chosen } = roots[random.word() % roots.length];
    if (R.degree(chosen) > 1) return undefined;
    return this.encode({ u: p, v: negate(A, residues.lift(chosen)[0]), n: -A.size(p) });
  }
}
