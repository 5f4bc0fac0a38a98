/** The function's Laurent series, at a place that the visitor picks. */
import type { Answers } from "../protocol.js";
import { html, present, section } from "./dom.js";
import { faultView } from "./fault.js";
import { equation } from "./math.js";

/** Nothing comes of work that is cancelled. */
export type Expand = (place: string, terms: number) => Promise<Answers["series"] | undefined>;

const TERMS_AT_FIRST = 8;
const MOST_TERMS = 100;

function answerView(answer: Answers["series"]): (Node | string)[] {
  if ("refusal" in answer) return [html("p", { class: "fault" }, ...faultView(answer.refusal))];
  return present([
    equation("P", answer.place),
    answer.residueField && equation("k_P", answer.residueField),
    equation(answer.parameter, answer.uniformizer),
    equation("f", answer.series),
  ]);
}

/** `pick` expands at a place as if the visitor had typed it. */
export function seriesView(
  first: string,
  expand: Expand,
): { element: HTMLElement; pick: (place: string) => void } {
  const place = html("input", { id: "place", value: first, required: "" });
  const terms = html("input", {
    id: "terms",
    type: "number",
    min: 1,
    max: MOST_TERMS,
    value: TERMS_AT_FIRST,
    required: "",
  });
  const answer = html("div", { id: "expansion", role: "status" });
  const hint = html("span", { class: "note" }, "such as P1, point(0, 1), (0 : 1 : 0) or infinity");
  const form = html(
    "form",
    { autocomplete: "off", autocapitalize: "off", spellcheck: "false" },
    html("div", {}, html("label", { for: "place" }, "Place ", hint), place),
    html("div", {}, html("label", { for: "terms" }, "Terms"), terms),
    html("button", {}, "Expand"),
  );
  const element = section("series", "Series", form, answer);

  async function show(): Promise<void> {
    answer.replaceChildren();
    const found = await expand(place.value, terms.valueAsNumber);
    if (!found) return;
    answer.replaceChildren(...answerView(found));
    element.scrollIntoView({ block: "nearest" });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void show();
  });
  form.addEventListener("input", () => answer.replaceChildren());
  return {
    element,
    pick(name) {
      place.value = name;
      form.requestSubmit();
    },
  };
}
