/** The line that says what is running, with its progress and its Cancel button. */
import { byId } from "./view/dom.js";

const progress = byId<HTMLProgressElement>("progress");

/** A share below this fills too little of the bar to be seen, so the bar moves to and fro instead. */
const VISIBLE_SHARE = 0.01;

let clock: ReturnType<typeof setInterval> | undefined;

function startClock(): void {
  const start = Date.now();
  clock = setInterval(() => {
    byId("elapsed").textContent = `${Math.round((Date.now() - start) / 1000)}\u00a0s`;
  }, 1000);
}

export function showActivity(activity: string, done = 0): void {
  if (byId("working").hidden) startClock();
  byId("working").hidden = false;
  byId("activity").textContent = activity;
  if (done < VISIBLE_SHARE) progress.removeAttribute("value");
  else progress.value = done;
}

export function hideActivity(): void {
  clearInterval(clock);
  byId("elapsed").textContent = "";
  byId("working").hidden = true;
}

export function say(message: string): void {
  byId("status").textContent = message;
}
