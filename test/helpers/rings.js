/** The base rings with random elements, and plain arithmetic to test them against. */
import { selectBackend } from "../../src/backend/backend.ts";
import { FiniteScalars } from "../../src/finite/scalars.ts";
import { Polynomials } from "../../src/finite/univariate.ts";
import { IntegerBase } from "../../src/rings/integers.ts";
import { PolynomialBase } from "../../src/rings/polynomials.ts";
import { negate } from "../../src/rings/vectors.ts";
import { Random } from "../../src/support/random.ts";

const FIELDS = {
  2: { characteristic: 2n },
  9: { characteristic: 3n, modulus: [1n, 0n, 1n] },
  16: { characteristic: 2n, modulus: [1n, 1n, 0n, 0n, 1n] },
  "2^61 - 1": { characteristic: 2n ** 61n - 1n },
};

function polynomials(order, backend) {
  const A = new PolynomialBase(new FiniteScalars(new Polynomials(FIELDS[order], selectBackend(backend))));
  const random = new Random(1);
  const primes = [A.P.x, A.add(A.P.x, A.one)];
  return {
    name: `GF(${order})[x] on ${backend}`,
    A,
    primes,
    any: (dice) => A.P.random(dice.below(6), random),
  };
}

export const RINGS = [
  ...["wasm", "js"].flatMap((backend) => Object.keys(FIELDS).map((order) => polynomials(order, backend))),
  {
    name: "Z",
    A: new IntegerBase(selectBackend()),
    primes: [2n, 7n],
    any: (dice) => BigInt(dice.between(-40, 40)),
  },
];

/** By Bareiss's elimination. */
export function determinantOf(A, rows) {
  let [previous, sign] = [A.one, A.one];
  for (rows = [...rows]; rows.length > 0;) {
    const at = rows.findIndex((row) => !A.isZero(row[0]));
    if (at < 0) return A.zero;
    if (at % 2) sign = negate(A, sign);
    const [pivot] = rows.splice(at, 1);
    rows = rows.map((row) =>
      row
        .map((a, j) => A.divide(A.subtract(A.multiply(a, pivot[0]), A.multiply(row[0], pivot[j])), previous))
        .slice(1),
    );
    previous = pivot[0];
  }
  return A.multiply(sign, previous);
}
