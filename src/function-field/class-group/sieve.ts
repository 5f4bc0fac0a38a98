/**
 * Divisors of a linear system |D| that lie on the factor base. Each round fixes a few zeros, so that a space of small
 * dimension and degree is left, and assembly/relations/sieve.ts goes through all of that.
 */
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import { Random } from "../../support/random.js";
import { degree } from "../divisor.js";
import type { Place } from "../places.js";
import type { FactorBase } from "./factor-base.js";
import { run } from "./kernels.js";
import { LinearSystem } from "./linear-system.js";
import type { SievePlan } from "./plan.js";
import { CHOICES_PER_ROUND } from "./tuning.js";

/** A column, its multiplicity, and so on. */
export type Relation = Words;

export interface Harvest {
  readonly relations: readonly Relation[];
  /** Relations that share one differ, nearly always, only in the zeros that their rounds fixed. */
  readonly hashes: readonly number[];
}

/** A zero that all relations of a call are to have. */
export interface ForcedZero {
  /** The size of the factor base, for a place outside it. */
  readonly column: number;
  readonly degree: number;
  readonly conditions?: Words;
}

export class Sieve {
  readonly system: LinearSystem;
  private readonly conditions: Words;
  /** Four numbers for each, as the kernel reads them. */
  private readonly levels: number[] = [];
  /** For each column, the level of a simple zero. */
  private readonly firstLevels: number[] = [];
  /** The columns of each degree, shuffled. */
  private readonly shuffled: number[][];
  private readonly random = new Random(0);

  constructor(
    private readonly base: FactorBase,
    private readonly plan: SievePlan,
    m: number,
  ) {
    const system = (this.system = new LinearSystem(base.curve, m));
    const parts: Words[] = [];
    let rows = 0;
    this.shuffled = base.layers.map((layer) => {
      const first = this.firstLevels.length;
      parts.push(layer.values(system.generators, system.counts));
      for (const place of layer.named) parts.push(system.conditions(place, layer.depth));
      for (let i = 0; i < layer.size; i++, rows += layer.depth * layer.coordinates) {
        this.firstLevels.push(this.levels.length / 4);
        for (let k = 1; k <= layer.depth; k++)
          this.levels.push(first + i, layer.degree, rows, k * layer.coordinates);
      }
      return this.shuffle(first, layer.size);
    });
    this.conditions = ([] as number[]).concat(...parts);
  }

  target(place: Place): ForcedZero {
    const { base, system } = this;
    const column = base.columnOf(place);
    const degree = place.prime.degree / base.unit;
    if (column !== undefined) return { column, degree };
    return { column: base.size, degree, conditions: system.conditions(place, 1) };
  }

  /** Runs so many rounds, given how many of their kind have gone before. */
  run(count: number, before: number, target?: ForcedZero): Harvest {
    const { base, system, plan } = this;
    let { conditions, levels } = this;
    const fixed = target ? [this.firstLevels[target.column] ?? levels.length / 4] : [];
    if (target?.conditions) {
      const rows = [conditions, target.conditions].map(({ length }) => length / system.dimension);
      levels = levels.concat(target.column, target.degree * base.unit, rows);
      conditions = conditions.concat(target.conditions);
    }
    // The degree of the constant field over the prime field.
    const digits = base.unit * base.curve.base.P.layout.degree;
    const spare = system.dimension / digits - plan.dimension - 1 - (target?.degree ?? 0);
    const rounds: number[] = [];
    for (let i = 0; i < count; i++) {
      const zeros = this.choose(spare, before + i + 1, target?.column);
      rounds.push(fixed.length + zeros.length, ...fixed, ...zeros.map((column) => this.firstLevels[column]));
    }
    const sizes = [system.dimension, degree(system.divisor), plan.dimension * digits];
    // A round with far more than its share has met a subfield, or some other special family of functions.
    const most = Math.ceil(2 * plan.relationsPerRound + 4);
    const operands = [conditions, ...[levels, sizes, rounds].map(as32Bits)];
    const { results, tags } = run(system.ground, "sieveRelations", operands, most);
    return { relations: results, hashes: tags };
  }

  /**
   * Distinct columns whose degrees add up to nearly this. They come from a pool that is just large enough to make
   * repeated rounds rare, for a column that is often fixed ends in the dense core of the elimination.
   */
  private choose(total: number, round: number, avoided?: number): number[] {
    const chosen = new Set<number>();
    let choices = 1;
    for (let degree = this.shuffled.length; degree > 0; degree--) {
      const columns = this.shuffled[degree - 1];
      const count = Math.min(Math.floor(total / degree), columns.length >> 1);
      if (count === 0) continue;
      let pool = count;
      while (pool < columns.length && (pool <= 2 * count || choices < CHOICES_PER_ROUND * round))
        choices *= ++pool / (pool - count);
      for (const goal = chosen.size + count; chosen.size < goal;) {
        const column = columns[this.random.word() % pool];
        if (column !== avoided) chosen.add(column);
      }
      total -= count * degree;
    }
    return [...chosen];
  }

  private shuffle(first: number, count: number): number[] {
    const columns = new Array<number>(count);
    for (let i = 0; i < count; i++) {
      const j = this.random.word() % (i + 1);
      columns[i] = columns[j];
      columns[j] = first + i;
    }
    return columns;
  }
}
