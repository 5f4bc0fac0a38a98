/** Texts that are read, though their writer may have meant something else. */
import type { FieldSize } from "../support/scalars.js";
import { warn } from "../support/warnings.js";

/** The rationals, or p and k of GF(p^k). */
const MENTION =
  /(Rational [fF]ield|\bQQ\b|\\(?:Bold|mathbb)\{Q)|(?:[fF]ield (?:in \w+ )?of size |(?:GF|FiniteField|Zmod)\(|modulus=|modulo |over F_?|\\(?:Bold|mathbb)\{F\}_\{|ZZ\/)(\d{1,1300})(?:(?:\^\{?|\*\*|, ?)(\d{1,4}))?/g;

/** Whether base^exponent is the order of the field. */
export function isOrderOf(field: FieldSize, base: string, exponent = "1"): boolean {
  const k = field.degree / Number(exponent);
  return Number.isInteger(k) && field.characteristic ** BigInt(k) === BigInt(base);
}

/** For a text that has been read: a field in it can only lie in a part that was passed over. */
export function checkMentions(text: string, field: FieldSize | undefined): void {
  for (const [, rationals, base, exponent] of text.matchAll(MENTION)) {
    if (rationals ? !field : field && isOrderOf(field, base, exponent)) continue;
    const named = rationals ? "QQ" : `GF(${base}${exponent ? `^${exponent}` : ""})`;
    const own = field ? `GF(${field.characteristic}${field.degree > 1 ? `^${field.degree}` : ""})` : "QQ";
    return warn("OTHER_FIELD", `the text names the field ${named}, but it is read over ${own}`);
  }
}

/** For a text that has been read as several generators. */
export function checkIntegerList(text: string): void {
  if (/[^-+−\d\s,;~()[\]{}]/.test(text)) return;
  warn(
    "INTEGER_LIST",
    "a list of integers is read as generators, not as coefficients: write a polynomial as in x^2 + 3",
  );
}
