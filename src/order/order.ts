import type { EuclideanRing, Matrix, Power } from "../rings/ring.js";
import { matrixMeter, normal, raise } from "../rings/vectors.js";
import { factor } from "../finite/factor.js";
import type { Factor } from "../paper/domain.js";
import type { FactorOptions } from "../support/arguments.js";
import { mapPortions, portion, quietly, step } from "../support/watch.js";
import { Localization } from "./local/localization.js";
import { type AlgebraicElement, Elements, type OverOneDenominator } from "./elements.js";
import { type CompositeOrder, glue, type Lattice, latticeAt } from "./ideals/lattice.js";
import type { Model } from "./model.js";
import { branchesAt } from "./local/montes.js";
import { commonNorm, type Point, zerosOver } from "./local/points.js";
import { byPrimeBelow, type Factors, merge, Prime } from "./local/prime.js";

/** Up to so many generators that are quotients are put over one divisor. For more, inverting each costs less. */
const FEW_QUOTIENTS = 4;

/** About how much of the work on a maximal order goes into the discriminant of its equation. */
const DISCRIMINANT_SHARE = 0.4;

/** What makes A[θ] maximal at the primes of some element. */
export interface Closure<A> {
  /** The primes of the base ring under singular points. */
  readonly singular: readonly Localization<A>[];
  /** The orders at the other primes, if some could not be found. */
  readonly composites: readonly CompositeOrder<A>[];
}

/** The primes of a normal element of the base ring, rising, with their exponents. */
export type Factorizer<A> = (a: A) => Power<A>[];

/** What is kept about a prime of the base ring under a singular point. */
interface Fibre<A> {
  readonly at: Localization<A>;
  readonly points: Map<string, Prime<A>[]>;
  all?: Prime<A>[];
  multiple?: Prime<A>[];
  lattice?: Lattice<A>;
}

/** The integral closure of the base ring in a field. It is local and lazy: a prime is studied when it is needed. */
export class MaximalOrder<A> {
  readonly base: EuclideanRing<A>;
  readonly elements: Elements<A>;
  /** Only finitely many primes have singular points, and only those are kept. */
  private readonly fibres = new Map<string, Fibre<A>>();
  #closure: Closure<A> | undefined;

  constructor(readonly model: Model<A>) {
    this.base = model.base;
    this.elements = new Elements(model);
  }

  /** A multiple of the square of each prime under a singular point. */
  protected get suspect(): A {
    return normal(this.base, this.model.discriminant);
  }

  /** The normal part of a ≠ 0 that is no unit of the base ring. A local order overrides it. */
  nonunitPart(a: A): A {
    return normal(this.base, a);
  }

  at(p: A): Localization<A> {
    return this.kept(p)?.at ?? new Localization(this.model, this.base.residueField(p));
  }

  /** From now on, the primes and the basis that are found over this prime are remembered. */
  protected keep(at: Localization<A>): Fibre<A> {
    const fibre = { at, points: new Map<string, Prime<A>[]>() };
    this.fibres.set(String(at.prime), fibre);
    return fibre;
  }

  private kept(p: A): Fibre<A> | undefined {
    return this.fibres.size > 0 ? this.fibres.get(String(p)) : undefined;
  }

  /** The primes over a point, at which ψ has this multiplicity in f modulo p. */
  primesAt({ at, psi, isSimple }: Point<A>, multiplicity?: number): Prime<A>[] {
    if (isSimple) return [new Prime(at, psi)];
    const fibre = this.kept(at.prime);
    const known = fibre?.points.get(String(psi));
    if (known) return known;
    const home = fibre?.at ?? at;
    multiplicity ??= home.multiplicityOf(psi);
    const primes =
      multiplicity === 1
        ? [new Prime(home, psi)]
        : branchesAt(home, psi, multiplicity).map((branch, i) => new Prime(home, psi, branch, i));
    (fibre ?? (primes[0].conductor > 0 ? this.keep(home) : undefined))?.points.set(String(psi), primes);
    return primes;
  }

