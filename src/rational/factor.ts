/** Factoring in Z[x]. */
import type { Backend } from "../backend/backend.js";
import { Random } from "../support/random.js";
import { mapPortions, portion, quietly } from "../support/watch.js";
import { squareFree } from "../finite/square-free.js";
import type { DegreeSplit, Poly } from "../finite/univariate.js";
import { checkSize, smallGcd } from "../integers/euclid.js";
import { bitLength } from "../integers/primality.js";
import { support } from "../integers/convolution.js";
import { splitCyclotomic } from "./cyclotomic.js";
import { Hensel } from "./hensel.js";
import { exactQuotient, factorBits, type Integral, leading, primitive } from "./integral.js";
import { fieldAbove, type KernelResidues } from "./modular.js";
import { recombine, rulesOutFactors } from "./recombine.js";

export interface IntegralPower {
  factor: bigint[];
  exponent: number;
}

/** Primes start here: few of them divide a discriminant, and Frobenius is still cheap. */
const LEAST_PRIME = 4096;
/** For a tiny degree Frobenius is most of a pattern, and the discriminant is short. */
const LEAST_TINY_PRIME = 32;

/** Up to these degrees, a lifting costs as much as a few more degree patterns, and as many more. */
const SMALL_DEGREE = 32;
const TINY_DEGREE = 12;

/** With more modular factors than this, the lattice costs more than starting again on a part of f. */
const MANY_FACTORS = 40;

/** About how much of the work goes into degree patterns, if they do not settle it. */
const PATTERN_SHARE = 0.3;

/** The monic image of f modulo a prime that does not divide lc(f), and its gcd with its derivative. */
interface Image {
  readonly field: KernelResidues;
  readonly monic: Poly;
  readonly repeated: number;
}

/**
 * Images modulo primes above the degree. The prime doubles after each repeated factor, as many roots collide modulo
 * a small one.
 */
function* images(f: Integral, backend: Backend): Generator<Image, never> {
  for (let bound = BigInt(f.length <= TINY_DEGREE ? LEAST_TINY_PRIME : Math.max(LEAST_PRIME, f.length)); ;) {
    const field = fieldAbove(bound, backend);
    bound = field.modulus;
    if (leading(f) % bound === 0n) continue;
    const monic = field.monic(field.image(f));
    const repeated = field.degree(field.gcd(monic, field.derivative(monic)));
    yield { field, monic, repeated };
    if (repeated > 0) bound *= 2n;
  }
}

/**
 * The factors of f whose exponent e is highest, as one polynomial, unless the prime is unlucky. They are simple
 * factors of the derivative of order e − 1, and so can be lifted (Wang and Trager).
 */
function mostRepeated(
  f: Integral,
  { field, monic }: Image,
): { part: Integral; exponent: number; rest: Integral } | undefined {
  const { factor, exponent } = squareFree(field, monic).reduce((a, b) => (a.exponent > b.exponent ? a : b));
  checkSize(1, factorBits(f, f.length));
  let binomial = 1n;
  const derivative = f
    .slice(exponent - 1)
    .map((c, i) => c * (i > 0 ? (binomial = (binomial * BigInt(i + exponent - 1)) / BigInt(i)) : 1n));
  const cofactor = field.divide(field.monic(field.image(derivative)), factor);
  for (const hensel = new Hensel(derivative, [cofactor, factor], field); ; hensel.lift()) {
    const part = hensel.candidate(f, [1]);
    let rest = part && f;
    for (let i = 0; part && rest && i < exponent; i++) rest = exactQuotient(rest, part);
    if (part && rest) return { part, exponent, rest };
    if (bitLength(hensel.modulus) > factorBits(f, field.degree(factor))) return undefined;
  }
}

/** Whether the Newton polygon at a small prime is one side with no lattice point inside (Eisenstein, Dumas). */
function isEisenstein(f: Integral): boolean {
  const n = f.length - 1;
  return [2n, 3n, 5n, 7n].some((p) => {
    let k = 0;
    for (let c = f[0]; c % p === 0n && k <= 64; c /= p) k++;
    return (
      k > 0 &&
      k <= 64 &&
      smallGcd(k, n) === 1 &&
      f.every((c, i) => c % p ** BigInt(Math.ceil((k * (n - i)) / n)) === 0n)
    );
  });
}

