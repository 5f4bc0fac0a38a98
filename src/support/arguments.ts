/** Checks on what callers pass. Each failure is a `BAD_REQUEST` that names the argument. */
import { badRequest, type DedekindError } from "./errors.js";
import { Random } from "./random.js";
import type { WatchOptions } from "./watch.js";

export const METHODS = /* @__PURE__ */ Object.freeze(["fast", "intrinsic"] as const);
export type Method = (typeof METHODS)[number];

export interface RandomOptions {
  /** Fixes the random choices. */
  readonly seed?: number | bigint;
  /** Throw `TIMEOUT` once the call has run this long. */
  readonly timeoutMs?: number;
}

export interface FactorOptions extends RandomOptions, WatchOptions {
  /** `"intrinsic"` follows the paper step for step. The result is the same. */
  readonly method?: Method;
}

export function mustBe(what: string, wanted: string, value: unknown): DedekindError {
  return badRequest(`${what} must be ${wanted}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(abridge(value));
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  return abridge(String(value));
}

/** Shortens a text that is to be quoted in a message. */
export function abridge(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Typed arrays count. */
export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function checkChoice<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw mustBe(what, `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`, value);
}

/** Refuses a number past 2^53, which has lost digits. */
export function checkInteger(what: string, value: unknown): number | bigint {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return value as number | bigint;
  throw mustBe(what, "an integer (a bigint from 2^53 on)", value);
}

export function checkAtLeast(what: string, value: unknown, least: number): number | bigint {
  const n = checkInteger(what, value);
  if (n < least) throw mustBe(what, `at least ${least}`, n);
  return n;
}

/** Refuses unknown keys too: a misspelt option would otherwise be dropped in silence. */
export function checkOptions<T extends object>(options: T | undefined, keys: readonly string[]): Partial<T> {
  if (options === undefined) return NO_OPTIONS;
  if (!isRecord(options)) throw mustBe("the options", "an object", options);
  for (const key in options) {
    if (options[key] !== undefined) checkChoice("the name of an option", key, keys);
  }
  return options;
}

const NO_OPTIONS = {};
const FACTOR_KEYS = ["seed", "method", "onProgress", "timeoutMs"];

export function checkFactorOptions(options: FactorOptions | undefined, keys = FACTOR_KEYS): FactorOptions {
  const checked = checkOptions(options, keys);
  const { seed, method, onProgress, timeoutMs } = checked;
  if (seed !== undefined) checkInteger("seed", seed);
  if (method !== undefined) checkChoice("method", method, METHODS);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  if (timeoutMs !== undefined) checkTimeout(timeoutMs);
  return checked;
}

export function checkTimeout(value: unknown): void {
  if (!(typeof value === "number" && value >= 0)) throw mustBe("timeoutMs", "a number, 0 or more", value);
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== "function") throw mustBe(what, "a function", value);
}

/** @internal */
export function randomFrom(seed: number | bigint = 0): Random {
  return new Random(typeof seed === "number" ? seed : Number(seed % 2n ** 53n));
}
