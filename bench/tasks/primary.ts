/** Primary decompositions, from the texts of the generators to the lexicographic bases of the primes. */
import { GF, polynomialRing, QQ } from "dedekind";
import type { Task, Tasks } from "../task.js";

const P = 65521;
const range = (n: number, first = 0): number[] => Array.from({ length: n }, (_, i) => first + i);
const x = (i: number): string => `x${Math.abs(i)}`;

function cyclic(n: number): string[] {
  const run = (first: number, length: number): string =>
    range(length, first)
      .map((i) => x(i % n))
      .join("*");
  return [
    ...range(n - 1, 1).map((length) =>
      range(n)
        .map((i) => run(i, length))
        .join(" + "),
    ),
    `${run(0, n)} - 1`,
  ];
}

function katsura(n: number): string[] {
  const indices = range(2 * n - 1, 1 - n);
  const products = (m: number): string[] =>
    indices.filter((i) => Math.abs(m - i) < n).map((i) => `${x(i)}*${x(m - i)}`);
  return [
    ...range(n - 1).map((m) => `${products(m).join(" + ")} - ${x(m)}`),
    `${indices.map(x).join(" + ")} - 1`,
  ];
}

/** A polynomial of each degree, with all its terms, and coefficients from a fixed sequence. */
function dense(n: number, degrees: readonly number[], p: number): string[] {
  let state = 1;
  const coefficient = (): number => 1 + ((state = (state * 48271) % 2147483647) % (p - 1));
  const monomials = (first: number, left: number): string[] => [
    "",
    ...range(left > 0 ? n - first : 0, first).flatMap((i) =>
      monomials(i, left - 1).map((m) => `*${x(i)}${m}`),
    ),
  ];
  return degrees.map(
    (degree) =>
      `(${monomials(0, degree)
        .map((m) => coefficient() + m)
        .join(" + ")})`,
  );
}

/** The digest is the number of components. Singular is quickest from the lexicographic basis, except over Q. */
function decomposition(p: number, n: number, ideal: readonly string[]): Task {
  const variables = range(n).map(x);
  return {
    prepare(backend) {
      const A = polynomialRing(p > 0 ? GF(p) : QQ, { variables, backend });
      return () =>
        A.ideal(ideal)
          .primaryDecomposition()
          .map(({ prime }) => prime.generators).length;
    },
    singular: {
      setUp: `LIB "primdec.lib"; ring r = ${p}, (${variables.toReversed().join()}), ${p > 0 ? "lp" : "dp"}; ideal I = ${ideal.join()};`,
      work: `size(primdecGTZ(${p > 0 ? "stdfglm(I)" : "I"}))`,
    },
  };
}

export function primaryTasks(): Tasks {
  const [f, g, ...others] = dense(4, [2, 1, 2, 2], 101);
  return {
    "katsura 7": decomposition(P, 7, katsura(7)),
    "katsura 9": decomposition(P, 9, katsura(9)),
    "cyclic 5": decomposition(P, 5, cyclic(5)),
    "cyclic 6": decomposition(P, 6, cyclic(6)),
    "eight quadrics": decomposition(P, 8, dense(8, new Array<number>(8).fill(2), P)),
    "three sextics": decomposition(P, 3, dense(3, [6, 6, 6], P)),
    "a square and a cube": decomposition(101, 4, [`${f}^2`, `${g}^3`, ...others]),
    "rational katsura 6": decomposition(0, 6, katsura(6)),
    "rational cyclic 5": decomposition(0, 5, cyclic(5)),
  };
}

export function primaryGrowth(): Tasks {
  const series = (
    name: string,
    system: (n: number) => string[],
    sizes: number[],
    slow: number,
  ): [string, Task][] =>
    sizes.map((n) => [
      `${name} ${n}`,
      { prepare: decomposition(P, n, system(n)).prepare, wasmOnly: n >= slow },
    ]);
  return Object.fromEntries([
    ...series("katsura", katsura, range(5, 7), 11),
    ...series("cyclic", cyclic, range(3, 5), 7),
  ]);
}
