import type { Words } from "../../backend/backend.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";

/** The rows of a matrix, one after another. */
export function packRows(rows: readonly Words[], rowWords: number): Uint16Array {
  const packed = new Uint16Array(rows.length * rowWords);
  rows.forEach((row, i) => packed.set(row, i * rowWords));
  return packed;
}

/** A field of at most 2^53 elements, each known by its symbol: the number whose digits in base p are its coordinates. */
export class Alphabet {
  /** Polynomials over the field as the kernels of codes hold it: by tables, if it is a small extension of odd order. */
  readonly P: Polynomials;
  /** An element is so many digits in this radix, each in words of its own. */
  readonly #digits: number;
  readonly #radix: number;

  constructor(private readonly k: Polynomials) {
    const { tabled, characteristic, degree } = k.layout;
    this.P = tabled
      ? new Polynomials({ ...tabled, handle: undefined, characteristic, degree, words: 1 }, k.backend)
      : k;
    this.#digits = tabled || characteristic === 2n ? 1 : degree;
    this.#radix = Number(this.#digits > 1 ? characteristic : k.order);
  }

  /** A vector over k, as one over the field of `P`. */
  fromConstants(vector: Poly): Words {
    const { k } = this;
    return this.P === k
      ? vector
      : symbolsOf(vector, vector.length / k.words, k.words, 1, Number(k.layout.characteristic));
  }

  toWords(symbols: ArrayLike<number>): Uint16Array {
    if (this.P.words === 1) return Uint16Array.from(symbols);
    const width = this.P.words / this.#digits;
    const words = new Uint16Array(symbols.length * this.P.words);
    for (let i = 0, at = 0; i < symbols.length; i++) {
      for (let j = 0, rest = symbols[i]; j < this.#digits; j++) {
        let digit = rest % this.#radix;
        rest = (rest - digit) / this.#radix;
        for (let w = 0; w < width; w++, digit = Math.floor(digit / 65536)) words[at++] = digit % 65536;
      }
    }
    return words;
  }

  /** So many symbols, of which the last may be missing if they are 0. */
  toSymbols(words: ArrayLike<number>, count: number): number[] {
    return symbolsOf(words, count, this.#digits, this.P.words / this.#digits, this.#radix);
  }
}

/** Each of so many symbols has these digits, and each digit this many words. */
function symbolsOf(
  words: ArrayLike<number>,
  count: number,
  digits: number,
  width: number,
  radix: number,
): number[] {
  const symbols = new Array<number>(count).fill(0);
  const size = digits * width;
  for (let i = 0, end = Math.min(count, words.length / size); i < end; i++) {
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
