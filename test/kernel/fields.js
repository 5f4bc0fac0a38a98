import { selectBackend } from "../../src/backend/backend.js";
import { FiniteScalars } from "../../src/finite/scalars.js";
import { Polynomials } from "../../src/finite/univariate.js";
import { toWords } from "../../src/backend/words.js";
import * as tuning from "../../assembly/tuning.js";

export const sparse = (...exponents) =>
  Array.from({ length: exponents[0] + 1 }, (_, i) => BigInt(exponents.includes(i)));
const prime = (p, cutoffs) => ({
  name: `GF(${p < 2n ** 33n ? p : `${p.toString(2).length} bits`})`,
  p,
  cutoffs: cutoffs(p.toString(2).length),
});
const extension = (name, p, modulus, cutoffs = tuning.extensionCutoffs()) => ({ name, p, modulus, cutoffs });

/** Each kind of field, on both sides of each size at which its representation or inner loop changes. */
export const FIELDS = [
  prime(2n, tuning.bitCutoffs),
  ...[3n, 31n, 37n, 4093n, 4099n, 65521n].map((p) => prime(p, tuning.wordCutoffs)),
  ...[65537n, 2n ** 32n - 5n].map((p) => prime(p, tuning.intCutoffs)),
  ...[2n ** 32n + 15n, 2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 255n - 19n].map((p) =>
    prime(p, tuning.limbCutoffs),
  ),
  extension("GF(4)", 2n, sparse(2, 1, 0), tuning.binaryCutoffs(true)),
  extension("GF(2^8)", 2n, sparse(8, 4, 3, 1, 0), tuning.binaryCutoffs(true)),
  extension("GF(2^9)", 2n, sparse(9, 4, 0), tuning.binaryCutoffs(false)),
  extension("GF(2^16)", 2n, sparse(16, 5, 3, 1, 0), tuning.binaryCutoffs(false)),
  extension("GF(2^17)", 2n, sparse(17, 3, 0), tuning.wideBinaryCutoffs(17)),
  extension("GF(3^5)", 3n, [1n, 2n, 0n, 0n, 0n, 1n]),
  extension("GF((2^61 − 1)^2)", 2n ** 61n - 1n, sparse(2, 0)),
];

export function ringOf({ p, modulus }, backend) {
  return new Polynomials({ characteristic: p, modulus }, selectBackend(backend));
}

/** Of exactly this length. */
export function randomMonic(P, length, random) {
  const f = [...P.random(length - 1, random)];
  while (f.length < (length - 1) * P.words) f.push(0);
  return f.concat(P.one);
}

/** Every coordinate of every coefficient is `value`. */
export function filled({ p, modulus }, P, length, value) {
  const k = (modulus?.length ?? 2) - 1;
  const c =
    p === 2n
      ? toWords(2n ** BigInt(k) - 1n, P.words)
      : Array(k)
          .fill(toWords(value, P.words / k))
          .flat();
  return Array(length).fill(c).flat();
}

/** The coordinates of each coefficient. */
export function plain(P, f) {
  const scalars = new FiniteScalars(P);
  return P.split(f, P.words).map((c) => {
    const { numerators } = scalars.spell(c);
    return Array.from({ length: P.layout.degree }, (_, i) => BigInt(numerators[i] ?? 0));
  });
}

/** The product of two plain polynomials, by one product of bigints. */
export function plainProduct({ p, modulus = [0n, 1n] }, f, g) {
  const k = modulus.length - 1;
  const width = (p * p * BigInt(k * f.length)).toString(16).length;
  const support = [...Array(k).keys()].filter((t) => modulus[t] > 0n);
  const hex = (n) => n.toString(16).padStart(width, "0");
  const pack = (h) =>
    BigInt(
      `0x${h
        .flatMap((c) => [...c, ...Array(k - 1).fill(0n)])
        .map(hex)
        .reverse()
        .join("")}`,
    );
  const length = f.length + g.length - 1;
  const digits = (pack(f) * pack(g)).toString(16).padStart(length * (2 * k - 1) * width, "0");
  const digit = (i) =>
    BigInt(`0x${digits.slice(digits.length - (i + 1) * width, digits.length - i * width)}`);
  return Array.from({ length }, (_, i) => {
    const c = Array.from({ length: 2 * k - 1 }, (_, j) => digit(i * (2 * k - 1) + j) % p);
    for (let j = 2 * k - 2; j >= k; j--)
      for (const t of support) c[j - k + t] += (c[j] % p) * (p - modulus[t]);
    return c.slice(0, k).map((n) => n % p);
  });
}

/** Compares long arrays without building a report of their difference. */
export const same = (a, b) => String(a) === String(b);
