// A program written against release c72c377. It must type-check, and print client.txt, on every later release.
import {
  GF,
  QQ,
  ZZ,
  DedekindError,
  coordinateRing,
  functionField,
  numberField,
  polynomialRing,
  readFactorization,
  withWarnings,
} from "dedekind";
import type {
  Divisor,
  DivisorJSON,
  DivisorLike,
  DivisorTerm,
  Factorization,
  FunctionField,
  FunctionFieldElement,
  FunctionFieldIdeal,
  FunctionFieldOrder,
  FunctionLike,
} from "dedekind";
import type {
  NumberField,
  NumberFieldElement,
  NumberFieldIdeal,
  NumberLike,
  RingOfIntegers,
  Stage,
  Warning,
  WatchOptions,
} from "dedekind";
import { factorMany } from "dedekind/parallel";

const show = (...values: unknown[]): void => console.log(values.map(String).join(" | "));
function refusal(work: () => unknown): string {
  try {
    return `no error: ${work()}`;
  } catch (error) {
    return error instanceof DedekindError ? error.code : String(error);
  }
}

const K: FunctionField = functionField(GF(4), "w^3 = t^2 (t^2 + t + a)^2", {
  variables: ["t", "w"],
  backend: "wasm",
});
const [O, infinite]: FunctionFieldOrder[] = [K.maximalOrder(), K.infiniteOrder()];
const watch: WatchOptions = { timeoutMs: 60_000, onProgress: ({ stage }) => void (stage satisfies Stage) };
const equation: string = K.equation;
show(
  K,
  equation,
  K.degree,
  K.variables,
  K.field,
  K.backend,
  K.toLatex(),
  JSON.stringify(K),
  K.equals(K),
  O.functionField === K,
  infinite.isInfinite,
);
show(
  K.genus(watch),
  K.constantFieldDegree(),
  K.countPlaces(2),
  K.lPolynomial(),
  K.classNumber(),
  K.canonicalDivisor(),
  O.basis(),
  O.discriminant(),
);

const text: FunctionLike = "w/(t + 1)";
const f: FunctionFieldElement = K.element(text);
const a: FunctionFieldIdeal = O.ideal(f);
const factors: Factorization<FunctionFieldIdeal> = a.factor({ method: "intrinsic" });
const [P, Q]: FunctionFieldIdeal[] = [...K.places(1)];
show(
  factors,
  factors.verify(),
  factors.product().equals(a),
  a.inverse(),
  a.div(P).degree,
  a.pow(-2).norm(),
  a.isIntegral(),
  a.denominator(),
  a.divisor(),
);
show(
  P.below,
  P.ramification,
  P.degree,
  P.point().x,
  O.primesAbove("t + 1"),
  infinite.primesAbove("1/t"),
  a.radicalDecomposition(),
  [...K.places(2)].length,
);
show(
  f.inverse(),
  f.div("t").pow(-2),
  f.norm(),
  f.trace(),
  f.valuation(P),
  f.evaluate(P),
  f.ring === O,
  f.divisor().toLatex(),
);

const terms: DivisorLike = [{ place: P, multiplicity: 3 }, Q];
const D: Divisor = K.divisor(terms).sub(K.divisor(Q).mul(2n));
const first: DivisorTerm | undefined = D.at(0);
const multiplicities: number[] = D.map(({ multiplicity }) => multiplicity);
show(
  D,
  first?.place,
  multiplicities,
  D.degree,
  D.length,
  D.neg().add(D).equals([]),
  D.isEffective(),
  D.zeros(),
  D.poles(),
  D.dimension(),
  D.riemannRoch(),
);
const point = K.divisor(P).sub(Q);
show(
  point.isPrincipal(),
  point.mul(K.classNumber()).generator().divisor().equals(point.mul(K.classNumber())),
  point.mul(1001).reduce(Q),
  D.verify(),
);
const stored: DivisorJSON = f.divisor().toJSON();
show(JSON.stringify(stored), readFactorization(JSON.stringify(stored)).verify(), JSON.stringify(factors));

const L: NumberField = numberField("t^3 - t^2 - 2t - 8");
const Z: RingOfIntegers = L.maximalOrder();
const number: NumberLike = "(t^2 + t)/6";
const g: NumberFieldElement = L.element(number);
const b: NumberFieldIdeal = Z.ideal(g, 10);
const [discriminant, below]: bigint[] = [Z.discriminant(), Z.primesAbove(503).at(0)!.prime.below];
show(
  L,
  L.polynomial,
  L.variable,
  L.degree,
  L.discriminant(),
  discriminant,
  below,
  Z.basis(),
  g.inverse(),
  g.norm(),
  g.trace(),
  JSON.stringify(L),
);
show(
  b.factor(),
  b.norm(),
  b.denominator(),
  b.inverse(),
  Z.ideal(20).radicalDecomposition(),
  Z.ideal(2).norm(),
  JSON.stringify(Z.ideal(2).factor()),
);
show(
  polynomialRing(QQ).ideal("x^6 - 1").factor(),
  coordinateRing(QQ, "y^2 = x^3 + x").ideal("x (x - 2)").factor(),
  ZZ.ideal("2^128 + 1").factor(),
);

const warnings: Warning[] = [];
withWarnings(
  (warning) => warnings.push(warning),
  () => polynomialRing(GF(5)).ideal("[1, 0, 3, 1]"),
);
show(
  warnings.length,
  refusal(() => functionField(GF(5), "y^2 = x^2")),
  refusal(() => numberField("x^2 - 1")),
  refusal(() => f.div(0)),
  refusal(() => a.radical()),
);
const requests = [
  { field: 5, curve: "y^2 = x^3 + x^2", function: "y/x^2" },
  { numberField: "x^2 + 5", ideal: ["6"] },
  { field: 2, ring: "polynomial" as const, ideal: "x^3 + 1" },
];
for await (const answer of factorMany(requests, { jobs: 2 })) show(JSON.stringify(answer));
