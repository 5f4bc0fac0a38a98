import { SMALL_BINARY_DEGREE, SMALL_DEGREE } from "../../assembly/tuning.js";
import type { Output, Resident } from "../backend/backend.js";
import { Random } from "../support/random.js";
import { mapPortions, portion } from "../support/watch.js";
import { type PolyPower, squareFree } from "./square-free.js";
import type { Poly, Polynomials } from "./univariate.js";

/** The kernel's `factor`, with the coordinates of each coefficient packed for the length of the call. */
function byTables(P: Polynomials, tabled: Resident, f: Poly, random: Random): Output {
  const { backend, words } = P;
  const p = Number(P.layout.characteristic);
  const packed: number[] = [];
  for (let i = 0; i < f.length; i += words) {
    let c = 0;
    for (let j = words - 1; j >= 0; j--) c = c * p + f[i + j];
    packed.push(c);
  }
  const { results, tags } = backend.run(tabled, backend.kernel.factor, [packed], 0, random);
  const unpack = (g: Poly): number[] => {
    const unpacked = new Array<number>(g.length * words);
    for (let i = 0; i < g.length; i++)
      for (let j = 0, c = g[i]; j < words; j++, c = (c / p) | 0) unpacked[i * words + j] = c % p;
    return unpacked;
  };
  return { results: results.map(unpack), tags };
}

const isTwo = ({ layout }: Polynomials): boolean => layout.degree === 1 && layout.characteristic === 2n;

/** The share of the search by degrees in the work of factoring. Most parts then have only one factor. */
const SEARCH_SHARE = 0.9;

/** The cost of factoring f, up to a constant of its ring. */
export const factoringCost = (f: Poly): number => f.length ** 2;

export interface BoundedFactors {
  /** The irreducible factors of degree up to the bound. */
  readonly primes: readonly Poly[];
  /** Coprime polynomials that make up the rest. */
  readonly beyond: readonly Poly[];
}

/** For a monic square-free f ≠ 1. The result does not depend on the random choices, so their seed is fixed. */
export function factorSquareFree(P: Polynomials, f: Poly, bound = Infinity): BoundedFactors {
  const random = new Random(0);
  const { parts, image } = portion(0, SEARCH_SHARE, () => P.distinctDegree(f, bound));
  const primes = portion(SEARCH_SHARE, 1, () =>
    mapPortions(
      parts.filter(({ degree }) => degree < Infinity),
      ({ factor }) => factor.length,
      ({ factor, degree }) => P.equalDegree(factor, degree, random, image),
    ),
  );
  const beyond = parts.filter(({ degree }) => degree === Infinity).map(({ factor }) => factor);
  return { primes: primes.flat(), beyond };
}

/** The monic irreducible factors of f ≠ 0, in the order of `compare`. */
export function factor(P: Polynomials, f: Poly): PolyPower[] {
  let factors: PolyPower[];
  const degree = P.degree(f);
  if (degree === 1) return [{ factor: P.monic(f), exponent: 1 }];
  if (degree > 1 && degree <= (isTwo(P) ? SMALL_BINARY_DEGREE : SMALL_DEGREE)) {
    const random = new Random(0);
    const { results: found, tags } = P.layout.tabled
      ? byTables(P, P.layout.tabled, f, random)
      : P.runTagged(P.backend.kernel.factor, [f], 0, random);
    factors = found.map((factor, i) => ({ factor, exponent: tags[i] }));
  } else {
    factors = mapPortions(
      squareFree(P, P.monic(f)),
      (part) => factoringCost(part.factor),
      (part) =>
        factorSquareFree(P, part.factor).primes.map((factor) => ({ factor, exponent: part.exponent })),
    ).flat();
  }
  return factors.sort((g, h) => P.compare(g.factor, h.factor));
}
