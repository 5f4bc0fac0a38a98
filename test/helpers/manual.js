/** The pages of the manual, and the examples on them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.js";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), "utf8") }));

export function blocksOf(text, ...languages) {
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter(([, language]) => languages.includes(language))
    .map(({ 2: code, index }) => ({ code, line: text.slice(0, index).split("\n").length }));
}

/** A `js` or `ts` block is a module, or goes on from the block before it if it imports nothing. */
export function programsOf(text) {
  const programs = [];
  for (const block of blocksOf(text, "js", "ts", "javascript", "typescript")) {
    if (programs.length === 0 || /^import |\brequire\(/m.test(block.code)) programs.push(block);
    else programs.at(-1).code += block.code;
  }
  return programs.map((program) => ({ ...program, isModule: /^import /m.test(program.code) }));
}

/** The relative links of a page, without their anchors. */
export const linksOf = (text) =>
  Array.from(
    text.replace(/^```.*?^```$|`[^`]*`/gms, "").matchAll(/\]\(([\w./-]+)(#[\w-]+)?\)/g),
    ([, path]) => path,
  );
