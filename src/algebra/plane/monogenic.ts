/** The distinct-degree and equal-degree stages, as univariate work on monogenic pieces of an ideal. */
import { factoringCost, factorSquareFree } from "../../finite/factor.js";
import { remainders } from "../../finite/trees.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import type { Random } from "../../support/random.js";
import { mapPortions } from "../../support/watch.js";
import type { Bivariate, Bivariates } from "../../finite/bivariate.js";
import type { Monogenic, Triangle } from "./ideal.js";

/** ⟨u, y − v⟩ as K[x]/(u). */
function pieceInX(B: Bivariates, { u, g }: Triangle): Monogenic {
  const P = B.polynomials;
  const lift = (divisors: readonly Poly[]): Triangle[] =>
    remainders(P, g[0], divisors).map((row, i) => ({ u: divisors[i], g: [row, P.one] }));
  return { ring: P, f: u, weight: 1, image: ZERO, lift };
}

/** ⟨p, g⟩ as (K[x]/p)[y]/(g), for an irreducible p and a g that is reduced modulo it. */
export function pieceInY(B: Bivariates, p: Poly, g: Bivariate): Monogenic {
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

/** Cuts radical triangles into monogenic pieces. What lies over primes of K[x] past the bound goes to `beyond` uncut. */
export function piecesOf(
  B: Bivariates,
  triangles: readonly Triangle[],
  bound: number,
  beyond: Triangle[],
): Monogenic[] {
  function cut(triangle: Triangle): Monogenic[] {
    const { u, g } = triangle;
    if (g.length === 2) return [pieceInX(B, triangle)];
    const fibres = factorSquareFree(B.polynomials, u, bound);
    for (const w of fibres.beyond) beyond.push({ u: w, g: B.modulo(g, w) });
    return restrictions(B, g, fibres.primes).map((h, i) => pieceInY(B, fibres.primes[i], h));
  }
  return mapPortions(triangles, ({ u }) => factoringCost(u), cut).flat();
}

/** The share of `piecesOf` in the work on these triangles. It factors only where g is not linear. */
export function cuttingShare(triangles: readonly Triangle[]): number {
  let [cutting, total] = [0, 0];
  for (const { u, g } of triangles) {
    if (g.length > 2) cutting += factoringCost(u);
    total += factoringCost(u) * (g.length - 1);
  }
  return total > 0 ? cutting / total : 0;
}

export interface PiecesOfDegree {
  readonly degree: number;
  readonly pieces: Monogenic[];
}

/** Splits pieces by the residual degree of their primes, rising. Those past the bound have degree Infinity. */
export function splitByDegree(pieces: readonly Monogenic[], bound: number): PiecesOfDegree[] {
  const groups: PiecesOfDegree[] = [];
  const splits = mapPortions(
    pieces,
    ({ f }) => factoringCost(f),
    ({ ring, f, weight }) => ring.distinctDegree(f, Math.floor(bound / weight)),
  );
  for (let i = 0; i < pieces.length; i++) {
    const { ring, weight, lift } = pieces[i];
    const { parts, image } = splits[i];
    for (const part of parts) {
      const degree = part.degree * weight;
      const piece = { ring, f: part.factor, weight, image, lift };
      let at = groups.length;
      while (at > 0 && groups[at - 1].degree > degree) at--;
      if (at > 0 && groups[at - 1].degree === degree) groups[at - 1].pieces.push(piece);
      else if (at === groups.length) groups.push({ degree, pieces: [piece] });
      else groups.splice(at, 0, { degree, pieces: [piece] });
    }
  }
  return groups;
}

/** The primes of a piece, given that they all have this residual degree. */
export function primesOf(
  { ring, f, weight, image, lift }: Monogenic,
  degree: number,
  random: Random,
): Triangle[] {
  return lift(ring.equalDegree(f, degree / weight, random, image));
}
