/** The library's side of the tasks in ../tasks. */
import { strictEqual } from "node:assert";
import {
  type BackendName,
  coordinateRing,
  functionField,
  GF,
  numberField,
  polynomialRing,
  QQ,
} from "dedekind";
import { measure } from "../measure.js";
import type { Run } from "../race.js";
import { sum } from "../statistics.js";
import type { Digest } from "../task.js";
import { TASKS, type TaskSection } from "../tasks/index.js";
import { DIGEST_MODULUS, type NumberTask } from "../tasks/number-rings.js";
import { ORDER_FIELD, orderTask } from "../tasks/orders.js";
import { sweepPolynomials } from "../tasks/sweep.js";

function timed(work: () => Digest, warmMs: number): Run {
  const { ms, result } = measure(work, { warmMs, timeMs: 150, runs: 2 });
  return { ms, answer: String(result) };
}

const spelt = (digits: readonly bigint[]): string =>
  digits.flatMap((c, i) => (c === 0n ? [] : [i === 0 ? c : `${c}*a^${i}`])).join(" + ") || "0";

/** The polynomials are read beforehand, as the peers' are. */
export function timeSweep(name: string): Run {
  const { p, modulus, list } = sweepPolynomials(name);
  const k = modulus.length - 1;
  const R = polynomialRing(GF(`${p}^${k}`, k > 1 ? { modulus: spelt(modulus) } : {}));
  const polynomials = list.map((f) => R.element(f.map((c, i) => `(${spelt(c)})*x^${i}`).join(" + ")));
  return timed(() => sum(polynomials.map((f) => R.ideal(f).factor().length)), 300);
}

export function timeTask(section: TaskSection, name: string, backend: BackendName): Run {
  const { prepare, expected } = TASKS[section][name];
  const run = timed(prepare(backend), 250);
  if (expected !== undefined) strictEqual(run.answer, expected, `the answer to ${name}`);
  return run;
}

export function timeNumberTask({ kind, texts }: NumberTask): Run {
  const [f, ...rest] = texts;
  return timed(() => {
    if (kind === "factor") return polynomialRing(QQ).ideal(f).factor().length;
    if (kind === "discriminants")
      return texts.reduce((total, g) => total + numberField(g).discriminant() ** 2n, 0n) % DIGEST_MODULUS;
    const O = numberField(f).maximalOrder();
    return sum(rest.map((g) => (kind === "primes" ? O.primesAbove(g) : O.ideal(g).factor()).length));
  }, 500);
}

/** The answer is the sum of the degrees of the ideals. Small ones need a longer warm-up, as in `timeWorkload`. */
export function timeOrderTask(name: string, isSmooth: boolean): Run {
  const { curve, functions } = orderTask(name);
  const k = GF(ORDER_FIELD);
  const R = isSmooth ? coordinateRing(k, `${curve} + 1`) : functionField(k, curve).maximalOrder();
  const degreeOf = (f: string): number => {
    let degree = 0;
    for (const { prime, exponent } of R.ideal(f).factor()) degree += prime.degree * exponent;
    return degree;
  };
  return timed(() => sum(functions.map(degreeOf)), functions.length > 100 ? 1500 : 400);
}
