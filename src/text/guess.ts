/** The variables of texts whose caller declares none. */
import { DedekindError } from "../support/errors.js";
import type { Algebra } from "./algebra.js";
import { checkNames, matchName, type Names, namesIn } from "./names.js";
import { printedRing } from "./printed.js";
import { checkLength, evaluate } from "./read.js";
import { plainLayout } from "./symbols.js";

const USUAL = ["x", "y", "z"];

/** A list of two names or more, where Sage, Oscar or Magma describes a ring or a space. */
const DECLARATION =
  /(?:[pP]olynomial [rR]ing in (?:\d+ variables )?|with coordinates \[|Variables: )(\w+(?:\[\d+\])?(?:, \w+(?:\[\d+\])?){1,255})/;

/** A letter with an index: x1, x_1, x_{1}, Singular's x(1), Oscar's x[1], or Magma's nameless $.1. */
const INDEXED = /(?<![a-zA-Z\\])(?:([a-zA-Z])(?:_?(\d+)|_\{(\d+)\}|\((\d+)\)|\[(\d+)\](?!=))|\$\.(\d+))/g;

/** Anything but arithmetic on x and y, neither of which has an index. */
const UNUSUAL = /[^xy\d +\-*/^=()]|[xy][\d(]/;

/** The names that a text declares. Other systems put x before y to make it the greater, so for a plane their order is dropped. */
function declaredIn(text: string): readonly string[] | undefined {
  const printed = printedRing(text);
  if (printed) return printed.variables;
  const listed = DECLARATION.exec(text);
  const names = listed ? namesIn(listed[1]) : undefined;
  return names?.every((name) => name === "x" || name === "y") ? undefined : names;
}

/** x0 or x1 and those that follow it, if the texts have no other letter. No system writes x0 or x1 for a power. */
function indexedIn(texts: readonly string[], generator: string | undefined): string[] | undefined {
  const stems = new Set<string>();
  let [least, greatest] = [Infinity, 0];
  for (const text of texts) {
    const rest = text.replace(INDEXED, (name: string, stem: string | undefined = "x") => {
      if (name === generator || stem === generator) return "";
      const index = Number(/\d+/.exec(name));
      [least, greatest] = [Math.min(least, index), Math.max(greatest, index)];
      return (stems.add(stem), "");
    });
    if (/(?<![a-zA-Z])[xyz](?![a-zA-Z])/.test(rest)) return undefined;
  }
  const [stem] = stems;
  if (stems.size !== 1 || least > 1 || least === greatest) return undefined;
  return namesIn(`${stem}(${least}..${greatest})`);
}

function ownNamesIn(texts: readonly string[], generator: string | undefined): readonly string[] | undefined {
  return (texts.length === 1 ? declaredIn(plainLayout(texts[0])) : undefined) ?? indexedIn(texts, generator);
}

/** How many of the variables a text needs, as far as it can be read. */
function variablesUsed(text: string, names: Names): number {
  let used = 0;
  const nothing = (): undefined => undefined;
  const listener: Algebra<undefined> = {
    integer: nothing,
    name: (role) => void (used = role === "generator" ? used : Math.max(used, role + 1)),
    add: nothing,
    negate: nothing,
    multiply: nothing,
    invert: nothing,
    power: nothing,
    vanishes: () => true,
  };
  try {
    evaluate(text, undefined, names, "equations", listener, nothing);
  } catch (error) {
    // The reading proper meets the fault again, and knows the field.
    if (!(error instanceof DedekindError) || error.code === "TIMEOUT") throw error;
    const role = matchName(text, error.position ?? 0, names)?.role;
    if (role !== undefined) listener.name(role);
  }
  return used;
}

function usualIn(texts: readonly string[], generator: string | undefined, least: number): string[] {
  const variables = USUAL.slice(0, generator === "z" ? 2 : 3);
  let count = least;
  for (const text of texts) {
    if (least === 1 || /z|[^\0-\x7f]/i.test(text))
      count = Math.max(count, variablesUsed(text, { variables, generator }));
  }
  return variables.slice(0, count);
}

/** The names that the texts declare, or else their indexed names, or else as many of x, y and z as they need. */
export function guessNames(texts: readonly string[], generator: string | undefined, least: 1 | 2): Names {
  texts.forEach(checkLength);
  const own = texts.some((text) => UNUSUAL.test(text)) ? ownNamesIn(texts, generator) : undefined;
  return checkNames(own ?? usualIn(texts, generator, least), { least }, generator);
}
