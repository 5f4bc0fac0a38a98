/** Multiples of a divisor class. The Jacobian and the class are made before the clock starts. */
import { type BackendName, type DivisorClass, functionField, GF } from "dedekind";
import type { Task, Tasks } from "../task.js";
import { curveOf } from "./function-fields.js";

/** 254 bits, without a pattern. */
const MULTIPLIER = 3n ** 160n;

/** The digest is 1 if the multiple is the sum of the one before it and the class. */
function multiple(c: DivisorClass): () => number {
  const wanted = c.mul(MULTIPLIER - 1n).add(c);
  return () => Number(c.mul(MULTIPLIER).equals(wanted));
}

/** y^n = x^m + x² + 3x + 1 for coprime n and m, with the class of (0, 1) − ∞. */
function onCover(field: string, n: number, m: number): Task {
  const prepare = (backend: BackendName): (() => number) => {
    const K = functionField(GF(field), `y^${n} = x^${m} + x^2 + 3x + 1`, { backend });
    return multiple(K.jacobian().classOf("point(0, 1) - infinity"));
  };
  return { prepare, expected: "1" };
}

function elliptic(p: string): Task {
  const setUp = `E = ellinit([0, 1, 0, 3, 1], ${p}); P = [0, 1]; n = ${MULTIPLIER}; W = elladd(E, ellmul(E, P, n - 1), P);`;
  return { ...onCover(p, 2, 3), pari: { setUp, work: "ellmul(E, P, n) == W" } };
}

function hyperelliptic(field: string, genus: number): Task {
  const setUp = `
k = GF(ZZ(sage_eval("${field}")), "a")
x = PolynomialRing(k, "x").gen()
c = HyperellipticCurve(x**${2 * genus + 1} + x**2 + 3 * x + 1).jacobian()(k)(x, x.parent().one())
n = ZZ(${MULTIPLIER})
wanted = (n - 1) * c + c`;
  return { ...onCover(field, 2, 2 * genus + 1), sage: { setUp, work: "int(n * c == wanted)" } };
}

export const multipleTasks = (): Tasks => ({
  "genus 1 over 2^61 - 1": elliptic("2^61 - 1"),
  "genus 1 over 2^255 - 19": elliptic("2^255 - 19"),
  "genus 2 over 2^31 - 1": hyperelliptic("2^31 - 1", 2),
  "genus 2 over 2^127 - 1": hyperelliptic("2^127 - 1", 2),
  "genus 3 over 2^61 - 1": hyperelliptic("2^61 - 1", 3),
  "genus 4 over 65521": hyperelliptic("65521", 4),
  "genus 8 over 5^3": hyperelliptic("5^3", 8),
});

/** One sum of two random classes, or the Riemann–Roch space of degree 2g that their zeros span. */
function onModularCurve(work: "sum" | "space"): Task {
  return {
    prepare(backend) {
      const { field, curve, genus } = curveOf("x1-31-f2");
      const K = functionField(GF(field), curve, { backend });
      const [a, b] = [1, 2].map((seed) => K.jacobian().random({ seed }));
      if (work === "sum") return () => Number(a.add(b).isZero());
      const zeros = a.divisor().zeros().add(b.divisor().zeros());
      const D = zeros.add(K.divisor([...K.places(1)][0]).mul(2 * genus - zeros.degree));
      return () => D.riemannRoch().length;
    },
    expected: work === "sum" ? "0" : "27",
  };
}

const series = <T>(name: string, sizes: readonly T[], task: (size: T) => Task): Tasks =>
  Object.fromEntries(sizes.map((size) => [`${name} ${String(size)}`, task(size)]));

export const multipleGrowth = (): Tasks => ({
  ...series("genus 2 over", ["65521", "2^31 - 1", "2^61 - 1", "2^127 - 1", "2^255 - 19"], (p) =>
    onCover(p, 2, 5),
  ),
  ...series("hyperelliptic of genus", [4, 8, 16, 32], (g) => onCover("65521", 2, 2 * g + 1)),
  ...series("trigonal of genus", [3, 6, 12, 24], (g) => onCover("65521", 3, g + 1)),
  ...series("X1(31)", ["sum", "space"] as const, onModularCurve),
});
