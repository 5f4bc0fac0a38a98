/** Cyclotomic factors, which split into many parts modulo every prime, but are quick to recognize. */
import { checkDeadline } from "../support/watch.js";
import { height } from "../integers/euclid.js";
import { support } from "../integers/convolution.js";
import type { Integral } from "./integral.js";

function primeDivisors(m: number): number[] {
  const primes: number[] = [];
  for (let p = 2; m > 1; p = p * p < m ? p + 1 : m) {
    if (m % p === 0) primes.push(p);
    while (m % p === 0) m /= p;
  }
  return primes;
}

/** Multiplies a power series by ±Φₘ = ∏ (1 − x^(m/d))^μ(d), or divides it, in place. */
function multiplySeries(series: bigint[], m: number, primes: readonly number[], divides: boolean): bigint[] {
  if (primes.length > 0) {
    const [p, ...others] = primes;
    return multiplySeries(multiplySeries(series, m, others, divides), m / p, others, !divides);
  }
  checkDeadline();
  if (divides) for (let i = m; i < series.length; i++) series[i] += series[i - m];
  else for (let i = series.length - 1; i >= m; i--) series[i] -= series[i - m];
  return series;
}

const totient = (m: number, primes: readonly number[]): number =>
  primes.reduce((n, p) => (n / p) * (p - 1), m);

/** Φₘ, up to sign. */
export function cyclotomic(m: number): Integral {
  const primes = primeDivisors(m);
  return multiplySeries(new Array<bigint>(totient(m, primes) + 1).fill(0n).fill(1n, 0, 1), m, primes, false);
}

/**
 * Distinct cyclotomic factors of f, none of which has a degree past `most`, and what is left without them, all up to
 * sign. Floating point picks the candidates, and a factor that it missed would only be found more slowly. Below 10^8,
 * m is less than 6φ(m).
 */
export function splitCyclotomic(f: Integral, most: number): { factors: Integral[]; rest: Integral } {
  const shift = BigInt(Math.max(0, height(f) - 512));
  const terms = support(f).map((i) => [i, Number(f[i] >> shift)]);
  const noise = 1e-11 * terms.reduce((sum, [, c]) => sum + Math.abs(c), 0);
  const factors: Integral[] = [];
  for (let m = 1; m < 6 * Math.min(most, f.length - 1); m++) {
    checkDeadline();
    // The value at a primitive root of unity, along a direction that no symmetry of f makes special.
    const value = terms.reduce(
      (sum, term) => sum + term[1] * Math.cos(1 + (2 * Math.PI * (term[0] % m)) / m),
      0,
    );
    if (Math.abs(value) > noise) continue;
    const primes = primeDivisors(m);
    const degree = totient(m, primes);
    if (degree >= f.length) continue;
    const quotient = multiplySeries([...f], m, primes, true);
    if (quotient.splice(-degree).some((c) => c !== 0n)) continue;
    factors.push(cyclotomic(m));
    f = quotient;
  }
  return { factors, rest: f };
}
