/** Cutting a text into its items, without reading them. */

const OPENING = "(<⟨[{";
const CLOSING = ")>⟩]}";

/** Cuts before each of these characters that stands outside all brackets, unless it starts the text. */
export function cutBefore(text: string, separators: string): string[] {
  const parts = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (OPENING.includes(text[at]) || text.startsWith("\\langle", at)) depth++;
    else if (CLOSING.includes(text[at]) || text.startsWith("\\rangle", at)) depth--;
    else if (text[at] === "\\") at++;
    else if (depth === 0 && at > 0 && separators.includes(text[at]))
      parts.push(text.slice(start, (start = at)));
  }
  parts.push(text.slice(start));
  return parts;
}

/** The items between these separators. */
export const itemsOf = (text: string, separators: string): string[] =>
  cutBefore(text, separators).map((part, i) => (i > 0 ? part.slice(1) : part).trim());

/** What stands in one pair of brackets that encloses the whole text. */
export function insideBrackets(text: string): string | undefined {
  const inside = /^\s*(?:\\left)?(?:[(<⟨[{]|\\langle)([^]*?)(?:\\right)?(?:[)>⟩\]}]|\\rangle)$/.exec(
    text.trimEnd(),
  )?.[1];
  if (inside === undefined) return undefined;
  let depth = 0;
  for (const character of inside) {
    depth += Number(OPENING.includes(character)) - Number(CLOSING.includes(character));
    if (depth < 0) return undefined;
  }
  return inside;
}

/** Whether there are several lines and no commas, and each line is a whole equation. */
export function hasEquationOnEachLine(text: string): boolean {
  if (!text.includes("\n") || /[,;]|\\\\/.test(text)) return false;
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  return (
    lines.length > 1 &&
    lines.every((line) => /^[^-+=][^=]*==?[^=]+$/.test(line) && !/^\w+\[[\d,]+\]=/.test(line))
  );
}
