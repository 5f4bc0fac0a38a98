/** Ideals of finite index over a finite field: by linear algebra in the kernels, or in k[x] where that suffices. */
import {
  changeOrder,
  finiteColon,
  finiteIntersection,
  finiteMinimalPolynomial,
  finitePower,
  finiteResidues,
  finiteSplit,
  finiteSum,
} from "../../../assembly/quotient/index.js";
import type { Words } from "../../backend/backend.js";
import { toWords } from "../../backend/words.js";
import { factor } from "../../finite/factor.js";
import { squareFree } from "../../finite/square-free.js";
import { remainders } from "../../finite/trees.js";
import { type Poly, type Polynomials } from "../../finite/univariate.js";
import { power } from "../../support/power.js";
import { productOf } from "../../support/product.js";
import type { Random } from "../../support/random.js";
import type { Multivariate } from "../groebner/basis.js";
import type { Call, PackedBasis, Rows } from "../groebner/call.js";
import { FiniteBasis, type FiniteMultivariates } from "../groebner/finite.js";
import { LEXICOGRAPHIC, type MonomialOrder, totalDegree } from "../groebner/monomials.js";
import type { ResidueSpace } from "../residue-field.js";
import { type Monic, type MonicPower, ZeroDimensionalIdeals } from "./ideals.js";
import { cyclicBasis, eliminant, tailInX } from "./cyclic.js";
import { HIGH_DEGREE } from "./tuning.js";

const TWINS = {
  changeOrder,
  finiteColon,
  finiteIntersection,
  finiteMinimalPolynomial,
  finitePower,
  finiteResidues,
  finiteSplit,
  finiteSum,
};

type Element = Multivariate<Poly>;

export class FiniteFieldIdeals extends ZeroDimensionalIdeals<Poly, FiniteBasis> {
  readonly P: Polynomials;

  constructor(override readonly ring: FiniteMultivariates) {
    super(ring);
    this.P = ring.P;
  }

  protected changeOrder(a: FiniteBasis, order: MonomialOrder): FiniteBasis {
    return this.found(this.on(a).integer(order).forBases(this.kernels.changeOrder, order)[0]);
  }

  protected complete(draft: FiniteBasis, generators: readonly Element[]): FiniteBasis {
    return this.completeRows(draft, this.ring.pack(generators));
  }

  completeRows(draft: FiniteBasis, generators: Rows): FiniteBasis {
    return this.found(this.on(draft).rows(generators).forBases(this.kernels.finiteSum, LEXICOGRAPHIC, 1)[0]);
  }

  adjoin(a: FiniteBasis, elements: readonly Element[]): FiniteBasis {
    return this.adjoinRows(a, this.pack(a, elements));
  }

  adjoinRows(a: FiniteBasis, elements: Rows): FiniteBasis {
    if (a.isCyclic) return this.divisors(a, [this.commonDivisor(a, elements)])[0];
    return this.found(this.on(a).rows(elements).forBases(this.kernels.finiteSum, LEXICOGRAPHIC)[0]);
  }

  colonBy(a: FiniteBasis, elements: readonly Element[]): FiniteBasis {
    return this.colonByRows(a, this.pack(a, elements));
  }

  colonByRows(a: FiniteBasis, elements: Rows): FiniteBasis {
    if (a.isCyclic)
      return this.divisors(a, [this.P.divide(eliminant(this.P, a), this.commonDivisor(a, elements))])[0];
    return this.found(this.on(a).rows(elements).forBases(this.kernels.finiteColon, LEXICOGRAPHIC)[0]);
  }

  intersection(a: FiniteBasis, b: FiniteBasis): FiniteBasis {
    const call = this.on(a).basis(b).integer(b.degree);
    return this.found(call.forBases(this.kernels.finiteIntersection, LEXICOGRAPHIC)[0]);
  }

  protected fromProducts(generators: readonly Element[]): FiniteBasis {
    return this.ring.groebnerBasis(generators);
  }

  residue(a: FiniteBasis, f: Element): Element {
    return this.ring.unpack(this.residues(a, this.pack(a, [f])))[0];
  }

  override containsAll(a: FiniteBasis, elements: readonly Element[]): boolean {
    return this.residues(a, this.pack(a, elements)).rows.every((row) => row.length === 0);
  }

  powMod(a: FiniteBasis, f: Element, exponent: bigint): Element {
    const { P, ring } = this;
    if (exponent === 0n || a.degree === 0) return this.residue(a, ring.one);
    const base = this.pack(a, [f]);
    if (!a.isCyclic)
      return ring.unpack(
        this.on(a)
          .rows(base)
          .words([toWords(exponent)])
          .forRows(this.kernels.finitePower),
      )[0];
    const { supportWords, rows } = this.residues(a, base);
    return ring.unpack({ supportWords, rows: [P.powMod(rows[0], exponent, eliminant(P, a))] })[0];
  }

  /** The lexicographic basis costs no more than the minimal polynomial of the first variable, which it starts with. */
  forSplitting(a: FiniteBasis): FiniteBasis {
    return this.inOrder(a, LEXICOGRAPHIC);
  }

  minimalPolynomial(a: FiniteBasis, t: Element): Monic<Poly> {
    const k = this.placeInBasis(a, t);
    return this.monic(
      k === undefined ? this.minimalPolynomialOfRow(a, this.pack(a, [t])) : eliminant(this.P, a, k),
    );
  }

