/**
 * The elliptic curves over GF(p) with j = 0 or j = 1728, which have complex multiplication. Their trace modulo p is
 * one binomial coefficient, which Gauss and Jacobi found from the way p splits in Z[i] or in Z[ω].
 */
import { factor } from "../../finite/factor.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import { integerRoot, powMod } from "../../integers/primality.js";
import type { CyclicCover } from "./cover.js";
import { coordinatesOf, polynomialOver, translate } from "./fields.js";

/** The u and v with p = u² + d·v², where −d is a square modulo p and d is 1 or 3, by Cornacchia's algorithm. */
function splitting(k: FiniteScalars, d: bigint): [bigint, bigint] {
  const p = k.field.characteristic;
  const [{ factor: line }] = factor(k.polynomials, polynomialOver(k, [d, 0n, 1n]));
  let [before, u] = [p, coordinatesOf(k, k.polynomials.coefficient(line, 0))[0]];
  while (u * u > p) [before, u] = [u, before % u];
  return [u, integerRoot((p - u * u) / d, 2)];
}

/** For y² = x³ + a·x, it is a^((p − 1)/4)·2u, where p = u² + v² and u ≡ 1 modulo 4. */
function gaussTrace(k: FiniteScalars, a: bigint): bigint {
  const p = k.field.characteristic;
  if (p % 4n === 3n) return 0n;
  const u = splitting(k, 1n).find((n) => n % 2n === 1n)!;
  return powMod(a, p / 4n, p) * (u % 4n === 1n ? 2n * u : -2n * u);
}

/** For y² = x³ + b, it is −(4b)^((p − 1)/6)·L, where 4p = L² + 27M² and L ≡ 1 modulo 3. */
function jacobiTrace(k: FiniteScalars, b: bigint): bigint {
  const p = k.field.characteristic;
  if (p % 3n === 2n) return 0n;
  const [u, v] = splitting(k, 3n);
  const L = v % 3n === 0n ? 2n * u : (u - v) % 3n === 0n ? u + 3n * v : u - 3n * v;
  return powMod((4n * b) % p, p / 6n, p) * ((L - 1n) % 3n === 0n ? -L : L);
}

/** The trace modulo p, if the cover is y² = f(x) for a monic cubic of one of the two kinds. */
export function traceByMultiplication({ curve: { base }, r, c, locus }: CyclicCover): bigint | undefined {
  const { P, scalars: k } = base;
  if (r > 2 || P.degree(locus) !== 3 || !P.isOne(c) || k.field.degree > 1 || k.field.characteristic < 5n)
    return undefined;
  const depressed = translate(P, locus, P.divide(P.coefficient(locus, 2), k.integer(-3)));
  const [b, a] = [0, 1].map((i) => coordinatesOf(k, P.coefficient(depressed, i))[0]);
  return b === 0n ? gaussTrace(k, a) : a === 0n ? jacobiTrace(k, b) : undefined;
}
