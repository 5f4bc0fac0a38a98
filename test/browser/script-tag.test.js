import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { NO_WEBASSEMBLY, useSite } from "./harness.js";

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");

// The page's own script runs under the policy; code that the test evaluates might be exempt from it.
function use() {
  const { GF, coordinateRing } = window.dedekind;
  const curve = "y^2 + y = x^3 - 2x^2 + 1";
  const R = coordinateRing(GF(19), curve);
  const factors = [...R.ideal("(x + 1)^2 (x^2 + 5x + 17)").factor()];
  window.outcome = {
    backend: R.backend,
    factors: factors.map(({ prime, exponent }) => [...prime.generators.map(String), exponent]),
  };
  try {
    coordinateRing(GF(19), curve, { backend: "wasm" });
  } catch (error) {
    window.outcome.refusal = error.code;
  }
}

const files = {
  "index.html": '<!doctype html><script src="dedekind.js"></script><script src="use.js"></script>',
  "dedekind.js": read(JSON.parse(read("package.json")).unpkg),
  "use.js": `(${use})()`,
};
const visit = useSite((name) => files[name]);

const factors = [
  ["x + 1", "y^2 + y + 2", 2],
  ["x^2 + 5*x + 17", "y^2 + y + x + 13", 1],
];

test("the library works from a plain script tag, on WebAssembly", async () => {
  const page = await visit();
  expect(await page.evaluate("outcome")).toEqual({ backend: "wasm", factors });
});

test("where the policy forbids WebAssembly it falls back, and refuses that backend by name", async () => {
  const page = await visit({ policy: NO_WEBASSEMBLY });
  expect(await page.evaluate("outcome")).toEqual({ backend: "js", factors, refusal: "UNSUPPORTED" });
});
