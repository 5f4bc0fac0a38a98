import { unsupported } from "../support/errors.js";
import { checkSeparable, list, type Script, SINGULAR_CHARACTERISTIC } from "./script.js";

function field({ order, characteristic: p, generator: a, modulus }: Script): string[] {
  return modulus
    ? [`base.<${a}> = GF(${p})[]`, `field.<${a}> = GF(${order}, modulus=${modulus})`]
    : [`field = ${p === "0" ? "QQ" : `GF(${p})`}`];
}

/** Defines `ambient`, `curve` and `given`. In the polynomial ring, with the curve added, ideals are compared reliably. */
export function sageIdeal(script: Script): string[] {
  const p = Number(script.characteristic);
  // Sage would hand these fields to Singular, which fails on them.
  const generic =
    script.modulus && p > SINGULAR_CHARACTERISTIC && p < 2 ** 31 ? ', implementation="generic"' : "";
  const ring = `ambient.<${script.variables.join(", ")}> = PolynomialRing(field, order="lex"${generic})`;
  return [
    ...(script.kind === "integers" ? ["ambient = ZZ"] : [...field(script), ring]),
    `curve = ambient.ideal([${script.curve}])`,
    `given = ambient.ideal([${script.given}]) + curve`,
  ];
}

export function sageScript(script: Script): string[] {
  const factors = script.factors.map((f) => `(ambient.ideal([${f.generators}]), ${f.exponent})`);
  return [
    ...sageIdeal(script),
    list("factors = [", factors, "]"),
    ...(script.variables.length > 2
      ? STEPWISE
      : ["print(prod([part^exponent for part, exponent in factors], ambient.ideal([1])) + curve == given)"]),
  ];
}

/** With more variables, a product that is not reduced on the way has too many generators. */
const STEPWISE = [
  'graded = ambient.change_ring(order="degrevlex")',
  "back = graded.ideal([1])",
  "for part, exponent in factors:",
  "    for times in range(exponent):",
  "        back = graded.ideal((back * part.change_ring(graded) + curve.change_ring(graded)).groebner_basis())",
  "",
  "print(back == given.change_ring(graded))",
];

export function sageOrderScript(script: Script): string[] {
  const { kind, given } = script;
  const own = kind === "infinite" ? kind : "maximal";
  const ideal = (ring: string, generators: string): string =>
    `${kind === "number" ? "ambient" : ring}.ideal([${generators}])`;
  const factors = script.factors.map((f) => `(${ideal(f.ring, f.generators)}, ${f.exponent})`);
  const verdict =
    kind === "divisor"
      ? [
          "divisor = sum([exponent * part.divisor() for part, exponent in factors], ambient(1).divisor())",
          `print(divisor${given ? ` == ambient(${given}).divisor()` : `.degree() == ${script.degree}`})`,
        ]
      : [
          `given = ${ideal(own, given)}`,
          `print(prod([part^exponent for part, exponent in factors], ${ideal(own, "1")}) == given)`,
        ];
  return [
    ...(kind === "number" ? numberField : functionField)(script),
    list("factors = [", factors, "]"),
    ...verdict,
  ];
}

/** A tower is built one variable at a time, from its lexicographic basis, and made absolute at each step. */
function numberField({ variables, curve }: Script): string[] {
  const names = variables.join(", ");
  if (!curve.includes(",")) return [`base.<${names}> = QQ[]`, `ambient.<${names}> = NumberField(${curve})`];
  return [
    `base.<${names}> = PolynomialRing(QQ, ${variables.length}, order="lex")`,
    "ambient, roots = QQ, []",
    `for equation in sorted(base.ideal([${curve}]).groebner_basis()):`,
    "    values = [0] * (base.ngens() - len(roots) - 1) + [polygen(ambient)] + roots",
    '    relative = ambient.extension(equation(*values), "root")',
    '    ambient = relative.absolute_field("generator")',
    "    roots = [ambient.structure()[1](relative(value)) for value in [relative.gen()] + roots]",
    "",
    `[${names}] = roots`,
  ];
}

function functionField(script: Script): string[] {
  if (Number(script.characteristic) > SINGULAR_CHARACTERISTIC)
    throw unsupported("Sage has no orders of function fields in characteristic past 2^29");
  return [
    ...field(script),
    ...(script.curve.includes(",") ? tower(script) : planeField(script)),
    ...(script.kind === "infinite" ? [] : ["maximal = ambient.maximal_order()"]),
    ...(script.kind === "maximal" ? [] : ["infinite = ambient.maximal_order_infinite()"]),
  ];
}

function planeField(script: Script): string[] {
  const [y, x] = script.variables;
  checkSeparable(script, "Sage");
  return [
    `rational.<${x}> = FunctionField(field)`,
    `base.<${y}> = rational[]`,
    `ambient.<${y}> = rational.extension(${script.curve})`,
  ];
}

/** As for numbers, but from k(x). Each variable is a root of the first polynomial that has not yet vanished. */
function tower({ variables, curve }: Script): string[] {
  const names = variables.join(", ");
  return [
    `base.<${names}> = PolynomialRing(field, order="lex")`,
    `equations = [${curve}]`,
    "curve = base.ideal([item.numerator() for item in equations])",
    "curve = curve.saturation(base.ideal(prod(item.denominator() for item in equations)))[0]",
    `ambient = FunctionField(field, "${variables[variables.length - 1]}")`,
    "roots = [ambient.gen()]",
    "for equation in sorted(curve.groebner_basis()):",
    '    line = ambient["root"]',
    "    values = [0] * (base.ngens() - len(roots) - 1) + [line.gen()] + roots",
    "    relation = line(equation(*[line(value) for value in values[-base.ngens():]]))",
    "    if relation.degree() == 1:",
    "        roots = [-relation[0] / relation[1]] + roots",
    "    elif relation.degree() > 1:",
    '        relative = ambient.extension(relation.monic(), "root%d" % len(roots))',
    '        ambient, back, forth = relative.simple_model("generator%d" % len(roots))',
    "        roots = [forth(relative(value)) for value in [relative.gen()] + roots]",
    "",
    `[${names}] = roots`,
  ];
}
