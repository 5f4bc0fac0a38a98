import { checkFunction, checkTimeout } from "./ring/arguments.js";
import { watch } from "./watch.js";

/**
 * Runs synchronous work, in which the library's calls throw `TIMEOUT` once `timeoutMs` has passed.
 * Calls may nest, and the earliest deadline holds.
 */
export function withTimeout<T>(timeoutMs: number, work: () => T): T {
  checkTimeout(timeoutMs);
  checkFunction("the work", work);
  return watch({ timeoutMs }, work);
}
