import type { Factor, Part, Result } from "../protocol.js";
import { button, html, type Child } from "./dom.js";
import { exponentClass } from "./legend.js";
import { equation, math, power } from "./math.js";
import { signed } from "./words.js";

const FACTORS_IN_PRODUCT = 12;
const ROWS_AT_FIRST = 8;
const ROWS_AT_A_TIME = 50;

function summand({ name, exponent }: Part, index: number): string {
  const sign = exponent < 0 ? "-" : "+";
  const multiple = Math.abs(exponent) === 1 ? name : `${Math.abs(exponent)}${name}`;
  return index > 0 ? `\\mathord{${sign}}\\,${multiple}` : exponent < 0 ? sign + multiple : multiple;
}

const component = ({ name, primary }: Factor, index: number): string =>
  (index > 0 ? "\\mathord{\\cap}\\," : "") + (primary?.name ?? name);

/** The ideal as a product or an intersection, or the divisor as a sum. */
export function product({ factors, factorCount, setting }: Result): HTMLElement {
  const [left, term, gap, nothing] =
    setting === "divisor"
      ? ["\\operatorname{div}f=", summand, "\\mathord{+}\\cdots", "0"]
      : setting === "system"
        ? ["\\mathfrak{a}=", component, "\\mathord{\\cap}\\cdots", "R"]
        : ["\\mathfrak{a}=", power, "\\cdots", "R"];
  const terms = factors.map(term);
  if (factorCount > FACTORS_IN_PRODUCT) {
    const last = factorCount === factors.length ? terms.slice(-1) : [];
    terms.splice(FACTORS_IN_PRODUCT / 2, Infinity, gap, ...last);
  }
  return html("p", { id: "product" }, math(left, ...(factorCount === 0 ? [nothing] : terms)));
}

const row = ({ name, generators, primary, degree, exponent, over }: Factor, action: Child): HTMLElement =>
  html(
    "tr",
    {},
    html(
      "td",
      {},
      equation(name, generators),
      primary && equation(primary.name, primary.generators),
      over &&
        html(
          "p",
          { class: "over note" },
          over.isInfinite ? "at infinity, above " : "above ",
          math(over.below),
          over.ramification > 1 && `, with ramification\u00a0${over.ramification}`,
          action,
        ),
    ),
    html("td", {}, `${degree}`),
    html("td", { class: `marked ${exponentClass(exponent)}` }, signed(exponent)),
  );

/** `pick` is told of a place whose series is asked for. */
export function factorTable(
  { factors, factorCount, setting }: Result,
  pick?: (place: string) => void,
): Child[] {
  const expander = (name: string): Child =>
    pick && button({ class: "quiet", "aria-label": `Series at ${name}` }, "series", () => pick(name));
  const body = html("tbody");
  const footer = html("p", { class: "more note" });
  const more = button({ class: "quiet" }, "Show more", () => {
    const first = body.rows.length;
    extend(ROWS_AT_A_TIME);
    body.rows[first].tabIndex = -1;
    body.rows[first].focus();
  });
  const extend = (count: number): void => {
    const start = body.rows.length;
    body.append(
      ...factors.slice(start, start + count).map((factor, i) => row(factor, expander(`P${start + i + 1}`))),
    );
    const shown = body.rows.length;
    if (shown < factors.length) footer.replaceChildren(`${shown} of ${factorCount}. `, more);
    else if (shown < factorCount) footer.replaceChildren(`Copy the result for all ${factorCount}.`);
    else footer.replaceChildren();
  };
  extend(factorCount <= FACTORS_IN_PRODUCT ? factorCount : ROWS_AT_FIRST);

  const titles =
    setting === "divisor"
      ? ["Place", "Degree", "Order"]
      : ["Prime", "Degree", setting === "system" ? "Multiplicity" : "Exponent"];
  // On a phone the numbers' titles are cut short, to leave room for the formulas.
  const heading = (title: string, column: number): HTMLElement =>
    column === 0
      ? html("th", { scope: "col" }, title)
      : html(
          "th",
          { scope: "col", "aria-label": title },
          title.slice(0, 3),
          html("span", { class: "wide" }, title.slice(3)),
        );
  const head = html("thead", {}, html("tr", {}, ...titles.map(heading)));
  return [html("table", { id: "factors" }, head, body), footer];
}
