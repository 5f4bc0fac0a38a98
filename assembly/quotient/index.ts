/**
 * Ideals of finite index in several variables, by linear algebra in their quotients. An ideal is a reduced basis and
 * its degree, and the monomials of other polynomials rise lexicographically: see ../groebner/exchange.ts.
 * The bases that are emitted are lexicographic.
 */
import { allocate, copy, mark, release } from "machine";
import { Field } from "../field/field";
import { Input, emitBasis, emitRows } from "../groebner/exchange";
import { claim } from "../groebner/memory";
import { LEXICOGRAPHIC, Monomials } from "../groebner/monomials";
import { TINY_BITS, TINY_WIEDEMANN_DEGREE, WIEDEMANN_DEGREE } from "../groebner/tuning";
import { annihilatorOf } from "../linalg/krylov";
import { Matrix } from "../linalg/matrix";
import { natural, operand } from "../operands";
import { product } from "../poly/arithmetic";
import { divide } from "../poly/divide";
import { emitPoly } from "../poly/poly";
import { FiniteAlgebra, claimMatrix } from "./algebra";
import { Module } from "./fglm";
import { negatedQuotientsBy } from "./negated-quotients";
import { cyclicBasisOf } from "./wiedemann";

function readAlgebra(input: Input): FiniteAlgebra {
  const basis = input.basis();
  return new FiniteAlgebra(basis, input.integer());
}

function lexicographic(input: Input): Monomials {
  return new Monomials(input.variables, LEXICOGRAPHIC);
}

function readElements(input: Input, algebra: FiniteAlgebra): Matrix {
  return algebra.classesOf(input.rows(lexicographic(input)));
}

function emitAnnihilator(monomials: Monomials, module: Module, vector: i32, bound: i32): void {
  const start = mark();
  emitBasis(module.annihilator(monomials, vector, module.span(bound), bound));
  release(start);
}

/** Operands: an ideal and an order. Emits its basis in that order. */
export function changeOrder(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  const monomials = input.monomials();
  const least = field.bits < TINY_BITS ? TINY_WIEDEMANN_DEGREE : WIEDEMANN_DEGREE;
  const isTried = monomials.order == LEXICOGRAPHIC && algebra.dimension >= least;
  const basis = isTried ? cyclicBasisOf(algebra, monomials) : null;
  if (basis) emitBasis(basis);
  else emitAnnihilator(monomials, new Module(algebra, 1, null), algebra.one(), algebra.dimension);
}

/**
 * Operands: an ideal and polynomials. Emits the ideal that they generate together. The basis may be a draft, which
 * need not be a Gröbner basis: its multiplication matrices then fail to commute, by elements of the ideal (Mourrain).
 */
export function finiteSum(field: Field, operands: i32, isDraft: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  const module = new Module(algebra, 1, null);
  const elements = readElements(input, algebra);
  const span = module.span(algebra.dimension);
  for (let i = 0; i < elements.height; i++) span.insert(elements.row(i), false);
  if (isDraft) algebra.insertCommutators(span);
  module.close(span, input.variables);
  emitBasis(module.annihilator(lexicographic(input), algebra.one(), span, algebra.dimension - span.rank));
}

/** Operands: an ideal and polynomials. Emits its colon by them. */
export function finiteColon(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  const elements = readElements(input, algebra);
  emitAnnihilator(
    lexicographic(input),
    new Module(algebra, elements.height, null),
    elements.data,
    algebra.dimension,
  );
}

/** Operands: two ideals. Emits their intersection. */
export function finiteIntersection(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const a = readAlgebra(input);
  const b = readAlgebra(input);
  const module = new Module(a, 1, new Module(b, 1, null));
  const one = claim(module.dimension, field.size);
  copy(one, a.one(), a.bytes);
  copy(one + a.bytes, b.one(), b.bytes);
  emitAnnihilator(lexicographic(input), module, one, module.dimension);
}

/** Operands: an ideal and polynomials. Emits their normal forms. */
export function finiteResidues(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  emitRows(algebra.polynomialsOf(readElements(input, algebra)));
}

/** Operands: an ideal ≠ ⟨1⟩, one polynomial and an exponent ≥ 1. Emits the normal form of the power. */
export function finitePower(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  const power = readElements(input, algebra);
  const exponent = natural(operands, input.operand());
  const base = algebra.matrixOf(power.data);
  const square = allocate(1, algebra.bytes);
  for (let i = exponent.bits - 2; i >= 0; i--) {
    const start = mark();
    algebra.matrixOf(power.data).combineRows(square, power.data);
    if (exponent.bit(i)) base.combineRows(power.data, square);
    else copy(power.data, square, algebra.bytes);
    release(start);
  }
  emitRows(algebra.polynomialsOf(power));
}

/** Operands: an ideal ≠ ⟨1⟩ and one polynomial. Emits the minimal polynomial of its class. */
export function finiteMinimalPolynomial(field: Field, operands: i32, _: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  emitPoly(annihilatorOf(algebra.matrixOf(readElements(input, algebra).data), algebra.one()), 0);
}

/**
 * Operands: an ideal a ≠ ⟨1⟩, one polynomial t, and `count` coprime factors whose product is its minimal
 * polynomial m. Emits a + ⟨f(t)⟩ for each factor f, which is the colon of a by (m / f)(t).
 */
export function finiteSplit(field: Field, operands: i32, count: i32): void {
  const input = new Input(field, operands);
  const algebra = readAlgebra(input);
  const t = algebra.matrixOf(readElements(input, algebra).data);
  const first = input.operand();
  let m = operand(field, operands, first);
  for (let i = 1; i < count; i++) m = product(m, operand(field, operands, first + i));
  const powers = claimMatrix(field, m.degree, algebra.dimension);
  copy(powers.data, algebra.one(), algebra.bytes);
  for (let i = 1; i < m.degree; i++) t.combineRows(powers.row(i), powers.row(i - 1));
  const monomials = lexicographic(input);
  const module = new Module(algebra, 1, null);
  const vector = allocate(1, algebra.bytes);
  for (let i = 0; i < count; i++) {
    const start = mark();
    const cofactor = divide(m.clone(), operand(field, operands, first + i));
    powers.rows(0, cofactor.length).combineRows(vector, cofactor.data);
    emitAnnihilator(monomials, module, vector, algebra.dimension - cofactor.degree);
    release(start);
  }
}

/** Operands: a monic m ≠ 1, w, and `count` more polynomials v in one variable. Emits each −v/w modulo m, if w is a unit. */
export function negatedQuotients(field: Field, operands: i32, count: i32): void {
  const quotients = negatedQuotientsBy(operand(field, operands, 1), operand(field, operands, 0));
  if (!quotients) return;
  for (let i = 0; i < count; i++) {
    const start = mark();
    emitPoly(quotients.of(operand(field, operands, 2 + i)), 0);
    release(start);
  }
}
