import { describe, expect, test } from "vitest";
import { functionField, GF } from "../../dist/index.js";
import { button, CLIPBOARD, copy, factor, fill, linkTo, press, rows, SMALL } from "./playground.js";
import { startEndless, status, survey, symbols, usePlayground } from "./playground.js";

const visit = usePlayground();
const open = (input, options) => visit({ fragment: linkTo(input), ...options });

// With t = y/x, x = t² and y = t³.
const CUSP = { field: "5", curve: "y^2 = x^3" };

describe("each ring is named, and has its own primes", () => {
  test.each([
    [SMALL, /^R is the coordinate ring/, "a=p12p2"],
    [{ ...SMALL, ring: "maximal", ideal: "1/(x + 1)" }, /^R is the maximal order/, "a=p1−1"],
    [{ ...CUSP, ideal: "y" }, /^The curve is singular, so R is the maximal order/, "a=p13"],
    [
      { field: "5", curve: "y^2 = 1/x", ideal: "x" },
      /^An equation has a denominator, so R is the maximal/,
      "a=p12",
    ],
    [{ ...CUSP, ring: "infinite", ideal: "y" }, /^R is the infinite order/, "a=p1−3"],
    [{ ...CUSP, ring: "divisor", function: "x^2/(y - x)" }, /at infinity too/, "divf=2P1−P2−P3"],
    [{ ...CUSP, ring: "divisor", function: "3" }, /at infinity too/, "divf=0"],
    [{ ring: "number", numberField: "t^2 + 5", ideal: "6" }, /ring of integers/, "a=p1p2p32"],
    [{ ring: "polynomial", field: "2", variables: "t", ideal: "t^6 + 1" }, /polynomials/, "a=p12p22"],
    [{ field: "QQ", ideal: "x^4 + 4" }, /polynomials/, "a=p1p2"],
    [{ field: "QQ", curve: "x^2 + y^2 = 1", ideal: "(5x - 3)(y - 1)" }, /coordinate ring/, "a=p1p2p32"],
  ])("%j", async (input, setting, product) => {
    const page = await open(input);
    expect(await page.textContent("#setting")).toMatch(setting);
    const [shown] = await symbols(page.locator("#product .math"));
    expect(shown.replace("\u2061", "")).toBe(product);
  });
});

describe("orders and divisors", () => {
  test("the form shows only the boxes that the ring uses, and keeps the others' texts", async () => {
    const page = await open(SMALL);
    const boxes = () =>
      page.locator("#input :is(input, textarea):visible").evaluateAll((all) => all.map(({ id }) => id));
    await fill(page, { ring: "divisor" });
    expect(await boxes()).toEqual(["field", "curve", "function"]);
    await fill(page, { ring: "number" });
    expect(await boxes()).toEqual(["numberField", "ideal"]);
    await factor(page, { ring: "" });
    expect(await status(page)).toMatch("Degree 8, 2 primes");
  });

  test("a place says what lies below it, and its ramification", async () => {
    const page = await open({ ...CUSP, ring: "divisor", function: "x^2/(y - x)" });
    expect(await status(page)).toMatch("A divisor of degree 0 with 3 places, of a function of degree 2");
    expect(await symbols(page.locator(".over"))).toEqual([
      "abovex,withramification2series",
      "abovex+4series",
      "atinfinity,above1/x,withramification2series",
    ]);
    expect(await page.locator("#chart .bar .negative").count()).toBe(2);
  });

  test("the stages of a fractional ideal", async () => {
    const page = await open({ ...CUSP, ideal: "(y - x)/x^2" });
    expect(await status(page)).toMatch("Degree −1, 2 primes");
    expect((await symbols(page.locator(".tree button"))).join(" ")).toBe("a g−2−2 h−2,1 p1 g1 h1,1 p2");
  });

  test("negative exponents are explained", async () => {
    const page = await open({ field: "5", curve: "x^2 y^2 = x^2 + y^2", ideal: "x, y" });
    expect(await page.textContent("#poles")).toMatch(/marks a pole.* R does not contain y,/);
  });

  test("a long quotient is folded, and fits a phone", async () => {
    const input = { ...CUSP, ring: "divisor", function: "(y + (x + 2)^24)/(x + 1)^24" };
    const page = await open(input, { viewport: { width: 320, height: 640 } });
    await status(page);
    const f = page.locator("#given .right").last();
    expect((await symbols(f))[0]).toMatch(/^\(y\+x24.*⋯.*\)\/\(x24.*⋯\+1\)unfold$/);
    expect(await f.evaluate((e) => e.scrollWidth - e.clientWidth)).toBeLessThan(2);
  });

  test("a format is copied, or says why it cannot be", async () => {
    const page = await open({ ...CUSP, ring: "divisor", function: "y" }, CLIPBOARD);
    const D = functionField(GF(5), CUSP.curve).element("y").divisor();
    expect(await copy(page, "Sage")).toBe(D.format("sage"));
    await press(page, "Copy Singular");
    expect(await page.textContent("#receipt")).toBe("Singular has no ideals of maximal orders.");
  });

  test("a divisor can be raced", async () => {
    const page = await visit();
    await press(page, "Divisor");
    await press(page, "Race");
    expect(await page.textContent("#race-result p")).toMatch("The answers are identical.");
  });
});

