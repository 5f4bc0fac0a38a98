/**
 * Hasse derivatives with respect to x on a separable model. The one of order i of g is the coefficient of uⁱ in
 * g(x + u, Θ(u)), where Θ is the power series over the field itself with Θ(0) = θ and f(x + u, Θ) = 0.
 */
import type { Poly } from "../../finite/univariate.js";
import type { Elements } from "../../order/elements.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { Matrix, Vector } from "../../rings/ring.js";
import { derivative, negate } from "../../rings/vectors.js";
import type { CurveFunction } from "../jacobian/functions.js";

/** The derivatives of some polynomials in θ, by rising order from 0. None past `most` may be asked for. */
export function* hasseDerivatives(
  A: PolynomialBase,
  elements: Elements<Poly>,
  polynomials: Matrix<Poly>,
  most: number,
): Generator<CurveFunction[], never, undefined> {
  const { f, n } = elements.model;
  const zero = elements.of([]);
  const addProduct = (sum: CurveFunction, a: CurveFunction, b: CurveFunction): CurveFunction =>
    elements.isZero(a) || elements.isZero(b)
      ? sum
      : elements.canonical(elements.add(sum, elements.multiply(a, b)));
  const theta = elements.canonical(elements.of([A.zero, A.one]));
  const minusOne = elements.of([negate(A, A.one)]);
  const minusInverse = elements.canonical(elements.divide(minusOne, elements.of(derivative(A, f))));

  // powers[i][b] is the coefficient of uⁱ in Θᵇ, for b ≤ n.
  const powers = [[elements.of([A.one])]];
  for (let b = 1; b <= n; b++) powers[0].push(addProduct(zero, powers[0][b - 1], theta));

  const inTaylorForm = (g: Vector<Poly>): Matrix<Poly> => g.map((c) => taylorCoefficients(A, c, most + 1));
  /** The coefficient of the last power of u that `powers` has. */
  const lastOf = (shifted: readonly Matrix<Poly>[]): CurveFunction[] => {
    const { numerators, denominator } = elements.overOneDenominator(powers.flat());
    const scalars = shifted.map((g) =>
      powers.flatMap((row, i) => row.map((_, b) => g[b]?.[powers.length - 1 - i] ?? A.zero)),
    );
    return A.multiplyMatrices(scalars, numerators).map((g) =>
      elements.canonical(elements.of(g, denominator)),
    );
  };

  const [equation, wanted] = [inTaylorForm(f), polynomials.map(inTaylorForm)];
  yield lastOf(wanted);
  for (let i = 1; ; i++) {
    // First as if Θ had no term in uⁱ. That term then adds ∂f/∂θ times itself to the equation, which must be 0.
    const row = (powers[i] = [zero]);
    for (let b = 1; b <= n; b++) {
      row[b] = zero;
      for (let j = 0; j < i; j++) row[b] = addProduct(row[b], powers[i - j][b - 1], powers[j][1]);
    }
    const term = addProduct(zero, lastOf([equation])[0], minusInverse);
    for (let b = 1; b <= n; b++)
      row[b] = addProduct(row[b], elements.multiply(elements.of([A.integer(b)]), powers[0][b - 1]), term);
    yield lastOf(wanted);
  }
}

/** The first coefficients in u of c(x + u). They are the digits of c(T) in the key T − x. */
function taylorCoefficients(A: PolynomialBase, c: Poly, count: number): Poly[] {
  const { P } = A;
  return A.size(c) < 1 ? [c] : A.expand(P.split(c, P.words), [[negate(A, P.x), A.one]], count);
}
