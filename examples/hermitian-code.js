// An algebraic-geometry code on the Hermitian curve y³ + y = x⁴ over GF(9), and a word that it corrects.
// Run, after a build: node examples/hermitian-code.js
import { GF, functionField } from "dedekind";

const K = functionField(GF(9), "y^3 + y = x^4");

// A codeword holds the values, at the finite rational places, of a function with a pole of order at most 10 at infinity.
const places = [...K.places(1)].filter((place) => !place.ring.isInfinite);
const code = K.divisor("10*infinity").code(places);
console.log(`${code}, which corrects ${code.radius} errors`);

console.log("The generator matrix, with 3u + v for u·a + v:");
for (const row of code.generatorMatrix()) console.log(row.join(" "));

const sent = code.encode([3, 1, 4, 1, 5, 0, 2, 6]);
const received = sent.map((symbol, i) => (i % 3 === 0 && i < 3 * code.radius ? (symbol + 1) % 9 : symbol));
console.log(`sent:     ${sent.join(" ")}`);
console.log(`received: ${received.join(" ")}`);
console.log(`decoded: ${code.decode(received).join(" ")}`);
