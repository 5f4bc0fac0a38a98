/** Polynomials in Z[x]. */
import { checkDeadline } from "../support/watch.js";
import { abs, checkSize, gcd, height } from "../integers/euclid.js";
import { support } from "../integers/convolution.js";

/** Coefficients by rising power, of which the last is not zero. */
export type Integral = readonly bigint[];

export const leading = (f: Integral): bigint => f[f.length - 1];

/** f ≠ 0 without its content, and with a positive leading coefficient. */
export function primitive(f: Integral): bigint[] {
  const content = f.reduceRight(gcd, 0n) * (leading(f) < 0n ? -1n : 1n);
  return f.map((c) => c / content);
}

/** The bits of lc(f) · g / lc(g), with a sign, for any factor g of f up to this degree (Mignotte). */
export function factorBits(f: Integral, degree: number): number {
  return height(f) + degree + Math.ceil(Math.log2(f.length)) + 1;
}

/** The residue of c ≥ 0 that is least in size. */
export function centered(c: bigint, modulus: bigint): bigint {
  const residue = c % modulus;
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** f / g, if that lies in Z[x]. */
export function exactQuotient(f: Integral, g: Integral): bigint[] | undefined {
  const n = g.length - 1;
  const bits = factorBits(f, f.length);
  checkSize(1, bits);
  const bound = 1n << BigInt(bits);
  const tail = support(g).slice(0, -1);
  const c = [...f];
  for (let k = f.length - 1 - n; k >= 0; k--) {
    checkDeadline();
    if (c[k + n] % g[n] !== 0n) return undefined;
    const q = (c[k + n] /= g[n]);
    if (abs(q) > bound) return undefined;
    if (q !== 0n) for (const i of tail) c[k + i] -= q * g[i];
  }
  const quotient = c.splice(n);
  return c.every((r) => r === 0n) ? quotient : undefined;
}
