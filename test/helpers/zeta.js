/** Random curves for the zeta function. The tests and the soak both draw from here. */
import { MODELS } from "./models.js";
import { unless } from "./planting.js";

const monic = (d, k, degree) => `(x^${degree} + ${d.polynomial(k, degree - 1)})`;

/** All terms up to a total degree, from a least one: the origin is a point of that multiplicity. */
export function planeCurve(d, k, degree, least = 0) {
  const terms = [];
  for (let j = 0; j <= degree; j++)
    for (let i = Math.max(least - j, 0); i + j <= degree; i++) terms.push(`${d.scalar(k)}*x^${i}*y^${j}`);
  return terms.join(" + ");
}

export function hyperellipticCurve(d, k, genus) {
  const h = d.polynomial(k, d.below(genus + 2));
  return `y^2 + ${h}*y + ${d.polynomial(k, 2 * genus + d.between(1, 2))}`;
}

/** Each makes an equation, which may turn out reducible or of genus 0. */
export const ZETA_CURVES = {
  elliptic: (d, k) => hyperellipticCurve(d, k, 1),
  "j = 0 or 1728": (d, k) =>
    `y^2 + ${k.characteristic === 2n ? "y" : 0} - x^3 - ${d.scalar(k)}*${d.pick(["1", "x"])}`,
  hyperelliptic: (d, k) => hyperellipticCurve(d, k, d.between(2, 4)),
  "cyclic cover": (d, k) => `(y + x)^${d.between(3, 5)} + ${d.scalar(k)}*${monic(d, k, d.between(3, 5))}`,
  "cover with several exponents": (d, k) => {
    const r = d.between(3, 6);
    const part = () => `${monic(d, k, d.between(1, 2))}^${d.between(1, r + 1)}`;
    return `${part()}*y^${r} + ${d.scalar(k)}*${part()}*${part()}`;
  },
  quartic: (d, k) => planeCurve(d, k, 4),
  "singular quintic": (d, k) => planeCurve(d, k, 5, d.between(2, 3)),
  "not monic": (d, k) => d.polynomial(k, d.between(2, 3), 3),
  pinched: (d, k) => MODELS.pinched(d, k, 3),
  wild: MODELS.wild,
  inseparable: MODELS.inseparable,
};

/** Another equation of the same field, in which neither variable is one of the old ones. */
export function disguised(equation) {
  return equation.replace(/[xy]/g, (v) => (v === "x" ? "(x + y^2)" : "(y + x + y^2)"));
}

/** A field of positive genus, with no constants outside k. */
export function randomCurve({ functionField }, k, equationOf, options) {
  for (let tried = 0; tried < 1000; tried++) {
    const equation = equationOf();
    const K = unless(["BAD_CURVE"], () => functionField(k, equation, options));
    if (K && K.constantFieldDegree() === 1 && K.genus() > 0) return { K, equation };
  }
  throw new Error(`no such curve over ${k}, as ${equationOf()} shows`);
}
