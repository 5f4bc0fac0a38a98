// Feeds damaged texts to the built library:  node scripts/fuzz.mjs [texts for each target] [seed]
// Each must give a DedekindError, or a value that prints and reads back as itself.
import assert from "node:assert/strict";
import {
  coordinateRing,
  DedekindError,
  functionField,
  numberField,
  readField,
  readRing,
  withTimeout,
} from "dedekind";
import fc from "fast-check";
import {
  mutatedCurves,
  mutatedDivisors,
  mutatedFields,
  mutatedFormulas,
  mutatedNumberFields,
  mutatedQuotients,
  mutatedRings,
  mutatedSums,
} from "../test/text/mutations.js";

const [runs = 50_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);

/** Some damage makes a large but valid text. */
const TIMEOUT_MS = 50;

function fuzz(title, texts, read, check) {
  const outcomes = {};
  let slowest = { ms: 0, text: "" };
  const property = fc.property(texts, (text) => {
    const start = performance.now();
    let outcome = "read";
    try {
      withTimeout(TIMEOUT_MS, () => check(read(text)));
    } catch (error) {
      if (!(error instanceof DedekindError)) throw error;
      outcome = error.code;
    }
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    const ms = performance.now() - start;
    if (ms > slowest.ms) slowest = { ms, text };
  });
  fc.assert(property, { seed, numRuns: runs });
  const counts = Object.entries(outcomes).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${title}: ${counts.join(", ")}`);
  console.log(`  slowest, ${slowest.ms.toFixed(0)} ms: ${JSON.stringify(slowest.text.slice(0, 80))}`);
}

/** A value that was printed must not be refused. */
function readBack(read) {
  try {
    return read();
  } catch (error) {
    throw error.code === "TIMEOUT" ? error : new Error("a printed value was refused", { cause: error });
  }
}

console.log(`seed ${seed}`);
fuzz("fields", mutatedFields, readField, (field) => {
  const { modulus, generator } = field;
  for (const text of [field.toString(), field.toLatex()]) {
    assert(readBack(() => readField(text, { modulus, generator })).equals(field));
  }
});

const texts = fc.oneof({ weight: 3, arbitrary: mutatedFormulas }, mutatedSums);
for (const field of ["2", "13", "3^2", "2^255 - 19", "QQ"]) {
  const R = coordinateRing(readField(field), "y^9 + y + x^2 + x");
  fuzz(
    `elements over ${field}`,
    texts,
    (text) => R.element(text),
    (f) => {
      for (const text of [f.toString(), f.toLatex()]) assert(readBack(() => R.element(text)).equals(f));
    },
  );
  fuzz(
    `curves over ${field}`,
    mutatedCurves,
    (text) => coordinateRing(R.field, text),
    (S) => {
      const { equations, variables } = S;
      assert(readBack(() => coordinateRing(R.field, equations.map(String), { variables })).equals(S));
    },
  );
  fuzz(
    `ideals over ${field}`,
    texts,
    (text) => R.ideal(text),
    (a) => {
      for (const text of [a.toString(), a.toLatex()]) assert(readBack(() => R.ideal(text)).equals(a));
    },
  );
}

fuzz("number fields", mutatedNumberFields, numberField, (K) => {
  assert(readBack(() => numberField(String(K))).equals(K));
});

fuzz("rings", mutatedRings, readRing, (R) => {
  const S = readBack(() => readRing(String(R)));
  // A print does not name a generator that no equation shows.
  if (S.toJSON().generator === R.toJSON().generator) assert(S.equals(R));
  else assert.equal(String(S), String(R));
});

const curve = functionField(readField(5), "y^2 = x^3 + 1");
fuzz(
  "divisors",
  mutatedDivisors,
  (text) => curve.divisor(text),
  (D) => {
    for (const text of [D.toString(), D.toLatex()]) assert(readBack(() => curve.divisor(text)).equals(D));
  },
);

for (const K of [functionField(readField(9), "x y^3 + y = x^5 + a x^2"), numberField("2x^3 + 5")]) {
  const O = K.maximalOrder();
  fuzz(
    `ideals of ${K}`,
    fc.oneof({ weight: 3, arbitrary: mutatedQuotients }, mutatedFormulas),
    (text) => O.ideal(text),
    (a) => {
      for (const text of [a.toString(), a.toLatex()]) assert(readBack(() => O.ideal(text)).equals(a));
    },
  );
}
