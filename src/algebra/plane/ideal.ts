import type { Poly, Polynomials } from "../../finite/univariate.js";
import { type Bivariate, type Bivariates, lead } from "../../finite/bivariate.js";
import type { Staircase } from "./normal-form.js";

/** The ideal ⟨u(x), g(x, y)⟩, for a monic u ≠ 1 and a g ≠ 1 that is monic in y. */
export interface Triangle {
  readonly u: Poly;
  readonly g: Bivariate;
}

/**
 * A radical triangle whose quotient ring is L[t]/(f) for a finite field L, so that factoring it is
 * univariate work. Either g = y − v(x), L = K and f = u; or u is irreducible, L = K[x]/(u) and f = g.
 */
export interface Monogenic {
  readonly ring: Polynomials;
  readonly f: Poly;
  /** The degree of L over K. */
  readonly weight: number;
  /** The image of t under Frobenius, or zero if it is not known. */
  readonly image: Poly;
  /** The triangles of coprime monic divisors of f. */
  readonly lift: (divisors: readonly Poly[]) => Triangle[];
}

/**
 * An ideal of finite index, known by its reduced basis, or as a product of coprime radical triangles or monogenic pieces.
 * The stages pass such products to each other, and the basis is computed only if it is asked for.
 */
export interface CurveIdeal {
  readonly degree: number;
  basis: Staircase | undefined;
  readonly triangles: readonly Triangle[] | undefined;
  readonly pieces: readonly Monogenic[] | undefined;
}

export function fromBasis(P: Polynomials, basis: Staircase): CurveIdeal {
  let degree = 0;
  for (let i = 1; i < basis.length; i++) {
    degree += P.degree(lead(basis[i - 1])) * (basis[i].length - basis[i - 1].length);
  }
  return { degree, basis, triangles: undefined, pieces: undefined };
}

/** For rows that are reduced modulo u, so that one triangle is its own basis. */
export function fromTriangles(P: Polynomials, triangles: readonly Triangle[]): CurveIdeal {
  let degree = 0;
  for (const { u, g } of triangles) degree += P.degree(u) * (g.length - 1);
  const basis = triangles.length === 1 ? [[triangles[0].u], triangles[0].g] : undefined;
  return { degree, basis, triangles, pieces: undefined };
}

export function fromPieces(pieces: readonly Monogenic[]): CurveIdeal {
  let degree = 0;
  for (const { ring, f, weight } of pieces) degree += ring.degree(f) * weight;
  return { degree, basis: undefined, triangles: undefined, pieces };
}

/**
 * By Lazard's theorem the basis is c₀, c₁g₁, …, with each g monic in y. The triangles ⟨c(i−1)/c(i), g(i)⟩ are
 * the quotients of a filtration of R/a, and each g divides the later ones modulo its own u.
 */
export function layers(B: Bivariates, basis: Staircase): Triangle[] {
  const triangles: Triangle[] = [];
  for (let i = 1; i < basis.length; i++) {
    const c = lead(basis[i]);
    triangles.push({ u: B.polynomials.divide(lead(basis[i - 1]), c), g: B.divide(basis[i], c) });
  }
  return triangles;
}
