import { expect, test } from "vitest";
import { NO_WEBASSEMBLY } from "./harness.js";
import { button, CLIPBOARD, copy, press, startEndless, status, usePlayground } from "./playground.js";

const visit = usePlayground();

test("where the policy forbids WebAssembly, TypeScript gives the same answers", async () => {
  const answers = [];
  for (const [policy, backend] of [
    [undefined, "WebAssembly"],
    [NO_WEBASSEMBLY, "TypeScript"],
  ]) {
    const page = await visit({ ...CLIPBOARD, policy });
    await press(page, "Hermitian curve");
    expect(await status(page)).toMatch(`with ${backend}.`);
    expect(await button(page, "Race").isDisabled()).toBe(backend === "TypeScript");
    expect(await page.isVisible("#no-race")).toBe(backend === "TypeScript");
    answers.push(await copy(page, "JSON"));
  }
  expect(answers[1]).toBe(answers[0]);
});

test("a page with no origin, as one opened from disk has none, starts its worker", async () => {
  const page = await visit({ policy: "sandbox allow-scripts allow-forms" });
  expect(await page.evaluate(() => origin)).toBe("null");
  await press(page, "Paper, example 2");
  expect(await status(page)).toMatch(/^Degree 24, 4 primes, .* WebAssembly/);
});

test("it loads only its own files, and then works offline", async () => {
  const requests = [];
  const page = await visit({
    prepare: (page) => page.context().on("request", (r) => requests.push(r.url())),
  });
  await status(page);
  await page.evaluate(() => document.fonts.ready);
  expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(new Set([new URL(page.url()).origin]));

  await page.context().setOffline(true);
  await press(page, "Hermitian curve");
  expect(await status(page)).toMatch("Degree 21");
});

test.each([
  ["is gone", (route) => route.abort()],
  ["hangs", () => undefined],
  ["asks to sign in", (route) => route.fulfill({ contentType: "text/html", body: "<p>Sign in</p>" })],
])("a cancelled worker is replaced though the host %s", async (_, answer) => {
  const page = await visit();
  await startEndless(page);
  await page.context().route("**/worker.js", answer);
  await button(page, "Cancel").click();
  await press(page, "Hermitian curve");
  expect(await status(page)).toMatch(/^Degree 21, .* WebAssembly/);
});

test("where the policy allows only the file, a host that hangs is named, and the next try works", async () => {
  const page = await visit({ policy: NO_WEBASSEMBLY, prepare: (page) => page.clock.install() });
  await startEndless(page);
  await page.context().route("**/worker.js", () => undefined);
  await button(page, "Hermitian curve").click();
  await page.clock.fastForward(15_000);
  expect(await status(page)).toMatch("the host did not send it");
  await page.context().unroute("**/worker.js");
  await press(page, "Hermitian curve");
  expect(await status(page)).toMatch(/^Degree 21/);
});
