import { describe, expect, test } from "vitest";
import { coordinateRing, FORMATS, GF } from "../../dist/index.js";
import { button, CLIPBOARD, copy, factor, linkTo, PAPER, press, rows, SMALL } from "./playground.js";
import { status, symbols, usePlayground } from "./playground.js";

const visit = usePlayground();

describe("the examples", () => {
  test("the page opens on the paper's first example, factored by WebAssembly", async () => {
    const page = await visit();
    expect(await status(page)).toMatch(/^Degree 12, 3 primes, in .* with WebAssembly\.$/);
    expect(await symbols(page.locator("#product .math"))).toEqual(["a=p1p2p32"]);
    expect(await button(page, "Paper, example 1").getAttribute("aria-pressed")).toBe("true");
  });

  test.each([1, 2])("example %i of the paper has its published primes", async (n) => {
    const page = await visit(CLIPBOARD);
    await press(page, `Paper, example ${n}`);
    const { factors } = JSON.parse(await copy(page, "JSON"));
    expect(factors).toHaveLength(PAPER[n - 1].expect.factors.length);
    expect(factors).toEqual(expect.arrayContaining(PAPER[n - 1].expect.factors));
    expect(await rows(page)).toEqual(factors.map(({ degree, exponent }) => [degree, exponent]));
  });

  // The degree of a function's ideal is the order of its pole at infinity.
  test.each([
    ["Hermitian curve", 2 * 4 + 8 + 5],
    ["255-bit prime", 2 * 2 + 24],
    ["Degree 1200", 1200],
    ["512 points", 8 ** 3],
    ["Rationals", 2 + 3 * 2 + 2],
  ])("%s has degree %i, and its factors make that up", async (title, degree) => {
    const page = await visit(CLIPBOARD);
    await press(page, title);
    expect(await status(page)).toMatch(`Degree ${degree},`);
    const { factors } = JSON.parse(await copy(page, "JSON"));
    expect(factors.reduce((sum, f) => sum + f.degree * f.exponent, 0)).toBe(degree);
  });
});

describe("the result", () => {
  test("the tree follows the paper's second example through the stages", async () => {
    const page = await visit();
    await press(page, "Paper, example 2");
    const nodes = page.locator(".tree button");
    expect((await symbols(nodes)).join(" ")).toBe("a g1 h1,2 p1 h1,4 p4 g22 h2,3 p2 g44 h4,3 p3");
    await nodes.nth(2).click();
    expect(await symbols(page.locator("#chosen"))).toEqual(["h1,2=⟨x+1,y2+y+2⟩degree2"]);
  });

  test("the plot has every point of the curve, and marks the ideal's own by exponent", async () => {
    const page = await visit({
      fragment: linkTo({ field: "5", curve: "y^2 = x^3 + x", ideal: "x (x - 2)^2" }),
    });
    await status(page);
    expect(await page.textContent("#plot figcaption")).toMatch(
      "3 rational points, not counting those at infinity. The ideal vanishes at 2 of them.",
    );
    const marks = await page.locator("#plot .mark title").allTextContents();
    expect(marks.sort()).toEqual(["(0, 0), exponent 2", "(2, 0), exponent 4"]);
  });

  test("the Hermitian curve over GF(16) has 4³ points, each in a place of its own", async () => {
    const page = await visit();
    await press(page, "Hermitian curve");
    const discs = (await page.getAttribute("#plot .points", "d")).match(/M[^a]+/g);
    expect(new Set(discs).size).toBe(64);
  });

  test("a large field has a chart of the degrees in place of the plot", async () => {
    const page = await visit({
      fragment: linkTo({ field: "65521", curve: "y", ideal: "x (x - 1)^2 (x^2 - 17)" }),
    });
    await status(page);
    expect(await page.locator("#plot").count()).toBe(0);
    const cells = await page.locator("#chart tbody :is(th, td:not(:last-child))").allTextContents();
    expect(cells).toEqual(["1", "2", "2", "1"]);
  });

  test("a long polynomial is folded, and unfolds to its full text", async () => {
    const page = await visit(CLIPBOARD);
    await press(page, "255-bit prime");
    const { factors } = JSON.parse(await copy(page, "JSON"));
    const row = page.locator("#factors tbody tr").last();
    expect((await row.textContent()).length).toBeLessThan(200);
    await row.getByRole("button", { name: "unfold" }).click();
    expect(await row.locator("pre").textContent()).toBe(factors.at(-1).generators.join(",\n"));
  });

  test("a long list of primes is shown a part at a time", async () => {
    const page = await visit();
    await press(page, "512 points");
    expect(await rows(page)).toHaveLength(8);
    await press(page, "Show more");
    expect(await rows(page)).toHaveLength(58);
  });

  test("the unit ideal has no factors", async () => {
    const page = await visit({ fragment: linkTo({ ...SMALL, ideal: "x, x + 1" }) });
    expect(await status(page)).toMatch("The unit ideal");
    expect(await symbols(page.locator("#product .math"))).toEqual(["a=R"]);
    expect(await rows(page)).toEqual([]);
  });

  test("a modulus and other names are honoured", async () => {
    const page = await visit(CLIPBOARD);
    const names = { modulus: "i^2 + 1", generator: "i", variables: "u, v" };
    await factor(page, { field: "9", ...names, curve: "v = u^2", ideal: "v + 1" });
    const { factors } = JSON.parse(await copy(page, "JSON"));
    expect(factors.map((f) => f.generators.join(", ")).sort()).toEqual(["u + 2*i, v + 1", "u + i, v + 1"]);
  });
});

describe("copying", () => {
  const factorization = () => coordinateRing(GF(SMALL.field), SMALL.curve).ideal(SMALL.ideal).factor();

  test("each format is the library's own output", async () => {
    const page = await visit({ ...CLIPBOARD, fragment: linkTo(SMALL) });
    const names = ["Text", "JSON", "LaTeX", "Sage", "Magma", "Singular"];
    expect(names.map((name) => name.toLowerCase())).toEqual([...FORMATS]);
    for (const name of names) expect(await copy(page, name)).toBe(factorization().format(name.toLowerCase()));
  });

  test("without a clipboard the text is offered, selected", async () => {
    const prepare = (page) => page.addInitScript(() => delete Navigator.prototype.clipboard);
    const page = await visit({ prepare, fragment: linkTo(SMALL) });
    await press(page, "Copy LaTeX");
    const selected = await page
      .getByLabel("Text to copy")
      .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
    expect(selected).toBe(factorization().format("latex"));
  });
});
