/** Collects relations until the group that they present is proved to be the class group. */
import { orderOf } from "../../linalg/smith.js";
import { SparseElimination, type SparseCokernel, SparseMatrix } from "../../linalg/sparse.js";
import { bitLength } from "../../integers/primality.js";
import { reportCount, step } from "../../support/watch.js";
import type { FactorBase } from "./factor-base.js";
import { denseSteps, type SievePlan } from "./plan.js";
import type { Sieve } from "./sieve.js";
import {
  BATCH_STEPS,
  GROWTH,
  LEAST_REACHED,
  LEAST_ROUNDS,
  MOST_FAILURES,
  MOST_RELATIONS,
  PATIENCE,
  RELATION_STEPS,
  SMALL_CORE,
  SPARE_ROWS,
} from "./tuning.js";

/** The last column stands for the divisor of the linear system. The first row sets the divisor of degree 1 to zero. */
class Relations {
  readonly matrix: SparseMatrix;
  rounds = 0;
  private readonly seen = new Set<number>();

  constructor(
    base: FactorBase,
    private readonly plan: SievePlan,
    private readonly sieve: Sieve,
  ) {
    this.matrix = new SparseMatrix(base.size + 1);
    this.matrix.push(base.unitDivisor()!.flatMap(({ column, multiplicity }) => [column, multiplicity]));
  }

  /** Returns false if they come far more slowly than they should. */
  collect(wanted: number): boolean {
    const { matrix, plan, seen } = this;
    while (matrix.height < wanted) {
      if (this.rounds > PATIENCE * (LEAST_ROUNDS + wanted / plan.relationsPerRound)) return false;
      reportCount(matrix.height, wanted);
      const rate = (matrix.height + 8) / (this.rounds + 8 / plan.relationsPerRound);
      const needed = Math.max((wanted - matrix.height) / rate + 1, LEAST_ROUNDS - this.rounds);
      const count = Math.ceil(
        Math.min(needed, BATCH_STEPS / plan.roundSteps, 2 * this.rounds + LEAST_ROUNDS),
      );
      const { relations, hashes } = this.sieve.run(count, this.rounds);
      this.rounds += count;
      relations.forEach((relation, i) => {
        if (seen.size < seen.add(hashes[i]).size) matrix.push([...relation, matrix.width - 1, -1]);
      });
    }
    reportCount(wanted, wanted);
    return true;
  }
}

/**
 * The classes modulo that of the divisor of degree 1, which are the classes of degree 0 again; or undefined if this
 * factor base does not yield them. The columns generate, so the group that the rows present maps onto the class
 * group. If its order is below twice the least that the class number can be, the two are the same.
 */
export function presentClassGroup(
  base: FactorBase,
  plan: SievePlan,
  sieve: Sieve,
): SparseCokernel | undefined {
  const relations = new Relations(base, plan, sieve);
  const { matrix } = relations;
  const columns = matrix.width - Math.min(base.slack, Math.floor((1 - LEAST_REACHED) * base.size));
  const logOfLeast = step("counting", () => base.logOfLeastOrder());
  let wanted = plan.relations + SPARE_ROWS;
  for (let failures = 0; failures < MOST_FAILURES; wanted = Math.ceil(GROWTH * matrix.height)) {
    if (!step("relations", () => relations.collect(Math.min(wanted, MOST_RELATIONS)))) return undefined;
    // More relations make the core smaller. They are worth their cost until the core costs less than they did.
    const spent = relations.rounds * plan.roundSteps + RELATION_STEPS * matrix.height;
    let largestCore = wanted < MOST_RELATIONS ? SMALL_CORE : matrix.width;
    while (denseSteps(largestCore) < spent) largestCore++;
    const goal = { columns, largestCore, spareRows: SPARE_ROWS * (failures + 1) };
    const group = step("linear-algebra", () => {
      const elimination = new SparseElimination(base.curve.base.P.backend, matrix, goal);
      if (elimination.core.length <= largestCore) failures++;
      return base.isGeneratedBy(elimination.reached) ? elimination.cokernel() : undefined;
    });
    if (group && logOf(orderOf(group)) < logOfLeast + Math.LN2 - 1e-6) return group;
  }
  return undefined;
}

function logOf(n: bigint): number {
  const dropped = Math.max(bitLength(n) - 64, 0);
  return Math.log(Number(n >> BigInt(dropped))) + dropped * Math.LN2;
}
