/** Theorems on series, differentials and codes. The tests and the soak both check them on random fields. */
import assert from "node:assert/strict";
import { randomFunction } from "./models.js";

/** The places at infinity, those over singular points, and some zeros and poles of f. */
function awkwardPlaces(K, f) {
  const divisors = [K.element("x").divisor().poles(), K.canonicalDivisor(), f.divisor()];
  return divisors.flatMap((D) =>
    D.map(({ place }) => place)
      .filter(({ degree }) => degree <= 8)
      .slice(0, 3),
  );
}

const texts = (values) => values.map(String);

/** Expansion is a homomorphism that takes the uniformizer to t, and agrees with the residue map. */
export function checkSeries(K, dice) {
  const [f, g] = [randomFunction(K, dice), randomFunction(K, dice)];
  // Read again, the product has forgotten its factors.
  const product = K.element(String(f.mul(g)));
  for (const P of awkwardPlaces(K, f)) {
    const [n, t] = [dice.between(1, 12), P.uniformizer()];
    const [a, b, c] = [f, g, product].map((h) => h.expand(P, n));
    const convolution = a.coefficients.map((_, i) =>
      a.coefficients
        .slice(0, i + 1)
        .reduce((sum, aj, j) => sum.add(aj.mul(b.coefficients[i - j])), P.residue(0)),
    );
    assert.deepEqual([c.valuation, texts(c.coefficients)], [a.valuation + b.valuation, texts(convolution)]);
    assert.equal(a.valuation, f.valuation(P));
    assert(a.coefficients[0].equals(P.residue(f.div(t.pow(a.valuation)))), "the first coefficient");
    const many = dice.between(20, 150);
    assert.deepEqual(texts(t.add(1).expand(P, many).coefficients), ["1", "1", ...Array(many - 2).fill("0")]);
    assert.deepEqual(texts(f.expand(P, many).coefficients.slice(0, n)), texts(a.coefficients));
  }
}

/** The residue theorem, the residues of df/f, and the duality of Riemann and Roch. */
export function checkDifferentials(K, dice) {
  const [f, g] = [randomFunction(K, dice), randomFunction(K, dice)];
  const w = K.canonicalDifferential().mul(f).add(g.differential());
  assert(
    f
      .mul(g)
      .differential()
      .equals(f.differential().mul(g).add(g.differential().mul(f))),
    "Leibniz's rule",
  );
  if (w.isZero()) return;
  const D = w.divisor();
  const sum = D.poles()
    .map(({ place }) => w.residue(place))
    .reduce((a, b) => a.add(b), K.field.element(0));
  assert(sum.isZero(), "the residues sum to 0");
  const logarithmic = f.differential().mul(f.inverse());
  for (const P of awkwardPlaces(K, f)) {
    assert.equal(w.valuation(P), D.multiplicity(P));
    assert(logarithmic.residue(P).equals(f.valuation(P) * P.degree), "the residue of df/f");
    assert(g.differential().residue(P).isZero(), "the residue of dg");
  }
  const E = K.divisor(dice.pick(awkwardPlaces(K, f))).mul(dice.between(-2, 2));
  const basis = E.differentials();
  assert.equal(E.dimension() - basis.length, E.degree + K.constantFieldDegree() * (1 - K.genus()));
  for (const v of basis.slice(-2)) assert(v.divisor().sub(E).isEffective(), "div w ≥ D");
}

/** At a rational place the gaps are where L(nP) does not grow. The Weierstrass places are those with unusual gaps. */
export function checkGaps(K, dice) {
  const genus = K.genus();
  const places = awkwardPlaces(K, randomFunction(K, dice));
  for (const P of places.filter(({ degree }) => degree === 1)) {
    const dimensions = Array.from({ length: 2 * genus + 1 }, (_, n) => K.divisor(P).mul(n).dimension());
    assert.deepEqual(
      P.gaps(),
      dimensions.flatMap((l, n) => (l === dimensions[n - 1] ? [n] : [])),
    );
  }
  const special = K.weierstrassPlaces();
  const isSpecial = (P) => special.some((Q) => Q.equals(P));
  let usual;
  for (let d = 1; usual === undefined; d++)
    for (const P of K.places(d))
      if (!isSpecial(P)) {
        usual = String(P.gaps());
        break;
      }
  for (const P of [...places, ...special.filter(({ degree }) => degree < 30).slice(0, 4)])
    assert.equal(String(P.gaps()) !== usual, isSpecial(P), `the gaps at ${P}`);
}

