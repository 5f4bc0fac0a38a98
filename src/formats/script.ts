/** What a script for another system is made from. Each defines `given` and `factors`, and prints whether they agree. */
import { unsupported } from "../support/errors.js";
import type { DivisorJSON, FactorizationJSON } from "./json.js";
import { type RingDescription, ringFromJSON } from "./ring.js";

/** No system reserves these names, and none is a word that the scripts use. */
const PORTABLE = /^([A-Za-z](_?\d+)?|alpha|beta|gamma|delta|zeta|eta|theta|xi|rho|tau|omega)$/;

/** Singular's prime fields, and their extensions, end here. Sage leans on them. */
export const SINGULAR_CHARACTERISTIC = 2 ** 29;

export interface Script {
  /** A note on renamed variables, if there are any. */
  readonly notes: string[];
  readonly kind: RingDescription["kind"] | "divisor";
  /** The order of the field as `p^k`, and p, which is "0" for QQ. */
  readonly order: string;
  readonly characteristic: string;
  readonly generator: string;
  readonly modulus: string | undefined;
  /** Greatest first. */
  readonly variables: string[];
  /** The equation of the curve or of the number field. */
  readonly curve: string;
  /** The generators or the function. It is empty for a divisor that comes from no function. */
  readonly given: string;
  /** That of a divisor. */
  readonly degree: number;
  readonly factors: {
    readonly generators: string;
    readonly exponent: number;
    /** The script's name for the order that it lies in. */
    readonly ring: "maximal" | "infinite";
  }[];
}

export function scriptOf(json: DivisorJSON & Partial<FactorizationJSON>): Script {
  const { field, variables = [], generator, modulus, ideal, factors } = json;
  const kind = ideal ? ringFromJSON(json).kind : "divisor";
  const [order = "0"] = field?.match(/[\d^]+/) ?? [];
  const own = generator ? [...variables, generator] : variables;
  const isPortable = own.every((name) => PORTABLE.test(name));
  const plain = variables.map((_, i) => (variables.length > 2 ? `x${i + 1}` : "xy"[i]));
  const names = isPortable ? own : [...plain, "a"].slice(0, own.length);
  const rename = (text: string): string =>
    isPortable ? text : text.replace(/[^\s*^+\-/(),]+/g, (word) => names[own.indexOf(word)] ?? word);
  return {
    notes: isPortable ? [] : [`${own.join(", ")} are written ${names.join(", ")}`],
    kind,
    order,
    characteristic: order.split("^")[0],
    generator: names[variables.length],
    modulus: modulus && rename(modulus),
    variables: names.slice(0, variables.length).reverse(),
    curve: rename(json.curve ?? json.numberField ?? "0"),
    given: rename(ideal?.join(", ") ?? json.function ?? ""),
    degree: factors.reduce((sum, { degree = 0, exponent }) => sum + degree * exponent, 0),
    factors: factors.map(({ generators, exponent, below }) => ({
      generators: rename(generators.join(", ")),
      exponent,
      ring: kind === "infinite" || below === `1/${variables[0]}` ? "infinite" : "maximal",
    })),
  };
}

export function list(opening: string, items: string[], closing: string): string {
  return items.length === 0 ? opening + closing : `${opening}\n  ${items.join(",\n  ")}\n${closing}`;
}

/** Neither Sage nor Magma has orders in a field whose equation is a polynomial in y^p. */
export function checkSeparable({ curve, variables: [y], characteristic }: Script, system: string): void {
  const powers = [...curve.matchAll(new RegExp(`\\b${y}\\b\\^?(\\d*)`, "g"))];
  if (powers.every(([, exponent]) => Number(exponent || 1) % Number(characteristic) === 0))
    throw unsupported(`${system} has no orders where the curve is inseparable in its second variable`);
}
