// A program written against version 0.1.0. It must type-check, and print client.txt, on every later release.
import * as all from "dedekind";
import {
  GF,
  QQ,
  ZZ,
  DedekindError,
  coordinateRing,
  polynomialRing,
  readFactorization,
  readField,
  withTimeout,
} from "dedekind";
import type {
  CoordinateRing,
  DedekindDomain,
  FactorOptions,
  Factorization,
  FactorizationJSON,
  FiniteField,
  Ideal,
  IntegerIdeal,
  Progress,
  RadicalDecomposition,
  RingElement,
  Steps,
} from "dedekind";
import { factorMany } from "dedekind/parallel";

const show = (...values: unknown[]): void => console.log(values.map(String).join(" | "));
function refusal(work: () => unknown): string {
  try {
    return `no error: ${work()}`;
  } catch (error) {
    return error instanceof DedekindError ? `${error.code} ${error.position ?? ""}` : String(error);
  }
}

const k: FiniteField = GF(9, { modulus: "i^2 + 1", generator: "i" });
const R: CoordinateRing = coordinateRing(k, "v^3 + v = u^4", { variables: ["u", "v"], backend: "js" });
const a: Ideal = R.ideal("(u^2 + i)^2 (v - u) u");
const stages = new Set<string>();
const options: FactorOptions = {
  seed: 7,
  method: "intrinsic",
  timeoutMs: 60_000,
  onProgress: ({ stage }: Progress) => void stages.add(stage),
};
const factors: Factorization = a.factor(options);
show(
  R,
  R.field,
  R.variables,
  R.equation,
  R.backend,
  R.toLatex(),
  JSON.stringify(R),
  k.order,
  k.characteristic,
  [...stages],
);
show(
  factors,
  factors.length,
  factors.verify(),
  factors.product().equals(a),
  factors.ideal.degree,
  factors.toLatex(),
);

const p = factors.at(0)!.prime;
const b = R.ideal([1, 1], "v^3 + v - 1").mul(p.pow(2));
const generators: RingElement[] = p.generators;
show(
  generators,
  p.point().x,
  p.point().y,
  p.isPrime(),
  a.valuation(p),
  p.residueRingSize(),
  p.toLatex(),
  JSON.stringify(p),
);
show(
  a.add(b),
  a.colon(b).degree,
  a.intersect(b).degree,
  a.radical().degree,
  a.norm(),
  R.ideal(...a.twoGenerators()).equals(a),
);
show(
  p.contains(a),
  p.divides(a),
  a.isZero(),
  a.isUnit(),
  a.isRadical(),
  a.isSmooth(2),
  a.reduce("v^9"),
  b.powMod("u + v", 100n),
);
const radical: RadicalDecomposition = a.radicalDecomposition();
const steps: Steps = a.steps();
const [part] = a.radical().distinctDegreeFactorization();
show(
  radical,
  radical.verify(),
  steps.parts.map((g) => g.parts.map((h) => h.primes.length)),
  part.degree,
  part.ideal.equalDegreeFactorization(part.degree),
);
const f = R.element("u v + i");
show(
  f.add(1).sub("u").mul(f).neg().pow(3),
  f.equals("i + v u"),
  f.isZero(),
  R.element("u").valuation(p),
  f.coefficients().join(";"),
);
show(R.primesAbove("u"), [...R.primesOfDegree(1)].length, R.randomPrime(3, { seed: 1 }).degree, R.equals(R));

const stored: FactorizationJSON = factors.toJSON();
show(JSON.stringify(stored), readFactorization(JSON.stringify(stored)).verify());
show(polynomialRing(readField("F_5"), { variable: "t" }).ideal("t^7 + t^3").factor());
show(coordinateRing(QQ, "y^2 = x^3 + x").ideal("x (x - 1/2)").radicalDecomposition());
const n: IntegerIdeal = ZZ.ideal("2^64 + 1").mul(12);
const norm: bigint = n.norm();
show(n.factor(), n.radicalDecomposition(), n.generators, norm, JSON.stringify(n.factor()));

const powersOfTwo: DedekindDomain<number> = {
  sum: Math.min,
  colon: (m, n) => m - n,
  radical: (m) => Math.min(m, 1),
  isUnit: (m) => m === 0,
};
show(JSON.stringify(all.radicalDecomposition(powersOfTwo, 5)), all.radicalDecomposition<Ideal>(R, a).length);
show(
  typeof all.factorization,
  typeof all.distinctDegreeFactorization,
  typeof all.equalDegreeFactorization,
  all.BACKENDS,
  all.METHODS,
  all.FORMATS.slice(0, 6),
);
show(
  refusal(() => GF(12)),
  refusal(() => R.ideal("u + w")),
  refusal(() => coordinateRing(GF(5), "y^2 = x^3")),
  refusal(() => R.ideal(0).factor()),
);
show(
  refusal(() => a.add(polynomialRing(k).ideal("x"))),
  refusal(() => R.ideal("u^99999999999")),
  withTimeout(60_000, () => a.degree),
);
const requests = [
  { id: 1, field: 13, curve: "y^2 = x^3 + x", ideal: ["x y"] },
  { id: 2, field: "QQ", curve: "y = x^2", ideal: "y", stage: "radical" as const },
];
for await (const answer of factorMany(requests, { jobs: 2 })) show(JSON.stringify(answer));
