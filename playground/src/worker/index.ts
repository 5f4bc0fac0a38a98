import type { Answers, Input, Job, Reply, Report, Request } from "../protocol.js";
import { factor } from "./factor.js";
import { faultOf } from "./faults.js";
import { functionFieldOf } from "./problem.js";
import { race } from "./race.js";
import { series } from "./series.js";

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

function genus(input: Input): Answers["genus"] {
  const K = functionFieldOf(input);
  return { genus: K.genus(), constantFieldDegree: K.constantFieldDegree() };
}

const JOBS: { readonly [J in Job]: (request: Request, report: Report) => Answers[J] } = {
  factor: ({ input }, report) => factor(input, report),
  race: ({ input }, report) => race(input, report),
  genus: ({ input }) => genus(input),
  places: ({ input }) => functionFieldOf(input).countPlaces(1),
  classGroup: ({ input }) => functionFieldOf(input).classGroup().invariants,
  series,
};

onmessage = ({ data: request }: MessageEvent<Request>) => {
  reply({ activity: "Starting", done: undefined });
  try {
    reply({ answer: JOBS[request.job](request, throttledReport()) });
  } catch (error) {
    reply({ fault: faultOf(error) });
  }
};
