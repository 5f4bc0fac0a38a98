/** The Jacobian of any function field. assembly/jacobian/general.ts describes its classes, and the divisors A and T. */
import type { GeneralLaw } from "../../../assembly/jacobian/general.js";
import { classOfIdeal, generalLaw, idealOfClass } from "../../../assembly/jacobian/index.js";
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Poly } from "../../finite/univariate.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { fromDigits } from "../../support/digits.js";
import type { Random } from "../../support/random.js";
import { checkDeadline } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { addMultiple, combine, degree, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import type { Place } from "../places.js";
import { leastPlace, multipleOfPlace, termsIn } from "./functions.js";
import type { ClassCode, Jacobian } from "./jacobian.js";
import { KernelGroup } from "./kernel-group.js";
import { SectionRing } from "./sections.js";

const TWINS = { classOfIdeal, generalLaw, idealOfClass };

/** A random class looks for its places over this many polynomials at most: a tiny field may have none. */
const RANDOM_ROUNDS = 64;
/** Over a small field it takes more places than the genus, so that no subgroup is favoured much. */
const SPARE_BITS = 48;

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

export class GeneralJacobian extends KernelGroup<GeneralLaw> implements Jacobian {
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
        ...ring.idealOf(multipleOfPlace(1, A)),
      ].concat(ring.table()),
      build: (_, operands, field) => P.backend.kernels(TWINS).generalLaw(field, operands),
    });
    this.ring = ring;
    this.A = A;
    this.T = multipleOfPlace(count, A);
    this.zero = this.classOfEffective(ZERO_DIVISOR);
  }

  /** With a = deg A, each multiplicity is split into a multiple of a and a remainder. The remainders go together. */
  classOf(D: DivisorTerms): ClassCode {
    const a = this.A.prime.degree;
    const rest = combine(D, ZERO_DIVISOR, (m) => m - a * Math.floor(m / a));
    return termsIn(addMultiple(D, -1, rest)).reduce(
      (sum, term) =>
        this.add(
          sum,
          this.multiply(this.classOfEffective(multipleOfPlace(a, term)), BigInt(term.exponent / a)),
        ),
      degree(rest) > 0 ? this.classOfEffective(rest) : this.zero,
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
      const copies = degree(E) / this.A.prime.degree;
      if (Number.isInteger(copies)) return this.classOf(addMultiple(E, -copies, multipleOfPlace(1, this.A)));
    }
  }

  /**
   * Random multiples of the places at infinity and over random polynomials. Any effective divisor of the degree of T
   * can occur, and so any class.
   */
  private randomEffective(random: Random): DivisorTerms {
    const { base, finite, infinite } = this.curve;
    const bound = degree(this.T);
    const wanted = bound + SPARE_BITS / this.P.order.toString(2).length;
    const places = infinite.places.map((prime) => ({ prime, isInfinite: true }));
    for (let round = 0, found = 0; found < wanted && round < RANDOM_ROUNDS; round++) {
      checkDeadline();
      for (const { factor } of base.factor(this.P.random(bound + 1, random))) {
        for (const prime of finite.primesOver(finite.at(factor))) {
          if (prime.degree > bound) continue;
          places.push({ prime, isInfinite: false });
          found += prime.degree;
        }
      }
    }
    return places.reduce(
      (sum, place) => addMultiple(sum, random.word() % (bound + 2), multipleOfPlace(1, place)),
      ZERO_DIVISOR,
    );
  }

  /** The class of E less a multiple of A, for deg E divisible by deg A. */
  private classOfEffective(E: DivisorTerms): ClassCode {
    const copies = degree(E) / this.A.prime.degree;
    const ideal = this.ring.idealOf(E);
    return this.run(this.P.backend.kernels(TWINS).classOfIdeal, ideal, copies).results[0];
  }
}
