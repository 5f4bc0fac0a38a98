/** The distinct-degree and equal-degree stages, as univariate work on lines. */
import { factoringCost, factorSquareFree } from "../../finite/factor.js";
import { remainders } from "../../finite/trees.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import type { Random } from "../../support/random.js";
import { mapPortions } from "../../support/watch.js";
import type { Bivariate, Bivariates } from "../../finite/bivariate.js";
import type { Line, Triangle } from "./ideal.js";

/** ⟨u, y − v⟩ as K[x]/(u). */
function lineInX(B: Bivariates, { u, g }: Triangle): Line {
  const P = B.polynomials;
  const lift = (divisors: readonly Poly[]): Triangle[] =>
    remainders(P, g[0], divisors).map((row, i) => ({ u: divisors[i], g: [row, P.one] }));
  return { ring: P, f: u, weight: 1, image: ZERO, lift };
}

/** ⟨p, g⟩ as (K[x]/p)[y]/(g), for an irreducible p and a g that is reduced modulo it. */
export function lineInY(B: Bivariates, p: Poly, g: Bivariate): Line {
  const P = B.polynomials;
  const ring = P.over(p);
  const lift = (divisors: readonly Poly[]): Triangle[] =>
    divisors.map((h) => ({ u: p, g: P.split(h, ring.words) }));
  return { ring, f: ring.fromCoefficients(g), weight: P.degree(p), image: ZERO, lift };
}

/** g modulo each of these polynomials in x, for a g that is monic in y. */
export function restrictions(B: Bivariates, g: Bivariate, moduli: readonly Poly[]): Bivariate[] {
  const rows = g.map((row) => remainders(B.polynomials, row, moduli));
  return moduli.map((_, i) => rows.map((row) => row[i]));
}

/** Cuts radical triangles into lines. What lies over primes of K[x] past the bound goes to `beyond` uncut. */
export function linesOf(
  B: Bivariates,
  triangles: readonly Triangle[],
  bound: number,
  beyond: Triangle[],
): Line[] {
  function cut(triangle: Triangle): Line[] {
    const { u, g } = triangle;
    if (g.length === 2) return [lineInX(B, triangle)];
    const fibres = factorSquareFree(B.polynomials, u, bound);
    for (const w of fibres.beyond) beyond.push({ u: w, g: B.modulo(g, w) });
    return restrictions(B, g, fibres.primes).map((h, i) => lineInY(B, fibres.primes[i], h));
  }
  return mapPortions(triangles, ({ u }) => factoringCost(u), cut).flat();
}

/** The share of `linesOf` in the work on these triangles. It factors only where g is not linear. */
export function cuttingShare(triangles: readonly Triangle[]): number {
  let [cutting, total] = [0, 0];
  for (const { u, g } of triangles) {
    if (g.length > 2) cutting += factoringCost(u);
    total += factoringCost(u) * (g.length - 1);
  }
  return total > 0 ? cutting / total : 0;
}

export interface LinesOfDegree {
  readonly degree: number;
  readonly lines: Line[];
}

/** Splits lines by the residual degree of their primes, rising. Those past the bound have degree Infinity. */
export function splitByDegree(lines: readonly Line[], bound: number): LinesOfDegree[] {
  const groups: LinesOfDegree[] = [];
  const splits = mapPortions(
    lines,
    ({ f }) => factoringCost(f),
    ({ ring, f, weight }) => ring.distinctDegree(f, Math.floor(bound / weight)),
  );
  for (let i = 0; i < lines.length; i++) {
    const { ring, weight, lift } = lines[i];
    const { parts, image } = splits[i];
    for (const part of parts) {
      const degree = part.degree * weight;
      const line = { ring, f: part.factor, weight, image, lift };
      let at = groups.length;
      while (at > 0 && groups[at - 1].degree > degree) at--;
      if (at > 0 && groups[at - 1].degree === degree) groups[at - 1].lines.push(line);
      else if (at === groups.length) groups.push({ degree, lines: [line] });
      else groups.splice(at, 0, { degree, lines: [line] });
    }
  }
  return groups;
}

/** The primes of a line, given that they all have this residual degree. */
export function primesOf({ ring, f, weight, image, lift }: Line, degree: number, random: Random): Triangle[] {
  return lift(ring.equalDegree(f, degree / weight, random, image));
}
