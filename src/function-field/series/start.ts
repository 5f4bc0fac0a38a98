/**
 * The first terms of x and θ at a place, from which Newton's method on the model can go on.
 *
 * Over a singular point that takes many terms, and they come from a regular model of the completion. With the
 * ramification index e, the residual degree f over p, and an integral z whose residue generates the residue field,
 * the zⁱtʲ for i < f and j < e are a basis of the completed local ring over that of p. Written in this basis, tᵉ and
 * z^f give two equations in x and z whose Jacobian is a unit, and θ becomes a polynomial in x, z and t.
 */
import { type Poly, ZERO } from "../../finite/univariate.js";
import { divideRows, hermite } from "../../linalg/hermite.js";
import type { AlgebraicElement } from "../../order/elements.js";
import type { Prime } from "../../order/local/prime.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { Matrix, Vector } from "../../rings/ring.js";
import { monomial, multiplyModulo, negate } from "../../rings/vectors.js";
import { Random } from "../../support/random.js";
import { type Equation, type SeriesPoint, SeriesRoot, sumOfLayers } from "./newton.js";
import type { SeriesRing } from "./ring.js";

/** To this precision, for a place of the model over A with the uniformizer t. */
export function firstTerms(
  A: PolynomialBase,
  prime: Prime<Poly>,
  t: AlgebraicElement<Poly>,
  ring: SeriesRing,
  precision: number,
): SeriesPoint {
  const { at, psi, branch } = prime;
  const constant = (residue: Poly): Poly => ring.F.fromCoefficients([residue]);
  const x = constant(A.remainder(A.P.x, at.prime));
  if (precision === 1) {
    const R = at.residues.polynomials;
    return { x, y: constant(R.remainder(R.x, psi)), precision };
  }
  const z = residueGenerator(prime);
  const [first, second, theta] = regularModel(A, prime, t, branch.lift(z), precision);
  const root = new SeriesRoot(ring, [first, second], 0, { x, y: constant(z), precision: 1 }).to(precision);
  const layers = theta.map((layer) => ring.embed(layer));
  return { ...root, y: sumOfLayers(ring, ring.values(layers, root.x, root.y, precision), precision) };
}

/** A residue other than 0 that generates the residue field over that of p: no lesser power of Frobenius fixes it. */
function residueGenerator({ at, branch: { mu }, degree }: Prime<Poly>): Poly {
  const { ground, psi } = mu;
  const generates = (z: Poly): boolean => {
    for (let i = 1, conjugate = z; i < degree / at.residues.degree; i++) {
      conjugate = ground.powMod(conjugate, at.residues.polynomials.order, psi);
      if (ground.compare(conjugate, z) === 0) return false;
    }
    return true;
  };
  const random = new Random(0);
  for (let z = ground.one; ; z = ground.random(ground.degree(psi), random)) if (generates(z)) return z;
}

/** The equations of tᵉ and of z^f, and θ. All three hold to this order at the place. */
function regularModel(
  A: PolynomialBase,
  { at, branch, ramification: e }: Prime<Poly>,
  t: AlgebraicElement<Poly>,
  z: AlgebraicElement<Poly>,
  precision: number,
): Equation[] {
  const f = branch.mu.degree / e;
  // An integral element is held as p^shift times itself, which is a polynomial in θ modulo the branch's key.
  const shift = Math.max(Math.ceil(branch.mu.depth / e), ...[t, z].map((g) => at.valuation(g.denominator)));
  const digits = Math.max(Math.ceil(precision / e), 2);
  const [unit, modulus] = [at.power(shift), at.power(digits + 2 * shift)];
  const key = branch.approximant(e * (digits + 2 * shift));
  const held = ({ numerator, denominator }: AlgebraicElement<Poly>): Vector<Poly> =>
    multiplyModulo(A, numerator, [A.divide(unit, denominator)], key, modulus);
  const times = (u: Vector<Poly>, v: Vector<Poly>): Vector<Poly> =>
    A.divideEach(multiplyModulo(A, u, v, key, modulus), unit);

  const [heldT, heldZ] = [held(t), held(z)];
  const products: Vector<Poly>[] = [[unit]];
  for (let i = 1; i <= e * f; i++)
    products.push(i < f ? times(products[i - 1], heldZ) : times(products[i - f], heldT));
  const [basis, powerOfT] = [products.slice(0, -1), products[e * f]];
  const minusTheta = held({ numerator: [ZERO, negate(A, A.one)], denominator: A.one });
  const targets = [powerOfT, times(basis[f - 1], heldZ), minusTheta];
  const [first, second, theta] = cancellations(A, basis, targets, at.power(digits + shift)).map((c) =>
    Array.from({ length: e }, (_, j) => c.slice(j * f, (j + 1) * f)),
  );
  return [[...first, [A.one]], [[...second[0], A.one], ...second.slice(1)], theta];
}

/** For each target in the span of n rows of length n, some c with target + c·rows = 0 modulo m. */
function cancellations(A: PolynomialBase, rows: Matrix<Poly>, targets: Matrix<Poly>, m: Poly): Poly[][] {
  const n = rows.length;
  const pair = (left: Vector<Poly>, right: Vector<Poly>): Poly[] =>
    Array.from({ length: 2 * n }, (_, j) => (j < n ? left[j] : right[j - n]) ?? ZERO);
  const graph = rows.map((row, i) => pair(monomial(A, A.one, i), row));
  const wanted = targets.map((target) => pair([], A.remainderEach(target, m)));
  return divideRows(A, wanted, hermite(A, graph, 2 * n, m), m).remainders.map((row) => row.slice(0, n));
}
