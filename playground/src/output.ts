/** The result on the page, and whether it still answers the form. */
import { readForm } from "./form.js";
import type { Input, Result } from "./protocol.js";
import { keyOf, writeLink } from "./link.js";
import { say } from "./status.js";
import { byId } from "./view/dom.js";
import { resultView, summary } from "./view/result.js";
import type { Expand } from "./view/series.js";

const output = byId("output");

let shown: { readonly input: Input; readonly result: Result } | undefined;

/** The input of the result, if the form still holds it. */
export const currentInput = (): Input | undefined =>
  shown && keyOf(shown.input) === keyOf(readForm()) ? shown.input : undefined;

/** Greys the result out, and closes it to the keyboard and the mouse. */
export function markStale(): void {
  output.inert = true;
}

/** Brings the result and its summary back if they answer the form, and else says that they do not. */
export function refresh(): void {
  if (!shown) return say("");
  output.inert = !currentInput();
  say(output.inert ? "The input has changed." : summary(shown.result));
}

export function showResult(input: Input, result: Result, expand: Expand): void {
  shown = { input, result };
  const link = writeLink(input);
  byId("result").replaceChildren(...resultView(result, link && new URL(link, location.href).href, expand));
  byId("race-result").replaceChildren();
  byId<HTMLButtonElement>("start-race").disabled = result.backend !== "wasm";
  byId("no-race").hidden = result.backend === "wasm";
  output.hidden = false;
  refresh();
}

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight;
}

/** Scrolls to the result unless its start is in sight. The focus follows if it would be left behind. */
export function revealResult(): void {
  if (output.inert || ["setting", "product"].every((id) => isInView(byId(id)))) return;
  output.scrollIntoView();
  if (!isInView(document.activeElement ?? document.body)) output.focus({ preventScroll: true });
}
