/** `dedekind/parallel`: the batch on all cores. It needs Node. */
import { availableParallelism } from "node:os";
import { BACKENDS, DedekindError, METHODS } from "../../index.js";
import type {
  BatchOptions,
  BatchRequest,
  Entry,
  FactorAnswer,
  FactsAnswer,
  FactsRequest,
  PrimaryAnswer,
  PrimaryRequest,
  RequestWarning,
  Texts,
} from "../request/types.js";
import { inPool, MAX_JOBS } from "./pool.js";

export type {
  BatchRequest,
  FactorAnswer,
  FactsAnswer,
  FactsRequest,
  PrimaryAnswer,
  PrimaryRequest,
  RequestWarning,
};
export type {
  DivisorRequest,
  FactorRequest,
  NumberFieldRequest,
  PolynomialRequest,
} from "../request/types.js";

export interface FactorManyOptions extends BatchOptions {
  /** The number of worker threads. The default is one for each core. */
  readonly jobs?: number;
  /** Stops the workers at once; the iteration then throws the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears the warnings about a request, before its answer is yielded. */
  readonly onWarning?: (warning: RequestWarning) => void;
}

type Many<T> = Iterable<T> | AsyncIterable<T>;
type AnyRequest = BatchRequest<Texts> | FactsRequest | string;
type AnyAnswer = FactorAnswer | FactsAnswer | PrimaryAnswer;

function entryOf(request: AnyRequest): Entry {
  if (typeof request === "string") return request;
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    return { code: "BAD_REQUEST", message: "a request must be an object, or the JSON text of one", text: "" };
  }
  const given = "field" in request ? request.field : undefined;
  const field = typeof given === "bigint" ? String(given) : given;
  try {
    return JSON.stringify({ ...request, id: undefined, field });
  } catch (error) {
    return { code: "BAD_REQUEST", message: `the request cannot be written as JSON: ${error}`, text: "" };
  }
}

function check(holds: boolean, message: string): void {
  if (!holds) throw new DedekindError("BAD_REQUEST", message);
}

async function* answers(
  requests: Many<AnyRequest>,
  options: FactorManyOptions & { jobs: number },
): AsyncGenerator<AnyAnswer, void> {
  // Ids stay on this thread, so that any value will do for one, and the very same value comes back.
  const ids: unknown[] = [];
  let read = 0;
  const results = inPool(requests, options, (request, add) => {
    add(entryOf(request), ++read);
    ids.push((request as Partial<BatchRequest> | undefined)?.id);
  });
  const decoder = new TextDecoder();
  for await (const { output, count, warnings } of results) {
    for (const warning of warnings) options.onWarning?.(warning);
    const lines = decoder.decode(output).split("\n");
    const own = ids.splice(0, count);
    for (let i = 0; i < count; i++) {
      options.signal?.throwIfAborted();
      const answer = JSON.parse(lines[i]) as AnyAnswer;
      yield own[i] === undefined ? answer : { id: own[i], ...answer };
    }
  }
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** A fault here would otherwise come back as the same error for every request. */
function checkOptions(options: FactorManyOptions): void {
  check(isObject(options), "the options must be an object");
  const {
    jobs = 1,
    signal,
    onWarning,
    backend = "wasm",
    method = "fast",
    seed = 0,
    timeoutMs = 0,
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  check(
    !unknown,
    `unknown option "${unknown}"; the options are jobs, signal, onWarning, backend, method, seed, timeoutMs`,
  );
  check(
    Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_JOBS,
    `jobs must be an integer from 1 to ${MAX_JOBS}`,
  );
  check(signal === undefined || signal instanceof AbortSignal, "signal must be an AbortSignal");
  check(onWarning === undefined || typeof onWarning === "function", "onWarning must be a function");
  check(BACKENDS.includes(backend), `backend must be ${BACKENDS.join(" or ")}`);
  check(METHODS.includes(method), `method must be ${METHODS.join(" or ")}`);
  check(typeof seed === "bigint" || Number.isSafeInteger(seed), "seed must be an integer");
  check(typeof timeoutMs === "number" && timeoutMs >= 0, "timeoutMs must be a number, 0 or more");
}

/**
 * Answers batch requests on worker threads, and yields the answers in order. A request that fails yields an
 * `error`. `requests` is read only a little ahead of the consumer, and leaving the loop frees the threads.
 */
export function factorMany(
  requests: Many<PrimaryRequest>,
  options?: FactorManyOptions,
): AsyncGenerator<PrimaryAnswer, void>;
export function factorMany(
  requests: Many<BatchRequest<Texts> | string>,
  options?: FactorManyOptions,
): AsyncGenerator<FactorAnswer, void>;
export function factorMany(
  requests: Many<FactsRequest>,
  options?: FactorManyOptions,
): AsyncGenerator<FactsAnswer, void>;
export function factorMany(
  requests: Many<AnyRequest>,
  options?: FactorManyOptions,
): AsyncGenerator<AnyAnswer, void>;
export function factorMany(
  requests: Many<AnyRequest>,
  options: FactorManyOptions = {},
): AsyncGenerator<AnyAnswer, void> {
  const iterable = isObject(requests) && (Symbol.iterator in requests || Symbol.asyncIterator in requests);
  check(iterable, "factorMany takes an iterable or async iterable of requests");
  checkOptions(options);
  return answers(requests, { ...options, jobs: options.jobs ?? availableParallelism() });
}
