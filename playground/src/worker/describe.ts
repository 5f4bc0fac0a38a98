/** Describes a result in a size that the page can always lay out. */
import type { Divisor, PolynomialIdeal } from "dedekind";
import type { Factor, Part, Result, Tally } from "../protocol.js";
import { elementFormula, folded, generatedBy, type Printable } from "./formula.js";

const FACTORS_LISTED = 1000;
const BRANCHES_SHOWN = 12;
const LEAVES_SHOWN = 6;

/** An ideal of any ring. */
interface Shown {
  readonly generators: readonly Printable[];
  readonly degree: number;
  readonly ramification?: number;
}

interface Power {
  readonly prime: Shown;
  readonly exponent: number;
}

/** What `steps` returns, for any ring. */
interface Stages {
  readonly factorization: Iterable<Power> & { readonly ideal: Shown };
  readonly parts: readonly {
    readonly ideal: Shown;
    readonly exponent: number;
    readonly parts: readonly {
      readonly ideal: Shown;
      readonly degree: number;
      readonly primes: readonly Shown[];
    }[];
  }[];
}

export type Description = Pick<Result, "given" | "factors" | "factorCount" | "tallies">;

function part(name: string, ideal: Shown, exponent: number, parts: Part[] = [], partCount = 0): Part {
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

function tally(powers: readonly Power[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const {
    prime: { degree },
    exponent,
  } of powers) {
    const key = `${degree}^${exponent}`;
    tallies.set(key, { degree, exponent, count: (tallies.get(key)?.count ?? 0) + 1 });
  }
  return [...tallies.values()].sort((s, t) => s.degree - t.degree || s.exponent - t.exponent);
}

/** A prime of an order has the prime below it as its first generator. That is 1/x at infinity. */
const over = ({ generators, ramification = 1 }: Shown): Factor["over"] => ({
  below: folded(generators[0]),
  isInfinite: String(generators[0]).startsWith("1/"),
  ramification,
});

function listed(letter: string, powers: readonly Power[], isOrder: boolean): Omit<Description, "given"> {
  const factors = powers.slice(0, FACTORS_LISTED).map(({ prime, exponent }, i) => ({
    ...part(`${letter}_{${i + 1}}`, prime, exponent),
    over: isOrder ? over(prime) : undefined,
  }));
  return { factors, factorCount: powers.length, tallies: tally(powers) };
}

export function describeSteps({ factorization, parts }: Stages, isOrder: boolean): Description {
  const powers = [...factorization];
  const numbers = new Map(powers.map(({ prime }, i) => [String(prime), i + 1]));
  const radicals = first(BRANCHES_SHOWN, parts, ({ ideal, exponent, parts }) => {
    const byDegree = first(BRANCHES_SHOWN, parts, ({ ideal, degree, primes }) => {
      const leaves = first(LEAVES_SHOWN, primes, (p) =>
        part(`\\mathfrak{p}_{${numbers.get(String(p))}}`, p, 1),
      );
      return part(`\\mathfrak{h}_{${exponent},${degree}}`, ideal, 1, ...leaves);
    });
    return part(`\\mathfrak{g}_{${exponent}}`, ideal, exponent, ...byDegree);
  });
  return {
    given: part("\\mathfrak{a}", factorization.ideal, 1, ...radicals),
    ...listed("\\mathfrak{p}", powers, isOrder),
  };
}

export function describeComponents(
  components: ReturnType<PolynomialIdeal["primaryDecomposition"]>,
): Description {
  const all = [...components];
  const { factors, ...counts } = listed(
    "\\mathfrak{p}",
    all.map(({ prime, multiplicity }) => ({ prime, exponent: multiplicity })),
    false,
  );
  const withPrimary = (factor: Factor, i: number): Factor =>
    factor.exponent === 1
      ? factor
      : {
          ...factor,
          primary: { name: `\\mathfrak{q}_{${i + 1}}`, generators: generatedBy(all[i].primary.generators) },
        };
  return { given: part("\\mathfrak{a}", components.ideal, 1), factors: factors.map(withPrimary), ...counts };
}

export function describeDivisor(f: Printable, D: Divisor): Description {
  const powers = D.map(({ place, multiplicity }) => ({ prime: place, exponent: multiplicity }));
  return {
    given: {
      name: "f",
      generators: elementFormula(f),
      degree: D.zeros().degree,
      exponent: 1,
      parts: [],
      partCount: 0,
    },
    ...listed("P", powers, true),
  };
}
