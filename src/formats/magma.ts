import { checkSeparable, list, type Script } from "./script.js";

function field({ characteristic: p, generator: a, modulus }: Script): string[] {
  return modulus
    ? [`base<${a}> := PolynomialRing(GF(${p}));`, `field<${a}> := ext<GF(${p}) | ${modulus}>;`]
    : [`field := ${p === "0" ? "Rationals()" : `GF(${p})`};`];
}

/** Defines `ambient`, `curve` and `given`, in the polynomial ring with the curve's equation added. */
export function magmaIdeal(script: Script): string[] {
  const { variables } = script;
  const ring = `ambient<${variables.join(", ")}> := PolynomialRing(field, ${variables.length}, "lex");`;
  return [
    ...(script.kind === "integers" ? ["ambient := Integers();"] : [...field(script), ring]),
    `curve := ideal<ambient | ${script.curve}>;`,
    `given := ideal<ambient | ${script.given}> + curve;`,
  ];
}

export function magmaScript(script: Script): string[] {
  const factors = script.factors.map((f) => `<ideal<ambient | ${f.generators}>, ${f.exponent}>`);
  return [
    ...magmaIdeal(script),
    list("factors := [", factors, "];"),
    "&*([ideal<ambient | 1>] cat [pair[1]^pair[2] : pair in factors]) + curve eq given;",
  ];
}

export function magmaOrderScript(script: Script): string[] {
  const { kind, given } = script;
  const own = kind === "infinite" ? kind : "maximal";
  const factors = script.factors.map((f) => `<span(${f.ring}, [* ${f.generators} *]), ${f.exponent}>`);
  const verdict =
    kind === "divisor"
      ? [
          "divisor := &+([DivisorGroup(ambient) ! 0] cat [pair[2] * Divisor(pair[1]) : pair in factors]);",
          given ? `divisor eq Divisor(ambient ! (${given}));` : `Degree(divisor) eq ${script.degree};`,
        ]
      : [
          `given := span(${own}, [* ${given} *]);`,
          `&*([span(${own}, [* 1 *])] cat [pair[1]^pair[2] : pair in factors]) eq given;`,
        ];
  return [
    ...field(script),
    ...(kind === "number" ? numberField : functionField)(script),
    "span := func<order, items | &+[(ambient ! item) * order : item in items]>;",
    // A list, since a sequence cannot hold the ideals of two orders.
    list("factors := [*", factors, "*];"),
    ...verdict,
  ];
}

function numberField({ variables: [x], curve }: Script): string[] {
  return [
    `base<${x}> := PolynomialRing(field);`,
    `ambient<${x}> := NumberField(${curve} : DoLinearExtension := true);`,
    "maximal := MaximalOrder(ambient);",
  ];
}

/** The equation is a polynomial in y over k(x): a field made from one in k[x, y] has no orders. */
function functionField(script: Script): string[] {
  const [y, x] = script.variables;
  checkSeparable(script, "Magma");
  return [
    `rational<${x}> := RationalFunctionField(field);`,
    `base<${y}> := PolynomialRing(rational);`,
    `ambient<${y}> := FunctionField(${script.curve});`,
    "maximal := MaximalOrderFinite(ambient);",
    "infinite := MaximalOrderInfinite(ambient);",
  ];
}
