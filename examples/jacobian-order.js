// The group J1(17)(GF(31)), and the subgroup that the rational cusps of the modular curve X1(17) generate.
// Run, after a build: node examples/jacobian-order.js
import { GF, functionField } from "dedekind";

// In this model, which is Sutherland's, x, y and x + 1 are modular units: their zeros and poles are cusps.
const K = functionField(
  GF(31),
  "y^4 + (x^3 + x^2 - x + 2) y^3 + (x^3 - 3x + 1) y^2 - (x^4 + 2x) y + x^3 + x^2",
);
const G = K.classGroup();
console.log(`X1(17) has genus ${K.genus()}, and J1(17)(GF(31)) = ${G}`);

const support = ["x", "y", "x + 1"].flatMap((unit) => [...K.element(unit).divisor()]);
const places = new Map(support.map(({ place }) => [String(place), place]));
const cusps = [...places.values()].filter((place) => place.degree === 1);

// The subgroup is listed by its coordinates in G, so that a sum takes no arithmetic on the curve.
const steps = cusps.map((cusp) => G.log(K.divisor(cusp).sub(cusps[0])));
const subgroup = new Map([[String(steps[0]), steps[0]]]);
for (const member of subgroup.values()) {
  for (const step of steps) {
    const sum = member.map((n, i) => (n + step[i]) % G.invariants[i]);
    subgroup.set(String(sum), sum);
  }
}
console.log(`its ${cusps.length} rational cusps generate a subgroup of order ${subgroup.size}`);

// The functions whose divisors lie on these cusps.
const units = K.relations(cusps);
console.log(`the units have rank ${units.length}, and the first is ${units[0].generator()}`);
