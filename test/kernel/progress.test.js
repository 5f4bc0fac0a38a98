/** Progress is judged by a clock that advances each time that it is read, and so measures work and not speed. */
import { afterEach, describe, expect, test, vi } from "vitest";
import { selectBackend } from "../../src/backend/backend.js";
import { factor } from "../../src/finite/factor.js";
import { GF, QQ, coordinateRing } from "../../src/index.ts";
import * as dense from "../../src/linalg/dense.js";
import { Random } from "../../src/support/random.js";
import {
  checkDeadline,
  mapPortions,
  reportShare,
  step,
  watch,
  watchPhases,
} from "../../src/support/watch.js";
import { FIELDS, randomMonic, ringOf } from "./fields.js";

function fakeClock(tick) {
  const clock = { now: 0 };
  vi.spyOn(performance, "now").mockImplementation(() => (clock.now += tick));
  return clock;
}

afterEach(() => vi.restoreAllMocks());

/** The reports of a call, each with its time. */
function reportsOf(call, tick) {
  const clock = fakeClock(tick);
  const reports = [];
  call({ onProgress: (progress) => reports.push({ ...progress, at: clock.now }) });
  return reports;
}

const gaps = (values) => values.slice(1).map((value, i) => value - values[i]);
const elliptic = (field) => coordinateRing(field, "y^2 = x^3 + x + 1");

describe("shares follow the work", () => {
  test.each([
    ["2^127 - 1", "y - x^100 - x^17 - 1"],
    ["2^521 - 1", "y - x^12 - x^7 - 1"],
    ["65521", "y - x^900 - x^17 - 1"],
    ["3^3", "y - x^200 - x^17 - a"],
    ["2^61 - 1", "x^120 + x^17 + 3"],
  ])("in the distinct-degree stage over GF(%s), for %s", (order, generator) => {
    const a = elliptic(GF(order)).ideal(generator);
    const reports = reportsOf((options) => a.factor(options), 1e-3).filter(
      (r) => r.stage === "distinct-degree",
    );
    const [start, end] = [reports[0].at, reports.at(-1).at];
    const shares = reports.map(({ done }) => done);
    expect(Math.min(...gaps(shares))).toBeGreaterThanOrEqual(0);
    expect(new Set(shares).size).toBeGreaterThan(20);
    // The search may end early, on finding a large factor. But it is never far ahead of the work, or long at rest.
    for (const { done, at } of reports) expect(done).toBeLessThan((at - start) / (end - start) + 0.4);
    const changes = reports.filter(({ done }, i) => i === 0 || done > reports[i - 1].done);
    expect(Math.max(...gaps(changes.map(({ at }) => at)))).toBeLessThan(0.3 * (end - start));
  });

  test.each(["2", "2^8", "65521", "2^61 - 1"])("in splitting two large primes over GF(%s)", (order) => {
    const R = coordinateRing(GF(order), "y = x");
    const degree = order === "2" ? 128 : 70;
    const a = R.randomPrime(degree, { seed: 1 }).mul(R.randomPrime(degree, { seed: 2 }));
    const reports = reportsOf((options) => a.factor(options), 1e-3).filter((r) => r.stage === "equal-degree");
    expect(new Set(reports.map(({ done }) => done)).size).toBeGreaterThan(6);
  });

  test("in portions, which nest", () => {
    const shares = [];
    const inner = () => mapPortions([1, 1], Number, () => reportShare(0.5));
    watchPhases({ onProgress: ({ done }) => shares.push(done) }, () =>
      step("search", () => mapPortions([1, 3], Number, inner)),
    );
    expect([...new Set(shares)].map((share) => 16 * share)).toEqual([0, 1, 2, 3, 4, 7, 10, 13, 16]);
  });
});

test.each([
  ["GF(2^127 − 1)", "fast", () => elliptic(GF("2^127 - 1")).ideal("y - x^60 - x^17 - 1")],
  ["GF(65521)", "intrinsic", () => elliptic(GF(65521)).ideal("y - x^40 - x^17 - 1")],
  ["Q", "fast", () => elliptic(QQ).ideal("(x^9 - 2)^2 * (y - x^20 - 1)")],
  ["Q", "intrinsic", () => elliptic(QQ).ideal("(x^3 - 2)^2 * (y - x^5 - 1)")],
])("signs of life go on between the shares over %s by the %s method", (_, method, ideal) => {
  const reports = reportsOf((options) => ideal().factor({ ...options, method }), 50);
  expect(reports.at(-1).at).toBeGreaterThan(5000);
  expect(Math.max(...gaps(reports.map(({ at }) => at)))).toBeLessThan(1000);
});

describe.each(["wasm", "js"])("on %s", (backend) => {
  test("a long run of short calls meets the deadline", () => {
    const P = ringOf({ p: 13n }, backend);
    fakeClock(1);
    const run = () => {
      for (let i = 0; i < 20000; i++) P.add(P.x, P.one);
    };
    expect(() => watch({ timeoutMs: 0 }, run)).toThrow(/stopped after/);
  });

  test.each(FIELDS)("a listener may use the kernels whenever they poll: $name", (field) => {
    const P = ringOf(field, backend);
    const random = new Random(1);
    const f = randomMonic(P, P.words > 1 ? 30 : field.p === 2n && !field.modulus ? 1000 : 100, random);
    const a = { width: 12, rows: Array.from({ length: 12 }, () => P.random(12, random)) };
    const work = () => [factor(P, f), dense.characteristicPolynomial(P, a)];
    const [small, long] = [randomMonic(P, 3, random), new Array(3000).fill(250)];
    const expected = [work(), factor(P, small)];
    let calls = 0;
    function onProgress() {
      // The first call builds a new field, and overwrites all memory near the top of the stack.
      ringOf({ p: 251n }, backend).monic(long);
      if (calls++ % 16 === 0) expect(factor(P, small)).toEqual(expected[1]);
    }
    fakeClock(1000);
    expect(watch({ onProgress }, () => step("radical", work))).toEqual(expected[0]);
    expect(calls).toBeGreaterThan(4);
  });

  test("lent memory outlasts the calls of a listener", () => {
    const P = ringOf({ p: 13n }, backend);
    const kernels = selectBackend(backend);
    fakeClock(1000);
    watch({ onProgress: () => P.add(P.x, P.one) }, () =>
      kernels.withMemory((allocate) => {
        const end = allocate(4096) + 4096;
        checkDeadline();
        expect(kernels.kernel.top()).toBeGreaterThan(end);
        expect(allocate(16)).toBeGreaterThanOrEqual(end);
      }),
    );
  });
});
