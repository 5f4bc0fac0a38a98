/**
 * What the backend calls. Every operation takes a field, the address of its operands and one integer, and
 * emits its results.
 */
import { allocate, clear, loadInt, loadWord, mark, release } from "machine";
import { packed } from "./bits/bits";
import { searchBits } from "./bits/search";
import { distinctDegree as searchDegrees } from "./factor/distinct-degree";
import { equalDegree as splitEqualDegree } from "./factor/equal-degree";
import { factorSmall } from "./factor/small";
import { BinaryField } from "./field/binary";
import { Extension } from "./field/extension";
import { Field } from "./field/field";
import { IntPrime } from "./field/int-prime";
import { reserveInverses } from "./field/inverses";
import { LimbPrime } from "./field/limb-prime";
import { TableField } from "./field/table";
import { Two } from "./field/two";
import { WideBinaryField } from "./field/wide-binary";
import { WordPrime } from "./field/word-prime";
import { greatest } from "./integers";
import { meterFor } from "./meter";
import { natural, operand } from "./operands";
import { derivative as derivativeOf, difference, makeMonic, product, sum } from "./poly/arithmetic";
import { divide as divideInPlace, remainder } from "./poly/divide";
import { gcd as gcdOf, gcdWithCofactor } from "./poly/gcd";
import { allocatePoly, emitPoly } from "./poly/poly";
import { reserveRoots } from "./poly/roots";
import { modulusOf } from "./residue/choose";
import { power } from "./residue/power";
import { raise } from "./residue/raise";
import { Staircase, StaircaseRing } from "./residue/staircase";
import { wordCutoffs } from "./tuning";
import { spend } from "./work";

export { cyclicBasis } from "./curve/cyclic";

/** Prepares fresh memory, and returns where the stack starts. */
export function initialize(): i32 {
  reserveRoots();
  reserveInverses();
  return mark();
}

/** The top of the stack. */
export function top(): i32 {
  return mark();
}

/**
 * Drops all above `floor`, and allocates room for operands there. Each call counts as work, so that a long run of
 * short ones is interrupted too.
 */
export function reserve(floor: i32, bytes: i32): i32 {
  release(floor);
  spend(greatest(bytes, 64));
  return allocate(bytes, 1);
}

/** Operand: p, in the words of a residue. The field keeps it. */
export function primeField(operands: i32): Field {
  const p = natural(operands, 0);
  if (p.bits > 32) return new LimbPrime(p);
  if (p.bits > 16) return new IntPrime(p);
  return loadWord(p.data) == 2 ? new Two(p) : new WordPrime(p, wordCutoffs(p.bits));
}

/** GF(2^k) for k ≤ 16, from the bits of its modulus. */
export function binaryField(two: Field, modulus: i32): Field {
  return new BinaryField(two, modulus);
}

/** GF(2^k) for k > 16. Operand: its modulus, which the field keeps. */
export function wideBinaryField(two: Field, operands: i32): Field {
  return new WideBinaryField(operand(two, operands, 0));
}

/** Operand: a monic irreducible of degree 2 or more. */
export function extensionField(base: Field, operands: i32): Field {
  return new Extension(operand(base, operands, 0));
}

/** Operand: a monic irreducible over GF(p), for a field of odd order below 256. It serves `factor` only. */
export function tableField(prime: Field, operands: i32): Field {
  return new TableField(operand(prime, operands, 0));
}

export function add(field: Field, operands: i32, _: i32): void {
  emitPoly(sum(operand(field, operands, 0), operand(field, operands, 1)), 0);
}

export function subtract(field: Field, operands: i32, _: i32): void {
  emitPoly(difference(operand(field, operands, 0), operand(field, operands, 1)), 0);
}

export function multiply(field: Field, operands: i32, _: i32): void {
  emitPoly(product(operand(field, operands, 0), operand(field, operands, 1)), 0);
}

export function monic(field: Field, operands: i32, _: i32): void {
  emitPoly(makeMonic(operand(field, operands, 0)), 0);
}

export function derivative(field: Field, operands: i32, _: i32): void {
  emitPoly(derivativeOf(operand(field, operands, 0)), 0);
}

