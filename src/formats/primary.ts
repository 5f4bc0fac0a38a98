/** A primary decomposition for a person, for a paper, or as a script that intersects the components again. */
import { type Format, scriptText } from "./formats.js";
import type { PrimaryDecompositionJSON } from "./json.js";
import { magmaIdeal } from "./magma.js";
import { sageIdeal } from "./sage.js";
import { list, type Script, scriptOf } from "./script.js";
import type { Scripts } from "./scripts.js";
import { singularIdeal } from "./singular.js";

interface Shown {
  readonly degree: number;
  toLatex(): string;
}

interface Formattable extends Iterable<{
  readonly prime: Shown;
  readonly primary: Shown;
  readonly multiplicity: number;
}> {
  toJSON(): PrimaryDecompositionJSON;
}

/** @internal */
export function formatPrimary(decomposition: Formattable, format: Format): string {
  if (format === "text") return text(decomposition);
  if (format === "latex") return latex(decomposition);
  const json = decomposition.toJSON();
  if (format === "json") return JSON.stringify(json);
  const factors = json.factors.flatMap((f) =>
    [f.generators, f.primary].map((generators) => ({ generators, exponent: 1 })),
  );
  return scriptText(scriptOf({ ...json, stage: "factor", factors }), format, PRIMARY_SCRIPTS);
}

/** A component that is prime goes by the name p of its prime, and any other by q. */
function text(decomposition: Formattable): string {
  const components = [...decomposition];
  const width = String(components.length).length + 1;
  const names = components.map(({ multiplicity }, i) => (multiplicity > 1 ? "q" : "p") + (i + 1));
  const lines = components.flatMap(({ prime, primary, multiplicity }, i) => {
    const ofPrime = `  ${`p${i + 1}`.padEnd(width)} = ${prime}  degree ${prime.degree}`;
    if (multiplicity === 1) return [ofPrime];
    return [
      `  ${names[i].padEnd(width)} = ${primary}  multiplicity ${multiplicity}, with radical p${i + 1}`,
      ofPrime,
    ];
  });
  return [`a = ${names.join(" ∩ ") || "⟨1⟩"}`, ...lines].join("\n");
}

function latex(decomposition: Formattable): string {
  const components = [...decomposition];
  const name = (letter: string, i: number): string => `\\mathfrak{${letter}}_{${i + 1}}`;
  const names = components.map(({ multiplicity }, i) => name(multiplicity > 1 ? "q" : "p", i));
  const lines = components.flatMap(({ prime, primary, multiplicity }, i) =>
    multiplicity === 1
      ? [`${names[i]} &= ${prime.toLatex()}`]
      : [`${names[i]} &= ${primary.toLatex()}`, `\\sqrt{${names[i]}} &= ${prime.toLatex()}`],
  );
  const whole = `\\mathfrak{a} &= ${names.join(" \\cap ") || "\\langle 1 \\rangle"}`;
  return `\\begin{align*}\n  ${[whole, ...lines].join(", \\\\\n  ")}\n\\end{align*}`;
}

/** The factors of the script are each prime and then its primary ideal. */
function pairs({ factors }: Script, write: (prime: string, primary: string) => string): string[] {
  return factors.flatMap((f, i) => (i % 2 === 0 ? [write(f.generators, factors[i + 1].generators)] : []));
}

/** Each prints whether the primary ideals lie in their primes, and intersect in the given ideal. */
const PRIMARY_SCRIPTS: Scripts = {
  singular: (script) => [
    ...singularIdeal(script),
    list(
      "list components = list(",
      pairs(script, (p, q) => `list(ideal(${p}), ideal(${q}))`),
      ");",
    ),
    "ideal back = 1; int index; int outside;",
    "for (index = 1; index <= size(components); index++) {",
    "  outside = outside + size(reduce(components[index][2], std(components[index][1] + curve)));",
    "  back = std(intersect(back, components[index][2] + curve));",
    "}",
    "outside + size(reduce(back, given)) + size(reduce(given, std(back))) == 0;",
  ],
  sage: (script) => [
    ...sageIdeal(script),
    list(
      "components = [",
      pairs(script, (p, q) => `(ambient.ideal([${p}]), ambient.ideal([${q}]))`),
      "]",
    ),
    "back = ambient.ideal([1])",
    script.variables.length > 1
      ? "for prime, part in components: back = back.intersection(part)"
      : "for prime, part in components: back = ambient.ideal(lcm(back.gen(), part.gen()))",
    "print(all(part + prime == prime for prime, part in components) and back == given)",
  ],
  magma: (script) => [
    ...magmaIdeal(script),
    list(
      "components := [",
      pairs(script, (p, q) => `<ideal<ambient | ${p}>, ideal<ambient | ${q}>>`),
      "];",
    ),
    "forall{pair : pair in components | pair[2] subset pair[1]}",
    "  and &meet([ideal<ambient | 1>] cat [pair[2] : pair in components]) eq given;",
  ],
};
