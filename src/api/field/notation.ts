/** The ways in which people and systems write a field. */
import { DedekindError } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { readInteger } from "../../text/read.js";
import { plainSuperscripts } from "../../text/symbols.js";

export interface FieldNotation {
  /** Undefined for the rationals. */
  readonly order: bigint | undefined;
  /** Z/n is a field only for a prime n, whereas GF(n) is one for a prime power. */
  readonly isResidueRing?: boolean;
  readonly generator?: string;
  readonly modulus?: string;
  /** Whether `order` is only that of the prime field, as in GF(3)[a]/(a^2 + 1). */
  readonly isQuotient?: boolean;
  /** Singular prints GF(9) as ZZ/9[a], whereas ZZ/3[a] is a ring of polynomials. */
  readonly needsGenerator?: boolean;
}

/** Room for the largest order with a dense modulus. */
const LONGEST = 2 ** 16;

const FONT = /\\(?:math(?:bb|bf|rm|it|sf|ds)|Bbb|Bold|bf|text|operatorname) ?(?:\{(\w+)\}|(\w))/g;
/** What changes nothing in Oscar's calls: a module, an integer's type, an option, and the choice of the first result. */
const OSCAR_NOISE =
  /^(?:(?:Native|Nemo|Oscar|Hecke)\.)+|(?<== ?)(?:Native|Nemo)\.|(?<=[(,] ?)(?:ZZ|ZZRingElem|big)\(([^()]+)\)|[,;] ?(?:cached|check) ?= ?\w+|(?<=\))\[1\]$/g;
const OSCAR_RESIDUES = /^(?:residue_?(?:ring|field)|quo)\((?:ZZ|FlintZZ), ?(.+)\)$/i;
const ASSIGNMENT = /^(?:\w{1,32}(?:\.?<(\w+)>|, ?(?:_|(\w+)))? ?:?=|\/\/ coefficients:) ?/;
/** A field with a generator in square brackets, with or without its minimal polynomial. */
const QUOTIENT = /^([^[\]=]+)\[([a-z]\w*)\](?: ?\/ ?[(<⟨](.+)[)>⟩])?$/i;
const OSCAR_FIELD =
  /^(?:prime field of|(?:galois|finite) field (?:with|of)|finite field of degree (\d+) (?:and|over(?: prime field of)?)) (?:characteristic |(?=GF))(?:GF)?(\(?\d+\)?)$/i;
const RATIONALS = /^\\?(?:QQ?|rationals|rational[ _]?(?:field|numbers))(?: ?\(\))?$/i;
const SAGE_FIELD = /^finite field (?:in (\w+) )?of (?:size|order) (.+)$/i;
const RESIDUE_RING =
  /^(?:\\?ZZ? ?[/_]|Zmod|Integers(?: mod(?:ulo)?)?|IntegerModRing|ResidueClassRing|(?:Residue (?:class )?)?(?:Ring|field) of integers modulo|mod) ?(.+?) ?(?:\\?ZZ?)?$/i;
