/** The paper's algorithms on a maximal order. They see Hermite forms only, and no factorization lies under them. */
import type { Polynomials } from "../../finite/univariate.js";
import { determinant } from "../../linalg/hermite.js";
import type { Matrix, Vector } from "../../rings/ring.js";
import { addMultiple, negate } from "../../rings/vectors.js";
import { distinctDegreeFactorization } from "../../paper/distinct-degree.js";
import type { FunctionRing, RadicalPart } from "../../paper/domain.js";
import { equalDegreeFactorization } from "../../paper/equal-degree.js";
import type { Stages } from "../../paper/factorization.js";
import { radicalDecomposition } from "../../paper/radical-decomposition.js";
import type { Random } from "../../support/random.js";
import type { HermiteForm, Forms } from "./forms.js";
import type { Frame } from "./frame.js";
import { type Ideals, ofForm, type OrderIdeal } from "./ideals.js";

/** What the stages by degree need of a base ring that is k[x]. */
export interface ConstantField<A> {
  readonly polynomials: Polynomials;
  readonly order: bigint;
  readonly x: A;
  /** By rising power, as constants. */
  coefficients(a: A): A[];
  /** Uniform among the elements of smaller degree than m. */
  randomBelow(m: A, random: Random): A;
}

/** Over a larger field a q-th power is taken from a table. */
const TABLE_ORDER = 16n;

/** The radical stage, and over a constant field the stages by degree too. */
export function intrinsicStages<A>(
  ideals: Ideals<A>,
  constants: ConstantField<A> | undefined,
  random: Random,
): Partial<Stages<OrderIdeal<A>>> {
  const formOf = (a: OrderIdeal<A>): HermiteForm<A> => (a.given ? ideals.plainForm(a) : ideals.form(a));
  const radical = (a: OrderIdeal<A>): RadicalPart<OrderIdeal<A>>[] =>
    radicalStage(ideals.forms, formOf(a)).map(({ ideal, exponent }) => ({ ideal: ofForm(ideal), exponent }));
  if (!constants) return { radicalDecomposition: radical };
  const stages = degreeStages(ideals.forms, constants, random);
  return {
    radicalDecomposition: radical,
    distinctDegree: (a) =>
      stages.distinctDegree(formOf(a)).map(({ ideal, degree }) => ({ ideal: ofForm(ideal), degree })),
    equalDegree: (a, d) => stages.equalDegree(formOf(a), d).map(ofForm),
  };
}

/** A fractional a is (a : O)/(O : a), a quotient of coprime integral ideals. */
function radicalStage<A>(forms: Forms<A>, a: HermiteForm<A>): RadicalPart<HermiteForm<A>>[] {
  const { base: A } = a.frame;
  const decompose = ({ frame, rows }: HermiteForm<A>, sign: number): RadicalPart<HermiteForm<A>>[] =>
    radicalDecomposition(frame, rows).map(({ ideal, exponent }) => ({
      ideal: forms.fromRows(frame, ideal, A.one),
      exponent: sign * exponent,
    }));
  if (A.isOne(a.denominator)) return decompose(a, 1);
  const poles = forms.inverse(
    forms.sum(a, forms.fromGenerators([{ numerator: [A.one], denominator: A.one }])),
  );
  return [...decompose(poles, -1).reverse(), ...decompose(forms.product(a, poles), 1)];
}

function degreeStages<A>(
  forms: Forms<A>,
  k: ConstantField<A>,
  random: Random,
): Omit<Stages<HermiteForm<A>>, "radicalDecomposition"> {
  const formOf = (frame: Frame<A>, rows: Matrix<A>): HermiteForm<A> =>
    forms.fromRows(frame, rows, frame.base.one);
  return {
    distinctDegree: ({ frame, rows }) =>
      distinctDegreeFactorization(functionRing(frame, rows[0][0], k, random), rows).map(
        ({ ideal, degree }) => ({
          ideal: formOf(frame, ideal),
          degree,
        }),
      ),
    equalDegree: ({ frame, rows }, d) =>
      equalDegreeFactorization(functionRing(frame, rows[0][0], k, random), rows, d).map((prime) =>
        formOf(frame, prime),
      ),
  };
}

/** z ↦ z^q modulo m. It is linear over k, so the images of the powers of x and of the basis give all others. */
function frobenius<A>(frame: Frame<A>, m: A, k: ConstantField<A>): (z: Vector<A>) => Vector<A> {
  const A = frame.base;
  const [x] = frame.power([k.x], k.order, m);
  const powers = [[A.one]];
  while (powers.length < A.size(m))
    powers.push([A.remainder(A.multiply(powers[powers.length - 1][0], x), m)]);
  const images = frame.principal(A.one).map((z) => frame.power(z, k.order, m));
  return (z) => {
    const scalars = A.multiplyMatrices(
      z.map((c) => k.coefficients(A.remainder(c, m))),
      powers,
    ).flat();
    return A.multiplyMatrices([scalars], images, m)[0];
  };
}

/** The order as the paper's stages see it, for the ideals that contain m. It is generated over k by x and its basis. */
function functionRing<A>(
  frame: Frame<A>,
  m: A,
  k: ConstantField<A>,
  random: Random,
): FunctionRing<Matrix<A>, Vector<A>> {
  const A = frame.base;
  let table: ((z: Vector<A>) => Vector<A>) | undefined;
  const raise = (z: Vector<A>, exponent: bigint, modulus: A): Vector<A> =>
    exponent === k.order && k.order > TABLE_ORDER
      ? (table ??= frobenius(frame, m, k))(z)
      : frame.power(z, exponent, modulus);
  return {
    order: k.order,
    coordinates: [[k.x], ...frame.principal(A.one).slice(1)],
    one: [A.one],
    sum: (a, b) => frame.sum(a, b),
    colon: (a, b) => frame.colon(a, b),
    radical: (a) => frame.radical(a),
    isUnit: (a) => frame.isUnit(a),
    degree: (a) => A.size(determinant(A, a)),
    adjoin: (a, elements) => frame.adjoin(a, elements),
    contains: (a, z) => frame.contains(a, [z]),
    add: (y, z) => addMultiple(A, y, A.one, z),
    subtract: (y, z) => addMultiple(A, y, negate(A, A.one), z),
    powMod: (a, z, exponent) => frame.reduce(a, raise(z, exponent, a[0][0])),
    randomResidue: (a) => a.map((row, i) => k.randomBelow(row[i], random)),
  };
}
