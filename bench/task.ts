/** A task that says for itself what the library does, and what each rival does for the same answer. */
import type { BackendName } from "dedekind";

/** A short digest of a result, without white space, which every contender that gives one must agree on. */
export type Digest = string | number | bigint;

/** Code in a rival's language. `setUp` is not timed. `work` is an expression, whose value is the digest. */
export interface Script {
  readonly setUp: string;
  readonly work: string;
}

export interface SageScript extends Script {
  /** A small task of the same kind, which Sage does first, so that loading its modules is not timed. */
  readonly warmUp?: string;
}

export interface Task {
  /** Does what is not timed, and returns the work, which is run many times and must keep nothing between runs. */
  prepare(backend: BackendName): () => Digest;
  /** The digest, where it is known from theory. */
  readonly expected?: string;
  /** Leaves out the TypeScript backend, where that would take many seconds. */
  readonly wasmOnly?: boolean;
  /** Singular has no expression with loops: `setUp` may define a procedure for `work` to call. */
  readonly singular?: Script;
  readonly pari?: Script;
  /** Python, with all of Sage imported. Each run has a process of its own, so that Sage remembers nothing. */
  readonly sage?: SageScript;
}

/** By name, in the order of the table. Names whose first words agree form a series of growing size. */
export type Tasks = Readonly<Record<string, Task>>;
