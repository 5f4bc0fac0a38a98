/** Dense linear algebra over the finite field K of a ring P = K[x]. Each function is one call of the kernels. */
import {
  matrixAnnihilator,
  matrixCharacteristic,
  matrixDeterminant,
  matrixEchelon,
  matrixNullSpace,
  matrixProduct,
  matrixProfile,
  matrixSolution,
  matrixTranspose,
} from "../../assembly/linalg/index.js";
import type { Operation, Output } from "../backend/backend.js";
import { as32Bits } from "../backend/words.js";
import type { Poly, Polynomials } from "../finite/univariate.js";

/** A row is packed as the polynomial whose coefficient of x^j is its entry j, so it has no trailing zeros. */
export interface DenseMatrix {
  readonly width: number;
  readonly rows: readonly Poly[];
}

/** The nonzero rows of a reduced row echelon form. */
export interface EchelonForm extends DenseMatrix {
  /** The column of the first nonzero entry of each row, rising. */
  readonly pivots: readonly number[];
}

/** Runs the one kernel that `twin` holds under its name. */
function run(
  P: Polynomials,
  twin: Record<string, Operation>,
  matrices: readonly DenseMatrix[],
  parameter?: number,
): Output {
  const operation = P.backend.kernels(twin)[Object.keys(twin)[0]];
  const shapes: Poly[] = [as32Bits(matrices.flatMap((a) => [a.rows.length, a.width]))];
  return P.runTagged(operation, shapes.concat(...matrices.map((a) => a.rows)), parameter);
}

export function identity(P: Polynomials, n: number): DenseMatrix {
  const unit = (i: number): Poly => new Array<number>(i * P.words).fill(0).concat(P.one);
  return { width: n, rows: Array.from({ length: n }, (_, i) => unit(i)) };
}

export function transpose(P: Polynomials, a: DenseMatrix): DenseMatrix {
  return { width: a.rows.length, rows: run(P, { matrixTranspose }, [a]).results };
}

/** For b with as many rows as a has columns. */
export function multiply(P: Polynomials, a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return { width: b.width, rows: run(P, { matrixProduct }, [a, b]).results };
}

/** vector·a. */
export function combineRows(P: Polynomials, vector: Poly, a: DenseMatrix): Poly {
  return multiply(P, { width: a.rows.length, rows: [vector] }, a).rows[0];
}

export function echelonForm(P: Polynomials, a: DenseMatrix): EchelonForm {
  const { results, tags } = run(P, { matrixEchelon }, [a]);
  return { width: a.width, rows: results, pivots: tags };
}

/** The indices of the rows that do not depend on earlier ones, rising. Their number is the rank. */
export function independentRows(P: Polynomials, a: DenseMatrix): number[] {
  return run(P, { matrixProfile }, [a]).tags.sort((i, j) => i - j);
}

/** A basis of the v with a·vᵀ = 0. Each ends in a 1, at a column where the others are 0; these columns rise. */
export function nullSpace(P: Polynomials, a: DenseMatrix): DenseMatrix {
  return { width: a.width, rows: run(P, { matrixNullSpace }, [a]).results };
}

/** The same for the v with v·a = 0, the relations among the rows. */
export function leftNullSpace(P: Polynomials, a: DenseMatrix): DenseMatrix {
  return { width: a.rows.length, rows: run(P, { matrixNullSpace }, [a], 1).results };
}

/** An x with a·x = b, if there is one, for b with as many rows as a. */
export function solve(P: Polynomials, a: DenseMatrix, b: DenseMatrix): DenseMatrix | undefined {
  const { results } = run(P, { matrixSolution }, [a, b]);
  return results.length > 0 ? { width: b.width, rows: results.slice(1) } : undefined;
}

/** For a square matrix; undefined if it is singular. */
export function inverse(P: Polynomials, a: DenseMatrix): DenseMatrix | undefined {
  return solve(P, a, identity(P, a.width));
}

export function determinant(P: Polynomials, a: DenseMatrix): Poly {
  return run(P, { matrixDeterminant }, [a]).results[0];
}

/** det(x − a). */
export function characteristicPolynomial(P: Polynomials, a: DenseMatrix): Poly {
  return run(P, { matrixCharacteristic }, [a]).results[0];
}

/** The monic f of least degree with vector·f(a) = 0, for a square matrix. */
export function annihilator(P: Polynomials, a: DenseMatrix, vector: Poly): Poly {
  return run(P, { matrixAnnihilator }, [a, { width: a.width, rows: [vector] }]).results[0];
}
