/** A divisor as a sum, such as `3*infinity - point(0, 1) + 2*(x^2 + 1, y)`. Sage's printed divisors are such sums. */
import { DedekindError } from "../support/errors.js";
import { cutBefore, insideBrackets, itemsOf } from "./lists.js";
import { printedProduct } from "./printed.js";
import { checkLength, readInteger } from "./read.js";

/** What a term is a multiple of. Its parts are texts still to be read in the function field. */
export type Summand =
  | { readonly kind: "infinity" | "canonical" }
  | { readonly kind: "div" | "zeros" | "poles"; readonly function: string }
  | { readonly kind: "affine" | "projective"; readonly coordinates: readonly string[] }
  | { readonly kind: "place"; readonly generators: readonly string[] };

export interface WrittenTerm {
  readonly multiple: bigint;
  readonly summand: Summand;
  /** The summand as it was written, in quotation marks, for messages. */
  readonly quoted: string;
}

const TERM = /^([-+−]?)\s*(?:(\d+)\s*[*·]?\s*)?([^]*)$/;
const CALL = /^(div|zeros|poles|[pP]oint|Place|)\s*([^]*)$/;
const INFINITY = /^(?:infinity|inf|oo|∞|\\infty)$/i;

const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function summandOf(text: string): Summand {
  if (INFINITY.test(text)) return { kind: "infinity" };
  if (text === "canonical") return { kind: "canonical" };
  const [, name, rest] = CALL.exec(text)!;
  const inside = insideBrackets(rest);
  if (inside === undefined) {
    const forms = "(f, g), point(a, b), (a : b : c), infinity, canonical, div(f), zeros(f) or poles(f)";
    throw new DedekindError("SYNTAX", `expected a multiple of ${forms}, but found ${quote(text)}`);
  }
  if (name === "div" || name === "zeros" || name === "poles") return { kind: name, function: inside };
  const coordinates = itemsOf(inside, ":");
  if (coordinates.length > 1) return { kind: "projective", coordinates };
  const items = itemsOf(inside, ",");
  return name === "point" ? { kind: "affine", coordinates: items } : { kind: "place", generators: items };
}

const termOf = (multiple: bigint, text: string): WrittenTerm => ({
  multiple,
  summand: summandOf(text),
  quoted: quote(text),
});

export function readDivisorTerms(text: string): WrittenTerm[] {
  checkLength(text);
  const printed = printedProduct(text);
  if (printed?.isDivisor)
    return printed.factors.map(({ exponent, generators }) => termOf(exponent, generators));
  return cutBefore(text.trim(), "+-−").flatMap((term) => {
    const [, sign, digits = "1", rest] = TERM.exec(term.trim())!;
    if (rest === "" && /^0+$/.test(digits)) return [];
    return [termOf(readInteger(sign + digits), rest || term.trim())];
  });
}
