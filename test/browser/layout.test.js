/** What a visitor can see, on a phone and in a low window. */
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../playground/src/examples.ts";
import { button, factor, linkTo, press, SMALL, status, usePlayground } from "./playground.js";

const visit = usePlayground();

const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
const LOW = { viewport: { width: 1200, height: 400 } };

/** The texts of the formulas that pass the edge of their box or of the window. */
const overflowing = (page) =>
  page.$$eval("#output :is(math, .long)", (pieces) =>
    pieces
      .filter((piece) => {
        const { left, right } = piece.getBoundingClientRect();
        const box = piece.closest(".right, td, section").getBoundingClientRect();
        return left < box.left - 1 || right > Math.min(box.right, innerWidth) + 1;
      })
      .map((piece) => piece.textContent),
  );

async function expectToFit(page, widths, what) {
  for (const width of widths) {
    await page.setViewportSize({ width, height: 640 });
    expect(await overflowing(page), `${what} at ${width}`).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), `${what} at ${width}`).toBe(
      width,
    );
  }
}

const isInView = (page, selector) =>
  page.$eval(selector, (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= -1 && bottom <= innerHeight + 1;
  });

describe("no formula is clipped", () => {
  test("in the examples", async () => {
    const page = await visit();
    for (const { title } of EXAMPLES) {
      await press(page, title);
      expect(await page.locator("#output:not([inert]) #product .math").count(), title).toBe(1);
      expect(await page.locator(".temml-error, merror").count(), title).toBe(0);
      await expectToFit(page, [320], title);
    }
  });

  test("with long numbers, coefficients and names", async () => {
    const page = await visit();
    const name = "W".repeat(30);
    const plain = { ring: "", generator: "", variables: "" };
    for (const input of [
      { field: "2^64 - 2^32 + 1", curve: "y^2 = x^3 + 7", ideal: "y - x^4 - 3" },
      { field: "2^8", curve: "y^2 + y = x^3 + a", ideal: "y - x^4 - a^77" },
      { field: "2^16", curve: "y^2 + x y = x^3 + a^999", ideal: "y - a^54321 x^4 - a^777" },
      { field: "QQ", curve: "x^2 + y^2 = 1", ideal: "12345678901234567891x - 98765432109876543211y" },
      { field: "5", variables: `${name}, y`, curve: `y^2 = ${name}^3 + 1`, ideal: `${name}^2 + 2` },
      { ring: "divisor", field: "2^61 - 1", curve: "y^2 = x^3 + 7", function: "(y - x^3)/(x - 2)^2" },
    ]) {
      await factor(page, { ...plain, ...input });
      expect(await page.$eval("#output", (output) => output.inert)).toBe(false);
      await expectToFit(page, [240, 360, 700, 1000], JSON.stringify(input));
    }
  });

  test("nor is a label of the plot", async () => {
    const input = { field: "27", generator: "alpha", variables: "momentum, Width", ideal: "momentum" };
    const page = await visit({ fragment: linkTo({ ...input, curve: "Width^2 = momentum^3 + momentum" }) });
    await status(page);
    const labels = await page.$eval("#plot svg", (svg) => {
      const frame = svg.getBoundingClientRect();
      return Array.from(svg.querySelectorAll("text"), (text) => {
        const { left, right } = text.getBoundingClientRect();
        return [text.textContent, left >= frame.left && right <= frame.right];
      });
    });
    expect(labels).toContainEqual(["alpha²", true]);
    expect(labels.filter(([, fits]) => !fits)).toEqual([]);
  });
});

describe.each([
  ["a phone", PHONE],
  ["a low window", LOW],
])("on %s", (_, device) => {
  test("the page opens at its top, and then leads to each result and each refusal", async () => {
    const page = await visit(device);
    await status(page);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await factor(page, { field: "5", curve: "y^2 = x^3", ideal: "y" });
    expect([await isInView(page, "#setting"), await isInView(page, "#product")]).toEqual([true, true]);
    await factor(page, { field: "12" });
    expect(await isInView(page, "#field-fault")).toBe(true);
    await factor(page, { field: "5", ideal: "x +" });
    expect(await isInView(page, "#ideal-fault")).toBe(true);
  });

  test("a link leads to its result, or to its refusal", async () => {
    const page = await visit({ ...device, fragment: linkTo(SMALL) });
    await status(page);
    expect(await isInView(page, "#product")).toBe(true);
    await page.evaluate(() => (location.hash = "#v=2"));
    await expect.poll(() => status(page)).toMatch("newer version");
    expect(await isInView(page, "#status")).toBe(true);
  });
});

test("Show more leaves the keyboard at the first new row", async () => {
  const page = await visit(PHONE);
  await press(page, "512 points");
  await button(page, "Show more").press("Enter");
  expect(await page.evaluate(() => document.activeElement.sectionRowIndex)).toBe(8);
  expect(await isInView(page, ":focus")).toBe(true);
});
