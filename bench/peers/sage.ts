import { delimiter, join } from "node:path";
import { PEER_LIMIT_MS, type Run } from "../race.js";
import type { SageScript } from "../task.js";
import { execute, type Program } from "./run.js";

const SCRIPT = 'exec(open("bench/peers/run.py").read(), {})';

/** Sage starts other programs of its environment, so all of that goes on the PATH. */
export function findSage(prefix: string | undefined): Program[] {
  const env = prefix
    ? { ...process.env, PATH: join(prefix, "bin") + delimiter + process.env.PATH }
    : undefined;
  const version = /\d+\.\d+/.exec(execute({ command: ["sage", "--version"], env }, "").output);
  return version ? [{ name: `Sage ${version[0]}`, command: ["sage", "-c", SCRIPT], env }] : [];
}

/** All tasks in one session, since Sage takes seconds to start. Undefined where it fails. */
export function timeSage(sage: Program, tasks: readonly SageScript[]): (Run | undefined)[] {
  const lines = tasks.map((task) => `${JSON.stringify({ ...task, limitMs: PEER_LIMIT_MS })}\n`);
  const { output, errors } = execute(sage, lines.join(""));
  const runs = Array.from(output.matchAll(/^run (.+)$/gm), ([, json]) => JSON.parse(json) as Run | null);
  if (runs.length !== tasks.length) throw new Error(`${sage.name} failed:\n${errors.slice(-1000)}`);
  return runs.map((run) => (run ? { ...run, by: sage.name } : undefined));
}
