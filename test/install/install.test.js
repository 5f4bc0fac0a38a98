/** Real installs into empty folders. They need the npm registry, and the one from git sees only what is committed. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { fromJsonLines, ROOT, scratchFolder } from "../helpers/command.js";
import { linksOf } from "../helpers/manual.js";
import { SMALL, SMALL_FACTORS } from "../helpers/requests.js";
import { testConsumer } from "./consumer.js";
import { install, npm } from "./npm.js";

const tarball = inject("tarball");

const exec = (cwd, args, input) => npm(cwd, ["exec", "--no", "--", ...args], input);

test("publint passes the tarball", () => exec(ROOT, ["publint", "run", tarball, "--strict"]));
test("arethetypeswrong passes the tarball", () => exec(ROOT, ["attw", tarball]));

describe.each([
  ["a tarball", tarball],
  ["a git URL", `git+${pathToFileURL(ROOT)}`],
])("installed from %s", (_name, source) => {
  const folder = scratchFolder();

  beforeAll(() => install(folder, source));

  testConsumer(folder);

  test("the links of the README lead to files", () => {
    const installed = join(folder, "node_modules/dedekind");
    const links = linksOf(readFileSync(join(installed, "README.md"), "utf8"));
    expect(links).toContain("docs/api.md");
    expect(links.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });

  test("the command", async () => {
    const output = await exec(folder, ["dedekind", "batch", "--jobs", "2"], JSON.stringify(SMALL));
    expect(fromJsonLines(output)).toEqual([{ factors: SMALL_FACTORS }]);
  });
});
