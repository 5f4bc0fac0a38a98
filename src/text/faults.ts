/** The wording of refusals: what was expected, what was found, and where. */
import { abridge } from "../support/arguments.js";
import { DedekindError } from "../support/errors.js";
import type { Scanner } from "./scanner.js";
import { isDigit } from "./symbols.js";

/** Characters shown on each side of a fault. */
const CONTEXT = 30;

/** One column for each character, whatever the text holds. */
const visible = (text: string): string => text.replace(/\s/g, " ").replace(/\p{C}/gu, "�");

/** The error with its place in words, and an excerpt with a caret under it. */
export function located(error: DedekindError, text: string, position: number): DedekindError {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  const place = `${line > 1 ? `line ${line}, ` : ""}column ${position - lineStart + 1}`;
  const before =
    (position > CONTEXT ? "…" : "") + visible(text.slice(Math.max(0, position - CONTEXT), position));
  const after =
    visible(text.slice(position, position + CONTEXT)) + (position + CONTEXT < text.length ? "…" : "");
  const caret = `${" ".repeat([...before].length)}^`;
  return new DedekindError(
    error.code,
    `${error.message}, at ${place}:\n  ${before}${after}\n  ${caret}`,
    position,
  );
}

function unknownName({ names }: Scanner, word: string): string {
  const { variables, generator } = names;
  if (variables.length === 0) return `expected an integer, but found "${word}"`;
  const listed = variables.length > 1 ? `${abridge(variables.slice(0, -1).join(", "))} or ` : "";
  const known = listed + variables.at(-1) + (generator ? `, or the generator ${generator} of the field` : "");
  const hint = word === "a" && !generator ? " (only a field of order p^k with k > 1 has a generator)" : "";
  return `unknown name "${word}": expected ${known}${hint}`;
}

/** The fault of finding the current token in place of `expected`. */
export function unexpected(scanner: Scanner, expected: string): DedekindError {
  const { text, kind, start, end } = scanner;
  if (kind === "end") return scanner.fault(`expected ${expected}, but the text ends`);
  if (start === end) return scanner.fault(`expected ${expected}, but this line begins another generator`);
  if (kind === "." && isDigit(text.charCodeAt(end))) {
    return scanner.fault("a decimal is not exact: expected an integer, or a fraction such as 1/2");
  }
  const ahead = text.slice(start, start + CONTEXT);
  const word = kind === "unknown" && /^\p{L}[\p{L}\d_]*/u.exec(ahead);
  if (word) return scanner.fault(unknownName(scanner, word[0]));
  const token = ahead.slice(0, end - start);
  const code = `U+${token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return scanner.fault(
    `expected ${expected}, but found ${/^\p{C}/u.test(token) ? code : `"${visible(token)}"`}`,
  );
}
