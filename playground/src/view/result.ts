import type { Reason, Result, Setting } from "../protocol.js";
import { chart } from "./chart.js";
import { copyBar } from "./copy.js";
import { html, present, section } from "./dom.js";
import { factorTable, product } from "./factors.js";
import { equation } from "./math.js";
import { plot } from "./plot.js";
import { type Expand, seriesView } from "./series.js";
import { tree } from "./tree.js";
import { BACKEND_NAMES, counted, duration, signed } from "./words.js";

const SETTINGS: Record<Setting, string> = {
  coordinate: "R is the coordinate ring of the curve.",
  polynomial: "R is a ring of polynomials.",
  system:
    "R is a ring of polynomials. The ideal is the intersection of primary ideals, one for each of its primes.",
  maximal: "R is the maximal order of the function field K.",
  infinite: "R is the infinite order of the function field K: its primes are the places at infinity.",
  divisor: "The places are those of the function field K, at infinity too.",
  number: "R is the ring of integers of the number field K.",
};

const REASONS: Record<Reason, string> = {
  singular: "The curve is singular, so ",
  denominators: "An equation has a denominator, so ",
  projective: "The curve is projective, so its last variable is taken as 1, and ",
};

/** Where exponents are negative, why they can be. */
function poles({ setting, tallies, outsiders }: Result): string | undefined {
  if (setting === "divisor" || tallies.every(({ exponent }) => exponent > 0)) return undefined;
  const cause =
    outsiders.length > 0
      ? ` R does not contain ${outsiders.join(" or ")}, which ${outsiders.length > 1 ? "have" : "has"} poles at finite places.`
      : "";
  return `The ideal is fractional: a negative exponent marks a pole of a generator.${cause}`;
}

function found({ setting, factorCount, given }: Result): string {
  if (setting === "divisor")
    return factorCount === 0
      ? "The zero divisor"
      : `A divisor of degree 0 with ${counted(factorCount, "place")}, of a function of degree ${given.degree}`;
  if (factorCount === 0) return "The unit ideal";
  const primes = counted(factorCount, setting === "system" ? "component" : "prime");
  return setting === "number" ? primes : `Degree ${signed(given.degree)}, ${primes}`;
}

export function summary(result: Result): string {
  const time = result.milliseconds < 1 ? "under 1\u00a0ms" : duration(result.milliseconds);
  return `${found(result)}, in ${time} with ${BACKEND_NAMES[result.backend]}.`;
}

export function resultView(result: Result, link: string | undefined, expand: Expand): (Node | string)[] {
  const { ring, given, setting, reason, warnings } = result;
  const isDivisor = setting === "divisor";
  const fractional = poles(result);
  const isEmpty = result.factorCount === 0;
  const remark = isDivisor
    ? "This function is constant: it has no zeros and no poles."
    : `This is the unit ideal: ${setting === "system" ? "the system has no solution" : "the empty product of primes"}.`;
  const series = isDivisor ? seriesView(isEmpty ? "infinity" : "P1", expand) : undefined;
  // Over different prime numbers, degrees add up to nothing of interest.
  const figures = present([
    result.plot && plot(result.plot),
    !isEmpty && setting !== "number" && chart(result),
  ]);
  return present([
    section(
      "factorization",
      isDivisor ? "Divisor" : setting === "system" ? "Primary decomposition" : "Factorization",
      warnings.length > 0 &&
        html(
          "div",
          { id: "warnings", role: "alert" },
          ...warnings.map((w) => html("p", {}, `Warning: ${w}`)),
        ),
      html("p", { id: "setting", class: "note" }, reason && REASONS[reason], SETTINGS[setting]),
      html(
        "div",
        { id: "given" },
        equation(["coordinate", "polynomial", "system"].includes(setting) ? "R" : "K", ring),
        equation(given.name, given.generators),
      ),
      product(result),
      fractional && html("p", { id: "poles", class: "remark note" }, fractional),
      ...(isEmpty ? [html("p", { class: "remark note" }, remark)] : factorTable(result, series?.pick)),
      copyBar(result, link),
    ),
    series?.element,
    given.partCount > 0 && tree(result),
    figures.length > 0 &&
      section("figures", result.plot ? "Points and degrees" : "Degrees", html("div", {}, ...figures)),
  ]);
}
