/** Codes and Laurent series. For a code, the field and its places are found beforehand, in Sage too. */
import { type BackendName, type Code, functionField, GF } from "dedekind";
import type { Task, Tasks } from "../task.js";

interface Curve {
  readonly order: number;
  /** Monic in y, with one place at infinity. */
  readonly equation: string;
}

/** The code of poles·infinity, at all finite rational places. */
interface OnePoint extends Curve {
  readonly poles: number;
}

/** Of length q³, and of rate about 1/2. */
const hermitian = (q: number): OnePoint => ({
  order: q * q,
  equation: `y^${q} + y - x^${q + 1}`,
  poles: Math.floor(q ** 3 / 2) + Math.min(q - 1, 3),
});

const ELLIPTIC: OnePoint = { order: 31, equation: "y^2 - x^3 - 3", poles: 21 };
const HYPERELLIPTIC: OnePoint = { order: 16, equation: "y^2 + y - x^5", poles: 15 };
const LARGE: Curve = { order: 65521, equation: "y^2 - x^5 - 3*x - 1" };

const FUNCTION = "(y + 1)/(x^2 + y)";

/** Loads Sage's modules on the smallest case, and defines `field`. */
const WARM_UP = `
def field(order, equation):
    K = FunctionField(GF(order, "a"), "x")
    return K.extension(sage_eval(equation, locals={"x": K.gen(), "y": PolynomialRing(K, "y").gen()}), "y")
def parts(order, equation, poles):
    L = field(order, equation)
    return L.places_finite(1), ZZ(poles) * L.places_infinite(1)[0]
def spoilt(code, errors):
    word = copy(code.random_element())
    for i in range(errors):
        word[2 * i] += 1
    return word
def corrected(decoder, word):
    return (decoder.connected_encoder().encode(decoder.decode_to_message(word)) - word).hamming_weight()
small = codes.EvaluationAGCode(*parts(4, "y^2 + y - x^3", 3))
corrected(small.decoder("K"), spoilt(small, 1))`;

const partsInSage = ({ order, equation, poles }: OnePoint): string =>
  `parts(${order}, "${equation}", ${poles})`;

/** A function that builds the code afresh. */
function builder({ order, equation, poles }: OnePoint, backend: BackendName): () => Code {
  const K = functionField(GF(order), equation, { backend });
  const places = [...K.places(1)].filter((place) => !place.ring.isInfinite);
  const G = K.divisor("infinity").mul(poles);
  return () => G.code(places);
}

/** A message, and its codeword with as many errors as the code corrects. */
function transmit(code: Code): { message: number[]; word: number[] } {
  const q = Number(code.field.order);
  const message = Array.from({ length: code.dimension }, (_, i) => (i * i + 3) % q);
  const isHit = (i: number): boolean => i % 2 === 0 && i < 2 * code.radius;
  const word = code
    .encode(message)
    .map((symbol, i) => (isHit(i) ? (symbol + 1 + ((i * i * i) % (q - 1))) % q : symbol));
  return { message, word };
}

/** The number of errors, if the word is decoded to its message. */
function correct(code: Code, { message, word }: ReturnType<typeof transmit>): number {
  return code.decode(word)?.every((symbol, i) => symbol === message[i]) ? code.radius : -1;
}

/** From the divisor and the places to the generator matrix. The answer is its number of rows. */
const generator = (given: OnePoint): Task => ({
  prepare(backend) {
    const build = builder(given, backend);
    return () => build().generatorMatrix().length;
  },
  sage: {
    warmUp: WARM_UP,
    setUp: `places, G = ${partsInSage(given)}`,
    work: "codes.EvaluationAGCode(places, G).generator_matrix().nrows()",
  },
});

/** From the equation to the first word that is decoded: the terms found at a place would outlast a run. */
const firstWord = (given: OnePoint): Task => ({
  prepare(backend) {
    const sent = transmit(builder(given, backend)());
    return () => correct(builder(given, backend)(), sent);
  },
  sage: {
    warmUp: `${WARM_UP}
def first(code):
    decoder = code.decoder("K")
    return corrected(decoder, spoilt(code, decoder.decoding_radius()))`,
    setUp: "",
    work: `first(codes.EvaluationAGCode(*${partsInSage(given)}))`,
  },
});

/** One more word at the full radius. Sage builds its decoder as it warms up, since that can take minutes. */
const nextWord = (given: OnePoint): Task => ({
  prepare(backend) {
    const code = builder(given, backend)();
    const sent = transmit(code);
    correct(code, sent);
    return () => correct(code, sent);
  },
  sage: {
    warmUp: `${WARM_UP}
code = codes.EvaluationAGCode(*${partsInSage(given)})
decoder = code.decoder("K")
corrected(decoder, spoilt(code, 1))`,
    setUp: "word = spoilt(code, decoder.decoding_radius())",
    work: "corrected(decoder, word)",
  },
});

/**
 * Sage's preparation of a decoder takes most of a minute at length 64. So from there on, for the Hermitian codes,
 * its tables are filled in from their closed forms. The decoding that is timed is Sage's own.
 */
