/** Triangular bases at one prime of the base ring, by Stainsby's MaxMin algorithm. */
import type { Vector } from "../../rings/ring.js";
import { matrixMeter, monomial } from "../../rings/vectors.js";
import { unsupported } from "../../support/errors.js";
import { power } from "../../support/power.js";
import { checkDeadline, reportShare } from "../../support/watch.js";
import type { Branch } from "./branch.js";
import type { Localization } from "./localization.js";
import type { AlgebraicElement } from "../elements.js";
import type { Valuation } from "./valuation.js";

/** A factor of f, and the exponent that the ideal has at its prime. */
export interface Target<A> {
  readonly branch: Branch<A>;
  readonly exponent: number;
}

/** The elements numerators[i](θ)/p^exponents[i]. Numerator i is monic of degree i, and the exponents rise. */
export interface LocalBasis<A> {
  readonly numerators: Vector<A>[];
  readonly exponents: number[];
}

/** A key of a branch, with its value at each target. The last key of a branch is its approximant. */
interface Key<A> {
  polynomial: Vector<A>;
  readonly values: number[];
  /**
   * Set for the key T of a point of higher degree. It may vanish at another point, but is chosen as if it were a
   * unit.
   */
  readonly isIgnored: boolean;
}

/** One element of the basis, before anything is multiplied. */
export interface Row {
  /** The degree of the factor that each target gives to the numerator. */
  readonly degrees: readonly number[];
  readonly exponent: number;
  /** By how much its value passes the exponent of each target, not counting that of the target's own approximant. */
  readonly excess: readonly number[];
}

const rootOf = <A>(mu: Valuation<A>): Valuation<A> => (mu.step ? rootOf(mu.step.parent) : mu);

/**
 * The keys of a branch by rising degree, each degree once. Values past the cap could never be the least, so they are
 * not sought.
 */
function keysOf<A>({ branch }: Target<A>, targets: readonly Target<A>[], cap: number): Key<A>[] {
  const { mu } = branch;
  const root = rootOf(mu);
  const keyOf = (polynomial: Vector<A>, own: number, isIgnored = false): Key<A> => ({
    polynomial,
    isIgnored,
    values: targets.map(({ branch: other }) => {
      if (other === branch) return own;
      const point = rootOf(other.mu);
      const mayVanish = isIgnored ? point.ground.compare(point.psi, point.ground.x) === 0 : point === root;
      return mayVanish ? other.value(polynomial, cap * other.mu.E) : 0;
    }),
  });
  const keys = [keyOf(branch.approximant(0), 0)];
  for (let level = mu; level.step; level = level.step.parent)
    keys.unshift(keyOf(level.step.key, (level.step.h * mu.E) / level.E));
  if (root.degree > 1) keys.unshift(keyOf(monomial(mu.at.base, mu.at.base.one, 1), 0, true));
  return keys;
}

/** The exponent of each key in the one product of them that has this degree. */
function digitsOf<A>(keys: readonly Key<A>[], degree: number): number[] {
  const digits: number[] = [];
  for (let j = keys.length - 1; j >= 0; j--) {
    const m = keys[j].polynomial.length - 1;
    digits[j] = Math.floor(degree / m);
    degree %= m;
  }
  return digits;
}

/**
 * For targets that make up all of f, in depth-first order. Each numerator is a product of one polynomial for each
 * branch. From one numerator to the next, the first branch at which the value is least raises its degree by 1.
 */
export class MaxMin<A> {
  readonly rows: Row[] = [];
  private readonly keys: Key<A>[][];

  constructor(
    private readonly at: Localization<A>,
    private readonly targets: readonly Target<A>[],
  ) {
    const slopes = targets.map(({ branch, exponent }) => exponent / branch.mu.E);
    const conductor = Math.max(...targets.map(({ branch }) => branch.conductor / branch.mu.E));
    const cap = Math.ceil(conductor + Math.max(...slopes) - Math.min(...slopes)) + 1;
    this.keys = targets.map((target) => keysOf(target, targets, cap));
    const degrees = targets.map(() => 0);
    const values = targets.map(({ exponent }) => -exponent);
    const ignored = targets.map(() => 0);
    for (let i = 0; i < at.model.n; i++) {
      checkDeadline();
      const scaled = targets.map(({ branch: { mu } }, t) =>
        degrees[t] === mu.degree ? Infinity : values[t] / mu.E,
      );
      const least = Math.min(...scaled);
      const exponent = Math.floor(least);
      const excess = targets.map(({ branch }, t) => values[t] + ignored[t] - exponent * branch.mu.E);
      this.rows.push({ degrees: [...degrees], exponent, excess });
      const t = scaled.indexOf(least);
      const [before, after] = [digitsOf(this.keys[t], degrees[t]), digitsOf(this.keys[t], ++degrees[t])];
      this.keys[t].forEach((key, j) =>
        key.values.forEach(
          (value, u) => ((key.isIgnored ? ignored : values)[u] += (after[j] - before[j]) * value),
        ),
      );
    }
    checkIndex(
      targets,
      this.rows.map(({ exponent }) => exponent),
    );
  }

