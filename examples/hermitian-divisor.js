// The divisor of a rational function on the Hermitian curve y⁴ + y = x⁵ over GF(16).
// Run, after a build: node examples/hermitian-divisor.js
import { GF, coordinateRing } from "dedekind";

const R = coordinateRing(GF(16), "y^4 + y = x^5");
const [numerator, denominator] = ["y * (y + a x^2 + 1)", "x^2 * (x + a)"];

// Common zeros cancel: for any two ideals, (a : b) = a / gcd(a, b).
const zeros = R.ideal(numerator).colon(denominator);
const poles = R.ideal(denominator).colon(numerator);

function place(prime) {
  if (prime.degree > 1) return `${prime}, of degree ${prime.degree}`;
  const { x, y } = prime.point();
  return `(${x}, ${y})`;
}

console.log(`The divisor of ${numerator} / (${denominator}) on ${R}:`);
const show = (order, where) => console.log(`${String(order).padStart(4)} at ${where}`);
for (const { prime, exponent } of zeros.factor()) show(exponent, place(prime));
for (const { prime, exponent } of poles.factor()) show(-exponent, place(prime));

// The curve has one point at infinity, and the divisor of a function has degree 0.
show(poles.degree - zeros.degree, "infinity");
