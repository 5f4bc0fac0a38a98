// Damaged texts for the fuzzing in fuzz.test.js and scripts/fuzz.mjs.
import fc from "fast-check";
import { EQUATIONS, LISTS, OVER_FIELDS, POLYNOMIALS, SPACE_CURVES } from "./pasted.js";

const PIECES = [
  ..."()[]{}<>+-*/^=,;:.&$%|_\\\"' \n\r\t\0xyaXY0129²⁻−·⟨⟩\ud835\udc65\ufeff",
  ...String.raw`** \\ \frac \left \right \langle \begin{ ideal( Poly( Eq( _[1]= ^- ^{ /0 ^999999 ^99999999999`.split(
    " ",
  ),
  ...[
    "//",
    "0x",
    "0xF",
    "Mod(",
    ", GF(3^2))",
    " of Ring ",
    " defined by ",
    "Place (",
    "Curve(",
    "[0, 1]",
    " over ",
  ],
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

export const mutatedFormulas = mutated([
  ...POLYNOMIALS.map(([text]) => text),
  ...EQUATIONS,
  ...LISTS,
  ...SPACE_CURVES.map(([, text]) => text),
  ...OVER_FIELDS.map(([, text]) => text),
]);

export const mutatedCurves = mutated(EQUATIONS);

export const mutatedSums = mutated([
  "x^3*y + 4*x*y + 11*x^8 + 7",
  "x + 0*x^0xa + 0*a + 10xa",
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
  "0x65",
  "GF((7, 2), 'i', modulus=[1, 0, 1])",
  'K, t = finite_field(7, 2, "t")',
  'galois.GF(2**3, irreducible_poly="x^3 + x + 1")',
  "// coefficients: ZZ/3[a]/(a2-a-1)",
  "Finite field of degree 2 and characteristic 7",
]);

export const mutatedQuotients = mutated([
  "(1/(x^3 + x^2))*y + 1/x",
  "Place (x + 2, 1/x*y + 2)",
  String.raw`\frac{x + 1}{x^{2} - 2} - (x + 1)^{-2}`,
  "Fractional ideal (1/3*x^2 - 2/3*x, 2)",
  "[2, Mod(1/2*x + 1/2, 2*x^3 + 5)]",
  "(x + 1)//(x^2 + 1), x^-3",
]);

export const mutatedNumberFields = mutated([
  "Number Field in a with defining polynomial x^2 + 5 with a = 2.236067977499790?*I",
  "K.<s> = NumberField(2*x^3 - 1/3)",
  "nfinit(t^4 + 1)",
  "QQ[a]/(a2+5)",
  "Q(sqrt(-5), zeta_3)",
  "K, b = cyclotomic_field(12, :b)",
]);

export const mutatedDivisors = mutated([
  "3*infinity - point(0, 1) + 2*(x^2 + 1, y) - (0 : 1 : 0)",
  "canonical - zeros(y/(x + 1)) + Place (1/x, y/x^2)",
  "D = -P1 + 2·P2\n  P1 = ⟨x + 1, y⟩  degree 1, ramification 2, above x + 1\n  P2 = ⟨1/x, y/x^2⟩  degree 1",
]);

export const mutatedRings = mutated([
  "GF(5)[x, y]/⟨y^2 + 4*x^3 + 4*x⟩",
  "infinite order of GF(3^2)(u)[v]/⟨v^2 + a*u^3 + u⟩",
  String.raw`\mathcal{O}_{\mathbb{Q}[\theta]/\langle \theta^{2} + 5 \rangle}`,
  "QQ[s, t]/⟨s^2 - 2, t^2 - s⟩",
]);
