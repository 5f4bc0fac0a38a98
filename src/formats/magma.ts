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
    ...(script.variables.length > 2
      ? STEPWISE
      : ["&*([ideal<ambient | 1>] cat [pair[1]^pair[2] : pair in factors]) + curve eq given;"]),
  ];
}

/** With more variables, a product that is not reduced on the way has too many generators. */
const STEPWISE = [
  "back := ideal<ambient | 1>;",
  "for pair in factors, times in [1 .. pair[2]] do",
  "  back := ideal<ambient | GroebnerBasis(back * pair[1] + curve)>;",
  "end for;",
  "back eq given;",
];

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

/** A tower is built one variable at a time, from its lexicographic basis, and made absolute at each step. */
function numberField({ variables, curve }: Script): string[] {
  const names = variables.join(", ");
  const field = curve.includes(",")
    ? [
        `base<${names}> := PolynomialRing(field, ${variables.length}, "lex");`,
        "ambient := field; roots := [];",
        `for equation in Reverse(GroebnerBasis(ideal<base | ${curve}>)) do`,
        "  line := PolynomialRing(ambient);",
        "  values := [line | 0 : index in [#roots + 2 .. Rank(base)]] cat [line.1] cat [line | root : root in roots];",
        "  relative := NumberField(Evaluate(equation, values) : DoLinearExtension := true);",
        "  ambient := AbsoluteField(relative);",
        "  roots := [ambient | relative.1] cat [ambient | root : root in roots];",
        "end for;",
        `${names} := Explode(roots);`,
      ]
    : [
        `base<${names}> := PolynomialRing(field);`,
        `ambient<${names}> := NumberField(${curve} : DoLinearExtension := true);`,
      ];
  return [...field, "maximal := MaximalOrder(ambient);"];
}

function functionField(script: Script): string[] {
  return [
    ...(script.curve.includes(",") ? tower(script) : planeField(script)),
    "maximal := MaximalOrderFinite(ambient);",
    "infinite := MaximalOrderInfinite(ambient);",
  ];
}

/** The equation is a polynomial in y over k(x): a field made from one in k[x, y] has no orders. */
function planeField(script: Script): string[] {
  const [y, x] = script.variables;
  checkSeparable(script, "Magma");
  return [
    `rational<${x}> := RationalFunctionField(field);`,
    `base<${y}> := PolynomialRing(rational);`,
    `ambient<${y}> := FunctionField(${script.curve});`,
  ];
}

/** As for numbers, but from k(x). Each variable is a root of the first polynomial that has not yet vanished. */
function tower({ variables, curve }: Script): string[] {
  const names = variables.join(", ");
  return [
    `base<${names}> := PolynomialRing(field, ${variables.length}, "lex");`,
    `equations := [FieldOfFractions(base) | ${curve}];`,
    "curve := ideal<base | [Numerator(item) : item in equations]>;",
    "curve := Saturation(curve, base ! &*[Denominator(item) : item in equations]);",
    "ambient := RationalFunctionField(field); roots := [ambient.1];",
    "for equation in Reverse(GroebnerBasis(curve)) do",
    "  if #roots eq Rank(base) then break; end if;",
    "  line := PolynomialRing(ambient);",
    "  values := [line | 0 : index in [#roots + 2 .. Rank(base)]] cat [line.1] cat [line | root : root in roots];",
    "  relation := Evaluate(equation, values);",
    "  if Degree(relation) lt 1 then continue; end if;",
    "  relative := FunctionField(relation);",
    "  ambient := RationalExtensionRepresentation(relative);",
    "  roots := [ambient | relative.1] cat [ambient | root : root in roots];",
    "end for;",
    `${names} := Explode(roots);`,
  ];
}
