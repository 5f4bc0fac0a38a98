import { expect, test } from "vitest";
import { LENGTHS, Rig } from "./harness.js";

const total = (values) => values.reduce((sum, x) => sum + x, 0);

export function testFloats(start) {
  test.each(LENGTHS.filter((n) => n > 0 && n % 2 === 0))(
    "dot product and row operation on %i floats",
    (n) => {
      const rig = new Rig(start);
      const [a, b] = [0, 1].map(() => rig.values(n, 2 ** 21).map((x) => x - 2 ** 20));
      const [u, v] = [a, b].map((row) => rig.put(Float64Array, row));
      expect(rig.run("dotFloats", [u, v, n])).toBe(total(a.map((x, i) => x * b[i])));
      const expected = a.map((x, i) => x + 1000003 * b[i]);
      expect(rig.run("subtractFloats", [u, -1000003, v, n], [u, 8 * n])).toBe(total(expected.map(Math.abs)));
      expect(rig.get(Float64Array, u, n)).toEqual(expected);
    },
  );
}
