import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  button,
  CLIPBOARD,
  copy,
  ENDLESS,
  factor,
  linkTo,
  press,
  rows,
  SMALL,
  startEndless,
  status,
  usePlayground,
} from "./playground.js";

const visit = usePlayground();

const KEYS = ["field", "modulus", "generator", "variables", "curve", "ideal"];

const form = async (page, keys) =>
  Object.fromEntries(await Promise.all(keys.map(async (key) => [key, await page.inputValue(`#${key}`)])));

test("the address holds the input, and opens to the same result elsewhere", async () => {
  const input = { ...SMALL, ideal: "(x + 1)² \\\\\n& \\cdot (x^{2} − 14x + 17)" };
  const page = await visit(CLIPBOARD);
  await factor(page, input);
  expect(await copy(page, "Link")).toBe(page.url());

  const other = await visit({ fragment: new URL(page.url()).hash });
  expect(await status(other)).toMatch("Degree 8, 2 primes");
  expect(await form(other, Object.keys(input))).toEqual(input);
});

const releasedLinks = ["c72c377", "d752b7d"].flatMap((release) =>
  readFileSync(new URL(`../released/${release}/links.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n"),
);

test("the links that releases wrote open, for ever", async () => {
  const found = [];
  for (const fragment of releasedLinks) found.push((await rows(await visit({ fragment }))).join(" "));
  // y/x² on a nodal cubic, 6 in Q(√−5), and u² + 1 over GF(9).
  expect(found).toEqual(["1,-1 1,-1 1,1 1,1", "1,1 1,1 1,2", "1,1 1,1"]);
});

test("a link holds the ring and only the boxes that it uses", async () => {
  const page = await visit();
  await factor(page, { ring: "number", numberField: "t^2 + 1", ideal: "5" });
  const fragment = new URL(page.url()).hash;
  expect(fragment).toBe("#v=1&ring=number&numberField=t%5E2+%2B+1&ideal=5");
  const other = await visit({ fragment });
  expect(await status(other)).toMatch(/^2 primes/);
  expect(await other.inputValue("#ring")).toBe("number");
});

test.each([
  [{ field: "5", curve: "y^2 = x^3", function: "y" }, "divisor"],
  [{ numberField: "x^2 + 1", ideal: "5" }, "number"],
])("%j needs no ring", async (input, ring) => {
  const page = await visit({ fragment: linkTo(input) });
  expect(await rows(page)).toHaveLength(2);
  expect(await page.inputValue("#ring")).toBe(ring);
});

test("Back and Forward bring earlier results back, and compute nothing", async () => {
  const page = await visit();
  await press(page, "Paper, example 2");
  await page.evaluate(() => (Worker.prototype.postMessage = () => undefined));
  await page.goBack();
  await expect.poll(() => status(page)).toMatch("Degree 12");
  await page.goForward();
  await expect.poll(() => status(page)).toMatch("Degree 24");
});

test.each(KEYS)("markup in a link's %s stays text", async (key) => {
  const text = '"></textarea><b id="planted">bold</b> \\href{/planted}{x}';
  const page = await visit({ fragment: linkTo({ ...SMALL, field: "9", [key]: text }) });
  await status(page);
  expect(await page.inputValue(`#${key}`)).toBe(text);
  expect(await page.textContent(`#${key}-fault`)).not.toBe("");
  expect(await page.locator("#planted, b, [href*=planted]").count()).toBe(0);
});

test("a line break in a one-line input still parts its neighbours", async () => {
  const page = await visit({ fragment: linkTo({ ...SMALL, field: "1\n9" }) });
  expect(await page.inputValue("#field")).toBe("1 9");
});

test.each([
  ["#v=2&field=13", "newer version"],
  ["#v=1&ring=other&field=13", "newer version"],
  ["#%E0%A4%A", "no input"],
])("%s is refused in words, and the page still works", async (fragment, words) => {
  const page = await visit({ fragment });
  expect(await status(page)).toMatch(words);
  await press(page, "Paper, example 1");
  expect(await status(page)).toMatch("Degree 12");
});

test("an input too long for a link is factored without one, and such a link is refused", async () => {
  const input = { ...SMALL, ideal: `x + 1${" ".repeat(200_000)}` };
  const page = await visit({ fragment: linkTo(input) });
  expect(await status(page)).toBe("This link is too long to open.");
  await factor(page, input);
  expect(await rows(page)).toEqual([[2, 1]]);
  expect(await page.textContent("#copy")).toMatch("too long for a link");
  expect(new URL(page.url()).hash).toBe("");
});

test("work that the visitor asked for has no limit when Back returns to it", async () => {
  const page = await visit({ prepare: (page) => page.clock.install() });
  await startEndless(page);
  await button(page, "Paper, example 2").click();
  await status(page);
  await page.goBack();
  await button(page, "Cancel").waitFor();
  await page.clock.fastForward(60_000);
  expect(await button(page, "Cancel").isVisible()).toBe(true);
});

test("work that a link starts stops by itself", async () => {
  const page = await visit({ fragment: linkTo(ENDLESS), prepare: (page) => page.clock.install() });
  await page.clock.fastForward(10_000);
  expect(await status(page)).toMatch("Stopped after 10 seconds");
  await expect.poll(() => page.workers()).toEqual([]);
});
