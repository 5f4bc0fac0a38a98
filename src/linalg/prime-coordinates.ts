import type { Layout } from "../finite/layout.js";
import { Polynomials, type Poly } from "../finite/univariate.js";

/**
 * Vectors over K = GF(p^k) as vectors over GF(p): each entry becomes its k coordinates in the powers of the
 * generator. Both are packed as polynomials, and the words differ only where K keeps 16 bits to a word.
 */
export class PrimeCoordinates {
  /** Polynomials over GF(p). */
  readonly prime: Polynomials;
  /** The layout of K, if it packs its coordinates. */
  readonly #packed: Layout | undefined;

  constructor(private readonly K: Polynomials) {
    const { characteristic, degree } = K.layout;
    this.prime = degree === 1 ? K : new Polynomials({ characteristic, modulus: undefined }, K.backend);
    this.#packed = K.words < degree * this.prime.words ? K.layout : undefined;
  }

  spread(vector: Poly): Poly {
    if (!this.#packed) return this.prime.slice(vector, 0, vector.length);
    const { degree, words } = this.#packed;
    const bits: number[] = [];
    for (let at = 0; at < vector.length; at += words)
      for (let i = 0; i < degree; i++) bits.push((vector[at + (i >> 4)] >> (i & 15)) & 1);
    return this.prime.slice(bits, 0, bits.length);
  }

  /** The inverse of `spread`. */
  gather(coordinates: Poly): Poly {
    if (!this.#packed) return this.K.concatenate([coordinates], 0);
    const { degree, words } = this.#packed;
    const vector = new Array<number>(Math.ceil(coordinates.length / degree) * words).fill(0);
    coordinates.forEach((bit, j) => {
      const i = j % degree;
      vector[((j - i) / degree) * words + (i >> 4)] |= bit << (i & 15);
    });
    return vector;
  }
}
