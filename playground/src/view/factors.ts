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

/** The ideal as a product, or the divisor as a sum. */
export function product({ factors, factorCount, setting }: Result): HTMLElement {
  const [left, term, gap, nothing] =
    setting === "divisor"
      ? ["\\operatorname{div}f=", summand, "\\mathord{+}\\cdots", "0"]
      : ["\\mathfrak{a}=", power, "\\cdots", "R"];
  const terms = factors.map(term);
  if (factorCount > FACTORS_IN_PRODUCT) {
    const last = factorCount === factors.length ? terms.slice(-1) : [];
    terms.splice(FACTORS_IN_PRODUCT / 2, Infinity, gap, ...last);
  }
  return html("p", { id: "product" }, math(left, ...(factorCount === 0 ? [nothing] : terms)));
}

const row = ({ name, generators, degree, exponent, over }: Factor): HTMLElement =>
  html(
    "tr",
    {},
    html(
      "td",
      {},
      equation(name, generators),
      over &&
        html(
          "p",
          { class: "over note" },
          over.isInfinite ? "at infinity, above " : "above ",
          math(over.below),
          over.ramification > 1 && `, with ramification\u00a0${over.ramification}`,
        ),
    ),
    html("td", {}, `${degree}`),
    html("td", { class: `marked ${exponentClass(exponent)}` }, signed(exponent)),
  );

export function factorTable({ factors, factorCount, setting }: Result): Child[] {
  const body = html("tbody");
  const footer = html("p", { class: "more note" });
  const more = button({ class: "quiet" }, "Show more", () => {
    const first = body.rows.length;
    extend(ROWS_AT_A_TIME);
    body.rows[first].tabIndex = -1;
    body.rows[first].focus();
  });
  const extend = (count: number): void => {
    body.append(...factors.slice(body.rows.length, body.rows.length + count).map(row));
    const shown = body.rows.length;
    if (shown < factors.length) footer.replaceChildren(`${shown} of ${factorCount}. `, more);
    else if (shown < factorCount) footer.replaceChildren(`Copy the result for all ${factorCount}.`);
    else footer.replaceChildren();
  };
  extend(factorCount <= FACTORS_IN_PRODUCT ? factorCount : ROWS_AT_FIRST);

  const titles = setting === "divisor" ? ["Place", "Degree", "Order"] : ["Prime", "Degree", "Exponent"];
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
