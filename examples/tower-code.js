// A code on the third field of Garcia and Stichtenoth's tower over GF(16). It has 192 symbols, where a Reed–Solomon
// code over that field has at most 17.
// Run, after a build: node examples/tower-code.js
import { GF, functionField } from "dedekind";

const K = functionField(GF(16), ["y^4 + y = x^4/(x^3 + 1)", "z^4 + z = y^4/(y^3 + 1)"]);
console.log(`genus ${K.genus()}`);

// The places at which x⁴ + x is neither 0 nor infinite split completely. The pole of x is totally ramified.
const trace = K.element("x^4 + x");
const places = [...K.places(1)].filter((place) => trace.valuation(place) === 0);
const code = K.divisor("96*infinity").code(places);
console.log(String(code));

// Each byte of the text is two symbols.
const message = [...Buffer.from("Towers make long codes ...")].flatMap((byte) => [byte >> 4, byte & 15]);
const word = code.encode(message);
for (let i = 0; i < code.radius; i++) word[(37 * i) % code.length] ^= 1 + (i % 15);

const symbols = code.decode(word).map((symbol) => symbol.toString(16));
console.log(`after ${code.radius} errors: ${Buffer.from(symbols.join(""), "hex")}`);
