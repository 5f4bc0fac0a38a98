/** Products with many like terms, by Kronecker's substitution of powers of y for all variables but the first. */
import type { Scalars, Term } from "../support/scalars.js";
import { degreesOf, type VectorTerm } from "../support/terms.js";

/** How many monomials have at most these degrees. */
export const box = (degrees: readonly number[]): number => degrees.reduce((size, d) => size * (d + 1), 1);

function packed<C>({ exponents, coefficient }: VectorTerm<C>, degrees: readonly number[]): Term<C> {
  let y = 0;
  for (let i = degrees.length - 1; i > 0; i--) y = y * (degrees[i] + 1) + exponents[i];
  return { x: exponents[0], y, coefficient };
}

function unpacked<C>({ x, y, coefficient }: Term<C>, degrees: readonly number[]): VectorTerm<C> {
  if (degrees.length === 2) return { exponents: [x, y], coefficient };
  const exponents = [x];
  for (let i = 1; i < degrees.length; i++) {
    exponents.push(y % (degrees[i] + 1));
    y = Math.floor(y / (degrees[i] + 1));
  }
  return { exponents, coefficient };
}

/** One pair of terms costs about as much as this many monomials of a dense product. */
const SMALL_BOX_RATIO = 8;
/** Past this many monomials, a dense product may take no more memory than the pairs would. */
const SMALL_BOX = 2 ** 16;

/** For f and g with each monomial once. Undefined where the pairs of terms are few beside the monomials that fg can have. */
export function denseProduct<C>(
  f: readonly VectorTerm<C>[],
  g: readonly VectorTerm<C>[],
  scalars: Scalars<C>,
): VectorTerm<C>[] | undefined {
  const count = f[0].exponents.length;
  const ofG = degreesOf(g, count);
  const degrees = degreesOf(f, count).map((degree, i) => degree + ofG[i]);
  const [pairs, size] = [f.length * g.length, box(degrees)];
  if (size > (size > SMALL_BOX ? pairs : SMALL_BOX_RATIO * pairs)) return undefined;
  const pack = (h: readonly VectorTerm<C>[]): Term<C>[] => h.map((term) => packed(term, degrees));
  const left = pack(f);
  return scalars.product(left, f === g ? left : pack(g)).map((term) => unpacked(term, degrees));
}
