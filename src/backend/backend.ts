/** The one way into the kernels. WebAssembly and pure TypeScript differ only in how they are started. */
import { DedekindError } from "../support/errors.js";
import { checkLimit } from "../support/limits.js";
import type { Random } from "../support/random.js";
import { warn } from "../support/warnings.js";
import { checkDeadline, isWatched, reportShare } from "../support/watch.js";
import type { KernelHost, Instance, Kernel, KernelField } from "./instance.js";
import type { BackendName } from "./names.js";
import { startJs } from "./pure.js";
import { compileWasm, startWasm } from "./wasm.js";

/** Coefficients, or a natural number, as 16-bit words from the lowest up. */
export type Words = readonly number[];

/** A text goes to the kernels as bytes with a zero after them; or empty, unless it is all ASCII. */
export type Operand = Words | Uint16Array | string;

export type Operation<Handle = KernelField> = (field: Handle, operands: number, parameter: number) => void;

/** A field, or a structure over one, as the kernels know it. It is built again whenever their memory has been reset. */
export interface Resident<Handle = KernelField> {
  handle: Handle | undefined;
  readonly base: Resident | undefined;
  readonly operands: readonly Words[];
  build(kernel: Kernel, operands: number, base: KernelField): Handle;
}

/** Residents are dropped when they are so many or so large, and the whole memory when a call has grown it so far. */
const RESIDENTS = 4096;
const RESIDENT_BYTES = 16 << 20;
const KEPT_BYTES = 64 << 20;

/** The most heap that the results of one call may take. There a word takes 8 bytes, and an array 48 more. */
const RESULT_BYTES = 2 ** 29;

/** From this length, copying is worth a call out of compiled code. */
const BULK = 96;

// Each loop has a function to itself, which the engine compiles early and quickly.
function putWords(words: Uint16Array, at: number, operand: Words | Uint16Array): number {
  if (operand.length > BULK) words.set(operand, at);
  else for (let j = 0; j < operand.length; j++) words[at + j] = operand[j];
  return 2 * operand.length;
}

function putText(bytes: Uint8Array, at: number, text: string): number {
  let end = 0;
  for (let code; end < text.length && (code = text.charCodeAt(end)) < 128;) bytes[at + end++] = code;
  if (end < text.length) end = 0;
  bytes[at + end] = 0;
  return end;
}

function getWords(words: Uint16Array, at: number, length: number): number[] {
  const result = new Array<number>(length);
  for (let i = 0; i < length; i++) result[i] = words[at + i];
  return result;
}

/** What an operation emitted, in order: each result has a number that goes with it. */
export interface Output {
  readonly results: number[][];
  readonly tags: number[];
}

export class Backend {
  private output: Output = { results: [], tags: [] };
  private outputBytes = 0;
  private random: Random | undefined;
  private instance: Instance | undefined;
  /** These lie from `bottom` to `floor`. So do lent memory and calls that wait for a listener, which `waiting` counts. */
  private residents: Resident<unknown>[] = [];
  private bottom = 0;
  private floor = 0;
  private waiting = 0;

  constructor(
    readonly name: BackendName,
    private readonly start: (host: KernelHost) => Instance,
  ) {}

  get kernel(): Kernel {
    return (this.instance ?? this.open()).kernel;
  }

  /**
   * This backend's version of a family of kernels, given their TypeScript twins. The twins come from the caller so
   * that a bundle without that caller drops them. The answer is good until the next `run` has returned.
   */
  kernels<Family extends object>(twins: Family): Family {
    return (this.instance ?? this.open()).family(twins);
  }

  /** Runs an operation of the kernels. Whatever it throws, the next call finds a clean stack. */
  run<Handle>(
    field: Resident<Handle>,
    operation: Operation<Handle>,
    operands: readonly Operand[],
    parameter = 0,
    random?: Random,
  ): Output {
    if (field.handle === undefined) this.settle(field);
    const output = (this.output = { results: [], tags: [] });
    this.outputBytes = 0;
    this.random = random;
    try {
      operation(field.handle!, this.write(operands), parameter);
    } finally {
      if (this.waiting === 0 && 2 * this.instance!.views().words.length > KEPT_BYTES) this.close();
    }
    return output;
  }

  /** Lends `work` memory of the kernels. Calls made meanwhile, as by a progress listener, leave it alone. */
  withMemory<T>(work: (allocate: (bytes: number) => number) => T): T {
    const { kernel } = this;
    kernel.reserve(this.floor, 0);
    return this.aboveStack(() =>
      work((bytes) => {
        const address = kernel.reserve(this.floor, bytes);
        this.floor = kernel.top();
        return address;
      }),
    );
  }

