import { describe, expect, test } from "vitest";
import { answer } from "../../src/programs/request/answer.ts";
import { ringOf } from "../../src/programs/request/rings.ts";
import { takeTurn } from "../../src/programs/request/turn.ts";
import { fromJsonLines } from "../helpers/command.js";
import { ENDLESS, SMALL, SMALL_FACTORS } from "../helpers/requests.js";

const ask = (request, options = {}) =>
  JSON.parse(answer(typeof request === "string" ? request : JSON.stringify(request), 7, options).line);
const OF_Y = { ...SMALL, ideal: undefined, function: "y" };
const withMembers = (members) => `{${members}, ${JSON.stringify(SMALL).slice(1)}`;

describe("a request", () => {
  test("may have keys in any case, and null for a key left out", () => {
    const request = { ID: 1, Field: 13, " CURVE": SMALL.curve, Ideal: "y", Stage: "Factor", modulus: null };
    expect(ask(request)).toEqual({ id: 1, factors: SMALL_FACTORS });
  });

  test.each([
    "0",
    "null",
    "false",
    '""',
    '"a\\"\\n:,"',
    "12345678901234567890123",
    "1.50",
    "1e999",
    '{"a":[1,"}"]}',
  ])("gets its id %s back as written, also with an error", (id) => {
    for (const extra of ["", ', "stage": 0']) {
      const { line } = answer(withMembers(`"id": ${id}${extra}`), 1, {});
      expect(line.slice(0, line.search(/"factors"|"error"/))).toBe(`{"id":${id},`);
    }
  });

  test.each([
    ["{field: 13}", "BAD_REQUEST", /^line 7 is not JSON/],
    ["13", "BAD_REQUEST", /^line 7 is not a request/],
    [{ ...SMALL, ideal: undefined }, "BAD_REQUEST", /no "ideal"/],
    [{ ...SMALL, modulos: "a" }, "BAD_REQUEST", /unknown key "modulos"/],
    [withMembers('"field": 17'), "BAD_REQUEST", /"field" is given twice/],
    [withMembers('"FIELD": 17'), "BAD_REQUEST", /"field" is given twice/],
    [{ ...SMALL, curve: undefined }, "BAD_REQUEST", /no "curve"/],
    [{ ...SMALL, ring: "polynomial" }, "BAD_REQUEST", /takes no "curve"/],
    [{ ...SMALL, ring: "integral" }, "BAD_REQUEST", /the rings are/],
    [{ ...SMALL, function: "x" }, "BAD_REQUEST", /not both/],
    [{ ...OF_Y, ring: "infinite" }, "BAD_REQUEST", /both orders/],
    [{ ...OF_Y, stage: "radical" }, "BAD_REQUEST", /both orders/],
    [{ ...OF_Y, function: {} }, "BAD_REQUEST", /./],
    [{ ...OF_Y, function: "0" }, "ZERO_IDEAL", /no divisor/],
    [{ ...OF_Y, field: "QQ" }, "UNSUPPORTED", /finite field/],
    [{ ...SMALL, numberField: "x^2 + 5" }, "BAD_REQUEST", /does not go with "field"/],
    [{ numberField: "x^2 + 5", ring: "infinite", ideal: "2" }, "BAD_REQUEST", /maximal/],
    [{ numberField: 5, ideal: "2" }, "BAD_REQUEST", /text/],
    [{ numberField: "x^2 + 5", variables: ["s", "t"], ideal: "2" }, "SYNTAX", /expected s or t/],
    [{ ...SMALL, stage: "squarefree" }, "BAD_REQUEST", /the stages are/],
    [{ ...SMALL, ideal: [{}] }, "BAD_REQUEST", /./],
    [{ ...SMALL, ideal: [2 ** 60] }, "BAD_REQUEST", /2\^53/],
    [{ ...SMALL, field: 2 ** 61 }, "BAD_FIELD", /2\^53/],
  ])("%j is refused", (request, code, message) => {
    expect(ask(request)).toEqual({ error: { code, message: expect.stringMatching(message) } });
  });

  test("names a polynomial ring, an order, a divisor or a number field", () => {
    const place = (generators, exponent) => ({
      generators,
      degree: 1,
      exponent,
      below: generators[0],
      ramification: 2,
    });
    const zeros = SMALL_FACTORS.map(({ generators }) => place(generators, 1));
    const pole = place(["1/x", "y/x^2"], -3);
    const factors = (request) => new Set(ask(request).factors);
    expect(factors({ ...SMALL, ring: "Maximal" })).toEqual(new Set(zeros));
    expect(factors({ ...SMALL, ring: "infinite" })).toEqual(new Set([pole]));
    expect(factors(OF_Y)).toEqual(new Set([...zeros, pole]));
    expect(factors({ ...SMALL, ring: "coordinate" })).toEqual(new Set(SMALL_FACTORS));
    expect(ask({ NumberField: "t^2 + 5", ideal: "1/2" }).factors).toEqual([place(["2", "t + 1"], -2)]);
    expect(ask({ field: 2, ring: "polynomial", variables: ["t"], ideal: "t^2 + 1" }).factors).toEqual([
      { generators: ["t + 1"], degree: 1, exponent: 2 },
    ]);
  });

  test("that runs out of time spoils no later one", () => {
    expect(ask(ENDLESS, { timeoutMs: 20 }).error.code).toBe("TIMEOUT");
    expect(ask({ ...ENDLESS, ideal: "x" }).factors).toEqual([
      { generators: ["x", "y"], degree: 1, exponent: 2 },
    ]);
  });
});

