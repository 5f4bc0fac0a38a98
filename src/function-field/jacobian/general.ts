/** The Jacobian of any function field. assembly/jacobian/general.ts describes its classes, and the divisors A and T. */
import type { GeneralLaw } from "../../../assembly/jacobian/general.js";
import { classOfIdeal, generalLaw, idealOfClass } from "../../../assembly/jacobian/index.js";
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Poly } from "../../finite/univariate.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { fromDigits } from "../../support/digits.js";
import { Random } from "../../support/random.js";
import { checkDeadline } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { addMultiple, combine, degree, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import type { Place } from "../places.js";
import { leastPlace, multipleOfPlace, termsIn } from "./functions.js";
import type { ClassCode, JacobianModel } from "./jacobian.js";
import { KernelGroup } from "./kernel-group.js";
import { SectionRing } from "./sections.js";
import { LARGE_MULTIPLICITY, NOISE, RANDOM_ROUNDS, SPARE_BITS } from "./tuning.js";

const TWINS = { classOfIdeal, generalLaw, idealOfClass };

/** All elements of a small field, one after the other. */
function allScalars({ P, scalars }: PolynomialBase): Words {
  const { characteristic, degree } = P.layout;
  const p = Number(characteristic);
  const digitsOf = (i: number): number[] =>
    Array.from({ length: degree }, (_, j) => Math.floor(i / p ** j) % p);
  return P.fromCoefficients(
    Array.from({ length: p ** degree }, (_, i): Poly => fromDigits(scalars, digitsOf(i))),
  );
}

export class GeneralJacobian extends KernelGroup<GeneralLaw> implements JacobianModel {
  readonly zero: ClassCode;
  readonly hashIgnoresSign = false;
  private readonly ring: SectionRing;
  private readonly A: Place;
  private readonly T: DivisorTerms;

  constructor(private readonly curve: Curve) {
    const { base, n } = curve;
    const { P } = base;
    const ring = new SectionRing(curve);
    const A = leastPlace(curve);
    const constants = ring.degrees.lastIndexOf(0) + 1;
    const count = Math.ceil((constants - curve.eulerCharacteristic) / A.prime.degree);
    super(P, {
      handle: undefined,
      base: P.layout,
      operands: [
        as32Bits([n, count]),
        as32Bits(ring.degrees),
        A.prime.degree > constants ? allScalars(base) : [],
        P.random(NOISE, new Random(0)),
        ...ring.idealOf(multipleOfPlace(1, A)),
      ].concat(ring.table()),
      build: (_, operands, field) => P.backend.kernels(TWINS).generalLaw(field, operands),
    });
    this.ring = ring;
    this.A = A;
    this.T = multipleOfPlace(count, A);
    this.zero = this.reduce(ZERO_DIVISOR);
  }

  /** Each part is made effective, with a degree that a = deg A divides. The multiples of A then cancel. */
  classOf(D: DivisorTerms): ClassCode {
    const a = this.A.prime.degree;
    const others = combine(D, multipleOfPlace(1, this.A), (m, isA) => (isA ? 0 : m));
    const large = combine(others, ZERO_DIVISOR, (m) =>
      Math.abs(m) < LARGE_MULTIPLICITY ? 0 : Math.trunc(m / a),
    );
    const small = addMultiple(others, -a, large);
    const poles = combine(small, ZERO_DIVISOR, (m) => a * Math.max(-m, 0));
    const [plus, minus] = [addMultiple(small, 1, poles), poles].map((E) => this.classOfEffective(E));
    const ofSmall = this.add(plus, this.negate(minus));
    return termsIn(large).reduce(
      (sum, term) =>
        this.add(sum, this.multiply(this.classOfEffective(multipleOfPlace(a, term)), BigInt(term.exponent))),
      ofSmall,
    );
  }

  divisor(a: ClassCode): DivisorTerms {
    if (this.isZero(a)) return ZERO_DIVISOR;
    const { results, tags } = this.run(this.P.backend.kernels(TWINS).idealOfClass, [a]);
    return addMultiple(this.ring.zerosOf(results, tags), -1, this.T);
  }

  random(random: Random): ClassCode {
    for (;;) {
      const E = this.randomEffective(random);
      if (degree(E) % this.A.prime.degree === 0) return this.classOfEffective(E);
    }
  }

  /**
   * Random multiples of the places at infinity and over random polynomials. Any effective divisor of the degree of T
   * can occur, and so any class.
   */
  private randomEffective(random: Random): DivisorTerms {
    const { base, finite, infinite } = this.curve;
    const bound = degree(this.T);
    const wanted = 2 * bound + SPARE_BITS / this.P.order.toString(2).length;
    let E = ZERO_DIVISOR;
    const toss = (place: Place): void => {
      while (random.word() % 2 === 0) E = addMultiple(E, 1, multipleOfPlace(1, place));
    };
    for (let round = 0; degree(E) < wanted && round < RANDOM_ROUNDS; round++) {
      checkDeadline();
      for (const { factor } of base.factor(this.P.random(bound + 1, random)))
        for (const prime of finite.primesOver(finite.at(factor)))
          if (prime.degree <= bound) toss({ prime, isInfinite: false });
    }
    for (const prime of infinite.places) toss({ prime, isInfinite: true });
    return E;
  }

  /** The class of E less a multiple of A, for deg E divisible by deg A. */
  private classOfEffective(E: DivisorTerms): ClassCode {
    return degree(E) > 0 ? this.reduce(E) : this.zero;
  }

  private reduce(E: DivisorTerms): ClassCode {
    const copies = degree(E) / this.A.prime.degree;
    const ideal = this.ring.idealOf(E);
    return this.run(this.P.backend.kernels(TWINS).classOfIdeal, ideal, copies).results[0];
  }
}
