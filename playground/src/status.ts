/** The line that says what is running, with its progress and its Cancel button. */
import { byId } from "./view/dom.js";

const progress = byId<HTMLProgressElement>("progress");

export function showActivity(activity: string, done?: number): void {
  byId("working").hidden = false;
  byId("activity").textContent = activity;
  if (done === undefined) progress.removeAttribute("value");
  else progress.value = done;
}

export function hideActivity(): void {
  byId("working").hidden = true;
}

export function say(message: string): void {
  byId("status").textContent = message;
}