describe("the genus and the rational places", () => {
  test.each([
    [
      { field: "16", curve: "y^4 + y = x^5" },
      "Genus 6, with 65 rational places, counting those at infinity.",
    ],
    [CUSP, "Genus 0, with 6 rational places, counting those at infinity."],
    [{ field: "3", curve: "y^2 + x^2" }, "Genus 0, over a constant field of degree 2. No place is rational."],
    [
      { field: "2^255 - 19", curve: "y^3 = x^7 + x y + 1" },
      "Genus 6, with too many rational places to count here.",
    ],
    [{ field: "QQ", curve: "y^2 = x^3 + 1" }, ""],
    [{ field: "5", curve: "y^2 = 1" }, ""],
  ])("of %j", async (input, words) => {
    const page = await open({ ...input, ideal: "x" });
    expect(await survey(page)).toBe(words);
    expect(await rows(page)).not.toEqual([]);
  });

  test("follow the typing, with no factoring", async () => {
    const page = await visit();
    await fill(page, { field: "8", curve: "x^3 y + y^3 + x" });
    await expect.poll(() => survey(page)).toMatch("Genus 3, with 24 rational places");
    await fill(page, { curve: "x^3 y +" });
    await expect.poll(() => survey(page)).toBe("");
  });

  test("do not wait for the factorization", async () => {
    const page = await visit();
    await startEndless(page);
    expect(await survey(page)).toMatch("Genus 1");
    expect(await button(page, "Cancel").isVisible()).toBe(true);
  });

  test("do not hold it up, and give up by themselves", async () => {
    // A worker that never hears of its job stands in for a genus that takes for ever.
    function stallGenus() {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (request) {
        if (request.job !== "genus") post.call(this, request);
      };
    }
    const prepare = (page) => Promise.all([page.clock.install(), page.addInitScript(stallGenus)]);
    const page = await open(SMALL, { prepare });
    expect(await status(page)).toMatch("Degree 8, 2 primes");
    expect(await page.getAttribute("#survey", "aria-busy")).toBe("true");
    await page.clock.fastForward(10_000);
    expect(await survey(page)).toBe("The genus was not found in 10 seconds.");
    await expect.poll(() => page.workers().length).toBe(1);
  });
});

test.each([
  [{ ring: "polynomial", field: "5", ideal: "[1, 0, 3, 1]" }, /coefficients/],
  [{ ring: "polynomial", field: "5", ideal: "Poly(x^2 + 3, GF(7))" }, /GF\(7\)/],
])("%j is factored with a warning, which the next input clears", async (input, words) => {
  const page = await open(input);
  expect(await page.textContent("#warnings")).toMatch(words);
  await factor(page, { ideal: "x" });
  expect(await page.locator("#warnings").count()).toBe(0);
});
