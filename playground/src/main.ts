import { EXAMPLES } from "./examples.js";
import { clearFaults, fillForm, readForm, showBoxes, showFault } from "./form.js";
import { keyOf, readLink, writeLink } from "./link.js";
import { currentInput, markStale, refresh, revealResult, showResult } from "./output.js";
import type { Answers, Input, Job, Request, Result } from "./protocol.js";
import { Runner } from "./runner.js";
import { hideActivity, say, showActivity } from "./status.js";
import { survey } from "./survey.js";
import { button, byId } from "./view/dom.js";
import { raceResult } from "./view/race.js";

/** Work that a link starts was not asked for by the visitor, so it may not run on unattended. */
const LINK_SECONDS = 10;

/** The curve is looked at once typing has paused for this long. */
const PAUSE_MS = 400;

const RESULTS_KEPT = 20;

/** The state of an entry in the history that the visitor made by asking for work. */
const ASKED = "asked";

const runner = new Runner();
const form = byId<HTMLFormElement>("input");

/** The latest results by their inputs, oldest first, for Back and Forward. */
const kept = new Map<string, Result>();
let deadline: ReturnType<typeof setTimeout> | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

function stop(): void {
  runner.cancel();
  clearTimeout(deadline);
  if (document.activeElement === byId("cancel")) byId("factor").focus({ preventScroll: true });
  hideActivity();
}

function stopAndSay(message: string): void {
  stop();
  say(message);
  byId("status").scrollIntoView({ block: "nearest" });
}

async function run<J extends Job>(request: Request<J>): Promise<Answers[J] | undefined> {
  stop();
  showActivity("Starting");
  const outcome = await runner.run(request, showActivity);
  if (outcome === undefined) return undefined;
  stop();
  if ("answer" in outcome) return outcome.answer;
  const { fault } = outcome;
  if (fault.key === undefined) stopAndSay(fault.message);
  else if (keyOf(request.input) === keyOf(readForm())) showFault(fault.key, fault);
  return undefined;
}

/** Marks the example that the form holds, and forgets the faults of what it held before. */
function formChanged(): void {
  const key = keyOf(readForm());
  for (const example of examples) example.element.ariaPressed = String(example.key === key);
  clearFaults();
}

/** Returns once the form's result is shown, or its work has ended without one. */
async function factor(known?: Result): Promise<void> {
  const input = readForm();
  formChanged();
  markStale();
  stop();
  say("");
  const running = known ?? run({ job: "factor", input });
  void survey(input);
  const result = await running;
  if (result === undefined) return;
  kept.delete(keyOf(input));
  kept.set(keyOf(input), result);
  if (kept.size > RESULTS_KEPT) kept.delete([...kept.keys()][0]);
  showResult(input, result, (place, terms) => run({ job: "series", input, place, terms }));
  if (location.hash !== "" || history.state === ASKED) revealResult();
}

async function race(input: Input): Promise<void> {
  byId("race-result").replaceChildren();
  const result = await run({ job: "race", input });
  if (result !== undefined) byId("race-result").replaceChildren(...raceResult(result));
}

/** A cancelled race or series leaves the result as it was. */
function cancel(): void {
  if (byId("output").inert) stopAndSay("Cancelled.");
  else stop();
}

function submit(): void {
  const link = writeLink(readForm()) ?? "";
  history[link === location.hash ? "replaceState" : "pushState"](ASKED, "", link || location.pathname);
  void factor();
}

function openAddress(wasAsked: boolean): void {
  const link = location.hash === "" ? EXAMPLES[0] : readLink(location.hash);
  if ("refusal" in link) {
    markStale();
    return stopAndSay(link.refusal);
  }
  fillForm(link.input);
  const known = kept.get(keyOf(readForm()));
  void factor(known);
  if (known || wasAsked) return;
  const message = `Stopped after ${LINK_SECONDS} seconds. Press Factor to run it with no time limit.`;
  deadline = setTimeout(stopAndSay, 1000 * LINK_SECONDS, message);
}

const examples = EXAMPLES.map(({ title, input }) => ({
  key: keyOf(input),
  element: button({ "aria-pressed": "false" }, title, () => {
    fillForm(input);
    submit();
  }),
}));
byId("examples").append(...examples.map(({ element }) => element));

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
form.addEventListener("input", () => {
  showBoxes();
  formChanged();
  refresh();
  clearTimeout(pause);
  pause = setTimeout(() => void survey(readForm()), PAUSE_MS);
});
form.addEventListener("keydown", (event) => {
  const { key, ctrlKey, metaKey, shiftKey, isComposing, target } = event;
  if (key !== "Enter" || isComposing || !(target instanceof HTMLTextAreaElement)) return;
  // A box of one row grows only by Shift+Enter, or by what is pasted.
  if (!(ctrlKey || metaKey || (target.rows === 1 && !shiftKey))) return;
  event.preventDefault();
  submit();
});
addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !byId("working").hidden) cancel();
});
byId("cancel").addEventListener("click", cancel);
byId("start-race").addEventListener("click", () => {
  const input = currentInput();
  if (input) void race(input);
});
addEventListener("hashchange", () => openAddress(history.state === ASKED));
openAddress(false);
