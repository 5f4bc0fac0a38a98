/** A divisor as a sum, such as `3*infinity - point(0, 1) + 2*(x^2 + 1, y)`. Sage's printed divisors are such sums. */
import { DedekindError } from "../../index.js";
import type { Divisor, FunctionField, FunctionFieldIdeal } from "../../index.js";
import { placesAtInfinity } from "../request/facts.js";

const TERM = /^([-+−]?)\s*(?:(\d+)\s*[*·]?\s*)?([^]*)$/;
const CALL = /^(div|zeros|poles|point)\s*\(([^]*)\)$/;
const PLACE = /^(?:Place\s*)?[(<⟨]([^]*)[)>⟩]$/;
const INFINITY = /^(?:infinity|inf|oo|∞)$/i;

const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Cuts before each of these characters that stands outside all brackets. */
function split(text: string, separators: string): string[] {
  const parts = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if ("(<⟨[{".includes(text[at])) depth++;
    else if (")>⟩]}".includes(text[at])) depth--;
    else if (depth === 0 && at > 0 && separators.includes(text[at]))
      parts.push(text.slice(start, (start = at)));
  }
  return [...parts, text.slice(start)].map((part) => part.trim());
}

function asPlace(prime: FunctionFieldIdeal, text: string, advice: string): FunctionFieldIdeal {
  if (!prime.isZero() && prime.isPrime()) return prime;
  const fault = prime.isUnit() ? "no place lies there" : "it is not prime";
  throw new DedekindError("BAD_REQUEST", `${quote(text)} is not one place: ${fault}. ${advice}`);
}

function point(K: FunctionField, text: string, inside: string): FunctionFieldIdeal {
  const coordinates = split(inside, ",").map((part, i) => K.element(part.slice(Math.min(i, 1))));
  if (coordinates.length !== 2 || coordinates.some((c) => !c.isZero() && c.divisor().length > 0))
    throw new DedekindError("SYNTAX", `expected two constants as the coordinates in ${quote(text)}`);
  const prime = K.maximalOrder().ideal(coordinates.map((c, i) => K.element(K.variables[i]).sub(c)));
  return asPlace(prime, text, "`dedekind primes --ring maximal` lists the places");
}

function atom(K: FunctionField, text: string): Divisor {
  if (INFINITY.test(text)) return K.divisor(placesAtInfinity(K));
  if (text === "canonical") return K.canonicalDivisor();
  const [, name, argument] = CALL.exec(text) ?? [];
  if (name === "point") return K.divisor(point(K, text, argument));
  if (name) {
    const D = K.element(argument).divisor();
    return name === "div" ? D : name === "zeros" ? D.zeros() : D.poles();
  }
  const generators = PLACE.exec(text)?.[1];
  if (generators === undefined) {
    const forms = "(f, g), point(a, b), infinity, canonical, div(f), zeros(f) or poles(f)";
    throw new DedekindError("SYNTAX", `expected a multiple of ${forms}, but found ${quote(text)}`);
  }
  // No finite place contains 1/x.
  const isInfinite = split(generators, ",").some((f) => f.replace(/[\s,]/g, "") === `1/${K.variables[0]}`);
  const prime = (isInfinite ? K.infiniteOrder() : K.maximalOrder()).ideal(generators);
  return K.divisor(asPlace(prime, text, "Give its generators, or write point(a, b)"));
}

export function readDivisor(K: FunctionField, text: string): Divisor {
  const terms = split(text.trim(), "+-−").flatMap((term) => {
    const [, sign, digits = "1", rest] = TERM.exec(term)!;
    if (rest === "" && /^0+$/.test(digits)) return [];
    return [...atom(K, rest || term).mul(BigInt(sign === "" || sign === "+" ? digits : `-${digits}`))];
  });
  return K.divisor(terms);
}
