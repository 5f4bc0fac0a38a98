/** Runs the built command, and other programs, as a user would. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

/** The running child, with `finished`: a promise of how it ended and all that it wrote. */
export function launch(program, args, options) {
  const child = spawn(program, args, { timeout: 100_000, ...options });
  const written = { stdout: "", stderr: "" };
  for (const name in written) child[name]?.setEncoding("utf8").on("data", (text) => (written[name] += text));
  // A child may end without reading all its input.
  child.stdin?.on("error", () => {});
  child.finished = once(child, "close").then(([status, signal]) => ({ status, signal, ...written }));
  return child;
}

export function run(program, args, { input, ...options } = {}) {
  const child = launch(program, args, options);
  child.stdin.end(input);
  return child.finished;
}

export const node = (args, options) => run(process.execPath, args, options);
export const dedekind = (args, input) => node([CLI, ...args], { input });

export const linesOf = (text) => text.split("\n").filter(Boolean);
export const fromJsonLines = (text) => linesOf(text).map((line) => JSON.parse(line));
export const toJsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
export const readRequests = (path) => fromJsonLines(readFileSync(join(ROOT, path), "utf8"));

/** An empty folder that lasts as long as the tests of the calling file or suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "dedekind-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The same, in which "dedekind" names this checkout. */
export function linkedFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/dedekind"), "junction");
  return folder;
}

/** Each folder holds what users wrote or stored with one release. */
export const RELEASES = readdirSync(join(ROOT, "test/released"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, folder: join(ROOT, "test/released", name) }));
