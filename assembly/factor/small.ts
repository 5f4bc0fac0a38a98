/**
 * Complete factorization for a small degree, where the set-up of each stage would cost more than its work.
 * gcd(φ^d(x) − x, f) is square-free whatever f is, so the exponents can be counted afterwards.
 */
import { mark, release } from "machine";
import { silentMeter } from "../meter";
import { difference } from "../poly/arithmetic";
import { divide } from "../poly/divide";
import { takeCommon } from "../poly/gcd";
import { Poly, emitPoly } from "../poly/poly";
import { modulusOf } from "../residue/choose";
import { equalDegree } from "./equal-degree";
import { Frobenius, fieldImage, frobeniusImage, heightOf } from "./frobenius";

/** Emits the irreducible factors of a monic f of degree 2 or more, tagged with their exponents. */
export function factorSmall(f: Poly): void {
  const rest = f.clone();
  const modulus = modulusOf(f);
  const x = modulus.view(modulus.x());
  const image = frobeniusImage(modulus);
  const first = fieldImage(modulus, image);
  const current = modulus.copyOf(first);
  let step: Frobenius | null = null;
  for (let degree = 1; 2 * degree <= rest.degree; degree++) {
    if (degree > 1) {
      if (!step) step = new Frobenius(modulus, heightOf(f.field), first, null, (rest.degree >> 1) - 1);
      step.apply(current, current);
    }
    const start = mark();
    let part = takeCommon(rest, difference(modulus.view(current), x));
    for (let exponent = 1; part.degree > 0; exponent++) {
      const higher = takeCommon(rest, part);
      if (higher.degree < part.degree)
        equalDegree(
          higher.degree > 0 ? divide(part, higher) : part,
          degree,
          modulus.view(image),
          exponent,
          silentMeter(),
        );
      part = higher;
    }
    release(start);
  }
  if (rest.degree > 0) emitPoly(rest, 1);
}
