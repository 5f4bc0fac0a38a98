import { html } from "./dom.js";

/** Exponents from this one up share a colour. */
const LAST_COLOUR = 5;

const colourOf = (exponent: number): number => Math.min(exponent, LAST_COLOUR);

export const exponentClass = (exponent: number): string => `exponent-${colourOf(exponent)}`;

export function legend(items: readonly { readonly exponent: number }[]): HTMLElement {
  const colours = [...new Set(items.map(({ exponent }) => colourOf(exponent)))].sort();
  const key = (colour: number): HTMLElement =>
    html(
      "span",
      { class: `marked ${exponentClass(colour)}` },
      `${colour < LAST_COLOUR ? "" : "≥ "}${colour}`,
    );
  return html("span", { class: "legend" }, "Exponent", ...colours.map(key));
}
