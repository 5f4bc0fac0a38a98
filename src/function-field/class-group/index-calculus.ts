/** The class group from relations among small places (Hess, 1999), and logarithms by one descent to those places. */
import { sumOfMultiples } from "../../groups/order.js";
import { combination, type IntegerRow } from "../../linalg/smith.js";
import type { SparseCokernel } from "../../linalg/sparse.js";
import { centered } from "../../rational/integral.js";
import { LIMITS } from "../../support/limits.js";
import { checkDeadline, step } from "../../support/watch.js";
import { addMultiple, degree, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import { multipleOfPlace, termsIn } from "../jacobian/functions.js";
import { jacobianOf } from "../jacobian/index.js";
import type { ClassCode } from "../jacobian/jacobian.js";
import type { Place } from "../places.js";
import type { ClassStructure } from "./class-group.js";
import type { FactorBase } from "./factor-base.js";
import { systemDivisor } from "./linear-system.js";
import { multiplierFor, type SievePlan, planFor } from "./plan.js";
import { presentClassGroup } from "./relations.js";
import { Sieve, type ForcedZero } from "./sieve.js";
import { BATCH_STEPS } from "./tuning.js";

/** Undefined if the factor base or the work would have to pass its limits. */
export function indexCalculus(base: FactorBase): ClassStructure | undefined {
  for (let plan, least = 1; (plan = planFor(base, Math.max(least, base.layers.length)));) {
    const { bound, steps } = plan;
    if (steps > LIMITS.indexCalculusSteps) break;
    if (base.layers.length < bound) {
      // The true numbers of places may call for another plan.
      const share = (d: number): number => base.order ** (d - bound);
      for (let d = base.layers.length; d < bound; d++)
        step("factor-base", () => base.grow(), share(d), share(d + 1));
      continue;
    }
    const group = presentClassGroup(base, plan, new Sieve(base, plan, multiplierFor(base, plan)));
    if (group) return new PresentedClassGroup(base, plan, group);
    least = bound + 1;
  }
  return undefined;
}

/** A sieve, with the coordinates of the divisor of its linear system. */
interface Descent {
  readonly m: number;
  readonly sieve: Sieve;
  readonly image: IntegerRow;
}

/** A divisor of any degree has coordinates here: those of its class less a multiple of the divisor of degree 1. */
class PresentedClassGroup implements ClassStructure {
  readonly invariants: IntegerRow;
  #descent: Descent | undefined;

  constructor(
    private readonly base: FactorBase,
    private readonly plan: SievePlan,
    private readonly group: SparseCokernel,
  ) {
    this.invariants = group.invariants;
  }

  generators(): ClassCode[] {
    const { base, invariants } = this;
    const J = jacobianOf(base.curve);
    const unit = base
      .unitDivisor()!
      .reduce(
        (sum, { column, multiplicity }) => addMultiple(sum, multiplicity, this.divisorOf(column)),
        ZERO_DIVISOR,
      );
    const classes = new Map<number, ClassCode>();
    const classOf = (column: number): ClassCode => {
      if (!classes.has(column)) {
        const D = this.divisorOf(column);
        classes.set(column, J.classOf(addMultiple(D, -degree(D) / base.unit, unit)));
      }
      return classes.get(column)!;
    };
    return this.group.generators.map((terms) =>
      sumOfMultiples(
        J,
        terms.map(({ coefficient }) => centered(coefficient, invariants.at(-1)!)),
        terms.map(({ column }) => classOf(column)),
      ),
    );
  }

  log(a: ClassCode): bigint[] {
    return this.sumOver(jacobianOf(this.base.curve).divisor(a));
  }

  /** A place of high degree would need a large linear system, so the Jacobian reduces it first. */
  logOfDivisor(D: DivisorTerms): bigint[] {
    const { curve, genus, unit } = this.base;
    const isSmall = termsIn(D).every(({ prime }) => prime.degree <= genus * unit + curve.n);
    return isSmall ? this.sumOver(D) : this.log(jacobianOf(curve).classOf(D));
  }

  private divisorOf(column: number): DivisorTerms {
    const { base, plan } = this;
    return column < base.size
      ? multipleOfPlace(1, base.place(column))
      : systemDivisor(base.curve, multiplierFor(base, plan));
  }

  private sumOver(D: DivisorTerms): bigint[] {
    const terms = termsIn(D);
    return combination(
      this.invariants,
      terms.map(({ exponent }) => BigInt(exponent)),
      terms.map((place) => this.imageOf(place)),
    );
  }

  private imageOf(place: Place): IntegerRow {
    const { base, plan } = this;
    const column = base.columnOf(place);
    const known = column === undefined ? undefined : this.group.images()[column];
    if (known) return known;
    const m = multiplierFor(base, plan, Math.max(place.prime.degree / base.unit, base.genus));
    if (!this.#descent || this.#descent.m < m) {
      const sieve = new Sieve(base, plan, m);
      this.#descent = { m, sieve, image: this.restOfRelation(sieve) };
    }
    const { sieve, image } = this.#descent;
    return combination(this.invariants, [1n, -1n], [image, this.restOfRelation(sieve, sieve.target(place))]);
  }

  /** The coordinates of a divisor of the linear system, less its simple zero at the target. */
  private restOfRelation(sieve: Sieve, target?: ForcedZero): IntegerRow {
    const { plan } = this;
    const images = this.group.images();
    const count = Math.ceil(Math.min(2 / plan.relationsPerRound, BATCH_STEPS / plan.roundSteps));
    for (let rounds = 0; ; rounds += count) {
      checkDeadline();
      for (const relation of sieve.run(count, rounds, target).relations) {
        const [weights, vectors]: [bigint[], (IntegerRow | undefined)[]] = [[], []];
        for (let i = 0; i < relation.length; i += 2) {
          const isTarget = relation[i] === target?.column;
          if (isTarget && relation[i + 1] === 1) continue;
          weights.push(BigInt(relation[i + 1]));
          vectors.push(isTarget ? undefined : images[relation[i]]);
        }
        if (vectors.every((vector) => vector !== undefined))
          return combination(this.invariants, weights, vectors);
      }
    }
  }
}
