/** In a file of its own, so that nothing has started WebAssembly before. */
import { expect, test, vi } from "vitest";
import { functionField, GF, numberField, polynomialRing, QQ } from "../../src/index.ts";

test("the TypeScript backend starts no WebAssembly", () => {
  const starts = ["Module", "Instance"].map((name) => vi.spyOn(WebAssembly, name));
  const js = { backend: "js" };
  const O = numberField("x^2 + 5", { ...js, primes: [1000003] }).maximalOrder();
  const tower = numberField(["x^2 - 2", "y^2 - 3"], js);
  expect([
    O.ideal(1000003n * 1000033n).factor().length,
    O.ideal((2n ** 31n - 1n) * (2n ** 61n - 1n))
      .factor()
      .verify(),
    tower.maximalOrder().ideal("x + y + 3").factor().length,
    polynomialRing(QQ, js).ideal("x^8 - 40x^6 + 352x^4 - 960x^2 + 576").isPrime(),
    functionField(GF(5), "y^2 = x^3 + x + 1", js).classNumber(),
  ]).toEqual([3, true, 1, true, 9n]);
  expect(starts.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  // The spies do see the other backend.
  starts.forEach((spy) =>
    spy.mockImplementation(function () {
      throw new WebAssembly.CompileError("refused");
    }),
  );
  expect(() => numberField("x^2 + 5", { backend: "wasm" })).toThrow();
  expect(starts[0]).toHaveBeenCalled();
});
