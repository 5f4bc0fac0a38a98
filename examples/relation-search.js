// The order of a hyperelliptic Jacobian, from relations among the curve's rational points.
// With one point at infinity, the Jacobian is the class group of the coordinate ring.
// Run, after a build: node examples/relation-search.js
import { GF, coordinateRing } from "dedekind";

const q = 31;
const R = coordinateRing(GF(q), "y^2 = x^5 + 3x^2 + 7x + 1");

const base = [...R.primesOfDegree(1)];
const column = new Map(base.map((prime, i) => [String(prime), i]));

/** Each function whose zeros are all rational gives a relation: the exponents of its ideal. */
function* relations() {
  const functions = function* () {
    for (let c = 0; c < q; c++) yield [c, 1];
    // y + v(x) for each cubic v, in a scattered order. Arrays of coefficients skip the reading of text.
    for (let i = 0; i < q ** 4; i++) {
      const n = (i * 570_775) % q ** 4;
      yield [[0, 1, 2, 3].map((k) => Math.floor(n / q ** k) % q), [1]];
    }
  };
  for (const f of functions()) {
    const a = R.ideal(f);
    if (!a.isSmooth(1)) continue;
    const row = base.map(() => 0n);
    for (const { prime, exponent } of a.factor()) row[column.get(String(prime))] = BigInt(exponent);
    yield row;
  }
}

/** The lattice of the relations so far, as a triangular matrix. */
const lattice = base.map(() => base.map(() => 0n));

function include(row) {
  for (let i = 0; i < base.length; i++) {
    while (row[i] !== 0n) {
      const quotient = lattice[i][i] / row[i];
      [lattice[i], row] = [row, lattice[i].map((entry, j) => entry - quotient * row[j])];
    }
  }
}

// Twice as many relations as primes nearly always span the whole lattice.
let found = 0;
for (const row of relations()) {
  include(row);
  if (++found === 2 * base.length) break;
}
const determinant = lattice.reduce((product, row, i) => product * row[i], 1n);

// In genus 2 the zeta function gives the same order from the points over GF(q) and GF(q²).
const points = base.length + 1;
const pointsOverExtension = points + 2 * [...R.primesOfDegree(2)].length;

console.log(`${R}: ${found} relations among ${base.length} primes of degree 1`);
console.log(`order of the Jacobian from the relations: ${determinant < 0n ? -determinant : determinant}`);
console.log(`order of the Jacobian from the zeta function: ${(points ** 2 + pointsOverExtension) / 2 - q}`);
