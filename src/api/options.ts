/** The options that several public calls share. */
import { type Backend, selectBackend } from "../backend/backend.js";
import { BACKENDS, type BackendName } from "../backend/names.js";
import { checkChoice, checkFactorOptions, randomFrom, type RandomOptions } from "../support/arguments.js";
import type { Random } from "../support/random.js";
import { type PhaseOptions, watch, type WatchOptions, watchPhases } from "../support/watch.js";

export interface BackendOptions {
  /** Left out, it is `"wasm"` where WebAssembly with SIMD runs, and `"js"` elsewhere. */
  readonly backend?: BackendName;
}

export interface RingOptions extends BackendOptions {
  /** The coordinates, the smallest first: `["x", "y"]` or `"x, y"`. */
  readonly variables?: readonly string[] | string;
}

export interface PolynomialRingOptions extends BackendOptions {
  /** `"x"` by default. */
  readonly variable?: string;
}

export interface VariablesOptions extends BackendOptions {
  /** The variables, the smallest first: `["x", "y", "z"]` or `"x, y, z"`. */
  readonly variables: readonly string[] | string;
}

/** @internal */
export function backendOf(name: BackendName | undefined): Backend {
  return selectBackend(name === undefined ? name : checkChoice("backend", name, BACKENDS));
}

const WATCH_KEYS = ["onProgress", "timeoutMs"];

/** @internal Runs work under the caller's deadline, for a listener that knows only the stages of factoring. */
export function watched<T>(options: WatchOptions | undefined, work: () => T): T {
  return watch(checkFactorOptions(options, WATCH_KEYS), work);
}

/** @internal The same, for a listener that knows the phases of other work too. */
export function watchedPhases<T>(options: PhaseOptions | undefined, work: () => T): T {
  checkFactorOptions(options, WATCH_KEYS);
  return watchPhases(options ?? {}, work);
}

/** @internal Runs work whose result is random: a fresh one each time, unless the caller gives a seed. */
export function drawn<T>(
  options: (RandomOptions & WatchOptions) | undefined,
  work: (random: Random) => T,
): T {
  const { seed, ...watching } = checkFactorOptions(options, ["seed", ...WATCH_KEYS]);
  return watch(watching, () => work(randomFrom(seed ?? Math.floor(Math.random() * 2 ** 53))));
}
