/** Number fields that are named by their generators: Q(sqrt(-5)), Q(i), Q(√2, ζ₃), QuadraticField(-5). */
import { cyclotomic } from "../rational/cyclotomic.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { itemsOf } from "./lists.js";

export interface Adjoined {
  /** The name that the text gives to the generator, if it gives one. */
  readonly name: string | undefined;
  /** Its polynomial, as a text in this variable. */
  polynomial(variable: string): string;
}

const ASSIGNMENT = /^(?:\w{1,32}(?:\.?<(\w+)>|, ?(\w+))? ?:?= ?)?/;
const EXTENSION = /^(?:QQ?|ℚ|\\(?:mathbb|mathbf|Bold)(?:\{Q\}| Q)|\\Q) ?\((.+)\)$/;
const CONSTRUCTOR =
  /^(?:(quadratic)|cyclotomic)_?field\(([^,]+)(?:, ?(?:names? ?= ?)?['":](\w+)['"]?)?\);?$/i;
const SAGE_CYCLOTOMIC = /^Cyclotomic field of order (\d+)(?: and degree \d+)?$/i;

const RATIONAL = String.raw`[({]? ?([-−]? ?\d+(?:/\d+)?) ?[)}]?`;
const ROOT = new RegExp(String.raw`^(?:\\?sqrt(?:\[(\d+)\])?|√|(cbrt|∛)) ?${RATIONAL}$`);
const POWER = new RegExp(String.raw`^(\d+|\(-\d+\))\^[({]1/(\d+)[)}]$`);
const ROOT_OF_UNITY = /^(?:\\?zeta|ζ)_?[({]?(\d+)[)}]?$/;

const root = (radicand: string, degree: string, name?: string): Adjoined => ({
  name,
  polynomial: (variable) => `${variable}^${degree} - (${radicand})`,
});

function rootOfUnity(order: string, name = `zeta${order}`): Adjoined | undefined {
  const m = Number(order);
  if (!(Number.isInteger(m) && m > 0)) return undefined;
  // Below 10^8, m is less than 6φ(m).
  checkLimit("the order of the root of unity", m, 6 * LIMITS.fieldDegree);
  return {
    name,
    polynomial: (variable) =>
      cyclotomic(m)
        .map((c, i) => `(${c})*${variable}^${i}`)
        .join(" + "),
  };
}

function generatorOf(text: string): Adjoined | undefined {
  if (text === "i" || text === "I") return root("-1", "2", "i");
  const [, index = "2", cube, radicand] = ROOT.exec(text) ?? [];
  if (radicand) return root(radicand, cube ? "3" : index);
  const [, base, degree] = POWER.exec(text) ?? [];
  if (base) return root(base, degree);
  const [, order] = ROOT_OF_UNITY.exec(text) ?? [];
  return order ? rootOfUnity(order) : undefined;
}

/** Undefined for any other text. */
export function adjoinedIn(written: string): Adjoined[] | undefined {
  const simple = written
    .normalize("NFKC")
    .replace(/\\(?:left|right|,)|\$/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const [assignment, declared, returned] = ASSIGNMENT.exec(simple)!;
  const text = simple.slice(assignment.length);
  const [, quadratic, argument, name = declared ?? returned] = CONSTRUCTOR.exec(text) ?? [];
  const order = SAGE_CYCLOTOMIC.exec(text)?.[1];
  // Sage names the generator of a quadratic field a.
  const generators = quadratic
    ? [root(argument, "2", name ?? "a")]
    : (argument ?? order)
      ? [rootOfUnity(argument ?? order, name)]
      : itemsOf(EXTENSION.exec(text)?.[1] ?? "", ",").map(generatorOf);
  return generators.every((generator) => generator !== undefined) ? generators : undefined;
}

/** The ways of writing a root of x^degree − radicand. */
export function rootSpellings(radicand: string, degree: number): string[] {
  const general = [`\\sqrt[${degree}]{${radicand}}`, `(${radicand})^(1/${degree})`];
  const [word, sign] = degree === 2 ? ["sqrt", "√"] : ["cbrt", "∛"];
  if (degree > 3) return general;
  const short = [
    `${word}(${radicand})`,
    `${sign}(${radicand})`,
    ...(radicand.includes("/") ? [] : [sign + radicand]),
  ];
  const spellings = [...general, ...short, ...(degree === 2 ? [`\\sqrt{${radicand}}`] : [])];
  return spellings.flatMap((spelling) => [spelling, spelling.replace("-", "−")]);
}
