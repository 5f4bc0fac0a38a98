/** One bar for each degree, as long as the share of the ideal's degree that its factors make up. */
import type { Result, Tally } from "../protocol.js";
import { html } from "./dom.js";
import { exponentClass, legend } from "./legend.js";
import { signed } from "./words.js";

const MOST_BARS = 16;
const MOST_BLOCKS = 24;

const weight = (tallies: readonly Tally[]): number =>
  tallies.reduce((sum, { degree, exponent, count }) => sum + degree * Math.abs(exponent) * count, 0);

const factorsIn = (tallies: readonly Tally[]): number => tallies.reduce((sum, { count }) => sum + count, 0);

/** The tallies by rising degree. Where there are too many degrees, neighbours share a bar. */
function bars(tallies: readonly Tally[]): Tally[][] {
  const degrees = [...new Set(tallies.map(({ degree }) => degree))];
  const width = Math.ceil(degrees.length / MOST_BARS);
  const groups: Tally[][] = [];
  for (const tally of tallies) (groups[Math.floor(degrees.indexOf(tally.degree) / width)] ??= []).push(tally);
  return groups;
}

function block(tally: Tally): HTMLElement {
  const element = html("span", { class: exponentClass(tally.exponent) });
  element.style.flexGrow = `${weight([tally])}`;
  return element;
}

function row(tallies: Tally[], longest: number): HTMLElement {
  const [low, high] = [tallies[0].degree, tallies[tallies.length - 1].degree];
  const apart = factorsIn(tallies) <= MOST_BLOCKS;
  const blocks = apart ? tallies.flatMap((t) => Array<Tally>(t.count).fill({ ...t, count: 1 })) : tallies;
  const bar = html("div", { class: "bar" }, ...blocks.map(block));
  bar.style.width = `${(100 * weight(tallies)) / longest}%`;
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, low === high ? `${low}` : `${low}–${high}`),
    html("td", {}, `${factorsIn(tallies)}`),
    html("td", {}, bar),
  );
}

export function chart({ tallies, given, setting }: Result): HTMLElement {
  const isDivisor = setting === "divisor";
  const weightName = isDivisor ? "Order" : setting === "system" ? "Multiplicity" : "Exponent";
  const groups = bars(tallies);
  const longest = Math.max(...groups.map(weight));
  const titles = ["Degree", isDivisor ? "Places" : "Primes", "Share"].map((t) =>
    html("th", { scope: "col" }, t),
  );
  return html(
    "figure",
    { id: "chart" },
    html(
      "table",
      { class: "bars" },
      html("thead", {}, html("tr", {}, ...titles)),
      html("tbody", {}, ...groups.map((group) => row(group, longest))),
    ),
    html(
      "figcaption",
      { class: "note" },
      isDivisor
        ? `The zeros have degree ${given.degree} in all, and so have the poles. `
        : `Each prime adds its degree times its ${weightName.toLowerCase()} to the ideal’s degree, ${signed(given.degree)}. `,
      legend(tallies, weightName),
    ),
  );
}