  private open(): Instance {
    const instance = this.start({
      emit: (data, bytes, tag) => this.read(data, bytes, tag),
      poll: () => this.suspend(checkDeadline),
      report: (share) => this.suspend(() => reportShare(share)),
      randomWord: () => this.random!.word() >>> 2,
      exhausted: () => {
        throw new DedekindError("LIMIT", "the work needs more memory than the kernels can have");
      },
    });
    this.instance = instance;
    this.floor = this.bottom = instance.kernel.initialize();
    return instance;
  }

  private close(): void {
    this.forget(0);
    this.instance!.close();
    this.instance = undefined;
  }

  private settle(field: Resident<unknown>): void {
    if (
      this.waiting === 0 &&
      (this.residents.length > RESIDENTS || this.floor - this.bottom > RESIDENT_BYTES)
    ) {
      this.forget(0);
      this.floor = this.bottom;
    }
    const unbuilt: Resident<unknown>[] = [];
    for (
      let next: Resident<unknown> | undefined = field;
      next && next.handle === undefined;
      next = next.base
    ) {
      unbuilt.unshift(next);
    }
    for (const next of unbuilt) {
      next.handle = next.build(this.kernel, this.write(next.operands), next.base?.handle as KernelField);
      this.residents.push(next);
      this.floor = this.kernel.top();
    }
  }

  private forget(from: number): void {
    for (const field of this.residents.splice(from)) field.handle = undefined;
  }

  /** Runs what may call a progress listener, which may use the library. */
  private suspend(notify: () => void): void {
    if (isWatched()) this.aboveStack(notify);
  }

  /** Runs `work`, whose calls leave alone all that is on the stack now. */
  private aboveStack<T>(work: () => T): T {
    const { output, outputBytes, random, floor } = this;
    const count = this.residents.length;
    this.floor = this.kernel.top();
    this.waiting++;
    try {
      return work();
    } finally {
      this.waiting--;
      this.forget(count);
      this.output = output;
      this.outputBytes = outputBytes;
      this.random = random;
      this.floor = floor;
    }
  }

  /** Lays out the table of operands that assembly/operands.ts describes. */
  private write(operands: readonly Operand[]): number {
    const count = operands.length;
    let room = 0;
    for (let i = 0; i < count; i++) room += 12 + 2 * operands[i].length;
    const table = this.instance!.kernel.reserve(this.floor, Math.min(room, 2 ** 31 - 1));
    const { bytes, words, ints } = this.instance!.views();
    for (let i = 0, entry = table >> 2, at = table + 8 * count; i < count; i++) {
      const operand = operands[i];
      const size =
        typeof operand === "string" ? putText(bytes, at, operand) : putWords(words, at >> 1, operand);
      ints[entry++] = at;
      ints[entry++] = size;
      at = (at + size + 4) & ~3;
    }
    return table;
  }

  private read(data: number, bytes: number, tag: number): void {
    checkLimit("the size of a result in bytes", (this.outputBytes += 4 * bytes + 48), RESULT_BYTES);
    this.output.results.push(getWords(this.instance!.views().words, data >> 1, bytes >> 1));
    this.output.tags.push(tag);
  }
}

let js: Backend | undefined;
let wasm: Backend | null | undefined;
let isJsSelected = false;

export function jsBackend(): Backend {
  return (js ??= new Backend("js", startJs));
}

function openWasm(): Backend | null {
  const module = compileWasm();
  if (!module) return null;
  const backend = new Backend("wasm", (host) => startWasm(module, host));
  try {
    return backend.kernel && backend;
  } catch (error) {
    if (error instanceof DedekindError && error.code === "LIMIT") return null;
    throw error;
  }
}

/** By default WebAssembly, or pure TypeScript where that, its SIMD or its address space is not to be had. */
export function selectBackend(name?: BackendName): Backend {
  if (name !== "js") {
    if (wasm === undefined) wasm = openWasm();
    if (wasm) return wasm;
    const cause = "WebAssembly with SIMD cannot run here, or a cap on address space leaves it no room";
    if (name === "wasm")
      throw new DedekindError("UNSUPPORTED", `${cause}; leave out \`backend\`, or choose "js"`);
    warn("SLOW_BACKEND", `${cause}, so the slower TypeScript backend is used`);
  }
  isJsSelected = true;
  return jsBackend();
}

/** The quickest backend that the program has selected so far. Values that take no `backend` option follow it. */
export function backendInUse(): Backend | undefined {
  return wasm ?? (isJsSelected ? js : undefined);
}
