/** Factors the ideal, and describes the result in a size that the page can always lay out. */
import { FORMATS } from "dedekind";
import type { Factorization, FactorOptions, Ideal, Stage } from "dedekind";
import type { Input, Part, Report, Result, Tally } from "../protocol.js";
import { generatedBy, ringFormula } from "./formula.js";
import { plotOf } from "./plot.js";
import { blaming, isRational, ringOf } from "./problem.js";

const FACTORS_LISTED = 1000;
const BRANCHES_SHOWN = 12;
const LEAVES_SHOWN = 6;

const ACTIVITIES: Record<Stage, string> = {
  basis: "Finding the Gröbner basis",
  radical: "Radical decomposition",
  "distinct-degree": "Distinct-degree factorization",
  "equal-degree": "Equal-degree factorization",
};

function part(name: string, ideal: Ideal, exponent: number, parts: Part[] = [], partCount = 0): Part {
  return {
    name,
    generators: generatedBy(ideal.generators),
    degree: ideal.degree,
    exponent,
    parts,
    partCount,
  };
}

const first = <T>(count: number, items: readonly T[], describe: (item: T) => Part): [Part[], number] => [
  items.slice(0, count).map(describe),
  items.length,
];

function tally(factors: readonly { degree: number; exponent: number }[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { degree, exponent } of factors) {
    const key = `${degree}^${exponent}`;
    tallies.set(key, { degree, exponent, count: (tallies.get(key)?.count ?? 0) + 1 });
  }
  return [...tallies.values()].sort((s, t) => s.degree - t.degree || s.exponent - t.exponent);
}

type Description = Pick<Result, "ideal" | "factors" | "factorCount" | "tallies" | "plot">;

/** The mathematics is done on return, so that it can be timed apart from its description. */
interface Decomposition {
  readonly output: Pick<Factorization, "format">;
  describe(): Description;
}

function intoRadicals(a: Ideal, options: FactorOptions): Decomposition {
  const output = a.radicalDecomposition(options);
  const describe = (): Description => {
    const radicals = [...output];
    const [factors, factorCount] = first(FACTORS_LISTED, radicals, ({ ideal, exponent }) =>
      part(`\\mathfrak{g}_{${exponent}}`, ideal, exponent),
    );
    return {
      ideal: part("\\mathfrak{a}", a, 1, factors.slice(0, BRANCHES_SHOWN), factorCount),
      factors,
      factorCount,
      tallies: tally(radicals.map(({ ideal, exponent }) => ({ degree: ideal.degree, exponent }))),
      plot: undefined,
    };
  };
  return { output, describe };
}

function intoPrimes(a: Ideal, options: FactorOptions): Decomposition {
  const steps = a.steps(options);
  const describe = (): Description => {
    const all = [...steps.factorization];
    const numbers = new Map(all.map(({ prime }, i) => [String(prime), i + 1]));
    const primePart = (prime: Ideal, exponent: number): Part =>
      part(`\\mathfrak{p}_{${numbers.get(String(prime))}}`, prime, exponent);

    const radicals = first(BRANCHES_SHOWN, steps.parts, ({ ideal, exponent, parts }) => {
      const byDegree = first(BRANCHES_SHOWN, parts, ({ ideal, degree, primes }) => {
        const leaves = first(LEAVES_SHOWN, primes, (prime) => primePart(prime, 1));
        return part(`\\mathfrak{h}_{${exponent},${degree}}`, ideal, 1, ...leaves);
      });
      return part(`\\mathfrak{g}_{${exponent}}`, ideal, exponent, ...byDegree);
    });
    const [factors, factorCount] = first(FACTORS_LISTED, all, (f) => primePart(f.prime, f.exponent));
    return {
      ideal: part("\\mathfrak{a}", a, 1, ...radicals),
      factors,
      factorCount,
      tallies: tally(all.map(({ prime, exponent }) => ({ degree: prime.degree, exponent }))),
      plot: plotOf(a.ring, steps.factorization),
    };
  };
  return { output: steps.factorization, describe };
}

export function factor(input: Input, report: Report): Result {
  report("Checking the field and the curve");
  const ring = ringOf(input);
  const rational = isRational(ring);
  const options: FactorOptions = { onProgress: ({ stage, done }) => report(ACTIVITIES[stage], done) };

  report("Reading the ideal");
  const start = performance.now();
  const { output, describe } = blaming("ideal", () => {
    const a = ring.ideal(input.ideal);
    return rational ? intoRadicals(a, options) : intoPrimes(a, options);
  });
  const milliseconds = performance.now() - start;

  report("Writing out the result");
  return {
    rational,
    backend: ring.backend,
    milliseconds,
    ring: ringFormula(ring),
    ...describe(),
    formats: FORMATS.map((format) => ({ format, text: output.format(format) })),
  };
}
