/**
 * The roots of unity of the transform. Node j of its tree is a factor x^k − e^(iθ), with θ = π/2 at node 1,
 * and has the children 2j and 2j + 1, with the angles θ/2 and θ/2 + π. One tree serves every length.
 * The table holds e^(iθ/4), e^(iθ/2) and e^(3iθ/4) for each node, with as many neighbours side by side as
 * fill a vector.
 */
import { allocate, roundRoots, storeFloat, toInt } from "machine";
import { bitLength } from "../integers";
import { MAX_TRANSFORM } from "../tuning";

/** For floats of 8 bytes. That for floats of 4 follows it, and is half as long. */
let table: i32 = 0;
let nodes: i32 = 0;

/** Sets memory aside for the longest transform. It is filled as far as it is needed. */
export function reserveRoots(): void {
  table = allocate(MAX_TRANSFORM >> 2, 48 + 24);
  nodes = 1;
}

/**
 * cos(2π·turns) to within 2ε, for a dyadic argument. `Math.cos` promises no accuracy, and the exactness of
 * products rests on it. Taylor's series at |x| ≤ π/4 is cut where its terms are below 2^−67.
 */
function cosine(turns: f64): f64 {
  const quarters = Math.floor(4 * turns + 0.5);
  const x = 2 * Math.PI * (turns - 0.25 * quarters);
  const quadrant = toInt(quarters) & 3;
  let series: f64 = 1;
  for (let k = 18 + (quadrant & 1); k > 1; k -= 2) series = 1 - (series * x * x) / (k * (k - 1));
  if (quadrant & 1) series *= x;
  return quadrant == 1 || quadrant == 2 ? -series : series;
}

/** θ/4 as a share of the full turn. */
function quarterAngle(node: i32): f64 {
  let turns: f64 = 0.0625;
  for (let bit = bitLength(node) - 2; bit >= 0; bit--) turns = 0.5 * turns + 0.125 * ((node >> bit) & 1);
  return turns;
}

/** The table for floats of this width, filled for transforms of up to this many points. */
export function rootsFor(points: i32, width: i32): i32 {
  const rounded = table + 12 * MAX_TRANSFORM;
  for (; nodes < points >> 2; nodes++) {
    const entry = table + 96 * (nodes >> 1) + 8 * (nodes & 1);
    const turns = quarterAngle(nodes);
    for (let k = 1; k <= 3; k++) {
      storeFloat(entry + 32 * k - 32, cosine(turns * k));
      storeFloat(entry + 32 * k - 16, cosine(turns * k - 0.25));
    }
    roundRoots(rounded, table, nodes);
  }
  return width == 4 ? rounded : table;
}