  /** In the order of `compare`. */
  primesOver(at: Localization<A>): Prime<A>[] {
    return this.remembered(at, "all", () =>
      factor(at.residues.polynomials, at.fibre).flatMap(({ factor: psi, exponent }) =>
        this.primesAt({ at, psi }, exponent),
      ),
    );
  }

  /** The primes over the multiple factors of f modulo p. */
  multiplePrimesOver(at: Localization<A>): Prime<A>[] {
    return this.remembered(at, "multiple", () =>
      at.multipleFactors().flatMap(({ factor: psi, exponent }) => this.primesAt({ at, psi }, exponent)),
    );
  }

  private remembered(at: Localization<A>, key: "all" | "multiple", find: () => Prime<A>[]): Prime<A>[] {
    const primes = this.kept(at.prime)?.[key] ?? find();
    const fibre = this.kept(at.prime);
    if (fibre) fibre[key] = primes;
    return primes;
  }

  /** The primes of the ideal of these nonzero reduced elements. Where factoring is hard, clues may split its norm. */
  factor(
    generators: readonly AlgebraicElement<A>[],
    options: FactorOptions = {},
    _clues?: readonly A[],
  ): Factors<A> {
    return this.factorBy(generators, options, (a) => this.base.factor(a));
  }

  protected factorBy(
    generators: readonly AlgebraicElement<A>[],
    options: FactorOptions,
    powersOf: Factorizer<A>,
  ): Factors<A> {
    const quotients = generators.filter((g) => g.quotient);
    if (quotients.length > 0 && quotients.length <= FEW_QUOTIENTS) {
      const { tops, bottom } = this.elements.overOneElement(generators);
      const [zeros, poles] = [tops, [bottom]].map((part) => this.factorBy(part, options, powersOf));
      return merge(zeros, poles, (m, n) => m - n);
    }
    const fractions = this.elements.overOneDenominator(generators);
    const { numerators, denominator } = fractions;
    const zeros =
      numerators.length === 1 && numerators[0].length === 1
        ? this.factorScalar(numerators[0][0], powersOf)
        : this.factorAt(this.zeros(fractions, options, powersOf), numerators);
    if (this.base.isOne(denominator)) return zeros;
    return merge(zeros, this.factorScalar(denominator, powersOf), (m, n) => m - n);
  }

  /** The primes over some common zeros of nonzero polynomials in θ, with their exponents in the ideal of those. */
  private factorAt(points: readonly Point<A>[], generators: Matrix<A>): Factors<A> {
    const factors: Factor<Prime<A>>[] = [];
    for (const point of points) {
      for (const prime of this.primesAt(point)) {
        const known = prime.conductor === 0 ? point.length : undefined;
        factors.push({ prime, exponent: known ?? prime.leastValuation(generators) });
      }
    }
    return factors.sort((f, g) => f.prime.compare(g.prime));
  }

  /** The common zeros of the numerators, which are not zero. */
  protected zeros(
    { numerators }: OverOneDenominator<A>,
    _options: FactorOptions,
    powersOf: Factorizer<A>,
  ): Point<A>[] {
    const norm = step("basis", () => commonNorm(this.model, numerators));
    return this.overPrimesOf(norm, powersOf, (at, exponent) => zerosOver(at, numerators, exponent));
  }

  private factorScalar(a: A, powersOf: Factorizer<A>): Factors<A> {
    return this.overPrimesOf(this.nonunitPart(a), powersOf, (at, exponent) =>
      this.primesOver(at).map((prime) => ({ prime, exponent: exponent * prime.ramification })),
    );
  }

  private overPrimesOf<T>(
    a: A,
    powersOf: Factorizer<A>,
    find: (at: Localization<A>, exponent: number) => T[],
  ): T[] {
    const powers = step("radical", () => powersOf(a));
    return step("equal-degree", () =>
      mapPortions(
        powers,
        ({ factor: p }) => this.base.size(p),
        ({ factor: p, exponent }) => find(this.at(p), exponent),
      ),
    ).flat();
  }

