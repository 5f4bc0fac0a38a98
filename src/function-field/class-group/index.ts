/** The class number and the class group of a curve, each by the method that is expected to cost least. */
import { orderDividing, productOfPowers } from "../../groups/order.js";
import { checkRank, discreteLog, leastSolution, structureOf } from "../../groups/structure.js";
import { factorInteger, type PrimePower } from "../../integers/factor.js";
import { bitLength } from "../../integers/primality.js";
import { orderOf } from "../../linalg/smith.js";
import { DedekindError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { quietly, step } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { jacobianOf } from "../jacobian/index.js";
import type { ClassCode } from "../jacobian/jacobian.js";
import { hyperellipticShape } from "../jacobian/shape.js";
import { addition } from "../zeta/costs.js";
import { countPoints } from "../zeta/points.js";
import { Zeta, zetaOf } from "../zeta/zeta.js";
import type { ClassStructure } from "./class-group.js";
import { FactorBase } from "./factor-base.js";
import { indexCalculus } from "./index-calculus.js";
import { planFor } from "./plan.js";
import {
  COUNTED_CLASSES,
  FEW_CLASSES,
  FIRST_LAYER,
  GLANCE_STEPS,
  JACOBIAN_STEPS,
  LOGARITHM_STEPS,
  OPERATION_STEPS,
} from "./tuning.js";

const TRIVIAL: ClassStructure = {
  invariants: [],
  generators: () => [],
  log: () => [],
  logOfDivisor: () => [],
};

export class Classes {
  #presented: ClassStructure | undefined;
  #group: ClassStructure | undefined;
  #factors: PrimePower[] | undefined;
  #steps: number | undefined;
  #base: FactorBase | undefined;

  constructor(private readonly curve: Curve) {}

  number(): bigint {
    const zeta = zetaOf(this.curve);
    if (this.#presented) return orderOf(this.#presented);
    if (this.size <= COUNTED_CLASSES) return zeta.classNumber();
    const atFirstSight = zeta.cost(GLANCE_STEPS);
    if (atFirstSight <= GLANCE_STEPS) return zeta.classNumber();
    const group = this.presented(this.steps <= JACOBIAN_STEPS ? atFirstSight : zeta.cost());
    if (!group && zeta.cost() === Infinity) throw this.refusal();
    return group ? orderOf(group) : zeta.classNumber();
  }

  group(): ClassStructure {
    const invariants = extremalInvariants(this.curve);
    if (!invariants) return this.found();
    return {
      invariants,
      generators: () => this.found().generators(),
      log: (a) => this.found().log(a),
      logOfDivisor: (D) => this.found().logOfDivisor(D),
    };
  }

  /** Its generators depend on the method, so the choice does not heed what has been found before. */
  private found(): ClassStructure {
    if (zetaOf(this.curve).genus === 0) return TRIVIAL;
    if (this.#group) return this.#group;
    const { steps } = this;
    const generic = JACOBIAN_STEPS + Math.min(Math.sqrt(this.size) * OPERATION_STEPS, LOGARITHM_STEPS);
    const isCheaper = steps < generic || (steps < Infinity && steps < generic + new Zeta(this.curve).cost());
    return (this.#group = (isCheaper ? this.presented(Infinity) : undefined) ?? this.genericGroup());
  }

  orderOf(a: ClassCode): bigint {
    const J = jacobianOf(this.curve);
    return J.isZero(a) ? 1n : productOfPowers(orderDividing(J, a, this.factors));
  }

  /** The least n ≥ 0 with n·base = a, if there is one. */
  log(a: ClassCode, base: ClassCode): bigint | undefined {
    const J = jacobianOf(this.curve);
    if (J.isZero(a)) return 0n;
    if (J.equals(a, base)) return 1n;
    const { factors } = this;
    const group = this.#presented ?? this.presentedForLog(base);
    if (!group) return step("search", () => discreteLog(J, a, base, factors));
    const [values, multipliers] = step("search", () => [group.log(a), group.log(base)]);
    return leastSolution(
      group.invariants.map((modulus, i) => ({ multiplier: multipliers[i], value: values[i], modulus })),
    );
  }

  /** The group by index calculus, if that costs less than a generic logarithm to this base. */
  private presentedForLog(base: ClassCode): ClassStructure | undefined {
    if (this.steps === Infinity) return undefined;
    const largest = orderDividing(jacobianOf(this.curve), base, this.factors).at(-1)?.factor ?? 1n;
    return this.presented(Math.sqrt(Number(largest)) * OPERATION_STEPS);
  }

  private get factors(): PrimePower[] {
    if (this.#factors) return this.#factors;
    const order = this.number();
    return (this.#factors = quietly(() => factorInteger(order, this.curve.base.P.backend)));
  }

  private genericGroup(): ClassStructure {
    const { curve, factors } = this;
    const { genus, constantFieldDegree } = zetaOf(curve);
    const isHyperelliptic = hyperellipticShape(curve) !== undefined;
    const operationSteps = addition(curve.base.P.layout, genus * constantFieldDegree, isHyperelliptic);
    const rank = extremalInvariants(curve)?.length;
    if (rank) for (const { factor } of factors) checkRank(factor, rank, operationSteps);
    const J = jacobianOf(curve);
    const structure = step("search", () => structureOf(J, factors, operationSteps));
    return { ...structure, logOfDivisor: (D) => structure.log(J.classOf(D)) };
  }

  /** About the class number. */
  private get size(): number {
    const { genus, constantFieldDegree } = zetaOf(this.curve);
    return Number(this.curve.base.P.order) ** (constantFieldDegree * genus);
  }

  /** The group by index calculus, if it is known or takes fewer steps than the other way. */
  private presented(rivalSteps: number): ClassStructure | undefined {
    if (!this.#presented && this.steps < rivalSteps) {
      const { base } = this;
      // A factor base that has grown is not used again: the same start gives the same generators.
      this.#base = undefined;
      this.#presented = indexCalculus(base);
      if (!this.#presented) this.#steps = Infinity;
    }
    return this.#presented;
  }

  /** What index calculus is expected to take: Infinity past its limits, and where it never wins: in genus 1 and 2, and in a tiny group. */
  private get steps(): number {
    if (zetaOf(this.curve).genus <= 2 || this.size <= FEW_CLASSES) return Infinity;
    this.#steps ??= planFor(this.base, 1)?.steps ?? Infinity;
    return this.#steps <= LIMITS.indexCalculusSteps ? this.#steps : Infinity;
  }

  /** It starts with the rational places, where they are few: their number changes the cost most. */
  private get base(): FactorBase {
    if (this.#base) return this.#base;
    const base = new FactorBase(this.curve);
    if (base.order <= FIRST_LAYER) quietly(() => base.grow());
    return (this.#base = base);
  }

  private refusal(): DedekindError {
    const { genus, constantFieldDegree } = zetaOf(this.curve);
    const order = this.curve.base.P.order ** BigInt(constantFieldDegree);
    const bits = Math.round(genus * (bitLength(order) > 64 ? bitLength(order) : Math.log2(Number(order))));
    const steps = this.#steps ?? Infinity;
    const need =
      steps < Infinity
        ? `about 2^${Math.ceil(Math.log2(steps))} steps, past the limit of 2^${Math.log2(LIMITS.indexCalculusSteps)}`
        : `a factor base past the limit of ${LIMITS.factorBase} places, or past the memory for it`;
    return new DedekindError(
      "LIMIT",
      `a class group of genus ${genus} with about 2^${bits} classes is out of reach: no method finds its zeta function, and index calculus would need ${need}`,
    );
  }
}

/**
 * If the rational places meet either of Weil's bounds, Frobenius is the integer ∓√q on the Jacobian. The classes are
 * then all its points of order dividing √q ± 1.
 */
function extremalInvariants(curve: Curve): bigint[] | undefined {
  const { genus, constantFieldDegree } = zetaOf(curve);
  const root = Math.sqrt(Number(curve.base.P.order) ** constantFieldDegree);
  if (genus <= 2 || !Number.isInteger(root) || root * root > COUNTED_CLASSES) return undefined;
  const sign =
    (countPoints(curve, constantFieldDegree) / constantFieldDegree - root * root - 1) / (2 * genus * root);
  return Math.abs(sign) === 1
    ? new Array<bigint>(root + sign > 1 ? 2 * genus : 0).fill(BigInt(root + sign))
    : undefined;
}

const known = /* @__PURE__ */ new WeakMap<Curve, Classes>();

/** What it finds is kept with the curve. */
export function classesOf(curve: Curve): Classes {
  let classes = known.get(curve);
  if (!classes) known.set(curve, (classes = new Classes(curve)));
  return classes;
}
