/**
 * How polynomials in several variables enter and leave the kernels. Monomials travel as a word for each exponent.
 * Dense rows are a list of monomials and then a list of coefficients for each row; a basis is its leading monomials
 * and then the rows of its tails. Operand 0 lists the number of variables and all other integers, in 32 bits.
 */
import { copyRows, emit, loadInt, mark, quotient, release } from "machine";
import { Field } from "../field/field";
import { emitMatrix, readMatrix } from "../linalg/matrix";
import { natural } from "../operands";
import { MonicBasis } from "./basis";
import { afford, claim, intAt } from "./memory";
import { Monomials } from "./monomials";
import { MonomialRows } from "./sparse";

/** Takes the operands of a call in turn. */
export class Input {
  readonly variables: i32;
  private nextInteger: i32 = 1;
  private nextOperand: i32 = 1;

  constructor(
    private readonly field: Field,
    private readonly operands: i32,
  ) {
    this.variables = loadInt(loadInt(operands));
  }

  integer(): i32 {
    return intAt(loadInt(this.operands), this.nextInteger++);
  }

  /** The index of the next operand, for one of another kind. */
  operand(): i32 {
    return this.nextOperand++;
  }

  /** Its integer is the order. */
  monomials(): Monomials {
    return new Monomials(this.variables, this.integer());
  }

  /** Their integer is the number of rows. */
  rows(monomials: Monomials): MonomialRows {
    const height = this.integer();
    const width = quotient(natural(this.operands, this.nextOperand).bytes, 2 * this.variables);
    const support = this.monomialList(monomials, width);
    afford(height, width * this.field.size);
    const matrix = readMatrix(this.field, this.operands, this.nextOperand, height, width);
    this.nextOperand += height;
    return new MonomialRows(monomials, support, matrix);
  }

  /** Its integers are the order and the number of polynomials. */
  basis(): MonicBasis {
    const monomials = this.monomials();
    const leads = this.monomialList(monomials, intAt(loadInt(this.operands), this.nextInteger));
    return new MonicBasis(leads, this.rows(monomials));
  }

  private monomialList(monomials: Monomials, count: i32): i32 {
    const exponents = natural(this.operands, this.operand()).data;
    const list = claim(count, monomials.bytes);
    for (let i = 0; i < count; i++)
      monomials.read(list + i * monomials.bytes, exponents + 2 * i * this.variables);
    return list;
  }
}

function emitMonomials(monomials: Monomials, list: i32, count: i32, tag: i32): void {
  const start = mark();
  const bytes = 2 * monomials.variables;
  const exponents = claim(count, bytes);
  copyRows(exponents, bytes, list + 4, monomials.bytes, bytes, count);
  emit(exponents, count * bytes, tag);
  release(start);
}

/** The monomials are tagged with the number of rows. In the caller's arrays, a word takes up to 8 bytes. */
export function emitRows(rows: MonomialRows): void {
  const matrix = rows.matrix;
  afford(4 * matrix.height, matrix.stride);
  afford(matrix.width, 8 * rows.monomials.variables);
  emitMonomials(rows.monomials, rows.support, matrix.width, matrix.height);
  emitMatrix(matrix);
}

export function emitBasis(basis: MonicBasis): void {
  emitMonomials(basis.tails.monomials, basis.leads, basis.count, 0);
  emitRows(basis.tails);
}