  /** What makes A[θ] maximal everywhere. */
  closure(): Closure<A> {
    return (this.#closure ??= step("basis", () => {
      const repeated = portion(0, DISCRIMINANT_SHARE, () => this.base.repeatedPart(this.suspect));
      return portion(DISCRIMINANT_SHARE, 1, () => this.closureAt(repeated, true));
    }));
  }

  /** The same at the primes of m. Unless it is to be proved, a composite order may fall short of being maximal. */
  closureAtPrimesOf(m: A, proves = true): Closure<A> {
    if (this.base.isOne(m)) return this.closureOver([]);
    return quietly(() => this.closureAt(this.base.gcd(m, this.suspect), proves));
  }

  /** What makes A[θ] maximal at the primes of s, a divisor of `suspect`. */
  protected closureAt(s: A, _proves: boolean): Closure<A> {
    const primes = portion(0, 0.3, () => this.base.factor(s)).map(({ factor }) => factor);
    return portion(0.3, 1, () => this.closureOver(primes));
  }

  /** What makes A[θ] maximal at these primes. It needs no discriminant. */
  closureOver(primes: readonly A[]): Closure<A> {
    const isSingular = mapPortions(
      primes,
      (p) => this.base.size(p),
      (p) => this.multiplePrimesOver(this.at(p)).some(({ conductor }) => conductor > 0),
    );
    return { singular: primes.filter((_, i) => isSingular[i]).map((p) => this.at(p)), composites: [] };
  }

  /** The exponent of p in the index of A[θ], which is half the length of the conductor. */
  indexAt(at: Localization<A>): number {
    const length = this.multiplePrimesOver(at).reduce(
      (sum, { conductor, degree }) => sum + conductor * degree,
      0,
    );
    return length / at.residues.degree / 2;
  }

  get index(): A {
    const A = this.base;
    const { singular, composites } = this.closure();
    return [
      ...singular.map((at) => raise(A, at.prime, this.indexAt(at))),
      ...composites.map(({ index }) => index),
    ].reduce((a, b) => A.multiply(a, b), A.one);
  }

  /** The discriminant of f, divided by the square of the index. */
  get discriminant(): A {
    const { base: A, index } = this;
    return A.divide(this.model.discriminant, A.multiply(index, index));
  }

  /** The order that a closure describes. */
  orderOf({ singular, composites }: Closure<A>): Lattice<A> {
    const parts = [...this.localOrders(singular), ...composites.map((order) => order.lattice())];
    return glue(this.model, parts);
  }

  /** A fractional ideal at the primes under its factors and at those given; elsewhere A[θ]. */
  lattice(factors: Factors<A>, others: readonly Localization<A>[] = []): Lattice<A> {
    const runs = byPrimeBelow(factors);
    const seen = new Set(runs.map(([{ prime }]) => String(prime.at.prime)));
    const meter = matrixMeter(this.base);
    const metered = (part: Lattice<A>): Lattice<A> => ({ ...part, rows: part.rows.map(meter) });
    const parts = portion(0, 0.6, () =>
      mapPortions(
        runs,
        (run) => run.length,
        (run) => metered(this.localLattice(this.at(run[0].prime.at.prime), run)),
      ),
    );
    const orders = others.filter(({ prime }) => !seen.has(String(prime)));
    return glue(this.model, [...parts, ...portion(0.6, 0.8, () => this.localOrders(orders))]);
  }

  private localOrders(primes: readonly Localization<A>[]): Lattice<A>[] {
    return mapPortions(
      primes,
      (at) => at.residues.degree,
      (at) => this.localOrder(at),
    );
  }

  /** A triangular basis of the order at one prime. */
  localOrder(at: Localization<A>): Lattice<A> {
    const fibre = this.kept(at.prime);
    return fibre ? (fibre.lattice ??= this.localLattice(at, [])) : this.localLattice(at, []);
  }

  private localLattice(at: Localization<A>, factors: Factors<A>): Lattice<A> {
    return latticeAt(at, this.multiplePrimesOver(at), factors);
  }
}
