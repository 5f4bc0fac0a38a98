/** The genus, the rational places and the class group of the curve in the form. They have a worker of their own, and hold nothing up. */
import { inputOf, keyOf } from "./link.js";
import type { Answers, Input, Job } from "./protocol.js";
import { Runner } from "./runner.js";
import { byId } from "./view/dom.js";
import { counted, group } from "./view/words.js";

/** Nobody asked for this work, so each piece of it ends by itself. */
const SECONDS = 10;

const runner = new Runner();
const line = byId("survey");
const groupLine = byId("class-group");

/** The curve that the lines are about. */
let subject = "";

/** Undefined if another curve has taken this one's place. */
async function ask<J extends Job>(
  job: J,
  input: Input,
): Promise<Answers[J] | "refused" | "late" | undefined> {
  let isLate = false;
  const deadline = setTimeout(() => ((isLate = true), runner.cancel()), 1000 * SECONDS);
  const outcome = await runner.run({ job, input });
  clearTimeout(deadline);
  if (isLate) return "late";
  return outcome && ("fault" in outcome ? "refused" : outcome.answer);
}

function write(element: HTMLElement, text: string, isBusy = false): void {
  element.textContent = text;
  element.ariaBusy = String(isBusy);
}

function finish(): void {
  runner.close();
  line.ariaBusy = groupLine.ariaBusy = "false";
}

/** Says nothing where there is no function field: over QQ, or for a curve that is reducible or half typed. */
export async function survey(form: Input): Promise<void> {
  const input = inputOf((key) => (["ring", "ideal", "function"].includes(key) ? "" : form[key]));
  if (keyOf(input) === subject) return;
  subject = keyOf(input);
  write(line, "", true);
  write(groupLine, "", true);
  if (input.curve.trim() === "") return finish();

  const found = await ask("genus", input);
  if (found === undefined) return;
  if (found === "late") write(line, `The genus was not found in ${SECONDS} seconds.`);
  if (typeof found === "string") return finish();

  const { genus, constantFieldDegree } = found;
  if (constantFieldDegree > 1) {
    write(
      line,
      `Genus ${genus}, over a constant field of degree ${constantFieldDegree}. No place is rational.`,
    );
  } else {
    write(line, `Genus ${genus}.`, true);
    const count = await ask("places", input);
    if (count === undefined) return;
    const places =
      typeof count === "string"
        ? "too many rational places to count here"
        : `${counted(count, "rational place")}, counting those at infinity`;
    write(line, `Genus ${genus}, with ${places}.`);
  }

  write(groupLine, "Finding the class group…", true);
  const invariants = await ask("classGroup", input);
  if (invariants === undefined) return;
  if (invariants === "late") write(groupLine, `The class group was not found in ${SECONDS} seconds.`);
  else if (invariants === "refused") write(groupLine, "The class group is out of reach.");
  else write(groupLine, `The class group of degree 0 is ${group(invariants)}.`);
  finish();
}
