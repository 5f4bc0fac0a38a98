import { allocate, mark, release, storeWord } from "machine";
import { SHORT_WORDS } from "../tuning";
import { makeMonic } from "./arithmetic";
import { divide, remainder } from "./divide";
import { euclid } from "./euclid";
import { augmented, halfGcd } from "./half-gcd";
import { Poly, allocatePoly, viewPoly } from "./poly";
import { divideWords } from "./short";

/** `gcd` on short words, in the memory of either operand. */
function shortGcd(r: Poly, s: Poly): Poly {
  while (s.length > 1) {
    divideWords(r.data, r.length, s.data, s.degree, r.field.wordPrime);
    const remainder = r.trim(s.degree);
    r = s;
    s = remainder;
  }
  if (s.length == 0) return makeMonic(r);
  storeWord(s.data, 1);
  return s;
}

/** Monic, or zero. */
export function gcd(a: Poly, b: Poly): Poly {
  if (a.length < b.length) return gcd(b, a);
  const field = a.field;
  const r = a.clone();
  const start = mark();
  const s = allocatePoly(field, a.length).assign(b);
  if (field.wordPrime > 0 && a.length <= SHORT_WORDS) return shortGcd(r, s);
  while (s.length > 1) {
    const round = mark();
    if (r.length - s.length > 4 || 2 * s.length <= r.length) {
      const next = remainder(r, s);
      r.assign(s);
      s.assign(next);
    } else if (r.length < field.cutoffs.halfGcd) {
      euclid(r, s, 1);
    } else {
      const steps = halfGcd(r, s, r.length >> 1);
      const next = steps.second.of(r, s);
      r.assign(steps.first.of(r, s));
      s.assign(next);
    }
    release(round);
  }
  // A constant remainder needs no inverse.
  if (s.length > 0) r.assign(new Poly(field, field.one(), 1));
  release(start);
  return makeMonic(r);
}

/** Returns the monic gcd g of a and m, for deg a < deg m, and sets a cofactor with cofactor·a ≡ g modulo m. */
export function gcdWithCofactor(a: Poly, m: Poly, cofactor: Poly): Poly {
  const field = a.field;
  const width = m.length;
  let g: Poly;
  if (width < field.cutoffs.halfGcd >> 2) {
    const upper = new Poly(field, field.zeros(2 * width), 2 * width);
    m.writePadded(upper.at(width), width);
    euclid(upper, augmented(a, width, width, 0), width);
    g = upper.above(width);
    cofactor.assign(viewPoly(field, upper.data, width));
  } else {
    const last = halfGcd(m, a, m.degree).first;
    g = last.of(m, a);
    cofactor.assign(last.v);
  }
  if (field.isOne(g.at(g.degree))) return g;
  const inverse = allocate(1, field.size);
  field.invert(inverse, g.at(g.degree));
  field.scale(cofactor.data, cofactor.data, cofactor.length, inverse);
  field.scale(g.data, g.data, g.length, inverse);
  return g;
}

/** Divides f by its gcd with g, and returns that. */
export function takeCommon(f: Poly, g: Poly): Poly {
  const common = gcd(f, g);
  if (common.degree > 0) f.assign(divide(f, common));
  return common;
}
