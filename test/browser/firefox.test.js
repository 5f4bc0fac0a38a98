/**
 * Firefox, like Safari, caps a bigint at 2^20 bits. Playwright cannot drive the ESR,
 * so a script is added to the page: it fills in the form, and sends back what it sees.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { find, serve } from "./harness.js";
import { readPlayground, SMALL } from "./playground.js";

const INPUTS = {
  curve: { ring: "", ...SMALL },
  divisor: { ring: "divisor", field: "5", curve: "y^2 = x^3", function: "x^2/(y - x)" },
  product: { ring: "polynomial", field: "QQ", ideal: "(x + 1)^500 (x + 2)^500" },
  // Dedekind's cubic field, in which 2 splits completely though no polynomial shows it.
  number: { ring: "number", numberField: "x^3 - x^2 - 2x - 8", ideal: "1/2" },
};

/** It looks up no names, so that it calls nobody in the background. */
const PREFERENCES = 'user_pref("network.dns.disabled", true);\nuser_pref("network.proxy.type", 0);\n';

async function drive(inputs) {
  const byId = (id) => document.getElementById(id);
  const seen = {};
  try {
    seen.cap = typeof (1n << (2n ** 20n + 64n));
  } catch (error) {
    seen.cap = error.name;
  }
  for (const [name, input] of Object.entries(inputs)) {
    for (const [key, text] of Object.entries(input)) byId(key).value = text;
    byId("factor").click();
    while (!byId("working").hidden || byId("survey").ariaBusy === "true")
      await new Promise((resolve) => setTimeout(resolve, 20));
    const rows = [...document.querySelectorAll("#factors tbody tr")];
    seen[name] = {
      status: [byId("status"), ...document.querySelectorAll(".fault")].map((e) => e.textContent).join(""),
      survey: byId("survey").textContent,
      rows: rows.map(({ cells }) => `${cells[1].textContent} ${cells[2].textContent}`),
    };
  }
  await fetch(`seen/${encodeURIComponent(JSON.stringify(seen))}`);
}

let seen, server, firefox, profile;

beforeAll(async () => {
  const program = find("FIREFOX", ["firefox-esr", "firefox"]);
  let report;
  server = await serve(async (name) => {
    if (name.startsWith("seen/")) return report(JSON.parse(decodeURIComponent(name.slice(5))));
    if (name === "drive.js") return `(${drive})(${JSON.stringify(INPUTS)})`;
    const file = await readPlayground(name);
    return name === "index.html" ? `${file}<script src="drive.js" defer></script>` : file;
  });
  profile = mkdtempSync(join(tmpdir(), "dedekind-firefox-"));
  writeFileSync(join(profile, "user.js"), PREFERENCES);
  const site = `http://127.0.0.1:${server.address().port}/`;
  firefox = spawn(program, ["--headless", "--no-remote", "--profile", profile, site], { stdio: "ignore" });
  seen = await new Promise((resolve, reject) => {
    report = resolve;
    firefox.on("error", reject).on("exit", (status) => reject(new Error(`Firefox ended with ${status}`)));
  });
}, 120_000);

afterAll(async () => {
  if (firefox?.kill()) await once(firefox, "exit");
  server?.close().closeAllConnections();
  if (profile) rmSync(profile, { recursive: true, maxRetries: 5 });
});

test("this browser has the cap", () => expect(seen.cap).toBe("RangeError"));

test.each([
  ["curve", /^Degree 8, 2 primes, in .* with WebAssembly\.$/, ["2 2", "4 1"]],
  ["divisor", /^A divisor of degree 0 with 3 places/, ["1 2", "1 −1", "1 −1"]],
  ["product", /^Degree 1000, 2 primes/, ["1 500", "1 500"]],
  ["number", /^3 primes/, ["1 −1", "1 −1", "1 −1"]],
])("the %s is factored", (name, status, rows) => {
  expect(seen[name]).toMatchObject({ status: expect.stringMatching(status), rows });
});

test("the genus is shown", () => expect(seen.divisor.survey).toMatch("Genus 0, with 6 rational places"));
