/** Factoring integers: trial division, Pollard's rho below 2^64, perfect powers, and elliptic curves. */
import type { Backend } from "../backend/backend.js";
import { DedekindError } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { reportShare } from "../support/watch.js";
import { ellipticDivisor, type StagePlan, planFor } from "./elliptic.js";
import { integerKernel } from "./kernel.js";
import { digitsFor } from "./lanes.js";
import { bitLength, isPrime, perfectPower } from "./primality.js";
import { TRIAL_BITS, trialDivisors } from "./trial.js";

export interface PrimePower {
  factor: bigint;
  exponent: number;
}

/** 2^64. */
const SHORT = 0x10000000000000000n;

/**
 * The first bound, the giant step, and the batches of eight curves, for primes of about 6, 9, 12, 15 and 20 digits.
 * The second bound is 100 times the first.
 */
const LEVELS = [
  [30, 30, 1],
  [150, 210, 2],
  [600, 210, 3],
  [2000, 630, 5],
  [11000, 2310, 48],
];

/** The sum of the first bounds of all those batches. */
const ALL_LEVELS = /* @__PURE__ */ LEVELS.reduce((sum, [first, , batches]) => sum + first * batches, 0);

/** The most work on one composite, as the sum over its batches of the first bound times the digits squared. */
const EFFORT = 5e8;

/** The same for a number too long to be tested, which may well be prime. */
const SHORT_EFFORT = 2e7;

const plans: StagePlan[] = [];

/** n = p^exponent · rest for n ≥ 1 and p ≥ 2, with p ∤ rest. */
export function divideOut(n: bigint, p: bigint): { exponent: number; rest: bigint } {
  if (n % p !== 0n) return { exponent: 0, rest: n };
  const quotient = n / p;
  const { exponent, rest } = quotient < p ? { exponent: 0, rest: quotient } : divideOut(quotient, p * p);
  return rest % p === 0n
    ? { exponent: 2 * exponent + 2, rest: rest / p }
    : { exponent: 2 * exponent + 1, rest };
}

export function checkedIsPrime(n: bigint, backend: Backend): boolean {
  checkLimit("the bits in a number to test for primality", bitLength(n), LIMITS.fieldBits);
  return n > 1n && n < SHORT ? shortPrime(n, backend) === n : isPrime(n);
}

/** Some prime divisor of n, for 1 < n < 2^64. */
function shortPrime(n: bigint, backend: Backend): bigint {
  const divisor = integerKernel(backend).shortDivisor(Number(n >> 32n), Number(n & 0xffffffffn));
  return divisor === 0 ? n : divisor < 128 ? BigInt(divisor) : shortPrime(BigInt(divisor), backend);
}

/** A factorization under way. */
class Factoring {
  private readonly found: PrimePower[] = [];
  /** How many batches of curves have failed on a multiple of `rest`, and need not be tried again. */
  private batch = 0;

  constructor(
    public rest: bigint,
    private readonly backend: Backend,
    known: readonly bigint[] = [],
  ) {
    for (const p of known) if (this.rest % p === 0n) this.take(p);
  }

  get factors(): PrimePower[] {
    return this.found.sort((a, b) => (a.factor < b.factor ? -1 : 1));
  }

  /** Takes out the primes that are cheap to find. Returns a composite that is no power, if `rest` is a power of it. */
  takeCheap(): bigint | undefined {
    for (let bits = 8; bits <= TRIAL_BITS && this.rest >= SHORT; bits += 3) {
      for (const p of trialDivisors(this.rest, bits)) this.take(p);
    }
    return this.takeIfPrime();
  }

  /** Takes out all remaining primes, starting with those of the composite that `takeCheap` returned. */
  takeAll(composite: bigint | undefined): void {
    while (composite) composite = this.takeSome(composite);
  }

  /** Takes out at least one prime of such a composite, and returns the next composite. */
  takeSome(composite: bigint): bigint | undefined {
    const divisor = this.split(composite);
    const smaller = divisor * divisor < composite ? divisor : composite / divisor;
    for (const { factor } of factorInteger(smaller, this.backend)) this.take(factor);
    return this.takeIfPrime();
  }

  private take(factor: bigint): void {
    const { exponent, rest } = divideOut(this.rest, factor);
    this.found.push({ factor, exponent });
    this.rest = rest;
  }

  /** Finishes if `rest` is a power of a prime or of a short number, and otherwise returns its least root. */
  private takeIfPrime(): bigint | undefined {
    while (this.rest > 1n) {
      const root = this.rest < SHORT ? this.rest : perfectPower(this.rest, TRIAL_BITS)[0];
      if (root < SHORT) this.take(shortPrime(root, this.backend));
      else if (bitLength(root) <= LIMITS.fieldBits && isPrime(root)) this.take(root);
      else return root;
    }
    return undefined;
  }

  /** A proper divisor. A short composite goes through the levels again and again, on new curves. */
  private split(n: bigint): bigint {
    const bits = bitLength(n);
    const { digits } = digitsFor(bits);
    const effort = bits > LIMITS.fieldBits ? SHORT_EFFORT : EFFORT;
    let [batch, work] = [0, 0];
    do {
      for (const [first, giant, batches] of LEVELS) {
        for (let i = 0; i < batches && (work += first * digits * digits) <= effort; i++, batch++) {
          if (batch < this.batch) continue;
          const plan = (plans[first] ??= planFor(first, 100 * first, giant));
          const divisor = ellipticDivisor(n, plan, (this.batch = batch), this.backend);
          if (divisor) return divisor;
          reportShare(Math.min(1, work / Math.min(effort, ALL_LEVELS * digits * digits)));
        }
      }
      work = 0;
    } while (bits <= LIMITS.integerFactorBits);
    throw unsplit(n);
  }
}

function unsplit(n: bigint): DedekindError {
  const digits = String(n);
  const name = digits.length > 1300 ? `${digits.slice(0, 20)}…${digits.slice(-20)}` : digits;
  const reason =
    bitLength(n) > LIMITS.fieldBits
      ? `primes are tested only up to ${LIMITS.fieldBits} bits`
      : "it is composite, but elliptic curves found no factor within their effort";
  return new DedekindError(
    "LIMIT",
    `the divisor ${name}, of ${digits.length} digits, could not be factored: ${reason}`,
  );
}

/**
 * The primes of n ≥ 1 that are quick to find, rising. `rest` is 1, or has no prime below 2^17 and is no prime
 * power, unless that prime is too long to test.
 */
export function factorPartly(
  n: bigint,
  backend: Backend,
  known?: readonly bigint[],
): { factors: PrimePower[]; rest: bigint } {
  const factoring = new Factoring(n, backend, known);
  factoring.takeCheap();
  return { factors: factoring.factors, rest: factoring.rest };
}

/**
 * Takes primes out of a `rest` that is no power, until it is 1 or a proper power. Throws `LIMIT` as `factorInteger`
 * does.
 */
export function factorUntilPower(n: bigint, backend: Backend): { factors: PrimePower[]; rest: bigint } {
  const factoring = new Factoring(n, backend);
  for (let root: bigint | undefined = n; root === factoring.rest;) root = factoring.takeSome(root);
  return { factors: factoring.factors, rest: factoring.rest };
}

/**
 * The primes of n ≥ 1, rising. The known primes are tried first. Throws `LIMIT`, and names the divisor that is left,
 * once the effort is spent.
 */
export function factorInteger(n: bigint, backend: Backend, known?: readonly bigint[]): PrimePower[] {
  const factoring = new Factoring(n, backend, known);
  factoring.takeAll(factoring.takeCheap());
  return factoring.factors;
}
