import { describe, expect, test } from "vitest";
import {
  button,
  factor,
  fill,
  follow,
  linkTo,
  press,
  rows,
  SMALL,
  startEndless,
  status,
  usePlayground,
} from "./playground.js";

const visit = usePlayground();

const SMALL_ROWS = [
  [2, 2],
  [4, 1],
];

const focused = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

describe("errors", () => {
  const CASES = [
    ["field", { field: "12" }, /power of a prime/],
    ["field", { field: "" }, /^Type a field/],
    ["field", { field: "F_3[t]/(t^2+2)" }, /reducible/],
    ["field", { field: "GF(9" }, /column 5/],
    ["field", { field: "GF(9, 'x')" }, /names both/],
    ["generator", { field: "GF(9, 't')", generator: "s" }, /different generator/],
    ["curve", { ring: "maximal", curve: "" }, /^Type an equation/],
    ["numberField", { ring: "number" }, /^Type a polynomial/],
    ["ideal", { ideal: " " }, /^Type what to factor/],
    ["function", { ring: "divisor" }, /^Type a function/],
    ["ideal", { ring: "polynomial", ideal: "t^2 + 1" }, /If t is a variable, list/],
    ["ideal", { ideal: "1/x" }, /choose “an ideal of a curve’s maximal order”/],
    ["field", { field: "12", modulus: "a^2 + 1" }, /power of a prime/],
    ["modulus", { field: "4", modulus: "a^2 + 1" }, /reducible/],
    ["modulus", { field: "4", modulus: "a^2 + + " }, /expected/],
    ["modulus", { field: "2^67" }, /a\^67/],
    ["generator", { field: "4", generator: "2" }, /name/],
    ["variables", { variables: "x, x" }, /variables|name/],
    ["variables", { variables: "t" }, /two names/],
    ["curve", { field: "QQ", curve: "y^2 = x^3" }, /singular/],
    ["curve", { curve: "y^2 = x^2" }, /reducible/],
    ["field", { ring: "infinite", field: "QQ" }, /finite field/],
    ["numberField", { ring: "number", numberField: "x^2 - 1" }, /reducible/],
    ["function", { ring: "divisor", function: "0" }, /zero/],
    ["function", { ring: "divisor", function: "x/(y - y)" }, /zero/],
    ["curve", { curve: "y^2 = x^" }, /expected/],
    ["ideal", { ideal: "x + z" }, /z/],
    ["ideal", { ideal: "0" }, /zero/],
    ["ideal", { ideal: "x^1000000000000" }, /limit/],
  ];

  test("each stands beside its cause", async () => {
    const page = await visit();
    for (const [key, change, message] of CASES) {
      await follow(page, { ...SMALL, ...change });
      const what = JSON.stringify(change);
      expect(await page.$$eval("[aria-invalid]", (inputs) => inputs.map(({ id }) => id)), what).toEqual([
        key,
      ]);
      expect(await page.locator(`#${key} + [role=alert]`).innerText(), what).toMatch(message);
      expect(await focused(page), what).toBe(key);
    }
  });

  test("the advice on names works as it is typed, and so does an array", async () => {
    const page = await visit({
      fragment: linkTo({ field: "5", curve: "w = t^2", ideal: "t", variables: "t" }),
    });
    const advice = /as (".*")/.exec(await page.locator("#variables-fault:not(:empty)").innerText())[1];
    for (const variables of [advice, '["t", "w"]']) {
      await factor(page, { variables });
      expect(await status(page)).toMatch("Degree 1, 1 prime");
    }
  });

  test("an edit clears an error, and closes the result until it is undone", async () => {
    const page = await visit({ fragment: linkTo(SMALL) });
    const isClosed = () => page.$eval("#output", (output) => output.inert);
    await factor(page, { field: "12" });
    await fill(page, { field: "13" });
    expect(await page.locator("[aria-invalid], .fault:not(:empty):visible").count()).toBe(0);
    expect([await isClosed(), await status(page)]).toEqual([true, "The input has changed."]);
    await fill(page, SMALL);
    expect([await isClosed(), await status(page)]).toEqual([false, expect.stringMatching(/^Degree 8/)]);
  });

  test("the caret goes to the place, the old result greys out, and a correction clears both", async () => {
    const page = await visit();
    await factor(page, { ...SMALL, ideal: "x + 1,\ny + ? + 2" });
    expect(await page.$eval("#ideal", (box) => box.value.slice(box.selectionStart))).toBe("? + 2");
    expect(await page.textContent("#ideal-fault mark")).toBe("?");
    expect(await page.$eval("#output", (output) => output.inert)).toBe(true);

    await factor(page, SMALL);
    expect(await page.locator("[aria-invalid], .fault:not(:empty):visible").count()).toBe(0);
    expect(await page.$eval("#output", (output) => output.inert)).toBe(false);
    expect(await rows(page)).toEqual(SMALL_ROWS);
  });
});

