/** Class groups. Each run starts from the text of the equation, and the digest is the order. */
import { functionField, GF } from "dedekind";
import type { Task, Tasks } from "../task.js";
import { curveOf } from "./function-fields.js";

/** Coefficients that follow no pattern. */
const coefficient = (i: number, j: number): number => (i * i * i + 3 * i + 7 * j * j + i * j + 5) % 97;

/** Of this degree, and monic. */
function polynomial(degree: number): string {
  const lower = Array.from({ length: degree }, (_, i) => `${coefficient(i, 0)}*x^${i}`);
  return [`x^${degree}`, ...lower].join(" + ");
}

/** y^n + x^m and all terms of lower weight. For coprime n and m its genus is (n − 1)(m − 1)/2, unless it is singular. */
function dense(n: number, m: number): string {
  const terms = [`y^${n}`, `x^${m}`];
  for (let j = 0; j < n; j++)
    for (let i = 0; i * n + j * m < n * m; i++) terms.push(`${coefficient(i, j)}*x^${i}*y^${j}`);
  return terms.join(" + ");
}

function ours(field: string | number, curve: string): Task {
  return { prepare: (backend) => () => functionField(GF(field), curve, { backend }).classGroup().order };
}

function named(id: string, order: bigint): Task {
  const { field, curve } = curveOf(id);
  return { ...ours(field, curve), expected: String(order) };
}

function elliptic(p: string): Task {
  const pari = { setUp: "", work: `vecprod(ellgroup(ellinit([1, 0, 0, 3, 5], ${p})))` };
  return { ...ours(p, "y^2 + x y = x^3 + 3x + 5"), pari };
}

/** PARI finds the order alone. */
function hyperelliptic(p: number, genus: number): Task {
  const f = polynomial(2 * genus + 1);
  const pari = { setUp: `f = Mod(1, ${p})*(${f});`, work: "subst(hyperellcharpoly(f), x, 1)" };
  return { ...ours(p, `y^2 = ${f}`), pari };
}

/** Sage too finds the order alone, by counting places. */
function counted(p: number, curve: string): Task {
  const field = (equation: string): string =>
    `F = FunctionField(GF(${p}), "x"); R = PolynomialRing(F, "y")
K = F.extension(sage_eval("${equation}", locals={"x": F.gen(), "y": R.gen()}), "y")`;
  const work = "K.L_polynomial()(1)";
  const sage = { warmUp: `${field("y^2 + y + x^3")}\n${work}`, setUp: field(curve), work };
  return { ...ours(p, curve), sage };
}

const wasmOnly = (task: Task): Task => ({ ...task, wasmOnly: true });

export const classGroupTasks = (): Tasks => ({
  "genus 1 over 2^64 - 59": elliptic("2^64 - 59"),
  "hyperelliptic, genus 2 over 5003": hyperelliptic(5003, 2),
  "hyperelliptic, genus 4 over 613": hyperelliptic(613, 4),
  "hyperelliptic, genus 12 over 7": hyperelliptic(7, 12),
  "genus 4 over 5": counted(5, dense(3, 5)),
  "genus 4 over 101": ours(101, dense(3, 5)),
  "genus 7 over 59": ours(59, dense(3, 8)),
  "genus 10 over 13": ours(13, dense(5, 6)),
  "X1(23) over 3": named("x1-23-f3", 9406793n),
  "X1(31) over 2": wasmOnly(named("x1-31-f2", 124098335900n)),
  "genus 4 over 256": ours(256, `${dense(3, 5)} + a*x`),
  "Suzuki over 8": wasmOnly(named("suzuki-f8", 13n ** 14n)),
});

const series = (name: string, sizes: readonly number[], task: (size: number) => Task): Tasks =>
  Object.fromEntries(sizes.map((size) => [`${name} ${size}`, wasmOnly(task(size))]));

/** The genus of a trigonal curve over GF(5) grows; then the prime of one of genus 4 does. */
export const classGroupGrowth = (): Tasks => ({
  ...series("genus", [6, 12, 18, 24], (genus) => ours(5, dense(3, genus + 1))),
  ...series("trigonal over", [127, 251, 509, 1009, 2003], (p) => ours(p, dense(3, 5))),
});
