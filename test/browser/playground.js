/** The playground as a visitor drives it. */
import { readFileSync } from "node:fs";
import { filesIn, useSite } from "./harness.js";

export const readPlayground = filesIn(new URL("../../playground/dist/", import.meta.url));
export const usePlayground = () => useSite(readPlayground);

export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

export const PAPER = readFileSync(new URL("../cases/paper.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** Two primes above x² + 5x + 17 and x + 1, of degrees 4 and 2. */
export const SMALL = { field: "19", curve: "y^2 + y = x^3 - 2x^2 + 1", ideal: "(x + 1)^2 (x^2 + 5x + 17)" };

/** Far more work than a test waits for: an ideal of degree 20,000 over a 255-bit field. */
export const ENDLESS = { field: "2^255 - 19", curve: "y^2 = x^3 + x + 1", ideal: "y + x^10000 + x^77 + 5" };

export const linkTo = (input) => `#${new URLSearchParams({ v: "1", ...input })}`;

export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Waits until no work is running. */
export const settled = (page) => page.locator("#working").waitFor({ state: "hidden", timeout: 80_000 });

export async function status(page) {
  await settled(page);
  return (await page.textContent("#status")).replaceAll("\u00a0", " ");
}

export async function press(page, name) {
  await settled(page);
  await button(page, name).click();
  await settled(page);
}

export async function fill(page, input) {
  await settled(page);
  for (const [key, text] of Object.entries(input)) {
    if (key === "ring") {
      await page.selectOption("#ring", text);
      continue;
    }
    if (!(await page.isVisible(`#${key}`))) await page.click("#options summary");
    await page.fill(`#${key}`, text);
  }
}

/** Opens a link in the same page. */
export async function follow(page, input) {
  await settled(page);
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => (addEventListener("hashchange", () => resolve()), (location.hash = hash))),
    linkTo(input),
  );
  await settled(page);
}

/** Returns once the endless work is in its long stage. */
export async function startEndless(page) {
  await fill(page, ENDLESS);
  await button(page, "Factor").click();
  await page.locator("#working", { hasText: "Distinct-degree" }).waitFor({ timeout: 80_000 });
}

export async function factor(page, input) {
  await fill(page, input);
  await press(page, "Factor");
}

/** The degree and the exponent in each row of the table. */
export async function rows(page) {
  await settled(page);
  return page.$$eval("#factors tbody tr", (rows) =>
    rows.map(({ cells }) => [Number(cells[1].textContent), Number(cells[2].textContent.replace("−", "-"))]),
  );
}

/** What the page says about the curve, once it has said all. */
export const survey = (page) => page.locator("#survey[aria-busy=false]").textContent();

export const classGroup = (page) => page.locator("#class-group[aria-busy=false]").textContent();

export async function copy(page, name) {
  await press(page, `Copy ${name}`);
  await page.getByText(`${name} copied.`).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Typeset mathematics as plain letters: 𝔭₁² is "p12". */
export const symbols = async (locator) =>
  (await locator.allTextContents()).map((text) => text.normalize("NFKC").replace(/\s/g, ""));
