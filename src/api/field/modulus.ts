/** The polynomial that defines GF(p^k), as its coefficients by rising power. */
import { DedekindError } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { bitLength } from "../../integers/primality.js";
import type { Polynomials } from "../../finite/univariate.js";
import { variableIn } from "../../text/names.js";
import { printDigits } from "../../text/print.js";
import { readEquation } from "../../text/read.js";
import { checkDeadline, watch } from "../../support/watch.js";
import { CONWAY } from "./conway-table.js";
import { primeField } from "./field.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import { badField } from "./notation.js";

/** Past a small degree, the search for a modulus to offer gives up after this long, so that the refusal stays quick. */
const SEARCH_MS = 700;
const SMALL_DEGREE = 8;

export function checkOrder(order: bigint): void {
  checkLimit("the bits in the order of the field", bitLength(order - 1n), LIMITS.fieldBits);
}

/** t^k plus the polynomial whose coefficients are the digits of `tail` in this base. */
function monicFrom(tail: number, base: number, k: number): bigint[] {
  const coefficients: bigint[] = [];
  for (; coefficients.length < k; tail = Math.floor(tail / base)) coefficients.push(BigInt(tail % base));
  return [...coefficients, 1n];
}

class PrimeField {
  readonly polynomials: Polynomials;
  readonly scalars: FiniteScalars;

  constructor(p: bigint) {
    this.scalars = primeField(p).scalars;
    this.polynomials = this.scalars.polynomials;
  }

  isIrreducible(f: readonly bigint[]): boolean {
    const { polynomials, scalars } = this;
    return polynomials.isIrreducible(polynomials.fromCoefficients(f.map((c) => scalars.integer(c))));
  }
}

/** The first irreducible one of t^k + t + 1, t^k + t + 2, … About one in k is. */
function findIrreducible(p: bigint, k: number): bigint[] {
  const field = new PrimeField(p);
  const base = Math.min(Number(p), 2 ** 20);
  for (let tail = base + 1; ; tail++) {
    checkDeadline();
    const f = monicFrom(tail, base, k);
    if (f[0] !== 0n && field.isIrreducible(f)) return f;
  }
}

/** Undefined past order 2^20. */
export function conway(p: bigint, k: number): bigint[] | undefined {
  return CONWAY[Number(p)]?.[k - 2]?.map(BigInt);
}

/** The end of a refusal: a modulus that would do. */
function offer(p: bigint, k: number, generator: string): string {
  try {
    const timeoutMs = k > SMALL_DEGREE ? SEARCH_MS : undefined;
    const f = conway(p, k) ?? watch({ timeoutMs }, () => findIrreducible(p, k));
    return `this one is irreducible: "${printDigits(f, generator)}"`;
  } catch (error) {
    if (!(error instanceof DedekindError && error.code === "TIMEOUT")) throw error;
    checkDeadline();
    return "a quick search found none, but Sage gives one for GF(q).modulus()";
  }
}

/** The Conway polynomial, for k ≥ 2. */
export function defaultModulus(p: bigint, k: number, generator: string): bigint[] {
  const f = conway(p, k);
  if (f) return f;
  throw badField(`past order 2^20, this field needs a modulus of degree ${k}; ${offer(p, k, generator)}`);
}

/** Made monic, and checked to be irreducible, and of the degree that is given. */
export function readModulus(
  text: string,
  p: bigint,
  degree: number | undefined,
  generator: string,
): bigint[] {
  const field = new PrimeField(p);
  const { scalars } = field;
  const terms = readEquation(text, scalars, {
    variables: [variableIn(text, generator)],
    generator: undefined,
  });
  const k = degree ?? (terms[0]?.x || 1);
  // The power is cut short where it is sure to be too large.
  if (degree === undefined)
    checkOrder(p ** BigInt(Math.min(k, Math.ceil(LIMITS.fieldBits / (bitLength(p) - 1)) + 1)));
  const refusal = (fault: string): DedekindError =>
    badField(k > 1 ? `${fault}; ${offer(p, k, generator)}` : fault);
  if (terms[0]?.x !== k) {
    const found = terms.length === 0 ? "it is zero" : `its degree is ${terms[0].x}`;
    throw refusal(`the modulus of a field of order p^${k} must have degree ${k}, but over GF(${p}) ${found}`);
  }
  const scale = scalars.invert(terms[0].coefficient);
  const f = new Array<bigint>(k + 1).fill(0n);
  for (const { x, coefficient } of terms)
    f[x] = BigInt(scalars.spell(scalars.multiply(coefficient, scale)).numerators[0]);
  if (field.isIrreducible(f)) return f;
  throw refusal(`the modulus is reducible over GF(${p})`);
}