/** Emits the remainder, and then the quotient if it is wanted. */
export function divide(field: Field, operands: i32, wantsQuotient: i32): void {
  const a = operand(field, operands, 0);
  const q = divideInPlace(a, operand(field, operands, 1));
  emitPoly(a, 0);
  if (wantsQuotient) emitPoly(q, 0);
}

/** Operands: f, and `count` moduli. Emits the remainder of f by each. */
export function remainders(field: Field, operands: i32, count: i32): void {
  const f = operand(field, operands, 0);
  for (let i = 1; i <= count; i++) emitPoly(remainder(f, operand(field, operands, i)), 0);
}

export function gcd(field: Field, operands: i32, _: i32): void {
  emitPoly(gcdOf(operand(field, operands, 0), operand(field, operands, 1)), 0);
}

/** Operands: a and m, with deg a < deg m. Emits their gcd g, and s with s·a ≡ g modulo m. */
export function extendedGcd(field: Field, operands: i32, _: i32): void {
  const m = operand(field, operands, 1);
  const cofactor = allocatePoly(field, m.length);
  emitPoly(gcdWithCofactor(operand(field, operands, 0), m, cofactor), 0);
  emitPoly(cofactor, 0);
}

/** Operands: f, an exponent ≥ 1, and a modulus of degree ≥ 1. */
export function powMod(field: Field, operands: i32, _: i32): void {
  const modulus = modulusOf(makeMonic(operand(field, operands, 2)));
  const residue = modulus.residueOf(operand(field, operands, 0));
  raise(modulus, residue, natural(operands, 1), false);
  emitPoly(modulus.view(residue), 0);
}

export function random(field: Field, _operands: i32, length: i32): void {
  const f = allocatePoly(field, length);
  field.randomize(f.data, length);
  emitPoly(f.trim(length), 0);
}

/** Operand: a monic square-free f of degree ≥ 2. Emits σ(x) modulo f or zero, then the parts of f by degree. */
export function distinctDegree(field: Field, operands: i32, bound: i32): void {
  searchDegrees(operand(field, operands, 0), bound);
}

/** Operands: f, and σ(x) modulo a multiple of f, or zero if that is not known. */
export function equalDegree(field: Field, operands: i32, degree: i32): void {
  const f = operand(field, operands, 0);
  const image = operand(field, operands, 1);
  splitEqualDegree(f, degree, image.length > 0 ? image : null, degree, meterFor(f));
}

/** Operand: f of a small degree ≥ 2. Emits its monic irreducible factors, tagged with their exponents. */
export function factor(field: Field, operands: i32, _: i32): void {
  const f = makeMonic(operand(field, operands, 0));
  if (field instanceof Two) searchBits(packed(f.data, f.length), f.degree, true);
  else factorSmall(f);
}

/**
 * Operands: an exponent, then the rows of f, then those of each element of a Gröbner basis, from N(x) up;
 * the last operand lists how many rows each of these has, in 32 bits. Emits the rows of the normal form of
 * f^exponent. For an exponent above 1 the basis ends in a monic element, and f is in normal form.
 */
export function normalForm(field: Field, operands: i32, last: i32): void {
  const counts = natural(operands, last);
  let rows = loadInt(counts.data);
  let next = 2 + rows;
  const staircase = new Staircase(operand(field, operands, next - 1));
  let height = 0;
  for (let at = counts.data + 8; at < counts.data + counts.bytes; at += 4) {
    height = loadInt(at) - 1;
    staircase.push(flatten(staircase, operands, next, height + 1, height + 1), height);
    next += height + 1;
  }
  const exponent = natural(operands, 0);
  const f = flatten(staircase, operands, 1, rows, greatest(rows, height));
  if (exponent.bits > 1) {
    power(new StaircaseRing(staircase, height), f, f, exponent);
    rows = height;
  } else {
    staircase.reduce(f, rows);
  }
  for (let j = 0; j < rows; j++) emitPoly(staircase.row(f, j), 0);
}

/** Allocates `slots` slots, of which the first `rows` hold the operands from `first` on. */
function flatten(staircase: Staircase, operands: i32, first: i32, rows: i32, slots: i32): i32 {
  const field = staircase.field;
  const bytes = staircase.slot * field.size;
  const flat = allocate(slots, bytes);
  clear(flat, slots * bytes);
  for (let j = 0; j < rows; j++) staircase.write(flat + j * bytes, operand(field, operands, first + j));
  return flat;
}
