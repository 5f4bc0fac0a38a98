/** The Jacobian of an elliptic or hyperelliptic function field: Mumford's pairs, and the way to and from its places. */
import { ZERO } from "../../finite/univariate.js";
import { negate } from "../../rings/vectors.js";
import type { Curve } from "../curve.js";
import { addMultiple, combine, type DivisorTerms, multiple, ZERO_DIVISOR } from "../divisor.js";
import type { Place } from "../places.js";
import { basisOf } from "../riemann-roch.js";
import { areSame, multipleOfPlace, powersOf, relation, termsIn } from "./functions.js";
import type { ClassCode, JacobianModel } from "./jacobian.js";
import { type MumfordDivisor, MumfordGroup } from "./mumford.js";
import { evaluate, type HyperellipticShape, isX, polesOf } from "./shape.js";

export class HyperellipticJacobian extends MumfordGroup implements JacobianModel {
  constructor(
    private readonly curve: Curve,
    private readonly shape: HyperellipticShape,
  ) {
    super(curve.base, shape.equation);
  }

  classOf(D: DivisorTerms): ClassCode {
    return termsIn(D).reduce(
      (sum, term) => this.add(sum, this.multiply(this.encode(this.pairOf(term)), BigInt(term.exponent))),
      this.zero,
    );
  }

  divisor(a: ClassCode): DivisorTerms {
    const { curve, shape } = this;
    const { u, v, n } = this.decode(a);
    const degree = this.P.degree(u);
    const poles = addMultiple(multipleOfPlace(n, shape.plus), -degree - n, multipleOfPlace(1, shape.minus));
    if (degree === 0) return poles;
    const { finite, infinite } = curve;
    const line = finite.elements.canonical(finite.elements.subtract(shape.Y, evaluate(curve, v, shape.X)));
    const pair = [evaluate(curve, u, shape.X), line];
    const common = {
      finite: finite.factor(pair),
      infinite: infinite.factor(pair.map((f) => infinite.swap(f, infinite.elements))),
    };
    return addMultiple(poles, 1, combine(common, ZERO_DIVISOR, Math.max));
  }

  /** Q − deg Q·∞₊. */
  private pairOf(Q: Place): MumfordDivisor {
    const { plus, minus } = this.shape;
    const { degree } = Q.prime;
    if (areSame(Q, plus) || areSame(Q, minus))
      return { u: this.P.one, v: ZERO, n: areSame(Q, plus) ? 0 : -1 };
    const pair = this.readPair(Q) ?? this.solvePair(Q);
    // An inert place is a fibre of X, and so equivalent to a multiple of ∞₊ + ∞₋.
    return pair ? { ...pair, n: -degree } : { u: this.P.one, v: ZERO, n: -degree / 2 };
  }

  /** Where X = x, a point ⟨p, θ − c⟩ shows its pair, unless Y has p in its denominator. */
  private readPair({ prime: { at, psi } }: Place): Omit<MumfordDivisor, "n"> | undefined {
    const { curve, shape } = this;
    const { residues } = at;
    const R = residues.polynomials;
    if (!isX(curve, shape.X) || R.degree(psi) > 1) return undefined;
    const denominator = residues.reduce([shape.Y.denominator]);
    if (denominator.length === 0) return undefined;
    const value = R.divide(R.remainder(residues.reduce(shape.Y.numerator), psi), denominator);
    return { u: at.prime, v: residues.lift(value).at(0) ?? ZERO };
  }

  /** Unless Q is inert, the first deg Q powers of X are a basis of the functions modulo those that vanish at Q. */
  private solvePair(Q: Place): Omit<MumfordDivisor, "n"> | undefined {
    const { curve, shape, P } = this;
    const d = Q.prime.degree;
    const poles = multiple(Math.max(d, shape.equation.genus + 1), polesOf(shape));
    const powers = powersOf(curve, shape.X, d + 1);
    const basis = [...powers.slice(0, d), ...basisOf(curve, addMultiple(poles, -1, multipleOfPlace(1, Q)))];
    const [tail, minusV] = [powers[d], shape.Y].map((f) => relation(curve, basis, f));
    if (!tail || !minusV) return undefined;
    const [low, v] = [tail, negate(curve.base, minusV)].map((c) => P.slice(c, 0, d * P.words));
    return { u: P.add(curve.base.shifted(P.one, d), low), v };
  }
}
