import { DedekindError, withTimeout, withWarnings, type PhaseOptions, type Warning } from "../../index.js";
import { decompose, factorsOf, termsOf } from "./factors.js";
import { findFacts } from "./facts.js";
import { idSource, parseObject, readRequest, type Request } from "./read.js";
import { fieldOf, functionFieldOf, ringOf } from "./rings.js";
import type { BatchOptions, Entry, Refusal, RequestWarning } from "./types.js";

export type AnswerOptions = BatchOptions & Pick<PhaseOptions, "onProgress">;

export interface Answer {
  /** One line of JSON, with its newline. */
  readonly line: string;
  readonly refusal?: Refusal;
  readonly warnings?: RequestWarning[];
}

export function within<T>(timeoutMs: number | undefined, work: () => T): T {
  return timeoutMs === undefined ? work() : withTimeout(timeoutMs, work);
}

/** The member of the answer that holds the result, as JSON. */
function compute(request: Request, given: AnswerOptions, hear: (warning: Warning) => void): string {
  const { backend, method, seed, onProgress } = given;
  if (request.facts !== undefined)
    return `"facts":${JSON.stringify(findFacts(fieldOf(request, backend, hear), request.facts, { onProgress }))}`;
  const options = { method, seed, onProgress };
  let factors: readonly object[];
  if (request.function !== undefined) {
    const K = functionFieldOf(request, backend, hear);
    factors = termsOf(withWarnings(hear, () => K.element(request.function)).divisor(options));
  } else {
    const ring = ringOf(request, backend, hear);
    const a = withWarnings(hear, () => ring.ideal(request.ideal));
    const { stage = "factor" } = request;
    factors = "factor" in a ? factorsOf(a, stage, options) : decompose(a, stage, options).toJSON().factors;
  }
  return `"factors":${JSON.stringify(factors)}`;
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
    const result = within(options.timeoutMs, () => compute(request, options, hear));
    return { line: `${opening}${result}}\n`, warnings };
  } catch (error) {
    return refuse(unread ?? refusalOf(error));
  }
}
