/** The paper's four algorithms on a ring of the caller's own, with their preconditions checked. */
import { badRequest, DedekindError } from "../support/errors.js";
import type { DedekindDomain, DegreePart, Factor, FunctionRing, RadicalPart } from "../paper/domain.js";
import { factorization as compose, intrinsicStages, type Stages } from "../paper/factorization.js";
import { radicalDecomposition as decompose } from "../paper/radical-decomposition.js";
import { checkAtLeast, checkFunction, mustBe } from "../support/arguments.js";
import { checkEqualDegree, checkRadical } from "../paper/preconditions.js";

const DOMAIN_METHODS = ["sum", "colon", "radical", "isUnit"] as const;
const RING_METHODS = ["degree", "adjoin", "contains", "add", "subtract", "powMod", "randomResidue"] as const;

/** a = g₁ g₂² g₃³ ⋯ with radical, pairwise coprime gᵢ: by rising exponent, without the gᵢ = R. */
export function radicalDecomposition<I>(R: DedekindDomain<I>, a: I): RadicalPart<I>[] {
  checkDomain(R, a);
  return decompose(R, a);
}

/** For a radical ideal: the product of its primes of each degree, by rising degree. */
export function distinctDegreeFactorization<I, E>(R: FunctionRing<I, E>, a: I): DegreePart<I>[] {
  const stages = checkedStages(R, a);
  checkRadical(stages.radicalDecomposition(a));
  return [...stages.distinctDegree(a)];
}

/** For a radical ideal whose primes all have degree d: those primes. */
export function equalDegreeFactorization<I, E>(R: FunctionRing<I, E>, a: I, d: number): I[] {
  const degree = Number(checkAtLeast("the degree", d, 1));
  const parts = distinctDegreeFactorization(R, a);
  checkEqualDegree(parts, degree);
  return parts.flatMap(({ ideal }) => intrinsicStages(R).equalDegree(ideal, degree));
}

/** The primes of a with their exponents, by rising degree and then exponent. */
export function factorization<I, E>(R: FunctionRing<I, E>, a: I): Factor<I>[] {
  const factors = compose(checkedStages(R, a), a);
  const degree = factors.reduce((sum, { prime, exponent }) => sum + exponent * R.degree(prime), 0);
  if (degree !== R.degree(a)) {
    throw badRequest(
      `the ring is not a Dedekind domain: the ideal has degree ${R.degree(a)}, but its factors would add up to ${degree}`,
    );
  }
  return factors.sort((f, g) => R.degree(f.prime) - R.degree(g.prime));
}

function checkDomain<I>(R: DedekindDomain<I>, a: I): void {
  if (typeof R !== "object" || R === null) throw mustBe("the domain", "an object", R);
  for (const name of DOMAIN_METHODS) checkFunction(`the domain's ${name}`, R[name]);
  if (R.isZero === undefined) return;
  checkFunction("the domain's isZero", R.isZero);
  if (R.isZero(a)) throw new DedekindError("ZERO_IDEAL", "the ideal is zero, so it is no product of primes");
}

function checkedStages<I, E>(R: FunctionRing<I, E>, a: I): Stages<I> {
  checkDomain(R, a);
  for (const name of RING_METHODS) checkFunction(`the ring's ${name}`, R[name]);
  if (typeof R.order !== "bigint" || R.order < 2n)
    throw mustBe("the ring's order", "a bigint, 2 or more", R.order);
  if (!Array.isArray(R.coordinates)) throw mustBe("the ring's coordinates", "an array", R.coordinates);
  return intrinsicStages(R);
}