/** For a square-free f: by degree patterns modulo a few primes, or else by lifting from the best of them. */
function factorByPrimes(
  f: Integral,
  first: Image,
  others: Iterator<Image, never>,
  deflates: boolean,
): Integral[] {
  const n = f.length - 1;
  /** Bit d is set while a factor may have degree d. */
  let degrees = -1n;
  let best: { field: KernelResidues; split: DegreeSplit; count: number } | undefined;
  const most = n > SMALL_DEGREE ? 2 : n > TINY_DEGREE ? 4 : 10;
  for (let image = first, tries = most, done = 0; ; image = others.next().value) {
    const { field, monic, repeated } = image;
    if (repeated > 0) continue;
    const split = portion(done, (done += PATTERN_SHARE / most), () => field.distinctDegree(monic));
    let [sums, count] = [1n, 0];
    for (const { factor, degree } of split.parts) {
      for (let d = field.degree(factor); d > 0; d -= degree, count++) sums |= sums << BigInt(degree);
    }
    degrees &= sums;
    if (rulesOutFactors(degrees, n)) return [f];
    if (!best || count < best.count) best = { field, split, count };
    if (--tries === 0) break;
  }
  const { field, split, count } = best;
  const power = deflates && count > MANY_FACTORS ? support(f).reduce(smallGcd) : 1;
  if (power > 1) return portion(PATTERN_SHARE, 1, () => factorByDeflating(f, power, field.backend));
  const random = new Random(0);
  const local = split.parts.flatMap(({ factor, degree }) =>
    quietly(() => field.equalDegree(factor, degree, random, split.image)),
  );
  return portion(PATTERN_SHARE, 1, () => recombine(f, local, field, degrees));
}

/** For f = g(x^k): one prime of k at a time, so that each polynomial to split is as small as it can be. */
function factorByDeflating(f: Integral, k: number, backend: Backend): Integral[] {
  let step = 2;
  while (k % step > 0) step++;
  const deflated = f.filter((_, i) => i % step === 0);
  const parts = portion(0, 0.5, () => factorPrimitive(deflated, backend));
  const split = ({ factor }: IntegralPower): Integral[] => {
    const g = Array.from({ length: (factor.length - 1) * step + 1 }, (_, i) =>
      i % step > 0 ? 0n : factor[i / step],
    );
    const primes = images(g, backend);
    return factorByPrimes(g, primes.next().value, primes, false);
  };
  return portion(0.5, 1, () => mapPortions(parts, ({ factor }) => factor.length ** 2, split)).flat();
}

/** For a primitive f with f(0) ≠ 0. */
function factorPrimitive(f: Integral, backend: Backend): IntegralPower[] {
  const powers = (factors: Integral[]): IntegralPower[] =>
    factors.map((g) => ({ factor: primitive(g), exponent: 1 }));
  if (f.length < 2) return [];
  if (f.length === 2 || isEisenstein(f)) return powers([f]);
  const primes = images(f, backend);
  let image = primes.next().value;
  while (image.repeated > 0) {
    const { repeated } = image;
    image = primes.next().value;
    const found = image.repeated === repeated && mostRepeated(f, image);
    if (!found) continue;
    const [highest, others] = mapPortions(
      [found.part, found.rest],
      (g) => g.length ** 2,
      (g) => factorPrimitive(g, backend),
    );
    return highest.map(({ factor }) => ({ factor, exponent: found.exponent })).concat(others);
  }
  if (f.length > SMALL_DEGREE) {
    const { field, monic } = image;
    // A cyclotomic factor divides the reverse of f as well.
    const common = field.degree(field.gcd(monic, field.image([...f].reverse())));
    if (common > 0) {
      const { factors, rest } = splitCyclotomic(f, common);
      if (factors.length > 0) return powers(factors).concat(factorPrimitive(primitive(rest), backend));
    }
  }
  return powers(factorByPrimes(f, image, primes, true));
}

/**
 * The irreducible factors of f ≠ 0, primitive and with positive leading coefficients, in no fixed order.
 * Coefficients go by rising power, and the content is dropped.
 */
export function factorOverZ(f: readonly bigint[], backend: Backend): IntegralPower[] {
  const powers = support(f);
  const factors = factorPrimitive(primitive(f.slice(powers[0], powers[powers.length - 1] + 1)), backend);
  return powers[0] > 0 ? [{ factor: [0n, 1n], exponent: powers[0] }, ...factors] : factors;
}
