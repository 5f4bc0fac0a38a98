/** Genus, integral bases, divisors and Riemann–Roch spaces. Each run starts from the text of the equation. */
import { readFileSync } from "node:fs";
import { type FunctionField, functionField, GF } from "dedekind";
import type { SageScript, Task, Tasks } from "../task.js";

interface Curve {
  readonly id: string;
  readonly field: string;
  readonly modulus?: string;
  readonly curve: string;
  readonly genus: number;
}

interface Kind {
  readonly ours: (K: FunctionField, size: number) => number;
  /** In terms of the field L, its generators x and y, and `size`. */
  readonly sage: string;
}

const KINDS = {
  genus: { ours: (K) => K.genus(), sage: "L.genus()" },
  basis: { ours: (K) => K.maximalOrder().basis().length, sage: "len(L.maximal_order().basis())" },
  divisor: {
    ours: (K, size) => K.element(`(y + x^${size} + 1)/(y^2 + x)`).divisor().length,
    sage: "len(((y + x**size + 1) / (y**2 + x)).divisor().list())",
  },
  space: {
    ours: (K, size) => K.element("x").divisor().poles().mul(size).riemannRoch().length,
    sage: "len((ZZ(size) * x.divisor_of_poles()).basis_function_space())",
  },
} satisfies Record<string, Kind>;

function inSage({ field, curve }: Curve, kind: Kind, size: number): SageScript {
  // Python's parser overflows on a long sum, so one without brackets is read term by term.
  const terms = curve.includes("(") ? [curve] : curve.split(" + ");
  const warmUp = `
def work(F, size):
    L = F.base_ring().extension(F.monic(), "y")
    x, y = L(F.base_ring().gen()), L.gen()
    return ${kind.sage}
k = GF(ZZ(sage_eval("${field}")), "a")
K = FunctionField(k, "x")
x, y = K.gen(), PolynomialRing(K, "y").gen()
F = sum(sage_eval(term, locals={"x": x, "y": y, "a": k.gen()}) for term in ${JSON.stringify(terms)})
work(y**2 + x * y + x**3 + 1, 1)`;
  return { warmUp, setUp: "", work: `work(F, ${size})` };
}

export function curveOf(id: string): Curve {
  const lines = readFileSync("bench/tasks/curves.jsonl", "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line) as Curve).find((curve) => curve.id === id)!;
}

function task(name: keyof typeof KINDS, id: string, size = name === "divisor" ? 20 : 12): Task {
  const [kind, curve]: [Kind, Curve] = [KINDS[name], curveOf(id)];
  const { field, modulus } = curve;
  return {
    prepare: (backend) => () =>
      kind.ours(functionField(GF(field, { modulus }), curve.curve, { backend }), size),
    expected: name === "genus" ? String(curve.genus) : undefined,
    sage: inSage(curve, kind, size),
  };
}

const onCurves = (kind: keyof typeof KINDS, ids: string): Tasks =>
  Object.fromEntries(ids.split(" ").map((id) => [`${kind} ${id}`, task(kind, id)]));

const ofSizes = (kind: keyof typeof KINDS, sizes: readonly number[]): Tasks =>
  Object.fromEntries(sizes.map((size) => [`${kind} tower4-f4 ${size}`, task(kind, "tower4-f4", size)]));

export const functionFieldTasks = (): Tasks => ({
  ...onCurves(
    "genus",
    "cubic-f2 x1-19-f2 x1-23-f3 x1-37-f5 tower4-f4 tower6-f4 gk-f64 suzuki-f8 disguised-c34-f3",
  ),
  ...onCurves("basis", "x1-31-f2 tower5-f4 disguised-c45-f2 disguised-c78-f65521"),
  ...onCurves("divisor", "wild-f9 pinched5-f2 x1-19-f2"),
  ...onCurves("space", "hermitian-f9 wild-f3 tower4-f4"),
});

/** In each series the degree doubles from task to task: that of the model in y, or that of the divisor. */
export const functionFieldGrowth = (): Tasks => ({
  ...onCurves("genus", "tower3-f4 tower4-f4 tower5-f4 tower6-f4"),
  ...ofSizes("divisor", [10, 20, 40, 80]),
  ...ofSizes("space", [24, 48, 96, 192]),
});
