/** Goppa's code of the values of L(G) at places of degree 1, on words of symbols that are known to be in range. */
import { independentRows } from "../../linalg/dense.js";
import { step } from "../../support/watch.js";
import { isPlainlyEmpty } from "../classes.js";
import type { Curve } from "../curve.js";
import { degree, type DivisorTerms } from "../divisor.js";
import type { Place } from "../places.js";
import { generatorsOf, solving } from "../riemann-roch.js";
import { Alphabet } from "./alphabet.js";
import { VotingDecoder } from "./decoder.js";
import { Evaluation } from "./evaluation.js";

/** Some positions whose symbols fix a codeword, and the matrix that takes those symbols to its message. */
interface InformationSet {
  readonly positions: readonly number[];
  readonly toMessage: Uint16Array;
}

export class EvaluationCode {
  readonly length: number;
  readonly dimension: number;
  readonly designedDistance: number;
  readonly radius: number;
  readonly #alphabet: Alphabet;
  readonly #generator: Uint16Array;
  #information: InformationSet | undefined;
  #decoder: VotingDecoder | undefined;

  /** For one place or more, all distinct. */
  constructor(
    private readonly curve: Curve,
    private readonly G: DivisorTerms,
    private readonly places: readonly Place[],
  ) {
    const alphabet = (this.#alphabet = new Alphabet(curve.base.P));
    const n = (this.length = places.length);
    alphabet.checkSize(n * (degree(G) + curve.eulerCharacteristic));
    const generators = isPlainlyEmpty(curve, G) ? [] : solving(curve, () => generatorsOf(curve, G));
    const values = step("evaluation", () => new Evaluation(curve, alphabet, places).of(G, generators));
    // A function of L(G) has at most deg G zeros, so with more places than that the rows are independent.
    this.#generator = degree(G) < n ? values : withoutDependentRows(alphabet, values, n);
    this.dimension = this.#generator.length / (n * alphabet.P.words);
    this.designedDistance = Math.max(n - degree(G), 1);
    this.radius = Math.floor((this.designedDistance - 1) / 2);
  }

  generatorMatrix(): number[][] {
    return this.#alphabet.unpack(this.#generator, this.length).map((row) => this.#alphabet.toSymbols(row));
  }

  parityCheckMatrix(): number[][] {
    const alphabet = this.#alphabet;
    alphabet.checkSize(this.length * (this.length - this.dimension));
    const { results } = step("linear-algebra", () =>
      alphabet.run("codeChecks", [this.#generator], this.length),
    );
    return results.map((row) => alphabet.toSymbols(row));
  }

  encode(message: readonly number[]): number[] {
    return this.#times(message, this.#generator, this.length);
  }

  /**
   * The message whose codeword differs from the word in at most so many symbols, which is at most the radius. Whatever
   * the decoder offers is encoded again and compared.
   */
  decode(word: readonly number[], errors: number): number[] | undefined {
    const candidates = errors > 0 && this.dimension > 0 ? this.#voting.candidates(word, errors) : [word];
    const { positions, toMessage } = this.#informationSet;
    for (const candidate of candidates) {
      const message = this.#times(
        positions.map((l) => candidate[l]),
        toMessage,
        this.dimension,
      );
      const distance = this.encode(message).reduce((sum, symbol, l) => sum + Number(symbol !== word[l]), 0);
      if (distance <= errors) return message;
    }
    return undefined;
  }

  get #voting(): VotingDecoder {
    return (this.#decoder ??= step(
      "series",
      () => new VotingDecoder(this.curve, this.#alphabet, this.G, this.places),
    ));
  }

  get #informationSet(): InformationSet {
    return (this.#information ??= step("linear-algebra", () => {
      const { results, tags } = this.#alphabet.run("codeMessages", [this.#generator], this.length);
      return { positions: tags, toMessage: this.#alphabet.pack(results, this.dimension) };
    }));
  }

  #times(vector: readonly number[], matrix: Uint16Array, width: number): number[] {
    const alphabet = this.#alphabet;
    if (vector.length === 0) return new Array<number>(width).fill(0);
    return alphabet.toSymbols(
      alphabet.run("codeProduct", [matrix, alphabet.toWords(vector)], width).results[0],
    );
  }
}

function withoutDependentRows(alphabet: Alphabet, matrix: Uint16Array, width: number): Uint16Array {
  const rows = alphabet.unpack(matrix, width);
  const kept = independentRows(alphabet.P, { width, rows }).map((i) => rows[i]);
  return alphabet.pack(kept, width);
}
