/** The residue field of a prime, as GF(p)[t]/(m) with the maps to it and back. */
import { FiniteScalars } from "../finite/scalars.js";
import { type Poly, Polynomials } from "../finite/univariate.js";
import { combineRows, type DenseMatrix, inverse, multiply } from "../linalg/dense.js";
import { PrimeCoordinates } from "../linalg/prime-coordinates.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { Random } from "../support/random.js";
import { checkDeadline } from "../support/watch.js";

/** Maps between a ring and a finite field that it has for a quotient. */
export interface ResidueMaps<E> {
  reduce(f: E): Poly;
  /** An element of the ring. */
  lift(residue: Poly): E;
}

/**
 * A residue field as a ring computes in it: a vector space over the ring's finite field k, or over the prime field
 * if it has none. A vector is packed as a polynomial, and the first vector of the basis is 1.
 */
export interface ResidueSpace<E> extends ResidueMaps<E> {
  /** Polynomials over k. */
  readonly constants: Polynomials;
  readonly dimension: number;
  multiply(u: Poly, v: Poly): Poly;
}

/** Its residues are elements of GF(p)[t]/(modulus). */
export interface SimpleExtension<E> extends ResidueMaps<E> {
  readonly modulus: readonly bigint[];
  /** The elements that these vectors of the space stand for. */
  fromVectors(vectors: readonly Poly[]): readonly Poly[];
}

/** A root t of the modulus that generates the field, by the coordinates over GF(p) of 1, t, t², … */
interface PowerBasis {
  readonly modulus: readonly bigint[];
  readonly powers: DenseMatrix;
  readonly inverse: DenseMatrix;
}

/**
 * For a dimension of 2 or more. `conway` is the modulus to use, if the field is small enough to have that one.
 * Otherwise it is the minimal polynomial of the second vector of the basis, or of a fixed other vector.
 */
export function simpleExtension<E>(space: ResidueSpace<E>, conway?: readonly bigint[]): SimpleExtension<E> {
  const below = new PrimeCoordinates(space.constants);
  const found = primitiveElement(space, below);
  const basis = conway ? changeModulus(found, conway, space.constants, below) : found;
  const { prime } = below;
  const above = new PrimeCoordinates(fieldOf(prime, basis.modulus));
  const fromVectors = (vectors: readonly Poly[]): Poly[] => {
    const spread = { width: basis.inverse.width, rows: vectors.map((v) => below.spread(v)) };
    return multiply(prime, spread, basis.inverse).rows.map((row) => above.gather(row));
  };
  return {
    modulus: basis.modulus,
    fromVectors,
    reduce: (f) => fromVectors([space.reduce(f)])[0],
    lift: (c) => space.lift(below.gather(combineRows(prime, above.spread(c), basis.powers))),
  };
}

function fieldOf({ layout, backend }: Polynomials, modulus: readonly bigint[]): Polynomials {
  return new Polynomials({ characteristic: layout.characteristic, modulus }, backend);
}

function powersOf(t: Poly, one: Poly, count: number, times: (u: Poly, v: Poly) => Poly): Poly[] {
  const powers = [one];
  while (powers.length < count) powers.push(times(powers[powers.length - 1], t));
  return powers;
}

/** At least half of the elements of a finite field generate it, so the search is short. */
function primitiveElement<E>(space: ResidueSpace<E>, coordinates: PrimeCoordinates): PowerBasis {
  const { constants: K, dimension } = space;
  const { prime } = coordinates;
  const n = dimension * K.layout.degree;
  checkLimit("the size of the maps of the residue field", 2 * n * n * prime.words, LIMITS.polynomialWords);
  const random = new Random(0);
  for (let t = K.x; ; t = K.random(dimension, random)) {
    checkDeadline();
    const rows = powersOf(t, K.one, n + 1, space.multiply).map((power) => coordinates.spread(power));
    const powers = { width: n, rows: rows.slice(0, n) };
    const inverted = inverse(prime, powers);
    if (!inverted) continue;
    // The coordinates of tⁿ in the lower powers are those of −(m − tⁿ).
    const tail = prime.subtract([], combineRows(prime, rows[n], inverted));
    const scalars = new FiniteScalars(prime);
    const digit = (i: number): bigint => BigInt(scalars.spell(prime.coefficient(tail, i)).numerators[0] ?? 0);
    return { modulus: [...Array.from({ length: n }, (_, i) => digit(i)), 1n], powers, inverse: inverted };
  }
}

/**
 * Passes to a root of Conway's polynomial. If k has such a modulus too, then some root has the generator of k for
 * its norm. That one is taken, so that k lies in all the residue fields of one degree in the same way.
 */
function changeModulus(
  basis: PowerBasis,
  conway: readonly bigint[],
  K: Polynomials,
  below: PrimeCoordinates,
): PowerBasis {
  const { prime } = below;
  const L = fieldOf(prime, basis.modulus);
  const [scalars, above] = [new FiniteScalars(L), new PrimeCoordinates(L)];
  const roots = L.equalDegree(L.fromCoefficients(conway.map((c) => scalars.integer(c))), 1, new Random(0))
    .map((factor) => scalars.negate(L.coefficient(factor, 0)))
    .sort((r, s) => L.compare(r, s));
  // The second vector over GF(p) is the generator of k. If k is prime, that vector is kept where it is a root itself.
  const second = above.gather(basis.inverse.rows[1]);
  const hasThatNorm = (root: Poly): boolean =>
    L.compare(scalars.power(root, (L.order - 1n) / (K.order - 1n)), second) === 0;
  const root = roots.find(K.layout.degree > 1 ? hasThatNorm : (r) => L.compare(r, second) === 0) ?? roots[0];
  const { width } = basis.powers;
  const rows = powersOf(root, L.one, width, (u, v) => L.multiply(u, v)).map((power) => above.spread(power));
  const powers = multiply(prime, { width, rows }, basis.powers);
  return { modulus: conway, powers, inverse: inverse(prime, powers)! };
}
