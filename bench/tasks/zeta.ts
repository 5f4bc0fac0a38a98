/** L-polynomials. Each run starts from the text of the equation, and the digest is the value at 1. */
import { functionField, GF } from "dedekind";
import type { Task, Tasks } from "../task.js";

/** A monic polynomial whose coefficients follow no pattern. Over an extension field they involve its generator. */
function polynomial(degree: number, isExtension: boolean): string {
  const coefficient = (i: number): string =>
    `${(i * i * i + 3 * i + 5) % 97}${isExtension ? ` + a^${i + 1}` : ""}`;
  const lower = Array.from({ length: degree }, (_, i) => `(${coefficient(i)})*x^${i}`);
  return [`x^${degree}`, ...lower].join(" + ");
}

function ours(field: string, curve: string, modulus?: string): Task {
  return {
    prepare: (backend) => () =>
      functionField(GF(field, { modulus }), curve, { backend })
        .lPolynomial()
        .reduce((sum, a) => sum + a),
  };
}

const generatorInPari = (field: string, modulus: string): string =>
  `a = ffgen(Mod(1, ${field.split("^")[0]})*(${modulus}), 'a);`;

function elliptic(field: string, modulus?: string): Task {
  const last = modulus ? "a" : "5";
  const pari = {
    setUp: modulus ? generatorInPari(field, modulus) : "",
    work: `ellcard(ellinit([1, 0, 0, 3, ${last}], ${modulus ? "a" : field}))`,
  };
  return { ...ours(field, `y^2 + x y = x^3 + 3x + ${last}`, modulus), pari };
}

function hyperelliptic(field: string, genus: number, modulus?: string): Task {
  const f = polynomial(2 * genus + 1, modulus !== undefined);
  const pari = {
    setUp: modulus ? `${generatorInPari(field, modulus)} f = a^0*(${f});` : `f = Mod(1, ${field})*(${f});`,
    work: "subst(hyperellcharpoly(f), x, 1)",
  };
  return { ...ours(field, `y^2 = ${f}`, modulus), pari };
}

/** Sage takes Harvey's form of Kedlaya's algorithm, whose time grows as √p. */
function cover(p: string, r: number, degree: number): Task {
  const f = polynomial(degree, false);
  const curve = (g: string): string => (r === 2 ? `HyperellipticCurve(${g})` : `CyclicCover(${r}, ${g})`);
  const call = r === 2 ? "frobenius_polynomial_matrix()" : "frobenius_polynomial()";
  const sage = {
    warmUp: `${curve('PolynomialRing(GF(1009), "x")([1, 1, 0, 0, 0, 1])')}.${call}`,
    setUp: `f = PolynomialRing(GF(${p}), "x")("${f}")`,
    work: `${curve("f")}.${call}(1)`,
  };
  return { ...ours(p, `y^${r} = ${f}`), sage };
}

const wasmOnly = (task: Task): Task => ({ ...task, wasmOnly: true });

export const zetaTasks = (): Tasks => ({
  "genus 1 over 2^64 - 59": elliptic("2^64 - 59"),
  "genus 1 over 2^127 - 1": wasmOnly(elliptic("2^127 - 1")),
  "genus 1 over 2^61": elliptic("2^61", "a^61 + a^5 + a^2 + a + 1"),
  "genus 1 over 3^37": elliptic("3^37", "a^37 + a^3 + 2*a^2 + 2*a + 1"),
  "genus 2 over 16777213": wasmOnly(cover("16777213", 2, 5)),
  "genus 3 over 1048573": cover("1048573", 2, 7),
  "genus 4 over 16381": cover("16381", 2, 9),
  "genus 5 over 5^3": hyperelliptic("5^3", 5, "a^3 + 3*a + 3"),
  "genus 10 over 101": hyperelliptic("101", 10),
  "genus 20 over 7": hyperelliptic("7", 20),
  "cubic cover over 1009": cover("1009", 3, 4),
  "quartic cover over 127": cover("127", 4, 5),
});

const series = (name: string, sizes: readonly number[], task: (size: number) => Task): Tasks =>
  Object.fromEntries(sizes.map((size) => [`${name} ${size}`, wasmOnly(task(size))]));

/** The genus of a hyperelliptic curve over GF(101) doubles; then the prime of a plane quartic does. */
export const zetaGrowth = (): Tasks => ({
  ...series("genus", [4, 8, 16, 32], (genus) => ours("101", `y^2 = ${polynomial(2 * genus + 1, false)}`)),
  ...series("quartic over", [127, 251, 509, 1009], (p) =>
    ours(String(p), `y^4 + (x + 2) y^3 + (3x^2 + 1) y + ${polynomial(4, false)}`),
  ),
});
