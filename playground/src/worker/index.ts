import type { Reply, Report, Request } from "../protocol.js";
import { factor } from "./factor.js";
import { faultOf } from "./faults.js";
import { race } from "./race.js";
import { genus, places } from "./survey.js";

const REPORT_INTERVAL_MS = 50;

const reply = (message: Reply): void => postMessage(message);

/** Passes on few enough reports that the page stays idle. A new activity is always announced. */
function throttledReport(): Report {
  let last = { activity: "", time: 0 };
  return (activity, done) => {
    const time = performance.now();
    if (activity === last.activity && time - last.time < REPORT_INTERVAL_MS) return;
    last = { activity, time };
    reply({ activity, done });
  };
}

onmessage = ({ data: { job, input } }: MessageEvent<Request>) => {
  reply({ activity: "Starting", done: undefined });
  try {
    reply({ answer: { factor, race, genus, places }[job](input, throttledReport()) });
  } catch (error) {
    reply({ fault: faultOf(error) });
  }
};
