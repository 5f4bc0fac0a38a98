/**
 * Radical decomposition by gcds. The exponent of a prime ⟨p, h⟩ in a is the length of R/a there, which the
 * layers ⟨u, g⟩ of a add up to: each gives (the exponent of p in u)·(the exponent of h in g modulo p).
 */
import { factorSquareFree } from "../../finite/factor.js";
import { splitByExponent, squareFree } from "../../finite/square-free.js";
import type { Poly } from "../../finite/univariate.js";
import { power } from "../../support/power.js";
import { mapPortions } from "../../support/watch.js";
import { type Bivariate, type Bivariates, shifted } from "../../finite/bivariate.js";
import { groebnerBasis } from "./groebner.js";
import { layers, type Triangle } from "./ideal.js";
import { pieceInY, restrictions } from "./monogenic.js";
import type { Staircase } from "./normal-form.js";

/** A square-free u whose irreducible factors all have the same exponent in each layer. */
interface Stratum {
  readonly u: Poly;
  /** The layers in which that exponent is not 0, lowest first. */
  readonly stack: readonly { readonly g: Bivariate; readonly exponent: number }[];
}

type Collect = (triangle: Triangle, exponent: number) => void;

function strata(B: Bivariates, basis: Staircase): Stratum[] {
  const P = B.polynomials;
  const all = layers(B, basis);
  const result: Stratum[] = [];
  // The exponents in the layers sum to the one in the first polynomial of the basis.
  function refine(u: Poly, left: number, i: number, stack: Stratum["stack"]): void {
    if (left === 0) result.push({ u, stack });
    else if (i === all.length - 1) result.push({ u, stack: [...stack, { g: all[i].g, exponent: left }] });
    else {
      for (const { factor, exponent } of splitByExponent(P, u, all[i].u).parts) {
        refine(factor, left - exponent, i + 1, exponent > 0 ? [...stack, { g: all[i].g, exponent }] : stack);
      }
    }
  }
  for (const { factor, exponent } of squareFree(P, basis[0][0])) refine(factor, exponent, 0, []);
  return result;
}

/** The exact quotient of g by a monic h, modulo u. */
function quotientModulo(B: Bivariates, g: Bivariate, h: Bivariate, u: Poly): Bivariate {
  const rows: Poly[] = [];
  for (let k = g.length - h.length; k >= 0; k--) {
    rows[k] = g[k + h.length - 1] ?? [];
    g = B.modulo(B.subtract(g, shifted(B.scale(h, rows[k]), k)), u);
  }
  return rows;
}

/** Where the top layer has no repeated factor, the primes that a layer adds lie in it and in all above. */
function collectUnramified(B: Bivariates, { u, stack }: Stratum, collect: Collect): void {
  let exponent = 0;
  for (let i = stack.length - 1; i >= 0; i--) {
    const g = B.modulo(stack[i].g, u);
    exponent += stack[i].exponent;
    collect({ u, g: i > 0 ? quotientModulo(B, g, B.modulo(stack[i - 1].g, u), u) : g }, exponent);
  }
}

/** Over the residue field of each prime of u. There are few, unless the curve is inseparable in y. */
function collectByFibre(B: Bivariates, { u, stack }: Stratum, collect: Collect): void {
  const { primes } = factorSquareFree(B.polynomials, u);
  const restricted = stack.map(({ g }) => restrictions(B, g, primes));
  primes.forEach((p, i) => {
    const { ring, lift } = pieceInY(B, p, []);
    const multiply = (f: Poly, g: Poly): Poly => ring.multiply(f, g);
    // A single layer need not be raised to its exponent.
    const scale = stack.length === 1 ? stack[0].exponent : 1;
    const powers = stack.map(({ exponent }, j) =>
      power(ring.fromCoefficients(restricted[j][i]), exponent / scale, multiply),
    );
    for (const { factor, exponent } of squareFree(ring, powers.reduce(multiply)))
      collect(lift([factor])[0], exponent * scale);
  });
}

/** Coprime radical triangles by their exponent in the ideal with this basis. */
export function radicalParts(B: Bivariates, basis: Staircase): { exponent: number; triangles: Triangle[] }[] {
  const P = B.polynomials;
  const parts: { exponent: number; triangles: Triangle[] }[] = [];
  const collect: Collect = (triangle, exponent) => {
    const part = parts.find((part) => part.exponent === exponent);
    if (part) part.triangles.push(triangle);
    else parts.push({ exponent, triangles: [triangle] });
  };
  function collectStratum({ u, stack }: Stratum): void {
    const { g } = stack[stack.length - 1];
    let ramified = P.one;
    if (g.length > 2) ramified = P.degree(u) === 1 ? u : groebnerBasis(B, u, [g, B.derivativeInY(g)])[0][0];
    if (ramified.length < u.length) collectUnramified(B, { u: P.divide(u, ramified), stack }, collect);
    if (P.degree(ramified) > 0) collectByFibre(B, { u: ramified, stack }, collect);
  }
  mapPortions(strata(B, basis), ({ u }) => u.length, collectStratum);
  return parts.length > 1 ? parts.sort((a, b) => a.exponent - b.exponent) : parts;
}
