/**
 * The words in which algebra systems describe a ring or a curve. They are passed over piece by piece,
 * so that a formula among them or after them is never lost.
 */
import { checkDeadline } from "../support/watch.js";
import { matchName } from "./names.js";
import type { Scanner } from "./scanner.js";

/** Generators, a size, a field, a polynomial ring, or a line of Magma's. */
const DETAIL =
  /coordinates \[[\w, [\]]+\]|\d+-space|Variable weights: \[[\d, ]+\]|in (?:\d+ variables )?[\w[\]]+(?:, ?[\w[\]]+){0,255}(?=\s+(?:o[fv]|defined|with)|$)|(?:size|order|rank|[dD]imension|degree|genus|modulo|characteristic|field:) >?\d+(?:\^\d+)?|(?:GF|F_?\d+|[A-Z]{1,2}(?:\/\d+)?|\\Bold\{\w\}(?:_\{[\d^{}]+)?)(?!\w)(?:\([\d^*, ]+\))?(?:\[[\w, .]+\])?|\(using \w+\)|Variables?: [\w$.[\]]+(?:,\s+[\w$.[\]]+){0,255}|[,:](?= (?!Ideal|Place)[A-Z][a-z])|Order:/y;
const WORD = /[a-zA-Z]{2,}(?:-[a-z]{3,})?(?![\w(])/y;
/** What holds an ideal or a point describes no ring. */
const NO_RING = /ideal|place\b|point|divisor/iy;
const SPACE = /\s*/y;

const BEFORE_RELATIONS = /(?:by the ideal|Quotient relations:|\/)\s*(?:\\left)?[([]/y;
const BEFORE_RELATION = /(?:defined by|modulus|defining polynomial)\s/y;
/** A list goes on, the words resume, or a line starts that is no part of a broken sum. */
const AFTER_RELATION = /[,;]|\sover\s|[iI]deal|Place|(?<![-+*=\s])[ \t\r]*\n(?!\s*[-+=] )|$/g;

const BEFORE_FORMULA =
  /(?:(?:defined )?by:?|with defining polynomial|with equation)(?=\s)|(?:(?:Groebner|Generating) b|B)asis:/y;
/** In a quotient ring that is given as a curve, the relations are the formula. */
const BEFORE_EQUATIONS = /by the(?= ideal)|Quotient relations:/y;
const HECKE_HEADING = /Ideal of (?:maximal )?order [^[]{1,400}?\swith (?:2-normal )?generators?\s/y;
/** The lines that Oscar prints under a Gröbner basis, and Hecke under an ideal. */
const TRAILER =
  /\nwith respect to the ordering\s+\w+\(.*\)\s*$|(?:\n(?:(?:Norm|Minimum|two normal wrt): \d+|principal generator .*|basis_matrix\s+\[[-\d;\s]*\])\r?){1,5}\s*$/;
const LONGEST = 200;

/** The text without the lines of facts that end it. They are cut off beforehand, since a word may start with a variable. */
export const withoutTrailer = (text: string): string =>
  text.includes("\n") ? text.replace(TRAILER, "") : text;

/** Whether a word is a product of declared names, as xy is. */
function isFormula({ text, names }: Scanner, start: number, end: number): boolean {
  let at = start;
  while (at < end) at = matchName(text, at, names)?.end ?? Infinity;
  return at === end;
}

function pieceEnd(scanner: Scanner, at: number): number {
  const relations = scanner.match(BEFORE_RELATIONS, at);
  if (relations >= 0) return scanner.closingFrom(relations) + 1;
  const detail = scanner.match(DETAIL, at);
  if (detail >= 0 && (detail > at + 2 || !isFormula(scanner, at, detail))) return detail;
  const word = scanner.match(WORD, at);
  const isLink = word === at + 2 && /of|in/.test(scanner.text.slice(at, word));
  return word < 0 || scanner.match(NO_RING, at) >= 0 || (!isLink && isFormula(scanner, at, word)) ? -1 : word;
}

/** Passes over "Elliptic Curve defined by", or Magma's heading of a basis, if that is what comes. */
export function skipPreamble(scanner: Scanner, isCurve: boolean): boolean {
  if (scanner.skip(HECKE_HEADING)) return true;
  const isRing = isCurve && scanner.match(/Ideal/y, scanner.start) < 0;
  let at = scanner.match(/Ideal of (?=(?:\w+ )?(?:Polynomial|Affine))|(?=[A-Z][a-z]+\s)/y, scanner.start);
  for (let count = 0; at >= 0 && count < LONGEST; count++) {
    at = scanner.match(SPACE, at);
    const isRelations = scanner.match(BEFORE_RELATIONS, at) >= 0;
    const end =
      isRelations && !isRing ? -1 : scanner.match(isRelations ? BEFORE_EQUATIONS : BEFORE_FORMULA, at);
    if (end >= 0) {
      scanner.moveTo(end);
      return true;
    }
    at = pieceEnd(scanner, at);
  }
  return false;
}

/** Passes over the ring that Sage, Magma, Macaulay2 and papers name after a formula. */
export function skipPostamble(scanner: Scanner): void {
  if (scanner.skip(/(?:\\(?:subseteq|subset|ideal|vartriangleleft)|[⊂⊆⊲◁]) *\w\b/y)) return;
  let at = scanner.match(
    /(?=of [A-Z]|over (?:the )?(?:Finite|Rational|GF)|\\Bold)|o\d+ : Ideal/y,
    scanner.start,
  );
  if (at < 0) return;
  for (let count = 0; count < LONGEST; count++) {
    checkDeadline();
    const start = scanner.match(SPACE, at);
    AFTER_RELATION.lastIndex = scanner.match(BEFORE_RELATION, start);
    const end =
      AFTER_RELATION.lastIndex > 0 ? AFTER_RELATION.exec(scanner.text)!.index : pieceEnd(scanner, start);
    if (end < 0 || end > scanner.text.length) break;
    at = end;
  }
  scanner.moveTo(at);
}
