import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { coordinateRing, FORMATS, GF } from "../../dist/index.js";
import { CLI, dedekind, fromJsonLines, launch, linesOf, node, ROOT } from "../helpers/command.js";
import { ENDLESS, SMALL, SMALL_FACTORS } from "../helpers/requests.js";

const { version, scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const ringFlags = ({ field, curve }) => ["--field", String(field), "--curve", curve];
const FACTOR = ["factor", ...ringFlags(SMALL)];
const FACTOR_ENDLESS = ["factor", ...ringFlags(ENDLESS), ...ENDLESS.ideal];
const wordsOf = (command) =>
  Array.from(command.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);

async function factorsFrom(args, input) {
  const { stdout, stderr } = await dedekind([...args, "--format", "json"], input);
  expect(stderr).toBe("");
  return JSON.parse(stdout).factors;
}

describe("factor", () => {
  test("npm run example factors the paper's first example, and an ideal on a singular curve", async () => {
    const commands = scripts.example.split(" && node dist/cli.js ").slice(1);
    const [{ stdout }, singular] = await Promise.all(commands.map((command) => dedekind(wordsOf(command))));
    expect([stdout, singular.stdout].map((text) => linesOf(text)[0])).toEqual([
      "a = p1·p2·p3²",
      "a = p1⁻¹·p2²·p3⁻¹·p4²",
    ]);
    expect(stdout).toContain("⟨x^3 + 4*x^2 + 4*x + 9, y + 6*x^2 + 4*x + 1⟩");
  });

  test.each(FORMATS)("--format %s prints what the library does, also with --steps", async (format) => {
    const printed = `${coordinateRing(GF(13), SMALL.curve).ideal("x y").factor().format(format)}\n`;
    const { stdout, stderr } = await dedekind([
      ...FACTOR,
      "x y",
      "--steps",
      "--format",
      format.toUpperCase(),
    ]);
    expect(format === "text" ? stdout.split("\nFactorization\n")[1] : stdout).toBe(printed);
    expect(format === "text" ? stdout : stderr).toContain("h1,1 = p1·p2\nh3,1 = p3\n");
  });

  test.each([
    [["-y"]],
    [["-x^3 - x", "-2y"]],
    [["--", "-y"]],
    [["(y, x^3 + x)", "--method", "intrinsic", "--seed", "5", "--backend", "js"]],
    [["--curve", "-y^2 + x^3 + x", "y"]],
    [["-"], "\uFEFFy,\r\nx^3 + x\r\n"],
  ])("reads %j", async (args, input) => {
    const { stdout } = await dedekind([...FACTOR, "--format=json", ...args], input);
    expect(JSON.parse(stdout).factors).toEqual(SMALL_FACTORS);
  });

  test("takes a modulus, a generator and variables", async () => {
    const ring = wordsOf('--field 9 --modulus "i^2 + 1" --generator i --variables "t, w" --curve "w = t"');
    const factors = await factorsFrom(["factor", ...ring, "t^2 + 1"]);
    expect(factors.map(({ generators }) => generators.join()).sort()).toEqual([
      "t + 2*i,w + 2*i",
      "t + i,w + i",
    ]);
  });

  test("over QQ gives the primes, or the radical decomposition", async () => {
    const args = wordsOf('factor --field QQ --curve "y^2 = x^3 + 1" x');
    expect((await factorsFrom(args)).map(({ generators }) => generators.join()).sort()).toEqual([
      "x,y + 1",
      "x,y - 1",
    ]);
    const factors = await factorsFrom([...args, "--stage", "radical"]);
    expect(factors).toEqual([{ generators: ["x", "y^2 - 1"], degree: 2, exponent: 1 }]);
  });

  test("warns on standard error, and answers", async () => {
    expect(await dedekind([...FACTOR, "[1, 0, 3, 1]"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("a = "),
      stderr: expect.stringMatching(/^dedekind: warning: a list of integers .*\n$/),
    });
  });

  test("falls back on TypeScript without WebAssembly, unless that was asked for", async () => {
    const without = (...args) => node(["--jitless", CLI, ...FACTOR, "y", ...args]);
    expect((await without()).stdout).toMatch(/^a = p1·p2·p3\n/);
    expect((await without("--backend", "wasm")).stderr).toContain("UNSUPPORTED");
  });

  test.runIf(process.platform === "linux")(
    "shows progress on a terminal, each report over the last",
    async () => {
      // The command is stopped once it has shown two reports, however long they take.
      const command = [process.execPath, CLI, ...FACTOR_ENDLESS].map((word) => `'${word}'`).join(" ");
      const child = launch("script", ["-qfc", `exec ${command}`, "/dev/null"], {
        env: { ...process.env, TERM: "xterm" },
      });
      let screen = "";
      const hasTwo = () => /(% distinct-degree +\d+ s.*){2}/.test(screen);
      child.stdout.on("data", (text) => {
        if (hasTwo()) return;
        screen += text.replaceAll("\r\x1b[K", "|");
        if (hasTwo()) child.stdin.write("\x03");
      });
      await child.finished;
      expect(screen).toMatch(/^(\|[█░]{20} \d+% [a-z-]+ +\d+ s)*(\|[█░]{20} \d+% distinct-degree +\d+ s){2}/);
    },
  );
});

describe("primes", () => {
  const hermitian = wordsOf('primes --field 9 --curve "y^3 + y = x^4"');
  const endless = ["primes", ...ringFlags(ENDLESS), "--degree", "2"];

  test("lists the 27 affine points of the Hermitian curve over GF(9), and no prime of degree 2", async () => {
    expect(new Set(linesOf((await dedekind([...hermitian, "--degree", "1"])).stdout)).size).toBe(27);
    expect(await dedekind([...hermitian, "--degree", "2"])).toMatchObject({ status: 0, stdout: "" });
  });

  test("takes a curve that starts like the option -V", async () => {
    const args = wordsOf('primes --field 13 --variables U,V --curve "-V^2 + U^3 + U" --degree 1');
    expect((await dedekind(args)).stdout).toContain("⟨U + 5, V⟩");
  });

  test("stops an endless list at --limit, at --timeout, and when the reader leaves", async () => {
    const { stdout } = await dedekind([...endless, "--limit", "3", "--format", "json"]);
    expect(fromJsonLines(stdout).map(({ degree }) => degree)).toEqual([2, 2, 2]);
    expect((await dedekind([...endless, "--timeout", "100"])).stderr).toMatch(/TIMEOUT.* 100 ms/);
    const child = launch(process.execPath, [CLI, ...endless]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await child.finished).toMatchObject({ status: 0, stderr: "" });
  });
});

test.each([
  [1, /^dedekind: SYNTAX: /, [...FACTOR, "x + z"]],
  [1, /^dedekind: BAD_FIELD: /, [...FACTOR, "x", "--field", "12"]],
  [1, /^dedekind: TIMEOUT: .*500 ms\n$/, [...FACTOR_ENDLESS, "--timeout", "500"]],
  [1, /column 6:\n {2}-x \+ z\n/, [...FACTOR, "-x + z"]],
  [1, /column 8:\n {2}-y\^2 \+ w\n/, [...FACTOR, "x", "--curve", "-y^2 + w"]],
  [2, /unknown option '-j'/, [...FACTOR, "x", "-j", "2"]],
  [2, /unknown option '-steps'/, [...FACTOR, "x", "-steps"]],
  [2, /argument missing/, [...FACTOR, "x", "--curve"]],
  [2, /Usage/, []],
  [2, /Did you mean factor/, ["factr"]],
  [2, /generators/, FACTOR],
  [1, /SYNTAX[^]*Without --curve/, ["factor", "--field", "13", "y"]],
  [2, /no --curve/, ["factor", "--field", "13", "--ring", "maximal", "x"]],
  [2, /not both/, [...FACTOR, "x", "--function", "x"]],
  [2, /--number-field does not go with --field/, [...FACTOR, "x", "--number-field", "x^2 + 1"]],
  [2, /Did you mean --steps/, [...FACTOR, "x", "--step"]],
  [2, /wasm, js/, [...FACTOR, "x", "--backend", "gpu"]],
  [2, /positive time/, ["batch", "--timeout", "soon"]],
  [2, /whole number/, ["batch", "--jobs", "0"]],
  [2, /too many arguments/, ["batch", "one", "two"]],
  [2, /--degree/, ["primes", ...ringFlags(SMALL)]],
])("exits with %i and says %s", async (status, message, args) => {
  expect(await dedekind(args)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("--version", async () => {
  expect(await dedekind(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each(["factor", "primes", "info", "space"])("the examples in the help of %s run", async (command) => {
  const examples = (await dedekind([command, "--help"])).stdout.match(/(?<=^ {2}dedekind )[^<\n]*/gm);
  for (const example of examples) {
    const answered = { status: 0, stdout: expect.stringMatching(/\S/), stderr: "" };
    expect(await dedekind(wordsOf(example), "y - x - 1"), example).toMatchObject(answered);
  }
});
