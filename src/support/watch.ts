/** The deadline and the progress listener of the call that is running. Calls are synchronous, so they nest. */
import { DedekindError } from "./errors.js";

const STAGES = ["basis", "radical", "distinct-degree", "equal-degree"] as const;
export type Stage = (typeof STAGES)[number];

/** The phases of work other than factoring, each with the stage that stands for it where a listener knows only stages. */
const PHASES = {
  "groebner-basis": "basis",
  "maximal-order": "basis",
  "factor-base": "radical",
  relations: "distinct-degree",
  counting: "distinct-degree",
  frobenius: "distinct-degree",
  evaluation: "distinct-degree",
  series: "distinct-degree",
  "linear-algebra": "equal-degree",
  search: "equal-degree",
} as const satisfies Record<string, Stage>;
export type Phase = keyof typeof PHASES;

export interface Progress {
  readonly stage: Stage;
  /** The share of this stage that is done, from 0 to 1. */
  readonly done: number;
}

export interface PhaseProgress {
  readonly stage: Stage | Phase;
  /** The share of this stage that is done, from 0 to 1. */
  readonly done: number;
  /** Where the work is a collection, as of relations: how many are in hand, and how many are needed. */
  readonly found?: number;
  readonly wanted?: number;
}

export interface WatchOptions {
  /** Throw `TIMEOUT` once the call has run this long. */
  readonly timeoutMs?: number;
  readonly onProgress?: (progress: Progress) => void;
}

/** For the calls whose work has phases besides the stages of factoring. */
export interface PhaseOptions {
  /** Throw `TIMEOUT` once the call has run this long. */
  readonly timeoutMs?: number;
  readonly onProgress?: (progress: PhaseProgress) => void;
}

/** The running step covers the shares from `start` to `start + width` of `stage`. */
interface Step {
  readonly stage: Stage | Phase;
  readonly start: number;
  readonly width: number;
}

interface Watch {
  readonly timeoutMs: number | undefined;
  readonly deadline: number;
  readonly listener: ((progress: PhaseProgress) => void) | undefined;
  step: Step | undefined;
  /** Whether the running code is a part of a step that reports for itself. */
  quiet: boolean;
  last: PhaseProgress;
  lastAt: number;
}

/** The longest silence, in milliseconds, after which the last report is given again. */
const HEARTBEAT = 400;

let current: Watch | undefined;

function under<T>(next: Watch | undefined, work: () => T): T {
  const previous = current;
  current = next;
  try {
    return work();
  } finally {
    current = previous;
  }
}

const isPhase = (name: Stage | Phase): name is Phase => name in PHASES;

/** Runs `work` under these options. An enclosing deadline that falls earlier still holds. */
export function watchPhases<T>({ timeoutMs, onProgress: listener }: PhaseOptions, work: () => T): T {
  if (timeoutMs === undefined && listener === undefined) return work();
  const now = performance.now();
  const own = { timeoutMs, deadline: now + (timeoutMs ?? Infinity) };
  const earliest = current && current.deadline < own.deadline ? current : own;
  // Written out, every watch has one shape. A spread would give new ones, which undo the engine's compiled loops.
  const next: Watch = {
    timeoutMs: earliest.timeoutMs,
    deadline: earliest.deadline,
    listener,
    step: undefined,
    quiet: false,
    last: { stage: "basis", done: 0 },
    lastAt: now,
  };
  return under(next, work);
}

/** The same for a listener that knows only the stages of factoring, and is never sent back to an earlier one. */
export function watch<T>({ timeoutMs, onProgress }: WatchOptions, work: () => T): T {
  if (!onProgress) return watchPhases({ timeoutMs }, work);
  let reached: Progress = { stage: "basis", done: 0 };
  const listener = ({ stage: name, done }: PhaseProgress): void => {
    const stage = isPhase(name) ? PHASES[name] : name;
    const ahead = STAGES.indexOf(stage) - STAGES.indexOf(reached.stage) || done - reached.done;
    if (ahead > 0) reached = { stage, done };
    onProgress({ ...reached });
  };
  return watchPhases({ timeoutMs, onProgress: listener }, work);
}

/** Whether there is a deadline or a listener. */
export function isWatched(): boolean {
  return current !== undefined;
}

function tell(running: Watch, progress: PhaseProgress): void {
  running.last = progress;
  // The listener may use the library: its calls are not part of the watched one.
  under(undefined, () => running.listener?.({ ...progress }));
  running.lastAt = performance.now();
}

/**
 * Throws `TIMEOUT` past the deadline, and gives the listener a sign of life. The kernels call it as they work; a
 * long loop without them must too.
 */
export function checkDeadline(): void {
  if (!current) return;
  const now = performance.now();
  if (now > current.deadline) {
    throw new DedekindError("TIMEOUT", `the work was stopped after ${current.timeoutMs} ms`);
  }
  if (current.listener && now - current.lastAt > HEARTBEAT) tell(current, current.last);
}

function report(share: number, counts?: { found: number; wanted: number }): void {
  checkDeadline();
  if (!current?.listener || !current.step || current.quiet) return;
  const { stage, start, width } = current.step;
  tell(current, { stage, done: Math.min(1, start + share * width), ...counts });
}

/** Reports how much of the running step is done. */
export function reportShare(share: number): void {
  report(share);
}

/** The same for a step that collects things. */
export function reportCount(found: number, wanted: number): void {
  report(Math.min(1, found / wanted), { found, wanted });
}

/** Runs `work` as the part of the running step that lies between these two of its shares. */
export function portion<T>(from: number, to: number, work: () => T): T {
  const running = current;
  const whole = running?.step;
  if (!whole || !running.listener || running.quiet) return work();
  running.step = { ...whole, start: whole.start + from * whole.width, width: (to - from) * whole.width };
  try {
    const result = work();
    report(1);
    return result;
  } finally {
    running.step = whole;
  }
}

/** `items.map(work)`, where each item has a portion of the running step that goes by its positive cost. */
export function mapPortions<S, T>(items: readonly S[], cost: (item: S) => number, work: (item: S) => T): T[] {
  if (!current?.listener) return items.map((item) => work(item));
  const total = items.reduce((sum, item) => sum + cost(item), 0);
  let done = 0;
  return items.map((item) => portion(done / total, (done += cost(item)) / total, () => work(item)));
}

/** Runs `work` without its steps and shares, for a caller that reports its own. Signs of life go on. */
export function quietly<T>(work: () => T): T {
  const running = current;
  if (!running || running.quiet) return work();
  running.quiet = true;
  try {
    return work();
  } finally {
    running.quiet = false;
  }
}

/**
 * Runs `work` as the step that takes a stage or a phase from the share `start` to the share `end`.
 * Factoring that is done within a phase is a part of that phase, and does not show.
 */
export function step<T>(stage: Stage | Phase, work: () => T, start = 0, end = 1): T {
  const running = current;
  if (!running || running.quiet) return work();
  const outer = running.step;
  if (outer && isPhase(outer.stage) && !isPhase(stage)) return quietly(work);
  running.step = { stage, start, width: end - start };
  try {
    report(0);
    const result = work();
    report(1);
    return result;
  } finally {
    running.step = outer;
  }
}
