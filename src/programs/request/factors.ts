/** Ideals and divisors in the terms of a batch answer. */
import type { Divisor, FactorOptions } from "../../index.js";
import type { RequestIdeal } from "./rings.js";
import type { AnswerFactor, DescribedPrime, RequestStage } from "./types.js";

function power(ideal: RequestIdeal, degree: number, exponent: number): AnswerFactor {
  return { generators: ideal.toJSON(), degree, exponent };
}

/** A prime, with what lies below it if its ring is a maximal order. */
function primePower(prime: RequestIdeal, exponent: number): AnswerFactor {
  const factor = power(prime, prime.degree, exponent);
  return "basis" in prime.ring
    ? { ...factor, below: String(prime.below), ramification: prime.ramification }
    : factor;
}

export function describePrime(prime: RequestIdeal): DescribedPrime {
  const { generators, degree, below, ramification } = primePower(prime, 1);
  return { generators, degree, below, ramification };
}

export const termsOf = (D: Divisor): AnswerFactor[] =>
  D.map(({ place, multiplicity }) => primePower(place, multiplicity));

/** The output of one stage. */
export function factorsOf(a: RequestIdeal, stage: RequestStage, options: FactorOptions): AnswerFactor[] {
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
