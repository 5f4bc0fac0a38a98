import temml from "temml";
import type { Formula, Part } from "../protocol.js";
import { button, html, mathml } from "./dom.js";

/** A number or a name of more characters than this may be broken across lines, if nothing else will do. */
const UNBROKEN = 8;

const isLong = (node: Element): boolean => node.textContent.length > UNBROKEN;

/** Its parts stay on one line where they fit, and wrap where they do not. */
const run = (...parts: (Node | string)[]): HTMLElement => html("span", { class: "run" }, ...parts);

/** No browser breaks a line inside MathML as far down as a phone needs, so rows become HTML around small pieces. */
function breakable(node: Element): HTMLElement {
  const [first, second] = node.children;
  if (node.localName === "math" || node.localName === "mrow")
    return run(...[...node.children].map(breakable));
  if (!isLong(node)) return html("span", {}, mathml("math", node));
  if (node.localName === "mfrac") return run("(", breakable(first), "/", breakable(second), ")");
  if (node.localName === "msup" || node.localName === "msub") {
    const script = html(node.localName === "msup" ? "sup" : "sub", { class: "long" }, second.textContent);
    return run(breakable(first), script);
  }
  return html("span", { class: "long" }, node.textContent);
}

function typeset(latex: string): HTMLElement {
  const element = html("span");
  temml.render(latex, element, { wrap: "tex", trust: false, throwOnError: false });
  const formula = element.querySelector("math");
  if (!formula) return element;
  // A closing bracket would grow with its row, and no longer match the opening one.
  for (const operator of formula.querySelectorAll("mo")) operator.setAttribute("stretchy", "false");
  return breakable(formula);
}

/** The phrases follow each other as words do, and one that is longer than a line breaks at its operators. */
export const math = (...phrases: readonly string[]): HTMLElement =>
  html("span", { class: "math" }, ...phrases.flatMap((phrase) => [" ", typeset(phrase)]).slice(1));

export const power = ({ name, exponent }: Part): string => (exponent === 1 ? name : `${name}^{${exponent}}`);

/** `name = formula`, with a button that unfolds what the formula leaves out. */
export function equation(name: string, { phrases, whole }: Formula): HTMLElement {
  const right = html("div", { class: "right" }, math(...phrases));
  if (whole !== undefined) {
    const text = html("pre", { class: "whole", tabindex: 0, hidden: "" });
    const toggle = button({ class: "quiet", "aria-expanded": "false" }, "unfold", () => {
      text.hidden = !text.hidden;
      text.textContent = text.hidden ? "" : whole;
      toggle.textContent = text.hidden ? "unfold" : "fold";
      toggle.setAttribute("aria-expanded", String(!text.hidden));
    });
    right.append(" ", toggle, text);
  }
  return html("div", { class: "equation" }, math(`${name}={}`), right);
}
