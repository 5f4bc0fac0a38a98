/** Lexicographic bases m(x), y + g(x), z + h(x), …, as the list of m, g, h, … in k[x]. */
import { type Poly, type Polynomials, ZERO } from "../../finite/univariate.js";
import type { BasisMonomials } from "../groebner/basis.js";
import type { PackedBasis } from "../groebner/call.js";
import { LEXICOGRAPHIC } from "../groebner/monomials.js";

/** The shape of such a basis, or for degree 0 that of the unit ideal. Its support is its whole staircase. */
export function cyclicShape(variables: number, degree: number): BasisMonomials {
  const leadWords = new Array<number>(degree > 0 ? variables ** 2 : variables).fill(0);
  for (let at = 0; at < leadWords.length; at += variables + 1) leadWords[at] = at > 0 ? 1 : degree;
  const supportWords = new Array<number>(variables * degree).fill(0);
  for (let e = 1; e < degree; e++) supportWords[variables * e] = e;
  return { variables, order: LEXICOGRAPHIC, leadWords, supportWords };
}

export function cyclicBasis(P: Polynomials, [m, ...others]: readonly Poly[]): PackedBasis {
  const degree = P.degree(m);
  const tails = degree > 0 ? [P.slice(m, 0, degree * P.words), ...others] : [ZERO];
  return { shape: cyclicShape(others.length + 1, degree), tails };
}

/** The tail of polynomial i of a lexicographic basis, if it is in x alone: variable k, before which all are constants. */
export function tailInX(P: Polynomials, { shape, tails }: PackedBasis, i: number, k = 0): Poly {
  const { supportWords, variables } = shape;
  const count = P.degree(tails[i]) + 1;
  if (count === 0 || supportWords[variables * (count - 1) + k] === count - 1) return tails[i];
  const coefficients = new Array<Poly>(supportWords[variables * (count - 1) + k] + 1).fill(ZERO);
  for (let j = 0; j < count; j++) coefficients[supportWords[variables * j + k]] = P.coefficient(tails[i], j);
  return P.fromCoefficients(coefficients);
}

/** Polynomial k of a lexicographic basis of finite index, if the variables before variable k are constants. */
export function eliminant(P: Polynomials, a: PackedBasis, k = 0): Poly {
  const degree = a.shape.leadWords[k * a.shape.variables + k];
  return P.concatenate([tailInX(P, a, k, k), P.one], degree * P.words);
}
