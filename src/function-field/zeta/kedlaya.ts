/**
 * Kedlaya's algorithm (2001) for y^r = c·Π f^e. Off the branch locus R, the p-adic cohomology has a part for each power
 * y^(−k) with 0 < k < r. Its basis is x^i·dx/Π f^(j/r) for i < deg R − 1, where 0 < j ≤ r and j ≡ k·e for each f.
 *
 * We take the Cartier operator, which is p over Frobenius, because it divides the orders of poles by p where Frobenius
 * multiplies them. Write j = p·j′ − r·n with 0 < j′ ≤ r, and z = f(x)^p/σ(f)(x^p), which is 1 modulo p. Then
 * f^(−j/r) = f^n·z^(−j′/r)·σ(f)(x^p)^(−j′/r), and the last factor passes through the operator. The degrees come out so
 * low that only the poles along R have to be reduced.
 */
import { as32Bits } from "../../backend/words.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { inverse, smallGcd } from "../../integers/euclid.js";
import { reportShare } from "../../support/watch.js";
import type { CyclicCover } from "./cover.js";
import { digitsLost, GaloisRing } from "./galois-ring.js";
import { run } from "./kernels.js";
import { pointsAmong } from "./points.js";

/** Whether no term of the series loses more digits than it has, so that the matrix is integral. */
export function suitsKedlaya({ curve, r }: CyclicCover): boolean {
  return r <= curve.base.P.layout.characteristic ** 2n;
}

/**
 * The terms of the series in z − 1 that matter modulo p^precision; as many digits are carried. Term k is a multiple
 * of p^k, and reducing its poles loses the digits of an integration up to r·k − 1.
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

/** The cover over the Galois ring, and what the kernel needs of its conjugate. */
class LiftedCover {
  private readonly c: Poly;
  private readonly locus: Poly;
  /** For each f: its lift, the conjugate of that, and the conjugate of f′/R′² modulo f. */
  private readonly branches: Poly[][];

  constructor(
    private readonly ring: GaloisRing,
    private readonly cover: CyclicCover,
  ) {
    const { P, field } = ring;
    const lifts = cover.branches.map(({ factor }) => ring.lift(factor));
    const R = lifts.reduce((a, b) => P.multiply(a, b));
    const [, residue] = field.polynomials.extendedGcd(field.polynomials.derivative(cover.locus), cover.locus);
    const unit = ring.liftInverse(ring.lift(residue), P.derivative(R), R);
    this.c = ring.teichmuller(cover.c);
    this.locus = ring.conjugate(R);
    this.branches = lifts.map((f) => {
      const weight = P.remainder(P.multiply(P.derivative(f), P.multiply(unit, unit)), f);
      return [f, ring.conjugate(f), ring.conjugate(weight)];
    });
  }

  /** The rows of the operator from the part of y^(−k) to that of y^(−image), where k ≡ p·image. */
  block(image: number): Poly[] {
    const { ring, cover } = this;
    const { P, modulus, precision: terms } = ring;
    const [p, r] = [Number(ring.field.field.characteristic), cover.r];
    const positiveResidue = (n: number): number => ((n - 1) % r) + 1;
    const quotientFor = (j: number): number => (p * j - positiveResidue(p * j)) / r;
    const images = cover.branches.map(({ exponent }) => positiveResidue(image * exponent));
    const seriesFor = (j: number): Poly =>
      ring.fromIntegers(binomialSeries(-BigInt(j) * inverse(BigInt(r) % modulus, modulus), terms));
    const operands = [
      as32Bits([p, r, terms, ...images.flatMap((j) => [j, quotientFor(j)])]),
      this.locus,
      ...images.flatMap((j, i) => [...this.branches[i], seriesFor(j)]),
    ];
    const scale = P.powMod(this.c, BigInt(quotientFor(image)), P.x);
    return run(P, "kedlayaBlock", operands, images.length).results.map((row) => P.multiply(row, scale));
  }
}

/** The degrees of the places at infinity and over the f that are not totally ramified; and of the points below those. */
function exceptions({
  curve: { base: A, finite, infinite },
  r,
  branches,
}: CyclicCover): [number[], number[]] {
  const primes = branches
    .filter(({ exponent }) => smallGcd(exponent, r) > 1)
    .flatMap(({ factor }) => A.factor(factor).map((power) => power.factor));
  const places = [...infinite.places, ...primes.flatMap((prime) => finite.primesOver(finite.at(prime)))];
  return [places.map(({ degree }) => degree), primes.map((prime) => A.size(prime))];
}

/** The first `count` traces of Frobenius, modulo p^precision. */
export function kedlayaTraces(cover: CyclicCover, precision: number, count: number): bigint[] {
  const { r, curve, locus } = cover;
  const p = Number(curve.base.P.layout.characteristic);
  const ring = new GaloisRing(curve.base.scalars, kedlayaTerms(p, r, precision));
  const lifted = new LiftedCover(ring, cover);
  const size = curve.base.size(locus) - 1;
  const blocks: Poly[][] = [];
  for (let image = 1; image < r; image++) {
    const before = new Array<Poly>(image - 1).fill(ZERO);
    blocks[((p * image) % r) - 1] = lifted
      .block(image)
      .map((row) => ring.P.concatenate([...before, row], size * ring.P.words));
    reportShare(image / r);
  }
  // Off R, the cover has as many points as the line, less the trace.
  const [places, points] = exceptions(cover);
  return ring
    .traces({ width: (r - 1) * size, rows: blocks.flat() }, count)
    .map((trace, i) => trace + BigInt(1 - pointsAmong(places, i + 1) + pointsAmong(points, i + 1)));
}