describe("long work", () => {
  test("shows its stage, leaves the page usable, and ends on Cancel", async () => {
    const page = await visit();
    await startEndless(page);
    // The bar moves by itself until there is a share to see.
    expect(await page.$eval("#progress", ({ position }) => position === -1 || position >= 0.01)).toBe(true);
    await page.locator("#elapsed", { hasText: /\d\ss/ }).waitFor();
    await page.fill("#field", "7");
    await button(page, "Cancel").click();
    expect(await status(page)).toBe("Cancelled.");
    await expect.poll(() => page.workers()).toEqual([]);

    await factor(page, SMALL);
    expect(await rows(page)).toEqual(SMALL_ROWS);
  });

  test("ends on Escape", async () => {
    const page = await visit();
    await startEndless(page);
    await page.keyboard.press("Escape");
    expect(await status(page)).toBe("Cancelled.");
  });

  test("gives way to a new request", async () => {
    const page = await visit();
    await startEndless(page);
    await button(page, "Paper, example 2").click();
    expect(await status(page)).toMatch("Degree 24, 4 primes");
    await expect.poll(() => page.workers().length).toBe(1);
  });
});

describe("the keyboard", () => {
  async function tabTo(page, name) {
    for (let presses = 0; presses < 50 && (await focused(page)) !== name; presses++) {
      await page.keyboard.press("Tab");
    }
    expect(await focused(page)).toBe(name);
  }

  test("chooses an example", async () => {
    const page = await visit();
    await tabTo(page, "Paper, example 2");
    await page.keyboard.press("Enter");
    expect(await status(page)).toMatch("Degree 24");
  });

  test("fills in the form, factors, and goes on through the result", async () => {
    const page = await visit();
    for (const [key, text] of Object.entries(SMALL)) {
      await tabTo(page, key);
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.type(text);
    }
    await page.keyboard.press("Control+Enter");
    expect(await rows(page)).toEqual(SMALL_ROWS);

    await tabTo(page, "LaTeX");
    await tabTo(page, await page.locator(".tree button").last().textContent());
    await page.keyboard.press("Space");
    expect(await page.locator(".tree button").last().getAttribute("aria-pressed")).toBe("true");
    await tabTo(page, "start-race");
  });
});

test("the race times both backends and compares their answers", async () => {
  const page = await visit();
  await press(page, "Race");
  const lanes = await page.locator("#race-result tr").allInnerTexts();
  expect(lanes).toEqual([
    expect.stringMatching(/^WebAssembly\s+[\d.]+\s[µm]?s/),
    expect.stringMatching(/^TypeScript\s+[\d.]+\s[µm]?s/),
  ]);
  expect(await page.textContent("#race-result p")).toMatch("The answers are identical.");
  expect(await status(page)).toMatch("Degree 12, 3 primes");
});

test("the colours follow the system's light or dark setting", async () => {
  const page = await visit();
  const isDark = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    const red = (colour) => Number(/\d+/.exec(colour));
    const { color, backgroundColor } = await page.$eval("html", (root) => ({ ...getComputedStyle(root) }));
    return red(backgroundColor) < red(color);
  };
  expect([await isDark("light"), await isDark("dark")]).toEqual([false, true]);
});