describe("a request for facts", () => {
  const curve = { field: 5, curve: "y^2 = x^3 + x + 1" };

  test("gets those that it names, of a function field or a number field", () => {
    expect(ask({ id: 1, ...curve, facts: ["classNumber", "GENUS"] })).toEqual({
      id: 1,
      facts: { classNumber: "9", genus: 1 },
    });
    expect(ask({ numberField: "x^2 + 5", facts: "discriminant" })).toEqual({
      facts: { discriminant: "-20" },
    });
  });

  test.each([
    [{ facts: ["genre"] }, /unknown fact "genre"/],
    [{ facts: ["discriminant"] }, /no fact "discriminant"/],
    [{ facts: ["genus"], ideal: "x" }, /does not go with "ideal"/],
    [{ facts: ["genus"], primes: [2] }, /"primes" needs "numberField"/],
  ])("is refused with %j", (keys, message) => {
    expect(ask({ ...curve, ...keys }).error).toEqual({
      code: "BAD_REQUEST",
      message: expect.stringMatching(message),
    });
  });
});

test("in several variables a request gets primary components, and no stage", () => {
  const request = { field: 7, ring: "polynomial", variables: ["x", "y"], ideal: "x^2, y" };
  expect(ask(request).factors).toEqual([
    { generators: ["x", "y"], degree: 1, multiplicity: 2, primary: ["x^2", "y"] },
  ]);
  expect(ask({ ...request, stage: "radical" }).error.code).toBe("UNSUPPORTED");
});

describe("the cache of rings", () => {
  const request = { field: 9, curve: "y^2 = x^3 + x", variables: ["x", "y"] };

  test("gives the same ring for the same request only", () => {
    const ring = ringOf(request);
    expect(ringOf(structuredClone(request))).toBe(ring);
    for (const change of [
      { field: 3 },
      { modulus: "a^2 + 1" },
      { generator: "t" },
      { variables: ["y", "x"] },
    ]) {
      expect(ringOf({ ...request, ...change })).not.toBe(ring);
    }
    expect(ringOf(request, "js").backend).toBe("js");
  });

  test("keeps the rings in use and forgets the others", () => {
    const [used, unused] = [ringOf(SMALL), ringOf(request)];
    for (let c = 0; c < 100; c++) {
      ringOf({ field: 101, curve: `y = x + ${c}` });
      expect(ringOf(SMALL)).toBe(used);
    }
    expect(ringOf(request)).not.toBe(unused);
  });
});

test("a turn hands back its answers when a slow request holds them up", () => {
  const entries = [SMALL, ENDLESS, SMALL].map((request) => JSON.stringify(request));
  const { output, count, refused } = takeTurn({ entries, lines: [1, 2, 3] }, 0, {});
  expect([fromJsonLines(output), count, refused]).toEqual([[{ factors: SMALL_FACTORS }], 1, false]);
});
