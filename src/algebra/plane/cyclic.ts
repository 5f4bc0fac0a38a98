/** Ideals ⟨u(x), y − v(x)⟩, whose quotient ring is K[x]/(u). Most ideals are such, and need none of the stages. */
import type { Operand } from "../../backend/backend.js";
import type { Bivariate } from "../../finite/bivariate.js";
import { factor } from "../../finite/factor.js";
import { remainders } from "../../finite/trees.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import type { Factor } from "../../paper/domain.js";
import { type CurveIdeal, fromBasis } from "./ideal.js";
import type { Staircase } from "./normal-form.js";

/** Generators with this many words and rows in all break no limit, and are too small for subresultants to pay. */
const SMALL = 1024;
/** A curve of this size, and so many texts of this length, are work too short to wait for. */
const TINY = { curve: 128, texts: 8, length: 1024 };

/** The operands of the kernel's `cyclicBasis`, unless the generators are larger than `most`. */
function operandsOf(header: number[], generators: readonly Bivariate[], most: number): Operand[] | undefined {
  const operands: Operand[] = [header];
  for (const g of generators) {
    if (g.length > 0) header.push(g.length);
    for (const row of g) {
      if ((most -= 1 + row.length) < 0) return undefined;
      operands.push(row);
    }
  }
  return operands;
}

function basisFrom(P: Polynomials, operands: readonly Operand[], count: number): Staircase | undefined {
  const found = P.run(P.backend.kernel.cyclicBasis, operands, count);
  if (found.length === 0) return undefined;
  return found[0].length === P.words ? [[P.one]] : [[found[0]], [found[1], P.one]];
}

/** The reduced basis of ⟨F, generators⟩ ⊆ K[x, y] in one call of the kernels, if they are small and it is of this kind. */
export function cyclicBasis(
  P: Polynomials,
  F: Bivariate,
  generators: readonly Bivariate[],
): Staircase | undefined {
  const header = [0, 0];
  const operands = operandsOf(header, [F, ...generators], SMALL);
  return operands && basisFrom(P, operands, header.length - 2);
}

export type CyclicReader = (generators: readonly unknown[]) => CurveIdeal | undefined;

/** The same straight from short texts in the printed form, over a prime field below 2^32. It leaves all else. */
export function cyclicReader(P: Polynomials, F: Bivariate, letters: readonly number[]): CyclicReader {
  const header = [...letters];
  const curve = operandsOf(header, [F], TINY.curve);
  for (let i = 0; i < TINY.texts; i++) header.push(0);
  return (texts) => {
    if (!curve || texts.length > TINY.texts) return undefined;
    const operands = curve.slice();
    for (let i = 0; i < texts.length; i++) {
      const text = texts[i];
      if (typeof text !== "string" || text.length > TINY.length) return undefined;
      operands.push(text);
    }
    const basis = basisFrom(P, operands, 1 + texts.length);
    return basis && fromBasis(P, basis);
  };
}

/** The primes of ⟨u, y + w⟩ in the order of `Arithmetic.sort`. Each exponent is a local length of K[x]/(u). */
export function factorCyclic(P: Polynomials, u: Poly, w: Poly): Factor<CurveIdeal>[] {
  const powers = factor(P, u);
  const rows = remainders(
    P,
    w,
    powers.map((power) => power.factor),
  );
  const factors = powers.map(({ factor, exponent }, i) => ({
    prime: fromBasis(P, [[factor], [rows[i], P.one]]),
    exponent,
  }));
  if (factors.every(({ exponent }) => exponent === 1)) return factors;
  return factors.sort((f, g) => f.prime.degree - g.prime.degree || f.exponent - g.exponent);
}
