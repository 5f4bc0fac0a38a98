/** The library's own prints of rings, factorizations and divisors, as text and as LaTeX. */
import { DedekindError } from "../support/errors.js";
import { located } from "./faults.js";
import { insideBrackets, itemsOf } from "./lists.js";
import { latexName, plainName } from "./names.js";
import { plainLayout, plainSuperscripts } from "./symbols.js";

export interface PrintedRing {
  /** Which order of a field is meant, if one is. */
  readonly order: "maximal" | "infinite" | undefined;
  /** The text of the coefficient field. */
  readonly field: string;
  readonly isRational: boolean;
  /** Whether the first variable is adjoined with its inverses, as in k(x)[y]. */
  readonly isFunctionField: boolean;
  readonly variables: readonly string[];
  /** Where the list of equations lies in the text. A ring of polynomials has none. */
  readonly equations: { readonly start: number; readonly end: number } | undefined;
}

const RING =
  /^\s*(?:(?<order>maximal|infinite) order of |(?<tex>\\mathcal\{O\}_\{(?:\\infty, )?))?(?<field>QQ?|ℚ|\\(?:mathbb|Bold)\{Q\}|GF\([\d^]+\)|F_?\d+|\\(?:mathbb|Bold)\{F\}_\{[\d^{}]+\})(?:\((?<base>[^\s()[\],]+)\))?\[(?<variables>[^[\]()]+)\](?: ?\/ ?|\s*$)/;

export function printedRing(text: string): PrintedRing | undefined {
  const match = RING.exec(plainLayout(text));
  if (!match) return undefined;
  const { order, tex, field, base, variables } = match.groups as Partial<Record<string, string>>;
  const end = text.trimEnd().length - (tex ? 1 : 0);
  if (tex && text[end] !== "}") return undefined;
  return {
    order:
      order || tex ? (order === "infinite" || tex?.includes("infty") ? "infinite" : "maximal") : undefined,
    field: field!,
    isRational: /Q|ℚ/.test(field!),
    isFunctionField: base !== undefined,
    variables: [...(base ? [base] : []), ...variables!.split(",")].map(plainName),
    equations: match[0].includes("/") ? { start: match[0].length, end } : undefined,
  };
}

/** Over a field of order p^k, the first name in the equations that is no variable. */
function generatorIn(equations: string, { field, variables }: PrintedRing): string | undefined {
  if (!field.includes("^")) return undefined;
  const known = variables.flatMap((name) => [name, plainName(latexName(name))]);
  const words = equations
    .replace(/\\[lr]angle|\\frac|\\left|\\right/g, " ")
    .match(/\\mathit\{[^{}]*\}|\p{L}(?:_\{\w+\}|[\p{L}\d_])*/gu);
  return words?.map(plainName).find((word) => !known.includes(word));
}

/** The keys of a batch request for a printed ring. A printed field stands for its maximal order. */
export function keysOfPrinted(text: string): {
  ring?: "ZZ" | "polynomial" | "maximal" | "infinite";
  field?: string;
  generator?: string;
  variables?: readonly string[];
  curve?: string;
  numberField?: string;
} {
  if (/^\s*(?:ZZ?|ℤ|\\mathbb\{Z\})\s*$/.test(text)) return { ring: "ZZ" };
  const printed = printedRing(text);
  if (!printed) {
    const message = `expected a ring as it prints, such as GF(5)[x, y]/⟨y^2 - x^3 - x⟩`;
    throw located(new DedekindError("SYNTAX", message), text, 0);
  }
  const { order, field, isFunctionField, variables, equations } = printed;
  if (!equations) return { ring: "polynomial", field, variables };
  const list = text.slice(equations.start, equations.end);
  if (printed.isRational && itemsOf(insideBrackets(list) ?? list, ",").length === variables.length)
    return { numberField: text, variables };
  return {
    ring: order ?? (isFunctionField ? "maximal" : undefined),
    field,
    generator: generatorIn(list, printed),
    variables,
    curve: text,
  };
}

export interface PrintedProduct {
  /** A divisor is a sum of places, and an ideal is a product or an intersection of coprime ideals. */
  readonly isDivisor: boolean;
  /** Each ideal as its list of generators in angle brackets. */
  readonly factors: readonly { readonly generators: string; readonly exponent: bigint }[];
}

const HEADING =
  /^\s*(?:\\begin\{align\*\}\s*)?(a|\\mathfrak\{a\}|D) &?= (.*)\r?\n(?=\s*(?:[gpqP][(\d]|\\mathfrak\{|P_))/;
const EMPTY = /^\s*(?:\\begin\{align\*\}\s*)?D &?= 0(?:\s*\\end\{align\*\})?\s*$/;
const DEFINITION = /^\s*(\S+) +&?= (⟨[^⟩]*⟩|\\langle .*?\\rangle)(?:[ ,][^]*)?$/;
const TERM = /\s*(?:([-+])\s*|[·∩]\s*)?(?:(\d+)[· ])?([gpqP]-?\d+)(?:\^(-?\d+))?/y;

/** p1^2 for p1², p(1)² and \mathfrak{p}_{1}^{2}. */
const plainSymbols = (text: string): string =>
  plainSuperscripts(text)
    .replaceAll("\\cap", "∩")
    .replace(/\\mathfrak|, \\\\|[_{}()]/g, "")
    .trim();

/** Undefined unless the text is laid out as `format` writes a result: the product, then a line for each name in it. */
export function printedProduct(written: string): PrintedProduct | undefined {
  if (!written.includes("=")) return undefined;
  const text = plainLayout(written);
  if (EMPTY.test(text)) return { isDivisor: true, factors: [] };
  const heading = HEADING.exec(text);
  if (!heading) return undefined;
  const fault = (message: string, position: number): DedekindError =>
    located(new DedekindError("SYNTAX", message), text, position);

  const definitions = new Map<string, string>();
  let position = heading[0].length;
  for (const line of text.slice(position).split("\n")) {
    const [, name, generators] = DEFINITION.exec(line.trimEnd()) ?? [];
    if (name) definitions.set(plainSymbols(name), generators);
    else if (!/^\s*(?:\\end\{align\*\}\s*)?$/.test(line))
      throw fault("expected a line such as p1 = ⟨x, y⟩", position);
    position += line.length + 1;
  }

  const product = plainSymbols(heading[2]);
  const start = heading[0].indexOf("= ") + 2;
  const isDivisor = heading[1] === "D";
  const factors = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < product.length;) {
    const term = TERM.exec(product);
    const [, sign, multiple, name, exponent] = term ?? [];
    if (!term || (isDivisor ? exponent : (sign ?? multiple)) !== undefined)
      throw fault(
        `expected a ${isDivisor ? "sum of multiples" : "product of powers"} of the names below`,
        start,
      );
    const generators = definitions.get(name);
    if (generators === undefined) throw fault(`expected a line that defines ${name}`, start);
    factors.push({ generators, exponent: BigInt((sign === "-" ? "-" : "") + (multiple ?? exponent ?? 1)) });
  }
  return { isDivisor, factors };
}
