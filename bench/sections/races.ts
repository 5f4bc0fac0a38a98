/** The sections that set the library beside other contenders, task by task. */
import { isolated } from "../isolate.js";
import type { Peers } from "../peers/index.js";
import { nativeRunners } from "../peers/native.js";
import { pariRunners } from "../peers/pari.js";
import { timeSage } from "../peers/sage.js";
import { singularRunners, workloadRunners } from "../peers/singular.js";
import { race, type Row, type Run } from "../race.js";
import { RIVALLED, TASKS, type TaskSection } from "../tasks/index.js";
import { DIGEST_MODULUS, NUMBER_TASKS, type NumberTask, numberTask } from "../tasks/number-rings.js";
import { ORDER_TASKS } from "../tasks/orders.js";
import { SWEEP, sweepPolynomials } from "../tasks/sweep.js";
import { ALL_WORKLOADS, load, normOf } from "../workloads.js";

interface Section {
  readonly tasks: readonly string[];
  /** Returns what measures each of the chosen tasks. */
  prepare(peers: Peers, chosen: readonly string[]): (task: string) => Row;
}

function raceWorkload(task: string, peers: Peers): Row {
  const requests = load(task);
  const norm = normOf(task);
  // Several primes may lie above one factor of the norm, so its factors are counted apart.
  const native = (norm ? nativeRunners(peers, norm) : []).map((runner) => (limitMs: number): Run => {
    const { answer, ...time } = runner(limitMs);
    if (time.stopped || Number(answer) === norm?.factors) return time;
    throw new Error(`${task}: ${time.by} finds ${answer} factors, not ${norm?.factors}`);
  });
  return race(task, {
    wasm: [() => isolated("timeWorkload", task, "wasm")],
    js: [() => isolated("timeWorkload", task, "js")],
    singular: workloadRunners(peers("Singular"), requests),
    native,
  });
}

/** Sage does all the chosen tasks of a section in one session, and each of the others takes turns with us. */
function ofTasks(section: TaskSection): Section {
  const tasks = TASKS[section];
  return {
    tasks: Object.keys(tasks),
    prepare(installed, chosen) {
      const peers: Peers = section in RIVALLED ? installed : () => [];
      const inSage = chosen.filter((name) => tasks[name].sage);
      const scripts = inSage.flatMap((name) => tasks[name].sage ?? []);
      const runs = inSage.length > 0 ? peers("Sage").flatMap((sage) => timeSage(sage, scripts)) : [];
      return (name) => {
        const { wasmOnly, singular, pari } = tasks[name];
        const sage = runs[inSage.indexOf(name)];
        const contenders = {
          js: wasmOnly ? [] : [() => isolated("timeTask", section, name, "js")],
          singular: singular ? singularRunners(peers("Singular"), singular) : [],
          native: pari ? pariRunners(peers("PARI"), pari) : [],
          sage: sage ? [() => sage] : [],
        };
        return race(name, { wasm: [() => isolated("timeTask", section, name, "wasm")], ...contenders }, 1);
      };
    },
  };
}

/** PARI's quickest way to each answer: for one prime, that is to factor over the p-adic numbers. */
function inPari({ kind, texts }: NumberTask): string {
  if (kind === "factor") return "#factor(L[1])~";
  if (kind === "discriminants") return `sum(i = 1, #L, nfdisc(L[i])^2) % ${DIGEST_MODULUS}`;
  if (kind === "ideals") return "my(K = nfinit(L[1])); sum(i = 2, #L, #idealfactor(K, L[i])~)";
  if (texts.length === 2) return "#factorpadic(L[1], L[2], 1)~";
  return "my(K = nfinit([L[1], L[2..#L]])); sum(i = 2, #L, #idealprimedec(K, L[i]))";
}

function ofAllTasks(): Record<TaskSection, Section> {
  const sections = Object.keys(TASKS) as TaskSection[];
  return Object.fromEntries(sections.map((name) => [name, ofTasks(name)])) as Record<TaskSection, Section>;
}

export const RACES = {
  workloads: { tasks: ALL_WORKLOADS, prepare: (peers) => (task) => raceWorkload(task, peers) },
  sweep: {
    tasks: Object.keys(SWEEP),
    prepare: (peers) => (task) =>
      race(task, {
        wasm: [() => isolated("timeSweep", task)],
        native: nativeRunners(peers, sweepPolynomials(task)),
      }),
  },
  ...ofAllTasks(),
  orders: {
    tasks: ORDER_TASKS,
    prepare: () => (task) =>
      race(task, {
        wasm: [() => isolated("timeOrderTask", task, false)],
        smooth: [() => isolated("timeOrderTask", task, true)],
      }),
  },
  "number-rings": {
    tasks: NUMBER_TASKS,
    prepare: (peers) => (name) => {
      const task = numberTask(name);
      return race(name, {
        wasm: [() => isolated("timeNumberTask", task)],
        native: pariRunners(peers("PARI"), { setUp: `L = [${task.texts.join()}]`, work: inPari(task) }),
      });
    },
  },
} satisfies Record<string, Section>;

export type RaceName = keyof typeof RACES;
