import type { Part, Result } from "../protocol.js";
import { button, html, type Child } from "./dom.js";
import { exponentClass } from "./legend.js";
import { equation, math, power } from "./math.js";

const FACTORS_IN_PRODUCT = 12;
const ROWS_AT_FIRST = 8;
const ROWS_AT_A_TIME = 50;

export function product({ factors, factorCount }: Result): HTMLElement {
  const powers = factors.map(power);
  if (factorCount > FACTORS_IN_PRODUCT) {
    const last = factorCount === factors.length ? powers.slice(-1) : [];
    powers.splice(FACTORS_IN_PRODUCT / 2, Infinity, "\\cdots", ...last);
  }
  return html("p", { id: "product" }, math("\\mathfrak{a}=", ...(factorCount === 0 ? ["R"] : powers)));
}

const row = ({ name, generators, degree, exponent }: Part): HTMLElement =>
  html(
    "tr",
    {},
    html("td", {}, equation(name, generators)),
    html("td", {}, `${degree}`),
    html("td", { class: `marked ${exponentClass(exponent)}` }, `${exponent}`),
  );

export function factorTable({ factors, factorCount, rational }: Result): Child[] {
  const body = html("tbody");
  const footer = html("p", { class: "more note", tabindex: -1 });
  const more = button({ class: "quiet" }, "Show more", () => {
    extend(ROWS_AT_A_TIME);
    (more.isConnected ? more : footer).focus({ preventScroll: true });
  });
  const extend = (count: number): void => {
    body.append(...factors.slice(body.rows.length, body.rows.length + count).map(row));
    const shown = body.rows.length;
    if (shown < factors.length) footer.replaceChildren(`${shown} of ${factorCount}. `, more);
    else if (shown < factorCount) footer.replaceChildren(`Copy the result for all ${factorCount}.`);
    else footer.replaceChildren();
  };
  extend(factorCount <= FACTORS_IN_PRODUCT ? factorCount : ROWS_AT_FIRST);

  const titles = [rational ? "Radical ideal" : "Prime", "Degree", "Exponent"];
  const head = html(
    "thead",
    {},
    html("tr", {}, ...titles.map((title) => html("th", { scope: "col" }, title))),
  );
  return [html("table", { id: "factors" }, head, body), footer];
}
