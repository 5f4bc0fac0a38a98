/**
 * What each method is expected to take, in steps of about a nanosecond of WebAssembly. The figures are fitted to
 * timings, to within a factor of two or three. They decide which method runs and what is refused, never an answer.
 */
import type { FieldSize } from "../../support/scalars.js";
import type { Curve } from "../curve.js";
import type { CyclicCover } from "./cover.js";
import type { Polygon } from "./polygon.js";
import { workingPrecision } from "./trace-formula.js";

/** Below this, choosing a method costs more than it can save. */
export const NEGLIGIBLE = 4e5;

/** The longest work whose only result may be a refusal. */
export const BRIEF = 2e8;

/** The most memory for a method's tables, in bytes. */
const MEMORY = 2 ** 29;

/** A finite field or a Galois ring: the number of coordinates of an element, and the bits of each. */
interface Size {
  readonly degree: number;
  readonly bits: number;
}

function ringSize({ characteristic, degree }: FieldSize, precision: number): Size {
  return { degree, bits: precision * Math.log2(Number(characteristic)) };
}

/** In characteristic 2 the coordinates are packed, and an element is as quick as one residue of its length. */
function fieldSize(field: FieldSize): Size {
  return field.characteristic === 2n ? { degree: 1, bits: field.degree } : ringSize(field, 1);
}

const digits = ({ bits }: Size): number => Math.ceil(bits / 16);
const bytes = (size: Size): number => 2 * digits(size) * size.degree;

/** A product of polynomials, whose result has this length. Past the longest exact transform, it is Karatsuba's. */
function product(size: Size, length: number): number {
  const points = length * (2 * size.degree - 1);
  const longest = size.bits > 14 ? 2 ** 14 : 2 ** 18;
  return 500 + 20 * digits(size) * points * Math.max(1, points / longest) ** 0.6;
}

/** One term of a product of matrices. */
function term(size: Size): number {
  return (size.bits > 32 ? 0.3 * digits(size) ** 2 : size.bits > 16 ? 0.5 : 0.1) * size.degree ** 2;
}

/** The norm of a matrix, and the traces of its powers. */
function traces(size: Size, n: number, count: number): number {
  const products = 1.5 * Math.log2(size.degree) + Math.max(2 * Math.sqrt(count) - 2.5, 0);
  // Besides the powers in the kernel, there are two copies in arrays, at 8 bytes for a word.
  const tables = n * n * bytes(size) * (products + 12);
  return tables > MEMORY
    ? Infinity
    : 1e5 + products * n ** 3 * term(size) + n * n * (40 + 4 * count) * bytes(size);
}

/** Over the extension of degree m: the tables, and a power of y modulo the fibre over one x in each orbit. */
export function counting({ base, n, finite }: Curve, m: number): number {
  const { degree, bits } = ringSize(base.P.layout, 1);
  const terms = finite.model.f.reduce((sum, row) => sum + base.size(row) + 1, 0);
  const fibre = 2.5 * (n + 2) ** 2 * bits * degree * m + 5 * terms;
  const order = 2 ** (bits * degree * m);
  const cacheMisses = 1 + Math.sqrt(order / 2 ** 22);
  return 5e4 + order * (20 + 6 * degree * m + fibre / m) * cacheMisses;
}

export function schoof(field: FieldSize, ell: number): number {
  const size = fieldSize(field);
  return 3e4 + (ell > 2 ? (1.7 * size.bits * size.degree + 7 * ell + 50) * 2 * product(size, ell * ell) : 0);
}

export function cartierManin({ curve: { base }, locus }: CyclicCover, genus: number): number {
  return 1e5 + genus * Number(base.P.layout.characteristic) * (8 + 2.5 * base.size(locus));
}

export function kedlaya({ curve: { base }, r, locus }: CyclicCover, terms: number, count: number): number {
  const size = ringSize(base.P.layout, terms);
  const d = base.size(locus);
  const longest = Number(base.P.layout.characteristic) * d * (terms - 1 / r);
  if (4 * longest * bytes(size) > MEMORY) return Infinity;
  const reductions = d * (terms - 1) * (terms + 6) * product(size, 2 * d);
  const setUp = 1e5 + (100 + 30 * size.degree) * product(size, 1);
  return (
    setUp +
    (r - 1) * ((terms / 2 + 2) * product(size, longest) + reductions) +
    traces(size, (r - 1) * d, count)
  );
}

export function traceFormula(field: FieldSize, polygon: Polygon, precision: number, count: number): number {
  const p = Number(field.characteristic);
  let cost = 1e6;
  for (let s = 1; s <= precision; s++) {
    const wide = ringSize(field, workingPrecision(p, polygon, s, precision));
    const [rows, columns] = [p * s * polygon.height, p * s * polygon.width];
    const row = 300 * polygon.height + columns * (polygon.terms.length + 2 * polygon.height) * 2 * term(wide);
    cost += rows * row + traces(ringSize(field, precision), polygon.points(s), count);
  }
  return cost;
}

/** One addition among many in a Jacobian. The kernels are quickest on residues and bits that fit a register. */
export function addition(field: FieldSize, genus: number, isHyperelliptic: boolean): number {
  const size = fieldSize(field);
  const isSmall = size.degree === 1 && size.bits <= (field.characteristic === 2n ? 16 : 32);
  const weight = isSmall ? 1 : 4 + bytes(size) / 4;
  if (!isHyperelliptic) return (isSmall ? 3500 : 10000) * genus ** 2 * weight;
  return genus > 1 ? 900 * genus * weight ** 0.8 : 600 * weight ** 0.5;
}

/** Setting up a group, and a few multiples by numbers of its size. */
export function multiples(addition: number, groupBits: number): number {
  return 5e5 + addition * (200 + 8 * groupBits);
}

/** Baby steps and giant steps through so many runs of candidates, and then a look at each that is left. */
export function search(addition: number, runs: number, length: number, survivors: number): number {
  return (runs + survivors) * (2e4 + 2 * addition) + 1.5 * Math.sqrt(runs * length) * (addition + 200);
}

/** So many Riemann–Roch spaces of about the degree of the genus. */
export function spaces({ n }: Curve, genus: number, count: number): number {
  return count * n * n * (1e4 + 50 * n * genus);
}
