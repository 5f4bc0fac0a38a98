/** Curves as Sage, Magma, Oscar and PARI construct them. */
import type { Algebra } from "./algebra.js";
import type { ExpressionReader } from "./expression.js";
import { unexpected } from "./faults.js";
import type { Kind, Scanner } from "./scanner.js";

export const CURVE = /(?:(?:(?:hyper)?elliptic_?|plane_?)?curve|ellinit)\s*\(/iy;
/** The field before the coefficients, or inside their list. */
const FIELD = /(?:(?:GF|FiniteField|Zmod)\([\w^*,'" ]+\)|[a-zA-Z]\w*)\s*(?:,(?=\s*\[)|\|)/y;

const X = 0;
const Y = 1;

/** The powers of x and y that a₁, a₂, a₃, a₄ and a₆ multiply. Those with y stand on the left. */
const WEIERSTRASS = [[X, Y], [X, X], [Y], [X], []];

/** The polynomial of the constructor that starts at this token. */
export function readCurve<V>(scanner: Scanner, algebra: Algebra<V>, expression: ExpressionReader<V>): V {
  const kind = scanner.text[scanner.start].toLowerCase();
  scanner.skip(CURVE);
  const expect = (token: Kind): void => {
    if (!scanner.accept(token)) throw unexpected(scanner, `"${token}"`);
  };
  const times = (f: V, names: readonly number[]): V =>
    names.reduce((product, name) => algebra.multiply(product, algebra.name(name)), f);

  let curve = times(algebra.integer(1), [Y, Y]);
  const include = (f: V, names: readonly number[]): void => {
    curve = algebra.add(curve, times(names.includes(Y) ? f : algebra.negate(f), names));
  };
  if (kind === "h") {
    include(expression.sumIn(1), []);
    if (scanner.accept(",")) include(expression.sumIn(1), [Y]);
  } else if (kind === "e") {
    scanner.skip(FIELD);
    expect("[");
    scanner.skip(FIELD);
    const a: V[] = [];
    do a.push(expression.sumIn(0));
    while (a.length < 5 && scanner.accept(","));
    if (a.length !== 2 && a.length !== 5) throw scanner.fault("expected [a4, a6] or [a1, a2, a3, a4, a6]");
    expect("]");
    include(algebra.integer(1), [X, X, X]);
    a.forEach((c, i) => include(c, WEIERSTRASS[i + 5 - a.length]));
    if (scanner.accept(",")) curve = expression.modulo(curve);
  } else {
    if (scanner.at("unknown")) scanner.skip(/[A-Z]\w*\s*,/y);
    curve = expression.sum();
  }
  expect(")");
  return curve;
}
