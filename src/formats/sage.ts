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
    "print(prod([part^exponent for part, exponent in factors], ambient.ideal([1])) + curve == given)",
  ];
}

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

function numberField({ variables: [x], curve }: Script): string[] {
  return [`base.<${x}> = QQ[]`, `ambient.<${x}> = NumberField(${curve})`];
}

function functionField(script: Script): string[] {
  const [y, x] = script.variables;
  checkSeparable(script, "Sage");
  if (Number(script.characteristic) > SINGULAR_CHARACTERISTIC)
    throw unsupported("Sage has no orders of function fields in characteristic past 2^29");
  return [
    ...field(script),
    `rational.<${x}> = FunctionField(field)`,
    `base.<${y}> = rational[]`,
    `ambient.<${y}> = rational.extension(${script.curve})`,
    ...(script.kind === "infinite" ? [] : ["maximal = ambient.maximal_order()"]),
    ...(script.kind === "maximal" ? [] : ["infinite = ambient.maximal_order_infinite()"]),
  ];
}
