import { list, type Script, SINGULAR_CHARACTERISTIC } from "./script.js";

/** In the polynomial ring, with the curve's equation added. */
export function singularScript(script: Script): string[] {
  const factors = script.factors.map((f) => `list(ideal(${f.generators}), ${f.exponent})`);
  return [
    ...singularIdeal(script),
    list("list factors = list(", factors, ");"),
    "ideal back = 1; int index; int times;",
    "for (index = 1; index <= size(factors); index++) {",
    "  for (times = 1; times <= factors[index][2]; times++) { back = std(back * factors[index][1] + curve); }",
    "}",
    "size(reduce(back, given)) + size(reduce(given, std(back))) == 0;",
  ];
}

/** Defines `ambient`, `curve` and `given`. */
export function singularIdeal(script: Script): string[] {
  return [...singularRing(script), `ideal given = std(ideal(${script.given}) + curve);`];
}

function singularRing({ kind, characteristic: p, generator, modulus, variables, curve }: Script): string[] {
  const ring = (coefficients: string, names: string[], equations: string, ...more: string[]): string[] => [
    `ring ambient = ${coefficients}, (${names.join(", ")}), dp;`,
    ...more,
    `ideal curve = ${equations};`,
  ];
  if (kind === "integers") return ring("integer", ["x"], curve);
  if (Number(p) < SINGULAR_CHARACTERISTIC) {
    return modulus
      ? ring(`(${p}, ${generator})`, variables, curve, `minpoly = ${modulus};`)
      : ring(p, variables, curve);
  }
  // Past that the coefficients are integers modulo p, and the generator is one more variable.
  const integers = `(integer, ${p})`;
  return modulus
    ? ring(integers, [...variables, generator], `${curve}, ${modulus}`)
    : ring(integers, variables, curve);
}
