/** Several variables, class groups and series. */
import { describe, expect, test } from "vitest";
import { classGroup, CLIPBOARD, copy, factor, fill, linkTo, press } from "./playground.js";
import { rows, settled, SMALL, status, survey, symbols, usePlayground } from "./playground.js";

const visit = usePlayground();
const open = (input, options) => visit({ fragment: linkTo(input), ...options });

describe("several variables", () => {
  test("a system has primary components", async () => {
    const page = await visit(CLIPBOARD);
    await press(page, "System");
    // The three unit vectors are double solutions, and x = y = z = −1 ± √2 are simple.
    expect(await status(page)).toMatch("Degree 8, 4 components");
    expect((await rows(page)).join(" ")).toBe("1,2 1,2 1,2 2,1");
    expect(await symbols(page.locator("#product .math"))).toEqual(["a=q1∩q2∩q3∩p4"]);
    expect(JSON.parse(await copy(page, "JSON")).variables).toEqual(["x", "y", "z"]);
    await press(page, "Race");
    expect(await page.textContent("#race-result p")).toMatch("The answers are identical.");

    await factor(page, { ideal: "x^2, y^3" });
    expect(await rows(page)).toEqual([[1, 6]]);
    await factor(page, { ideal: "x y, z" });
    expect(await page.textContent("#ideal-fault")).toMatch("dimension 1");
  });

  test("a curve in space, a tower and a projective curve", async () => {
    const page = await visit();
    await press(page, "Space curve");
    // Each plane meets the intersection of two quadrics in four points.
    expect(await status(page)).toMatch("Degree 12,");
    expect(await survey(page)).toMatch("Genus 1,");
    await press(page, "Tower");
    expect(await status(page)).toMatch("of a function of degree 4");
    expect(await survey(page)).toMatch("Genus 3,");
    await factor(page, { ring: "", field: "8", curve: "x^3 y + y^3 z + z^3 x", ideal: "x" });
    expect(await page.textContent("#setting")).toMatch("The curve is projective");
    expect(await survey(page)).toMatch("Genus 3, with 24 rational places");
  });

  test("a tower of number fields", async () => {
    const page = await visit();
    await press(page, "Number tower");
    // In the splitting field of x³ − 2: 2 = p³, 3 = p⁶, and 5 is a product of three primes of degree 2.
    expect((await rows(page)).map(String).sort()).toEqual(["1,6", "2,1", "2,1", "2,1", "2,3"]);
  });

  test("Shift+Enter starts another equation, and Enter factors", async () => {
    const page = await open({ field: "7", curve: "y = x^2", ideal: "x^2 - 1" });
    await settled(page);
    await page.focus("#curve");
    for (const key of ["End", "Shift+Enter", "z", "=", "y", "Enter"]) await page.keyboard.press(key);
    await settled(page);
    expect(await symbols(page.locator("#factors .equation"))).toContainEqual(
      expect.stringContaining("x+1,y+6,z+6"),
    );
  });
});

describe("the class group", () => {
  test("follows the curve that is typed", async () => {
    const page = await open({ field: "9", curve: "y^3 + y = x^4", ideal: "x" });
    // That of the Hermitian curve over GF(q²) is (Z/(q + 1))^2g.
    expect(await classGroup(page)).toBe("The class group of degree 0 is (Z/4)⁶, of order 4096.");
    await fill(page, { field: "2", curve: "y^2 + y = x^3" });
    await expect.poll(() => classGroup(page)).toBe("The class group of degree 0 is Z/3.");
    await fill(page, { field: "2^255 - 19", curve: "y^3 = x^7 + x y + 1" });
    await expect.poll(() => classGroup(page)).toBe("The class group is out of reach.");
  });

  test("holds nothing up, and gives up by itself", async () => {
    function stall() {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (request) {
        if (request.job !== "classGroup") post.call(this, request);
      };
    }
    const page = await open(SMALL, {
      prepare: (page) => Promise.all([page.clock.install(), page.addInitScript(stall)]),
    });
    expect(await status(page)).toMatch("Degree 8, 2 primes");
    expect(await survey(page)).toMatch("Genus 1, with");
    await page.clock.fastForward(10_000);
    expect(await classGroup(page)).toBe("The class group was not found in 10 seconds.");
  });
});

test("a function is expanded at a place of its divisor, or at any other", async () => {
  const page = await open({ ring: "divisor", field: "7", curve: "y = x", function: "1/(x - x^2)" });
  async function expansion(place) {
    if (place) await page.fill("#place", place);
    if (place) await press(page, "Expand");
    return symbols(page.locator("#expansion .equation"));
  }
  await page.fill("#terms", "3");
  await press(page, "Series at P1");
  expect((await expansion()).slice(1)).toEqual(["t=x", "f=t−1+1+t+O(t2)"]);
  expect((await expansion("infinity")).slice(1)).toEqual(["t=1/x", "f=6t2+6t3+6t4+O(t5)"]);
  expect(await expansion("(x^2 + 1)")).toContainEqual(expect.stringMatching(/^kP=F72,/));
  expect(await expansion("point(1, 2)")).toEqual([]);
  expect(await page.textContent("#expansion")).toMatch("no place lies there");
  expect(await status(page)).toMatch("A divisor of degree 0");
});