  /** Whether the element has exactly the exponent of this target as its value there. */
  isExact({ degrees, excess }: Row, t: number): boolean {
    return excess[t] === 0 && degrees[t] < this.targets[t].branch.mu.degree;
  }

  /**
   * One element of an integral ideal, right modulo p times the order. Its approximants are closer by p² than any
   * other prime comes to them, so lifting them further would change it only by such a multiple.
   */
  element({ degrees, exponent, excess }: Row): AlgebraicElement<A> {
    const { at, targets, keys } = this;
    const A = at.base;
    if (exponent < 0) return { numerator: [], denominator: A.one };
    const times = (f: Vector<A>, g: Vector<A>): Vector<A> => A.product(f, g, at.power(exponent + 1));
    const factors = targets.flatMap(({ branch }, t) => {
      const { degree, keyValue, E } = branch.mu;
      if (degrees[t] < degree) {
        return digitsOf(keys[t], degrees[t]).flatMap((digit, j) =>
          digit > 0 ? [power(keys[t][j].polynomial, digit, times)] : [],
        );
      }
      const others = keys[t][keys[t].length - 1].values.map((value, u) =>
        Math.ceil((value * E) / targets[u].branch.mu.E),
      );
      return [branch.approximant(Math.max(keyValue, -excess[t], ...others) + 2 * E)];
    });
    return { numerator: factors.reduce(times, [A.one]), denominator: at.power(exponent) };
  }

  basis(): LocalBasis<A> {
    const { at, targets, keys, rows } = this;
    const { base: A } = at;
    const exponents = rows.map(({ exponent }) => exponent);
    const modulus = at.power(exponents[rows.length - 1] - exponents[0]);
    if (A.isOne(modulus)) return { numerators: exponents.map((_, i) => monomial(A, A.one, i)), exponents };
    targets.forEach(({ branch }, t) => {
      const closeness = rows.reduce(
        (most, row) => (row.degrees[t] === branch.mu.degree ? Math.max(most, -row.excess[t]) : most),
        0,
      );
      keys[t][keys[t].length - 1].polynomial = branch.approximant(closeness);
    });
    const times = (f: Vector<A>, g: Vector<A>): Vector<A> => (f.length === 1 ? g : A.product(f, g, modulus));
    const numerators: Vector<A>[] = [[A.one]];
    // For each branch and key, the product of the powers of this key and the greater ones.
    const partial = keys.map((own) => own.map((): Vector<A> => [A.one]));
    const meter = matrixMeter(A);
    for (let i = 1; i < rows.length; i++) {
      const t = rows[i].degrees.findIndex((degree, u) => degree > rows[i - 1].degrees[u]);
      const j = digitsOf(keys[t], rows[i].degrees[t]).findIndex((digit) => digit > 0);
      const { polynomial } = keys[t][j];
      partial[t].fill(times(partial[t][j], polynomial), 0, j + 1);
      const factors = j === 0 ? [numerators[i - 1], polynomial] : partial.map(([product]) => product);
      numerators.push(meter(factors.filter((f) => f.length > 1).reduce(times)));
      reportShare((i / rows.length) ** 2);
    }
    return { numerators, exponents };
  }
}

/** The elements lie in the ideal, so they are a basis if they have its index, which the conductor gives. */
function checkIndex<A>(targets: readonly Target<A>[], exponents: readonly number[]): void {
  let excess = exponents.reduce((sum, k) => sum + 2 * k, 0);
  for (const { branch, exponent } of targets)
    excess -= ((branch.conductor - 2 * exponent) * branch.mu.degree) / branch.mu.E;
  if (excess !== 0) throw unsupported("no basis was found for this ideal");
}
