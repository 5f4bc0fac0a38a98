/**
 * Short polynomials over GF(p) for p < 2^32, printed straight from their rows of words, with no terms in between.
 * For small ideals that saves a seventh of the time from the text of the generators to the text of the primes.
 */
import type { Bivariate } from "../finite/bivariate.js";
import type { Polynomials } from "../finite/univariate.js";
import type { Names } from "./names.js";

/** As many arguments as a call is sure to take. */
const PRINTED = 2048;

const SPACE = 32;
const STAR = 42;
const PLUS = 43;
const DIGIT = 48;
const CARET = 94;

/** Undefined for any other field, and for names of more than one letter. */
export function residueTextFor(P: Polynomials, { variables }: Names): ResidueText | undefined {
  if (P.layout.degree > 1 || P.words > 2 || variables.some((name) => name.length > 1)) return undefined;
  return new ResidueText(P, [variables[0].charCodeAt(0), variables[variables.length - 1].charCodeAt(0)]);
}

export class ResidueText {
  /** `letters` are the codes of the two variables, or that of the only one twice. */
  constructor(
    private readonly P: Polynomials,
    readonly letters: readonly number[],
  ) {}

  /** Undefined if the text would be long. */
  print(f: Bivariate): string | undefined {
    const { letters } = this;
    const { words } = this.P;
    const codes: number[] = [];
    for (let y = f.length - 1; y >= 0; y--) {
      const row = f[y];
      for (let x = row.length / words - 1; x >= 0; x--) {
        const n = words > 1 ? row[2 * x] + 65536 * row[2 * x + 1] : row[x];
        if (n === 0) continue;
        if (codes.length > PRINTED) return undefined;
        if (codes.length > 0) codes.push(SPACE, PLUS, SPACE);
        const start = codes.length;
        if (n > 1 || x + y === 0) pushNumeral(codes, n);
        for (let i = 0; i < 2; i++) {
          const exponent = i === 0 ? x : y;
          if (exponent === 0) continue;
          if (codes.length > start) codes.push(STAR);
          codes.push(letters[i]);
          if (exponent === 1) continue;
          codes.push(CARET);
          pushNumeral(codes, exponent);
        }
      }
    }
    return String.fromCharCode(...codes) || "0";
  }
}

function pushNumeral(codes: number[], n: number): void {
  const tens = (n / 10) >>> 0;
  if (tens > 0) pushNumeral(codes, tens);
  codes.push((DIGIT + n - 10 * tens) | 0);
}
