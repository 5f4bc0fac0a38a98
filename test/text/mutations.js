// Damaged texts for the fuzzing in fuzz.test.js and scripts/fuzz.mjs.
import fc from "fast-check";
import { EQUATIONS, LISTS, POLYNOMIALS } from "./pasted.js";

const PIECES = [
  ..."()[]{}<>+-*/^=,;:.&$%|_\\\"' \n\r\t\0xyaXY0129²⁻−·⟨⟩\ud835\udc65\ufeff",
  ...String.raw`** \\ \frac \left \right \langle \begin{ ideal( Poly( Eq( _[1]= ^- ^{ /0 ^999999 ^99999999999`.split(
    " ",
  ),
  "9".repeat(40),
  "(".repeat(600),
];

const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(3),
  inserted: fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...PIECES) },
    { weight: 2, arbitrary: fc.constant("") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  ),
});

function apply(text, { at, removed, inserted }) {
  const start = at % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

const mutated = (texts) =>
  fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([text, edits]) => edits.reduce(apply, text));

export const mutatedFormulas = mutated([...POLYNOMIALS.map(([text]) => text), ...EQUATIONS, ...LISTS]);

export const mutatedSums = mutated([
  "x^3*y + 4*x*y + 11*x^8 + 7",
  "-x + 2 - 3xy^2 + x - 123456789012345678901*y",
  "(a + 1)*x*y + 2*a*x - (a^7 + 2*a) + a + 1",
]);

export const mutatedFields = mutated([
  "13",
  "2^61 - 1",
  "GF(3**2)",
  "GF(2, 8)",
  "K.<t> = GF(9, modulus=t^2 + 1)",
  String.raw`\mathbb{F}_{5^{2}}`,
  "𝔽₁₃",
  "ZZ/(13)",
  "Finite Field in z2 of size 3^2",
  "QQ",
]);
