/** Prepares the decoder of assembly/codes/decoder.ts, which gives the notation. */
import type { Decoder } from "../../../assembly/codes/decoder.js";
import { votedCodeword, votingDecoder } from "../../../assembly/codes/index.js";
import type { Resident, Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import { echelonForm } from "../../linalg/dense.js";
import type { Curve } from "../curve.js";
import { addMultiple, degree, type DivisorTerms, ZERO_DIVISOR } from "../divisor.js";
import { multipleOfPlace } from "../jacobian/functions.js";
import { multiplicityAt, type Place } from "../places.js";
import { generatorsOf } from "../riemann-roch.js";
import { completionAt } from "../series/completion.js";
import type { Alphabet } from "./alphabet.js";
import { Evaluation } from "./evaluation.js";

const TWINS = { votedCodeword, votingDecoder };

/** A function of L(D + order·Q) that is not in the space before it, and whose series at Q starts with 1. */
interface Ordered {
  readonly order: number;
  /** At the places other than Q. */
  readonly values: Words;
}

/**
 * For a code that is not zero, and has a radius of 1 or more. The voting needs a rational place Q outside the code.
 * One of the code's own places will do, at the price of a second try: if the symbol there is right, it gives the
 * first coefficient; if it is wrong, the other places hold one error fewer.
 */
export class VotingDecoder {
  /** That of Q among the places of the code, or −1. */
  readonly #index: number;
  readonly #Q: Place;
  /** At the other places. */
  readonly #evaluation: Evaluation;
  readonly #resident: Resident<Decoder>;

  constructor(
    private readonly curve: Curve,
    private readonly alphabet: Alphabet,
    G: DivisorTerms,
    places: readonly Place[],
  ) {
    // The more a place is ramified, the smaller γ tends to be.
    const [prime] = curve.infinite.places
      .filter((p) => p.degree === 1)
      .sort((p, q) => q.ramification - p.ramification);
    const Q = (this.#Q = prime ? { prime, isInfinite: true } : places[0]);
    this.#index = places.findIndex((P) => P.isInfinite === Q.isInfinite && P.prime.compare(Q.prime) === 0);
    this.#evaluation = new Evaluation(
      curve,
      alphabet,
      places.filter((_, l) => l !== this.#index),
    );
    this.#resident = this.#prepare(G);
  }

  /** Some codewords, among which is any that differs from the word in at most `radius` symbols. */
  *candidates(word: readonly number[], radius: number): Generator<number[], void, undefined> {
    const { alphabet } = this;
    const { backend } = alphabet.P;
    const index = this.#index;
    const rest = alphabet.toWords(index < 0 ? word : word.filter((_, l) => l !== index));
    for (const given of index < 0 ? [[]] : [[word[index]], []]) {
      const operands = [rest, alphabet.toWords(given)];
      const [found] = backend.run(
        this.#resident,
        backend.kernels(TWINS).votedCodeword,
        operands,
        radius,
      ).results;
      const codeword = alphabet.toSymbols(found);
      const atQ = codeword.pop()!;
      if (index >= 0) codeword.splice(index, 0, atQ);
      yield codeword;
    }
  }

  #prepare(G: DivisorTerms): Resident<Decoder> {
    const { alphabet } = this;
    const { P } = alphabet;
    const n = this.#evaluation.places.length;
    const g = 1 - this.curve.eulerCharacteristic;
    alphabet.checkSize((n * n) / 2);
    // Every order from degree 2g on occurs, and γ is at most g + 1.
    const ring = this.#basis(ZERO_DIVISOR, 3 * g + 1);
    const { order: gamma, values: us } = ring[1];
    alphabet.checkSize(3 * gamma * gamma * (n + 2 * g + gamma));
    // The Φ_c have orders up to `highest`, and so depths of n or more. Those of the checks are then not negative.
    const highest = 2 * g + gamma - 1 - degree(G);
    const first = n + highest;
    const [poles, functions] = [
      firstOfEachClass(ring, gamma, (order) => order),
      firstOfEachClass(this.#basis(G, highest), gamma, (order) => first - order),
    ].map(({ levels, rows }) => [as32Bits(levels), alphabet.pack(rows, n)]);

    const u = Array.from(alphabet.pack([us], n));
    const checks = alphabet.run("decoderChecks", [functions[0], u, functions[1]]);
    const symbols = alphabet.toSymbols(u);
    const distinct = [...new Set(symbols)];
    const indices = new Map(distinct.map((symbol, i) => [symbol, i]));
    return {
      handle: undefined,
      base: P.layout,
      operands: [
        as32Bits([n, first]),
        alphabet.toWords(distinct),
        as32Bits(symbols.map((symbol) => indices.get(symbol)!)),
        ...poles,
        ...functions,
        as32Bits(checks.tags),
        alphabet.pack(checks.results, n),
      ].map((words) => Array.from(words)),
      build: (_, operands, field) => P.backend.kernels(TWINS).votingDecoder(field, operands),
    };
  }

  /** A basis of L(D + m·Q) by rising order: the echelon form of the series at Q, which carries the values along. */
  #basis(D: DivisorTerms, m: number): Ordered[] {
    const { curve, alphabet } = this;
    const { P } = alphabet;
    const E = addMultiple(D, m, multipleOfPlace(1, this.#Q));
    const terms = degree(E) + 1;
    const generators = generatorsOf(curve, E);
    const series = completionAt(curve, this.#Q).expandSpace(generators, -multiplicityAt(E, this.#Q), terms);
    const n = this.#evaluation.places.length;
    const rows = alphabet
      .unpack(this.#evaluation.of(E, generators), n)
      .map((values, i) => P.concatenate([alphabet.fromConstants(series[i]), values], terms * P.words));
    const echelon = echelonForm(P, { width: terms + n, rows });
    return echelon.rows
      .map((row, i) => ({ order: m - echelon.pivots[i], values: row.slice(terms * P.words) }))
      .reverse();
  }
}

/** The function of least order in each class, sorted by its level modulo γ. */
function firstOfEachClass(
  basis: readonly Ordered[],
  gamma: number,
  levelOf: (order: number) => number,
): { levels: number[]; rows: Words[] } {
  const first = Array.from({ length: gamma }, (_, c) =>
    basis.find(({ order }) => levelOf(order) % gamma === c)!,
  );
  return { levels: first.map(({ order }) => levelOf(order)), rows: first.map(({ values }) => values) };
}
