import type { EuclideanRing, Matrix } from "../rings/ring.js";
import { lcm, normal, raise } from "../rings/vectors.js";
import { factor } from "../finite/factor.js";
import { splitByExponent, squareFree } from "../finite/square-free.js";
import type { Poly } from "../finite/univariate.js";
import type { Factor } from "../paper/domain.js";
import type { FactorOptions } from "../support/arguments.js";
import { step } from "../support/watch.js";
import { Localization } from "./local/localization.js";
import { type AlgebraicElement, Elements } from "./elements.js";
import { glue, indexIn, type Lattice, latticeAt, sumOfOrders } from "./ideals/lattice.js";
import { MaxMin, type Target } from "./local/max-min.js";
import type { Model } from "./model.js";
import { branchesAt } from "./local/montes.js";
import { commonNorm, type Point, zerosOver } from "./local/points.js";
import { byPrimeBelow, type Factors, merge, Prime } from "./local/prime.js";

/** Past this many, the product of their divisors costs more than their inverses. */
const FEW_QUOTIENTS = 4;

/** What makes A[θ] maximal at the primes of some element. */
export interface Closure<A> {
  /** The primes of the base ring under singular points. */
  readonly singular: readonly Localization<A>[];
  /** An order that is maximal at the primes that could not be found, if there are any. */
  readonly rest?: Lattice<A>;
}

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

  /** From now on, what is found over this prime is remembered. */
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

  /** Those over the multiple factors of f modulo p. The simple factors, which may be costly, are left alone. */
  multiplePrimesOver(at: Localization<A>): Prime<A>[] {
    const P = at.residues.polynomials;
    return this.remembered(at, "multiple", () =>
      squareFree(P, at.fibre)
        .filter(({ exponent }) => exponent > 1)
        .flatMap(({ factor: part, exponent }) =>
          factor(P, part).flatMap(({ factor: psi }) => this.primesAt({ at, psi }, exponent)),
        )
        .sort((p, q) => p.compare(q)),
    );
  }

  private remembered(at: Localization<A>, key: "all" | "multiple", find: () => Prime<A>[]): Prime<A>[] {
    const primes = this.kept(at.prime)?.[key] ?? find();
    const fibre = this.kept(at.prime);
    if (fibre) fibre[key] = primes;
    return primes;
  }

  /** The primes of the ideal of these nonzero reduced elements. */
  factor(generators: readonly AlgebraicElement<A>[], options: FactorOptions = {}): Factors<A> {
    const A = this.base;
    const quotients = generators.filter((g) => g.quotient);
    if (quotients.length > 0 && quotients.length <= FEW_QUOTIENTS) {
      const { tops, bottom } = this.elements.overOneElement(generators);
      return merge(this.factor(tops, options), this.factor([bottom], options), (m, n) => m - n);
    }
    const { numerators, denominator: d } = this.elements.overOneDenominator(generators);
    if (numerators.length === 1 && numerators[0].length === 1) {
      return merge(this.factorScalar(numerators[0][0]), this.factorScalar(d), (m, n) => m - n);
    }
    const zeros: Factor<Prime<A>>[] = [];
    for (const point of this.zeros(numerators, options)) {
      for (const prime of this.primesAt(point)) {
        const known = prime.conductor === 0 ? point.length : undefined;
        zeros.push({ prime, exponent: known ?? leastValue(prime, numerators) });
      }
    }
    zeros.sort((f, g) => f.prime.compare(g.prime));
    return A.isOne(d) ? zeros : merge(zeros, this.factorScalar(d), (m, n) => m - n);
  }

  /** The common zeros of nonzero polynomials in θ. */
  protected zeros(generators: Matrix<A>, _options: FactorOptions): Point<A>[] {
    return this.overPrimesOf(commonNorm(this.model, generators), (at, exponent) =>
      zerosOver(at, generators, exponent),
    );
  }

  private factorScalar(a: A): Factors<A> {
    return this.overPrimesOf(this.nonunitPart(a), (at, exponent) =>
      this.primesOver(at).map((prime) => ({ prime, exponent: exponent * prime.ramification })),
    );
  }

  private overPrimesOf<T>(a: A, find: (at: Localization<A>, exponent: number) => T[]): T[] {
    const powers = step("radical", () => this.base.factor(a));
    return powers.flatMap(({ factor: p, exponent }, i) =>
      step("equal-degree", () => find(this.at(p), exponent), i / powers.length, (i + 1) / powers.length),
    );
  }

  /** What makes A[θ] maximal everywhere, or only at the primes of m. */
  closure(m?: A): Closure<A> {
    const A = this.base;
    if (m !== undefined) return this.closureAt(A.isOne(m) ? m : A.gcd(m, this.suspect), 1);
    return (this.#closure ??= this.closureAt(A.repeatedPart(this.suspect), A.factorsQuickly ? 1 : 2));
  }

  private closureAt(s: A, leastExponent: number): Closure<A> {
    const { factors, rest } = this.base.factorPartly(s);
    const { primes, order } = this.base.isOne(rest)
      ? { primes: [], order: undefined }
      : this.closureAtComposite(rest);
    primes.push(...factors.filter(({ exponent }) => exponent >= leastExponent).map(({ factor }) => factor));
    return { ...this.closureOver(primes), rest: order };
  }

  /** What makes A[θ] maximal at these primes. It needs no discriminant. */
  closureOver(primes: readonly A[]): Closure<A> {
    const isSingular = (p: A, i: number): boolean =>
      step(
        "basis",
        () => this.multiplePrimesOver(this.at(p)),
        i / primes.length,
        (i + 1) / primes.length,
      ).some(({ conductor }) => conductor > 0);
    return { singular: primes.filter(isSingular).map((p) => this.at(p)) };
  }

  /** Some primes of a composite, and an order that is maximal at the others. */
  protected closureAtComposite(composite: A): { primes: A[]; order?: Lattice<A> } {
    return { primes: this.base.factor(composite).map(({ factor }) => factor) };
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
    const { singular, rest } = this.closure();
    const known = singular.reduce(
      (index, at) => A.multiply(index, raise(A, at.prime, this.indexAt(at))),
      A.one,
    );
    return rest ? lcm(A, known, indexIn(A, rest)) : known;
  }

  /** The discriminant of f, less the square of the index. */
  get discriminant(): A {
    const { base: A, index } = this;
    return A.divide(this.model.discriminant, A.multiply(index, index));
  }

  /** The order that a closure describes. */
  orderOf(closure: Closure<A>): Lattice<A> {
    const order = this.lattice([], closure.singular);
    return closure.rest ? sumOfOrders(this.base, order, closure.rest) : order;
  }

  /** A fractional ideal at the primes under its factors and at those given; elsewhere A[θ]. */
  lattice(factors: Factors<A>, others: readonly Localization<A>[] = []): Lattice<A> {
    const runs = byPrimeBelow(factors);
    const seen = new Set(runs.map(([{ prime }]) => String(prime.at.prime)));
    const parts = runs.map((run) => this.localLattice(this.at(run[0].prime.at.prime), run));
    for (const at of others) if (!seen.has(String(at.prime))) parts.push(this.localOrder(at));
    return glue(this.model, parts);
  }

  /** A triangular basis of the order at one prime. */
  localOrder(at: Localization<A>): Lattice<A> {
    const fibre = this.kept(at.prime);
    return fibre ? (fibre.lattice ??= this.localLattice(at, [])) : this.localLattice(at, []);
  }

  /** The simple factors of f that the ideal avoids act as one unramified branch, and stay unfactored. */
  private localLattice(at: Localization<A>, factors: Factors<A>): Lattice<A> {
    const P = at.residues.polynomials;
    const multiple = this.multiplePrimesOver(at).map((prime) => ({ prime, exponent: 1 }));
    const all = merge(multiple, factors, () => 1);
    const targets: Target<A>[] = all.map(({ prime }) => ({
      branch: prime.branch,
      exponent: factors.find((factor) => factor.prime.compare(prime) === 0)?.exponent ?? 0,
    }));
    const rest = all.reduce(
      (f: Poly, { prime: { psi, index } }) => (index > 0 ? f : splitByExponent(P, psi, f).rest),
      at.fibre,
    );
    if (P.degree(rest) > 0) targets.push({ branch: branchesAt(at, rest, 1)[0], exponent: 0 });
    return latticeAt(at, new MaxMin(at, targets).basis());
  }
}

/** Polynomials of low degree come first: they need no lifting, and cap the work on the others. */
function leastValue<A>(prime: Prime<A>, generators: Matrix<A>): number {
  return [...generators]
    .sort((f, g) => f.length - g.length)
    .reduce(
      (least, g) =>
        g.length === 1
          ? Math.min(least, prime.ramification * prime.at.valuation(g[0]))
          : prime.branch.value(g, least),
      Infinity,
    );
}
