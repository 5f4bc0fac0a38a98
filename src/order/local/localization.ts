import { SMALL_DEGREE } from "../../../assembly/tuning.js";
import type { Digits, EuclideanRing, Matrix, ResidueField, Vector } from "../../rings/ring.js";
import { raise } from "../../rings/vectors.js";
import { factor } from "../../finite/factor.js";
import { type PolyPower, splitByExponent, squareFree } from "../../finite/square-free.js";
import type { Poly } from "../../finite/univariate.js";
import type { Model } from "../model.js";

/** A model at one prime p of its base ring. A precision N means work modulo p^N. */
export class Localization<A> {
  readonly base: EuclideanRing<A>;
  readonly prime: A;
  #powers: Map<number, A> | undefined;
  #fibre: Poly | undefined;

  constructor(
    readonly model: Model<A>,
    readonly residues: ResidueField<A>,
  ) {
    this.base = model.base;
    this.prime = residues.prime;
  }

  /** f modulo p. */
  get fibre(): Poly {
    return (this.#fibre ??= this.residues.reduce(this.model.f));
  }

  /**
   * The multiple irreducible factors of f modulo p, rising. The simple ones are left alone where they may be costly.
   */
  multipleFactors(): PolyPower[] {
    const P = this.residues.polynomials;
    const isMultiple = ({ exponent }: PolyPower): boolean => exponent > 1;
    if (P.words === 1 && this.model.n <= SMALL_DEGREE) return factor(P, this.fibre).filter(isMultiple);
    return squareFree(P, this.fibre)
      .filter(isMultiple)
      .flatMap(({ factor: part, exponent }) => factor(P, part).map(({ factor }) => ({ factor, exponent })))
      .sort((f, g) => P.compare(f.factor, g.factor));
  }

  /** For an irreducible factor of f modulo p. */
  multiplicityOf(psi: Poly): number {
    const P = this.residues.polynomials;
    const isSimple = P.remainder(P.derivative(this.fibre), psi).length > 0;
    return isSimple ? 1 : splitByExponent(P, psi, this.fibre).parts[0].exponent;
  }

  power(exponent: number): A {
    const powers = (this.#powers ??= new Map<number, A>());
    if (!powers.has(exponent)) powers.set(exponent, raise(this.base, this.prime, exponent));
    return powers.get(exponent)!;
  }

  /** Infinity for zero. */
  valuation(a: A): number {
    return this.base.isOne(a) ? 0 : this.residues.firstDigits([a]).places[0];
  }

  /** The first digits of the expansion of g in these keys. */
  digits(g: Vector<A>, keys: Matrix<A>, length: number, precision: number): Digits {
    return this.residues.firstDigits(this.base.expand(g, keys, length, this.power(precision)));
  }
}
