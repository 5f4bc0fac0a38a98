/** The stage methods of an ideal: options and preconditions are checked here, and results put in order. */
import { reporting } from "../../algebra/stages.js";
import type { DegreePart, Factor } from "../../paper/domain.js";
import { checkEqualDegree, checkRadical } from "../../paper/preconditions.js";
import { checkAtLeast, checkFactorOptions, type FactorOptions } from "../../support/arguments.js";
import { unsupported } from "../../support/errors.js";
import { step, watch } from "../../support/watch.js";
import type { DedekindTypes } from "./dedekind-ring.js";
import { Factorization, RadicalDecomposition, type Steps } from "./factorization.js";

type Given = FactorOptions | undefined;

export function factor<T extends DedekindTypes<T>>(a: T["ideal"], given: Given): Factorization<T["ideal"]> {
  return run(a, given, (value, options) => ofPrimes<T>(a, a.ring.arithmetic.factor(value, options)));
}

export function steps<T extends DedekindTypes<T>>(a: T["ideal"], given: Given): Steps<T["ideal"]> {
  const R = a.ring.arithmetic;
  return run(a, given, (value, options) => {
    const stages = options.onProgress ? reporting(R, R.stages(options)) : R.stages(options);
    const G = stages.radicalDecomposition(value);
    const H = G.map((g) => stages.distinctDegree(g.ideal));
    const factors: Factor<T["idealValue"]>[] = [];
    const parts = G.map(({ ideal, exponent }, j) => ({
      ideal: a.with(ideal),
      exponent,
      parts: H[j].map(({ ideal, degree }) => {
        const primes = sorted<T>(a, stages.equalDegree(ideal, degree));
        for (const prime of primes) factors.push({ prime: prime.value, exponent });
        return { ideal: a.with(ideal), degree, primes };
      }),
    }));
    const radicals = parts.map(({ ideal, exponent }) => ({ ideal, exponent }));
    return {
      parts,
      radicalDecomposition: new RadicalDecomposition(a, radicals),
      factorization: ofPrimes<T>(a, R.sort(factors)),
    };
  });
}

export function radicalDecomposition<T extends DedekindTypes<T>>(
  a: T["ideal"],
  given: Given,
): RadicalDecomposition<T["ideal"]> {
  return run(a, given, (value, options) => {
    const parts = step("radical", () => a.ring.arithmetic.radicalDecomposition(value, options));
    return new RadicalDecomposition(
      a,
      parts.map(({ ideal, exponent }) => ({ ideal: a.with(ideal), exponent })),
    );
  });
}

export function distinctDegree<T extends DedekindTypes<T>>(
  a: T["ideal"],
  given: Given,
): DegreePart<T["ideal"]>[] {
  checkHasStage<T>(a, "distinct-degree");
  return run(a, given, (_, options) => {
    const radical = asRadical<T>(a);
    if (!radical) return [];
    const parts = step("distinct-degree", () => a.ring.arithmetic.stages(options).distinctDegree(radical));
    return parts.map(({ ideal, degree }) => ({ ideal: a.with(ideal), degree }));
  });
}

export function equalDegree<T extends DedekindTypes<T>>(
  a: T["ideal"],
  degree: number,
  given: Given,
): T["ideal"][] {
  checkHasStage<T>(a, "equal-degree");
  const R = a.ring.arithmetic;
  const d = Number(checkAtLeast("the degree", degree, 1));
  return run(a, given, (_, options) => {
    const radical = asRadical<T>(a);
    if (!radical) return [];
    const parts = step("distinct-degree", () => R.splitByDegree(radical, d));
    checkEqualDegree(parts, d);
    const primes = step("equal-degree", () => R.stages(options).equalDegree(parts[0].ideal, d));
    return sorted<T>(a, primes);
  });
}

function checkHasStage<T extends DedekindTypes<T>>(a: T["ideal"], stage: string): void {
  if (!a.ring.constants) {
    throw unsupported(`${stage} factorization needs a finite field; over ZZ and QQ call factor()`);
  }
}

/** Computes the basis and does the work, both under the caller's deadline and listener. */
function run<I, R>(a: { readonly value: I }, given: Given, work: (a: I, options: FactorOptions) => R): R {
  const options = checkFactorOptions(given);
  return watch(options, () => work(options.onProgress ? step("basis", () => a.value) : a.value, options));
}

/** The ideal as the first stage hands it on, or undefined if it is the unit ideal. */
function asRadical<T extends DedekindTypes<T>>(a: T["ideal"]): T["idealValue"] | undefined {
  const parts = step("radical", () => a.ring.arithmetic.radicalDecomposition(a.integral("this stage"), {}));
  checkRadical(parts);
  return parts[0]?.ideal;
}

function sorted<T extends DedekindTypes<T>>(
  { ring }: T["ideal"],
  primes: readonly T["idealValue"][],
): T["ideal"][] {
  return [...primes].sort((p, q) => ring.arithmetic.compare(p, q)).map((p) => ring.prime(p));
}

function ofPrimes<T extends DedekindTypes<T>>(
  a: T["ideal"],
  factors: readonly Factor<T["idealValue"]>[],
): Factorization<T["ideal"]> {
  return new Factorization(
    a,
    factors.map(({ prime, exponent }) => ({ prime: a.ring.prime(prime), exponent })),
  );
}
