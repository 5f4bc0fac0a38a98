/** The genus and the rational places of the curve in the form. They have a worker of their own, and hold nothing up. */
import { inputOf, keyOf } from "./link.js";
import type { Input } from "./protocol.js";
import { Runner } from "./runner.js";
import { byId } from "./view/dom.js";
import { counted } from "./view/words.js";

/** Nobody asked for this work, so it ends by itself. */
const SECONDS = 10;

const runner = new Runner();
const line = byId("survey");

/** The curve that the line is about. */
let subject = "";
let deadline: ReturnType<typeof setTimeout> | undefined;

function finish(text: string): void {
  clearTimeout(deadline);
  runner.close();
  line.textContent = text;
  line.ariaBusy = "false";
}

function begin(text: string, ifLate: string): void {
  clearTimeout(deadline);
  deadline = setTimeout(() => finish(ifLate), 1000 * SECONDS);
  line.textContent = text;
  line.ariaBusy = "true";
}

/** Says nothing where there is no function field: over QQ, or for a curve that is reducible or half typed. */
export async function survey(form: Input): Promise<void> {
  const input = inputOf((key) => (["ring", "ideal", "function"].includes(key) ? "" : form[key]));
  if (keyOf(input) === subject) return;
  subject = keyOf(input);
  if (input.curve.trim() === "") return finish("");

  begin("", `The genus was not found in ${SECONDS} seconds.`);
  const found = await runner.run({ job: "genus", input });
  if (found === undefined) return;
  if ("fault" in found) return finish("");
  const { genus, constantFieldDegree: c } = found.answer;
  if (c > 1) return finish(`Genus ${genus}, over a constant field of degree ${c}. No place is rational.`);

  const uncounted = `Genus ${genus}, with too many rational places to count here.`;
  begin(`Genus ${genus}.`, uncounted);
  const count = await runner.run({ job: "places", input });
  if (count === undefined) return;
  if ("fault" in count) return finish(uncounted);
  finish(`Genus ${genus}, with ${counted(count.answer, "rational place")}, counting those at infinity.`);
}
