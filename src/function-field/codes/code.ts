/** Goppa's code of the values of L(G) at places of degree 1, on words of symbols that are known to be in range. */
import { combinedRows } from "../../../assembly/codes/index.js";
import type { Words } from "../../backend/backend.js";
import { type DenseMatrix, independentRows, inverse, nullSpace, transpose } from "../../linalg/dense.js";
import { step } from "../../support/watch.js";
import { isPlainlyEmpty } from "../classes.js";
import type { Curve } from "../curve.js";
import { degree, type DivisorTerms } from "../divisor.js";
import type { Place } from "../places.js";
import { generatorsOf, solving } from "../riemann-roch.js";
import { Alphabet, packRows } from "./alphabet.js";
import { VotingDecoder } from "./decoder.js";
import { checkCodeSize, valuesOfSpace } from "./evaluation.js";

const TWINS = { combinedRows };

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
  /** The generator matrix. */
  readonly #packed: Uint16Array;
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
    checkCodeSize(alphabet, n * (degree(G) + curve.eulerCharacteristic));
    const generators = isPlainlyEmpty(curve, G) ? [] : solving(curve, () => generatorsOf(curve, G));
    const values = step("evaluation", () => valuesOfSpace(curve, alphabet, G, generators, places));
    // A function of L(G) has at most deg G zeros, so below that no values are lost.
    const rows =
      degree(G) < n ? values : independentRows(alphabet.P, { width: n, rows: values }).map((i) => values[i]);
    this.#packed = packRows(rows, n * alphabet.P.words);
    this.dimension = rows.length;
    this.designedDistance = Math.max(n - degree(G), 1);
    this.radius = Math.floor((this.designedDistance - 1) / 2);
  }

  generatorMatrix(): number[][] {
    return this.#rows().map((row) => this.#alphabet.toSymbols(row, this.length));
  }

  parityCheckMatrix(): number[][] {
    const alphabet = this.#alphabet;
    checkCodeSize(alphabet, this.length * (this.length - this.dimension));
    const { rows } = step("linear-algebra", () => nullSpace(alphabet.P, this.#dense()));
    return rows.map((row) => alphabet.toSymbols(row, this.length));
  }

  encode(message: readonly number[]): number[] {
    return this.#times(message, this.#packed, this.length);
  }

  /** The message whose codeword differs from the word in at most so many symbols, which is at most the radius. */
  decode(word: readonly number[], errors: number): number[] | undefined {
    const { curve, G, places, dimension } = this;
    const needsVotes = errors > 0 && dimension > 0;
    if (needsVotes)
      this.#decoder ??= step("series", () => new VotingDecoder(curve, this.#alphabet, G, places));
    const { positions, toMessage } = (this.#information ??= step("linear-algebra", () =>
      this.#informationSet(),
    ));
    for (const candidate of needsVotes ? this.#decoder!.candidates(word, errors) : [word]) {
      const message = this.#times(
        positions.map((l) => candidate[l]),
        toMessage,
        dimension,
      );
      const distance = this.encode(message).reduce((sum, symbol, l) => sum + Number(symbol !== word[l]), 0);
      if (distance <= errors) return message;
    }
    return undefined;
  }

  #informationSet(): InformationSet {
    const { P } = this.#alphabet;
    const columns = transpose(P, this.#dense());
    const positions = independentRows(P, columns);
    const square = transpose(P, { width: this.dimension, rows: positions.map((l) => columns.rows[l]) });
    return { positions, toMessage: packRows(inverse(P, square)!.rows, this.dimension * P.words) };
  }

  #times(vector: readonly number[], matrix: Uint16Array, width: number): number[] {
    const alphabet = this.#alphabet;
    const { backend, layout } = alphabet.P;
    if (vector.length === 0) return alphabet.toSymbols([], width);
    const operands = [alphabet.toWords(vector), matrix];
    return alphabet.toSymbols(
      backend.run(layout, backend.kernels(TWINS).combinedRows, operands, width).results[0],
      width,
    );
  }

  #rows(): Uint16Array[] {
    const words = this.length * this.#alphabet.P.words;
    return Array.from({ length: this.dimension }, (_, i) =>
      this.#packed.subarray(i * words, (i + 1) * words),
    );
  }

  #dense(): DenseMatrix {
    return { width: this.length, rows: this.#rows().map((row): Words => Array.from(row)) };
  }
}
