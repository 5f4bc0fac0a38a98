/** Ideals and divisors in the terms of a batch answer. */
import { DedekindError } from "../../index.js";
import type {
  DecomposeOptions,
  Divisor,
  FactorOptions,
  PolynomialIdeal,
  PrimaryDecomposition,
} from "../../index.js";
import type { FactoringIdeal } from "./rings.js";
import type { AnswerFactor, DescribedPrime, RequestStage } from "./types.js";

function power(ideal: FactoringIdeal, degree: number, exponent: number): AnswerFactor {
  return { generators: ideal.toJSON(), degree, exponent };
}

/** A prime, with what lies below it if its ring is a maximal order. */
function primePower(prime: FactoringIdeal, exponent: number): AnswerFactor {
  const factor = power(prime, prime.degree, exponent);
  return "basis" in prime.ring
    ? { ...factor, below: String(prime.below), ramification: prime.ramification }
    : factor;
}

export function describePrime(prime: FactoringIdeal): DescribedPrime {
  const { generators, degree, below, ramification } = primePower(prime, 1);
  return { generators, degree, below, ramification };
}

export const termsOf = (D: Divisor): AnswerFactor[] =>
  D.map(({ place, multiplicity }) => primePower(place, multiplicity));

/** The output of one stage. */
export function factorsOf(a: FactoringIdeal, stage: RequestStage, options: FactorOptions): AnswerFactor[] {
  const factors: AnswerFactor[] = [];
  if (stage === "factor") {
    for (const { prime, exponent } of a.factor(options)) factors.push(primePower(prime, exponent));
    return factors;
  }
  for (const { ideal, exponent } of a.radicalDecomposition(options)) {
    if (stage === "radical") factors.push(power(ideal, ideal.degree, exponent));
    else
      for (const part of ideal.distinctDegreeFactorization(options))
        factors.push(power(part.ideal, part.degree, exponent));
  }
  return factors;
}

/** In several variables an ideal has no factors, and so none of their stages. */
export function decompose(
  a: PolynomialIdeal,
  stage: RequestStage,
  options: DecomposeOptions,
): PrimaryDecomposition {
  if (stage === "factor") return a.primaryDecomposition(options);
  throw new DedekindError(
    "UNSUPPORTED",
    "an ideal of polynomials in several variables has a primary decomposition, but no stages",
  );
}
