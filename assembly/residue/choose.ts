import { PrimeField } from "../field/prime";
import { transformPoints } from "../poly/plan";
import { Poly } from "../poly/poly";
import { BarrettModulus } from "./barrett";
import { Modulus } from "./modulus";
import { ShortModulus } from "./short";
import { TableModulus } from "./table";
import { WrappedModulus } from "./wrapped";

/** The quickest kind of modulus for a monic m of degree 1 or more, which must stay as it is. */
export function modulusOf(m: Poly): Modulus {
  const field = m.field;
  const n = m.degree;
  if (n <= 8 && field.wordPrime > 0) return new ShortModulus(m);
  if (n < field.cutoffs.table) return new TableModulus(m);
  if (field instanceof PrimeField && n >= field.cutoffs.product) {
    const points = transformPoints(n, n);
    const width = (field as PrimeField).floatWidth(points, 1, n, n + 1);
    if (width > 0) return new WrappedModulus(m, points, width);
  }
  return new BarrettModulus(m);
}
