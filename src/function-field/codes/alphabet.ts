import {
  codeChecks,
  codeMessages,
  codeProduct,
  decoderChecks,
  multiplesAtPoints,
  quotientsAtPoints,
} from "../../../assembly/codes/index.js";
import type { Operand, Output } from "../../backend/backend.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { checkLimit, LIMITS } from "../../support/limits.js";

const TWINS = { codeChecks, codeMessages, codeProduct, decoderChecks, multiplesAtPoints, quotientsAtPoints };

/** How a symbol lies in words: as so many digits in a radix, each of which takes `width` words. */
interface Digits {
  readonly count: number;
  readonly radix: number;
  readonly width: number;
}

/**
 * A field of at most 2^53 elements. Each is known by its symbol, the number whose digits in base p are its
 * coordinates. Vectors and matrices are packed in the words of the kernels, with their trailing zeros.
 */
export class Alphabet {
  /** Polynomials over the field as the kernels of codes hold it: by tables, if it is a small extension of odd order. */
  readonly P: Polynomials;
  readonly #digits: Digits;

  constructor(private readonly k: Polynomials) {
    const { tabled, characteristic, degree } = k.layout;
    this.P = tabled
      ? new Polynomials({ ...tabled, handle: undefined, characteristic, degree, words: 1 }, k.backend)
      : k;
    this.#digits =
      tabled || characteristic === 2n
        ? { count: 1, radix: Number(k.order), width: this.P.words }
        : coordinatesOf(k);
  }

  checkSize(symbols: number): void {
    checkLimit("the size of a matrix of the code in 16-bit words", symbols * this.P.words, LIMITS.codeWords);
  }

  /** A vector over k, as one over the field of `P`. */
  fromConstants(vector: Poly): Poly {
    const { k } = this;
    return this.P === k ? vector : symbolsOf(vector, coordinatesOf(k));
  }

  /** Rows of so many symbols, one after another. They may lack their trailing zeros. */
  pack(rows: readonly ArrayLike<number>[], length: number): Uint16Array {
    const size = length * this.P.words;
    const packed = new Uint16Array(rows.length * size);
    rows.forEach((row, i) => packed.set(row, i * size));
    return packed;
  }

  /** The inverse of `pack`. */
  unpack(matrix: Uint16Array, length: number): number[][] {
    const size = length * this.P.words;
    const rows: number[][] = [];
    for (let at = 0; at < matrix.length; at += size) {
      const row = new Array<number>(size);
      for (let i = 0; i < size; i++) row[i] = matrix[at + i];
      rows.push(row);
    }
    return rows;
  }

  toWords(symbols: readonly number[]): Uint16Array {
    if (this.P.words === 1) return new Uint16Array(symbols);
    const { count, radix, width } = this.#digits;
    const words = new Uint16Array(symbols.length * this.P.words);
    for (let i = 0, at = 0; i < symbols.length; i++) {
      for (let j = 0, rest = symbols[i]; j < count; j++) {
        let digit = rest % radix;
        rest = (rest - digit) / radix;
        for (let w = 0; w < width; w++, digit = Math.floor(digit / 65536)) words[at++] = digit % 65536;
      }
    }
    return words;
  }

  /** Words that are symbols already are handed back. */
  toSymbols(words: number[]): number[] {
    return this.P.words === 1 ? words : symbolsOf(words, this.#digits);
  }

  /** Runs one of the kernels of codes. */
  run(name: keyof typeof TWINS, operands: readonly Operand[], parameter?: number): Output {
    const { backend, layout } = this.P;
    return backend.run(layout, backend.kernels(TWINS)[name], operands, parameter);
  }
}

/** For a field of odd order. */
function coordinatesOf({ layout, words }: Polynomials): Digits {
  return { count: layout.degree, radix: Number(layout.characteristic), width: words / layout.degree };
}

function symbolsOf(words: readonly number[], { count, radix, width }: Digits): number[] {
  const size = count * width;
  const symbols = new Array<number>(words.length / size);
  for (let i = 0; i < symbols.length; i++) {
    let symbol = 0;
    for (let at = (i + 1) * size; at > i * size; at -= width) {
      let digit = 0;
      for (let w = 1; w <= width; w++) digit = digit * 65536 + words[at - w];
      symbol = symbol * radix + digit;
    }
    symbols[i] = symbol;
  }
  return symbols;
}