const FINITE_FIELD =
  /^(?:\\|galois\.)?(?:(?:finite|galois)[ _]?field(?: F(?=_))?|GF|F[Fpq](?=\()|FF?) ?_? ?(.+)$/i;
const GENERATOR_ARGUMENT = /^(?:(?:names?|Variable) ?=>? ?['"]?(\w+)['"]?|['":](\w+)['"]?)$/;
const MODULUS_ARGUMENT = /^(?:modulus|irreducible_poly) ?= ?['"]?(.+?)['"]?$/;

export const badField = (message: string): DedekindError => new DedekindError("BAD_FIELD", message);

/** Plain letters and single spaces. Superscripts go first, since normalization would turn 2⁸ into 28. */
function simplify(text: string): string {
  return plainSuperscripts(text)
    .normalize("NFKC")
    .replace(/\\(?:left|right)(?![a-z])|\\[,;!()[\]]|[$\s\u200b]/g, " ")
    .replace(/ +/g, " ")
    .replace(FONT, "$1$2")
    .trim()
    .replace(/ ?;$/, "")
    .replace(OSCAR_NOISE, "$1");
}

/** Where the order stands unchanged in the text as written, a fault in it gets its place in that text. */
function readOrder(text: string, written: string): bigint {
  const start = written.lastIndexOf(text);
  try {
    return start < 0 ? readInteger(text) : readInteger(written, start, start + text.length);
  } catch (error) {
    if (!(error instanceof DedekindError) || error.code === "TIMEOUT") throw error;
    if (error.code === "LIMIT") {
      throw new DedekindError(
        "LIMIT",
        `the order of the field is past the limit of ${LIMITS.fieldBits} bits`,
      );
    }
    const examples = '13, "2^8", "GF(9)", "2^255 - 19" or "QQ"';
    const message = `a field is written as ${examples}; in its order, ${error.message}`;
    throw new DedekindError("BAD_FIELD", message, start < 0 ? undefined : error.position);
  }
}

/** Sage takes a modulus as its coefficients, by rising power. Semicolons part them by now. */
function modulusFrom(argument: string): string {
  if (!/^\[[-\d; ]+\]$/.test(argument)) return argument;
  return argument
    .slice(1, -1)
    .split(";")
    .map((c, i) => `(${c})*x^${i}`)
    .join(" + ");
}

/** GF(q), GF(p, k), Sage's GF((p, k), 'a', modulus=…) and Macaulay2's GF(q, Variable => a). */
function readArguments(text: string, written: string): FieldNotation {
  if (!(text.startsWith("(") && text.endsWith(")") && text.includes(",")))
    return { order: readOrder(text, written) };
  const [first, ...others] = text
    .slice(1, -1)
    .replace(/^ ?\(([^,()]+, ?\d+)\)(?=,|$)/, "$1")
    .replace(/\[[-\d, ]+\]/, (list) => list.replaceAll(",", ";"))
    .split(",");
  let order = first;
  let generator: string | undefined;
  let modulus: string | undefined;
  for (const [i, argument] of others.map((other) => other.trim()).entries()) {
    const named = GENERATOR_ARGUMENT.exec(argument);
    const given = MODULUS_ARGUMENT.exec(argument);
    if (named) generator = named[1] ?? named[2];
    else if (given) modulus = modulusFrom(given[1]);
    else if (i === 0 && /^[1-9]\d*$/.test(argument)) order = `(${first})^${argument}`;
    else {
      const found = JSON.stringify(argument.slice(0, 40));
      throw badField(`expected a degree, a name in quotes or modulus=…, but found ${found}`);
    }
  }
  return { order: readOrder(order, written), generator, modulus };
}

/** The modulus follows as many spaces as stood before it, so that a fault in it has its column in the whole text. */
export function readNotation(written: string): FieldNotation {
  const notation = readParts(written);
  const start = notation.modulus === undefined ? -1 : written.lastIndexOf(notation.modulus);
  return start < 0 ? notation : { ...notation, modulus: " ".repeat(start) + notation.modulus };
}

function readParts(written: string): FieldNotation {
  checkLimit("the length of the field's text", written.length, LONGEST);
  if (/^\d+$/.test(written)) return { order: BigInt(written) };
  const simple = simplify(written);
  const assignment = ASSIGNMENT.exec(simple);
  const text = simple.slice(assignment?.[0].length);
  const [, base = text, generator, modulus] = QUOTIENT.exec(text) ?? [];
  const notation = readName(base, written);
  if (modulus && notation.order) return { order: notation.order, generator, modulus, isQuotient: true };
  if (notation.isResidueRing && generator) return { order: notation.order, generator, needsGenerator: true };
  if (generator)
    throw badField("expected a finite field or QQ, but found a ring of polynomials or a number field");
  return { ...notation, generator: notation.generator ?? assignment?.[1] ?? assignment?.[2] };
}

function readName(text: string, written: string): FieldNotation {
  if (RATIONALS.test(text)) return { order: undefined };
  const residues = OSCAR_RESIDUES.exec(text) ?? RESIDUE_RING.exec(text);
  if (residues) return { order: readOrder(residues[1], written), isResidueRing: true };
  const sage = SAGE_FIELD.exec(text);
  if (sage) return { order: readOrder(sage[2], written), generator: sage[1] };
  const oscar = OSCAR_FIELD.exec(text);
  if (oscar) return { order: readOrder(`${oscar[2]}^${oscar[1] ?? 1}`, written) };
  const call = FINITE_FIELD.exec(text);
  return call ? readArguments(call[1], written) : { order: readOrder(text, written) };
}
