import { html } from "./dom.js";

/** The library ends a syntax error with an excerpt, and under that a caret. */
const EXCERPT = /^([^]*):\n {2}(.*)\n {2}( *)\^$/;

/** A caret would miss its place once the excerpt wraps, so the character itself is marked. */
export function faultView(message: string, advice?: string): (Node | string)[] {
  const [, cause = message, excerpt, indent] = EXCERPT.exec(message) ?? [];
  const lines: (Node | string)[] = [cause];
  if (excerpt !== undefined) {
    const characters = [...excerpt];
    const [before, after] = [characters.slice(0, indent.length), characters.slice(indent.length + 1)];
    const mark = html("mark", {}, characters[indent.length] ?? " ");
    lines.push(html("code", {}, before.join(""), mark, after.join("")));
  }
  return advice ? [...lines, html("span", { class: "advice" }, advice)] : lines;
}
