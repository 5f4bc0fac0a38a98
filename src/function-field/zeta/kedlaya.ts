/**
 * Kedlaya's algorithm (2001) for y^r = c·f(x), with f monic and square-free of degree d, and r prime to p. The forms
 * x^i·dx/y^j for i < d − 1 and 0 < j < r are a basis of the part of p-adic cohomology that the line lacks.
 *
 * We take the Cartier operator, which is p over Frobenius, because it divides the orders of poles by p where
 * Frobenius multiplies them. Write j = p·j′ − r·n with 0 < j′ < r, and z = f(x)^p/σ(f)(x^p), which is 1 modulo p. Then
 * f^(−j/r) = f^n·z^(−j′/r)·σ(f)(x^p)^(−j′/r), and the last factor passes through the operator. The degrees come out so
 * low that only the poles along f have to be reduced.
 */
import { as32Bits } from "../../backend/words.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { gcd, inverse, modulo } from "../../integers/euclid.js";
import type { CyclicCover } from "./cover.js";
import { digitsLost, GaloisRing } from "./galois-ring.js";
import { run } from "./kernels.js";

/** Whether the matrix is integral: see `kedlayaTerms`. */
export function suitsKedlaya({ field, r }: CyclicCover): boolean {
  return r <= field.field.characteristic ** 2n;
}

/**
 * The terms of the series in z − 1 that matter modulo p^precision, which is also the working precision. Term k is
 * a multiple of p^k, and reducing its poles loses the digits of an integration up to r·k − 1.
 */
export function kedlayaTerms(p: number, r: number, precision: number): number {
  let terms = precision;
  while (terms - digitsLost(p, r * terms - 1) < precision) terms++;
  return terms;
}

/** The binomial series of z^exponent about z = 1, cut off after so many terms, as a polynomial in z. */
function binomialSeries(exponent: bigint, terms: number): bigint[] {
  const binomials = [1n];
  for (let k = 1; k < terms; k++) binomials.push((binomials[k - 1] * (exponent - BigInt(k - 1))) / BigInt(k));
  return binomials.reduceRight<bigint[]>((sum, b) => [b, ...sum].map((c, t) => c - (sum[t] ?? 0n)), []);
}

/** The points at infinity over GF(q^m) are the roots of z^gcd(r, d) = c. */
function pointsAtInfinity({ field, r, c, f }: CyclicCover, m: number): bigint {
  const P = field.polynomials;
  const units = P.order ** BigInt(m) - 1n;
  const roots = gcd(gcd(BigInt(r), BigInt(P.degree(f))), units);
  return P.isOne(field.power(c, (units / roots) % (P.order - 1n))) ? roots : 0n;
}

/** The first `count` traces of Frobenius, modulo p^precision. */
export function kedlayaTraces(cover: CyclicCover, precision: number, count: number): bigint[] {
  const { field, r } = cover;
  const k = field.polynomials;
  const p = Number(field.field.characteristic);
  const terms = kedlayaTerms(p, r, precision);
  const ring = new GaloisRing(field, terms);
  const { P, modulus } = ring;
  const f = ring.lift(cover.f);
  const c = ring.teichmuller(cover.c);
  const [, slopeInverse] = k.extendedGcd(k.derivative(cover.f), cover.f);
  const conjugates = [f, ring.liftInverse(ring.lift(slopeInverse), P.derivative(f), f)].map((g) =>
    ring.conjugate(g),
  );
  const size = k.degree(cover.f) - 1;
  const rows: Poly[] = new Array<Poly>((r - 1) * size);
  for (let image = 1; image < r; image++) {
    const j = (p * image) % r;
    const n = (p * image - j) / r;
    const exponent = modulo(-BigInt(image) * inverse(BigInt(r) % modulus, modulus), modulus);
    const weights = P.multiply(
      ring.fromIntegers(binomialSeries(exponent, terms)),
      P.powMod(c, BigInt(n), P.x),
    );
    const block = run(P, "kedlayaBlock", [as32Bits([p, r, n, image]), f, ...conjugates, weights], terms);
    const before = new Array<Poly>(image - 1).fill(ZERO);
    block.results.forEach(
      (row, i) => (rows[(j - 1) * size + i] = P.concatenate([...before, row], size * P.words)),
    );
  }
  // The finite points number q^m less the trace.
  return ring
    .traces({ width: rows.length, rows }, count)
    .map((trace, i) => trace + 1n - pointsAtInfinity(cover, i + 1));
}