  minimalPolynomialOfRow(a: FiniteBasis, t: Rows): Poly {
    return this.on(a).rows(t).run(this.kernels.finiteMinimalPolynomial).results[0];
  }

  factor(m: Monic<Poly>): MonicPower<Poly>[] {
    const powers = factor(this.P, this.P.fromCoefficients(m));
    return powers.map(({ factor, exponent }) => ({ factor: this.monic(factor), exponent }));
  }

  squareFreePart(m: Monic<Poly>): Monic<Poly> {
    const parts = squareFree(this.P, this.P.fromCoefficients(m));
    return this.monic(
      productOf(
        parts.map((part) => part.factor),
        (f, g) => this.P.multiply(f, g),
      ),
    );
  }

  split(a: FiniteBasis, t: Element, powers: readonly MonicPower<Poly>[]): FiniteBasis[] {
    const { P } = this;
    const parts = powers.map(({ factor, exponent }) =>
      power(P.fromCoefficients(factor), exponent, (f, g) => P.multiply(f, g)),
    );
    if (a.isCyclic && this.placeInBasis(a, t) === 0) return this.divisors(a, parts);
    return this.splitByRow(a, this.pack(a, [t]), parts);
  }

  /** For coprime parts whose product is the minimal polynomial of t. */
  splitByRow(a: FiniteBasis, t: Rows, parts: readonly Poly[]): FiniteBasis[] {
    const bases = this.on(a)
      .rows(t)
      .words(parts)
      .forBases(this.kernels.finiteSplit, LEXICOGRAPHIC, parts.length);
    return bases.map((basis) => this.found(basis));
  }

  separator(a: FiniteBasis, _attempt: number, random: Random): Element {
    return this.randomResidue(a, random);
  }

  /** Uniformly. */
  randomResidue(a: FiniteBasis, random: Random): Element {
    return this.ring.unpack({ supportWords: this.staircase(a), rows: [this.P.random(a.degree, random)] })[0];
  }

  /** The quotient, on the standard monomials of the lexicographic basis. */
  residueSpace(p: FiniteBasis): ResidueSpace<Element> {
    const a = this.inOrder(p, LEXICOGRAPHIC);
    const supportWords = this.staircase(a);
    const reduce = (f: Element): Poly => this.residues(a, this.pack(a, [f])).rows[0];
    const lift = (row: Poly): Element => this.ring.unpack({ supportWords, rows: [row] })[0];
    const multiply = (u: Poly, v: Poly): Poly => reduce(this.ring.multiply(lift(u), lift(v)));
    return { constants: this.P, dimension: a.degree, reduce, lift, multiply };
  }

  private staircase(a: FiniteBasis): Words {
    return this.residues(a, { supportWords: [], rows: [] }).supportWords;
  }

  private get kernels(): typeof TWINS {
    return this.P.backend.kernels(TWINS);
  }

  /** A call whose first operand is the ideal. */
  private on(a: FiniteBasis): Call {
    return this.ring.call().basis(a).integer(a.degree);
  }

  /** The support of a basis that linear algebra has found is its whole staircase. */
  private found(basis: PackedBasis): FiniteBasis {
    return new FiniteBasis(this.ring, basis, basis.shape.supportWords.length / this.ring.variables);
  }

  /** Normal forms, over the whole staircase. */
  private residues(a: FiniteBasis, elements: Rows): Rows {
    return this.on(a).rows(elements).forRows(this.kernels.finiteResidues);
  }

  /** Elements for a kernel that takes them modulo a. Their terms of high degree are reduced here. */
  private pack(a: FiniteBasis, elements: readonly Element[]): Rows {
    const { ring } = this;
    const bound = Math.max(HIGH_DEGREE, 2 * a.degree);
    const isHigh = ({ exponents }: Element[number]): boolean => totalDegree(exponents) > bound;
    const lowered = ({ exponents, coefficient }: Element[number]): Element =>
      exponents.reduce(
        (f, e, k) => this.residue(a, ring.multiply(f, this.powMod(a, ring.variable(k), BigInt(e)))),
        ring.constant(coefficient),
      );
    return ring.pack(
      elements.map((f) =>
        f.filter(isHigh).reduce<Element>(
          (sum, term) => ring.add(sum, lowered(term)),
          f.filter((term) => !isHigh(term)),
        ),
      ),
    );
  }

  private monic(m: Poly): Monic<Poly> {
    return this.P.split(m, this.P.words);
  }

  /** For a cyclic quotient k[x]/(m): the divisor of m that generates the ideal of these elements. */
  private commonDivisor(a: FiniteBasis, elements: Rows): Poly {
    return this.residues(a, elements).rows.reduce((g, f) => this.P.gcd(g, f), eliminant(this.P, a));
  }

  /** For a cyclic quotient k[x]/(m): a + ⟨d(x)⟩ for each monic divisor d of m. */
  private divisors(a: FiniteBasis, divisors: readonly Poly[]): FiniteBasis[] {
    const tails = a.tails.slice(1).map((_, i) => remainders(this.P, tailInX(this.P, a, i + 1), divisors));
    return divisors.map((d, i) => this.found(cyclicBasis(this.P, [d, ...tails.map((list) => list[i])])));
  }
}
