/** Polynomials over Z for tests, as bigints by rising power. */
import { convolution } from "../../src/integers/convolution.js";

const add = (f, g) => (f.length < g.length ? add(g, f) : f.map((c, i) => c + (g[i] ?? 0n)));

export const binomial = (n, constant) => [constant, ...Array(n - 1).fill(0n), 1n];

/** f(g). */
export const substitute = (f, g) => f.reduceRight((sum, c) => add(convolution(sum, g), [c]), []);

export const expand = (powers) =>
  powers.flatMap(({ factor, exponent }) => Array(exponent).fill(factor)).reduce(convolution, [1n]);

/** The minimal polynomial of the sum of the square roots of these independent numbers. */
export function swinnertonDyer(radicands) {
  return radicands.reduce(
    (f, d) => {
      // f(x + √d) = u + v√d.
      const [u, v] = f.reduceRight(
        ([u, v], c) => [add([c, ...u], convolution(v, [d])), add([0n, ...v], u)],
        [[], []],
      );
      return add(convolution(u, u), convolution(convolution(v, v), [-d])).slice(0, 2 * f.length - 1);
    },
    [0n, 1n],
  );
}