export const distance = (u, v) => u.filter((symbol, i) => symbol !== v[i]).length;

export const randomSymbols = (k, dice, count) =>
  Array.from({ length: count }, () => k.element(dice.scalar(k)).toInteger());

/** The word with exactly so many symbols changed. */
export function withErrors(k, dice, word, errors) {
  const changed = [...word];
  for (let left = Math.min(errors, word.length); left > 0;) {
    const i = dice.below(word.length);
    if (changed[i] !== word[i]) continue;
    [changed[i]] = randomSymbols(k, dice, 1);
    if (changed[i] !== word[i]) left--;
  }
  return changed;
}

function dot(k, u, v) {
  return u.reduce((sum, c, i) => sum.add(k.fromInteger(c).mul(k.fromInteger(v[i]))), k.element(0));
}

/** Up to so many rational places, in a random order. */
function rationalPlaces(K, dice, most) {
  const places = K.infiniteOrder()
    .primesAbove("1/x")
    .map(({ prime }) => prime)
    .filter(({ degree }) => degree === 1);
  for (const P of K.places(1)) if (!P.ring.isInfinite && places.push(P) >= most) break;
  return places
    .map((P) => [dice.below(1000), P])
    .sort(([i], [j]) => i - j)
    .map(([, P]) => P);
}

/** On a code of any divisor, whose support may meet the places. Returns its radius, or −1 if there is no place. */
export function checkCode(K, dice, most = 24) {
  const k = K.field;
  const all = rationalPlaces(K, dice, most);
  if (all.length === 0) return -1;
  const places = all.slice(Math.min(dice.below(3), all.length - 1));
  const n = places.length;
  const others = [...all, ...awkwardPlaces(K, randomFunction(K, dice))];
  const part = K.divisor([0, 1].map(() => ({ place: dice.pick(others), multiplicity: dice.between(-2, 2) })));
  const degree =
    dice.below(6) > 0 ? dice.between(Math.min(K.genus(), n >> 1), n - 1) : dice.between(-1, n + 3);
  const G = part.add(K.divisor(dice.pick(all)).mul(degree - part.degree));
  const code = G.code(places);
  assert.equal(code.dimension, G.dimension() - G.sub(places).dimension());

  const [generator, parity] = [code.generatorMatrix(), code.parityCheckMatrix()];
  assert.deepEqual([generator.length, parity.length], [code.dimension, n - code.dimension]);
  for (const row of generator.slice(-3))
    for (const check of parity) assert(dot(k, row, check).isZero(), "G·Hᵀ = 0");
  if (degree < n && code.dimension > 0) {
    const i = dice.below(code.dimension);
    const f = G.riemannRoch()[i];
    const values = places.map((P) => P.residue(f.mul(P.uniformizer().pow(G.multiplicity(P)))).toInteger());
    assert.deepEqual(generator[i], values);
  }

  for (let errors = 0; errors <= code.radius + 3; errors += errors < code.radius - 2 ? 2 : 1) {
    const message = randomSymbols(k, dice, code.dimension);
    const word = withErrors(k, dice, code.encode(message), errors);
    const decoded = code.decode(word);
    if (errors <= code.radius) assert.deepEqual(decoded, message, `${errors} errors`);
    else if (decoded)
      assert(distance(code.encode(decoded), word) <= code.radius, "a codeword outside the radius");
    assert.equal(
      code.contains(word),
      parity.every((check) => dot(k, word, check).isZero()),
    );
  }
  return code.dimension > 0 ? code.radius : 0;
}
