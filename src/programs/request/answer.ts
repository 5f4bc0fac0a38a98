import { DedekindError, withTimeout, withWarnings, type FactorOptions, type Warning } from "../../index.js";
import { factorsOf, termsOf } from "./factors.js";
import { idSource, parseObject, readRequest, type Request } from "./read.js";
import { functionFieldOf, ringOf } from "./rings.js";
import type { AnswerFactor, BatchOptions, Entry, Refusal, RequestWarning } from "./types.js";

export type AnswerOptions = BatchOptions & Pick<FactorOptions, "onProgress">;

export interface Answer {
  /** One line of JSON, with its newline. */
  readonly line: string;
  readonly refusal?: Refusal;
  readonly warnings?: RequestWarning[];
}

export function within<T>(timeoutMs: number | undefined, work: () => T): T {
  return timeoutMs === undefined ? work() : withTimeout(timeoutMs, work);
}

function compute(request: Request, given: AnswerOptions, hear: (warning: Warning) => void): AnswerFactor[] {
  const { backend, method, seed, onProgress } = given;
  const options = { method, seed, onProgress };
  if (request.function !== undefined) {
    const K = functionFieldOf(request, backend, hear);
    return termsOf(withWarnings(hear, () => K.element(request.function)).divisor(options));
  }
  const ring = ringOf(request, backend, hear);
  const a = withWarnings(hear, () => ring.ideal(request.ideal));
  return factorsOf(a, request.stage ?? "factor", options);
}

/** No fault may stop a batch, so even the engine's own (out of stack, say) gets one of the documented codes. */
function refusalOf(error: unknown): Refusal {
  if (error instanceof DedekindError) return { code: error.code, message: error.message };
  return {
    code: error instanceof RangeError ? "LIMIT" : "UNSUPPORTED",
    message: `the request failed: ${error}`,
  };
}

/** Never throws. */
export function answer(entry: Entry, lineNumber: number, options: AnswerOptions): Answer {
  const json = typeof entry === "string" ? entry : entry.text;
  const unread = typeof entry === "string" ? undefined : { code: entry.code, message: entry.message };
  let opening = "{";
  let warnings: RequestWarning[] | undefined;
  const hear = (warning: Warning): void => void (warnings ??= []).push({ ...warning, line: lineNumber });
  const refuse = (refusal: Refusal): Answer => ({
    line: `${opening}"error":${JSON.stringify(refusal)}}\n`,
    refusal,
    warnings,
  });
  try {
    const object = parseObject(json, lineNumber);
    const id = idSource(object, json);
    if (id !== undefined) opening = `{"id":${id},`;
    if (unread) return refuse(unread);
    const request = readRequest(object, json);
    const factors = within(options.timeoutMs, () => compute(request, options, hear));
    return { line: `${opening}"factors":${JSON.stringify(factors)}}\n`, warnings };
  } catch (error) {
    return refuse(unread ?? refusalOf(error));
  }
}
