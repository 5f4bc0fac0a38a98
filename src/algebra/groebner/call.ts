/** Calls of the kernels on polynomials in several variables: see assembly/groebner/exchange.ts. */
import { WORK_BYTES } from "../../../assembly/groebner/memory.js";
import { MAX_DEGREE } from "../../../assembly/groebner/monomials.js";
import type { Operation, Output, Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { DedekindError } from "../../support/errors.js";
import { Random } from "../../support/random.js";
import type { MonomialOrder } from "./monomials.js";
import type { BasisMonomials } from "./basis.js";

/** Polynomials with common monomials. Each is the list of its coefficients, held as a univariate one is. */
export interface Rows<Row = Poly> {
  readonly supportWords: Words;
  readonly rows: readonly Row[];
}

/** A basis as the kernels give and take it. */
export interface PackedBasis {
  readonly shape: BasisMonomials;
  readonly tails: readonly Poly[];
}

/** Gathers the operands of one call in turn, and then makes it. */
export class Call {
  private readonly integers: number[];
  private readonly operands: Words[] = [[]];

  constructor(
    private readonly P: Polynomials,
    private readonly variables: number,
  ) {
    this.integers = [variables];
  }

  integer(n: number): this {
    this.integers.push(n);
    return this;
  }

  words(operands: readonly Words[]): this {
    for (const operand of operands) this.operands.push(operand);
    return this;
  }

  rows({ supportWords, rows }: Rows): this {
    return this.integer(rows.length).words([supportWords]).words(rows);
  }

  basis({ shape, tails }: PackedBasis): this {
    return this.integer(shape.order)
      .words([shape.leadWords])
      .rows({ supportWords: shape.supportWords, rows: tails });
  }

  run(operation: Operation, parameter = 0): Output {
    this.operands[0] = as32Bits(this.integers);
    try {
      return this.P.runTagged(operation, this.operands, parameter, new Random(0));
    } catch (error) {
      if (!(error instanceof DedekindError && error.code === "LIMIT")) throw error;
      throw new DedekindError(
        "LIMIT",
        `the system would need more than ${WORK_BYTES} bytes of memory, or a total degree past ${MAX_DEGREE}`,
      );
    }
  }

  forRows(operation: Operation): Rows {
    const { results } = this.run(operation);
    return { supportWords: results[0], rows: results.slice(1) };
  }

  forBases(operation: Operation, order: MonomialOrder, parameter = 0): PackedBasis[] {
    const { results, tags } = this.run(operation, parameter);
    const bases: PackedBasis[] = [];
    for (let i = 0; i < results.length; i += 2 + tags[i + 1]) {
      const shape = { variables: this.variables, order, leadWords: results[i], supportWords: results[i + 1] };
      bases.push({ shape, tails: results.slice(i + 2, i + 2 + tags[i + 1]) });
    }
    return bases;
  }
}