const HERMITIAN_DECODER = `
from sage.coding.ag_code_decoders import EvaluationAGCodeDecoder_K as Decoder
def hermitian_decoder(q, poles):
    k = GF(q * q, "a")
    W = k["x"]
    x, y = W.gen(), W["y"].gen()
    points = [(a, b) for a in k for b in k if b**q + b == a**(q + 1)]
    exponents = [(c + poles) % q for c in range(q)]
    def row(f):
        f %= y**q + y - x**(q + 1)
        return vector(W, [f[j] for j in exponents])
    orders = [j * (q + 1) - poles for j in exponents]
    messages = [s for s in range(-poles, 1) if s >= orders[s % q]]
    basis = [vector(a**((s - orders[s % q]) // q) * b**exponents[s % q] for a, b in points) for s in messages]
    vanishing = [row((x**(q * q) - x) * y**j) for j in exponents]
    lagrange = [row((1 - (x - a)**(q * q - 1)) * (1 + (y - b)**(q - 1))) for a, b in points]
    products = [[row(y**(i + j)) for j in exponents] for i in range(q)]
    distance = q**3 - poles
    decoder = Decoder.__new__(Decoder)
    decoder.__setstate__((W, basis, q**3, ones_matrix(k, q), [i * (q + 1) for i in range(q)], orders, distance,
        vanishing, q, lagrange, {}, False, messages, products, -poles, (distance - 1) // 2, x))
    return decoder, decoder.encode(random_vector(k, len(messages)))`;

function nextHermitianWord(q: number): Task {
  const given = hermitian(q);
  const radius = Math.floor((q ** 3 - given.poles - 1) / 2);
  const sage = {
    warmUp: `${HERMITIAN_DECODER}\ndecoder, word = hermitian_decoder(${q}, ${given.poles})`,
    setUp: `for i in range(${radius}): word[2 * i] += word.base_ring().from_integer(1 + i**3 % ${q * q - 1})`,
    work: "(decoder.encode(decoder.decode(word)) - word).hamming_weight()",
  };
  return { ...nextWord(given), sage };
}

/** From the equation to a series at infinity, or at a zero of x. The answer is its number of terms. */
const series = ({ order, equation }: Curve, atInfinity: boolean, terms: number): Task => ({
  prepare: (backend) => () => {
    const K = functionField(GF(order), equation, { backend });
    const { prime } = (
      atInfinity ? K.infiniteOrder().primesAbove("1/x") : K.maximalOrder().primesAbove("x")
    ).at(0)!;
    return K.element(FUNCTION).expand(prime, terms).coefficients.length;
  },
  sage: {
    warmUp: `${WARM_UP}
def series(L, terms):
    x, y = L(L.base_field().gen()), L.gen()
    place = ${atInfinity ? "L.places_infinite(1)[0]" : "x.zeros()[0]"}
    return L.completion(place, prec=terms)(sage_eval("${FUNCTION}", locals={"x": x, "y": y})).precision_relative()
series(field(4, "y^2 + y - x^3"), 2)`,
    setUp: "",
    work: `series(field(${order}, "${equation}"), ${terms})`,
  },
});

export const CODE_TASKS: Tasks = {
  "generator hermitian 8": generator(hermitian(2)),
  "generator hermitian 27": generator(hermitian(3)),
  "generator hermitian 512": generator(hermitian(8)),
  "generator hyperelliptic 32": generator(HYPERELLIPTIC),
  "generator elliptic 42": generator(ELLIPTIC),
  "first-word hermitian 8": firstWord(hermitian(2)),
  "decode hermitian 27": nextWord(hermitian(3)),
  "decode hermitian 64": nextHermitianWord(4),
  "decode hermitian 512": nextHermitianWord(8),
  "decode hyperelliptic 32": nextWord(HYPERELLIPTIC),
  "series hermitian-f9 12": series(hermitian(3), false, 12),
  "series hermitian-f9-infinity 12": series(hermitian(3), true, 12),
  "series genus2-f65521 20": series(LARGE, false, 20),
};

const withoutSage = ({ prepare }: Task, wasmOnly: boolean): Task => ({ prepare, wasmOnly });

const ofLengths = (name: string, task: (given: OnePoint) => Task): [string, Task][] =>
  [4, 8, 16].map((q) => [`${name} hermitian ${q ** 3}`, withoutSage(task(hermitian(q)), q > 8)]);

const ofTerms = (name: string, curve: Curve): [string, Task][] =>
  [1000, 10_000, 100_000].map((terms) => [
    `series-${name} ${terms}`,
    withoutSage(series(curve, true, terms), terms > 10_000),
  ]);

/** A length grows eightfold from task to task, and a number of terms tenfold. */
export const CODE_GROWTH: Tasks = Object.fromEntries([
  ...ofLengths("generator", generator),
  ...ofLengths("first-word", firstWord),
  ...ofLengths("decode", nextWord),
  ...ofTerms("genus2-f65521", LARGE),
  ...ofTerms("hermitian-f16", hermitian(4)),
]);
