import type { Tinypool } from "tinypool";
import type { Result, Task } from "./worker.js";

/** One in hand, and one waiting. */
export const TASKS_PER_THREAD = 2;

/** A tinypool in which every death of a worker is noticed. */
export class Threads {
  private readonly watched = new WeakSet<object>();
  private closing: Promise<void> | undefined;

  /** `onFailure` is called if no worker can be started. */
  static async start(jobs: number, onFailure: (error: Error) => void): Promise<Threads> {
    // tinypool is an ES module only, and `require("dedekind/parallel")` must work too.
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({
      filename: new URL("./worker.js", import.meta.url).href,
      minThreads: jobs,
      maxThreads: jobs,
      concurrentTasksPerWorker: TASKS_PER_THREAD,
      // Under Deno, a worker that waits on atomics is never woken.
      useAtomics: !("Deno" in globalThis),
      // Workers inherit Node's flags, and refuse to start under the one that describes a script given as text.
      execArgv: process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined,
    });
    pool.on("error", (error: Error) => {
      if (pool.threads.length === 0) onFailure(error);
    });
    return new Threads(pool);
  }

  private constructor(private readonly pool: Tinypool) {}

  /** Rejects if the worker dies. */
  run(task: Task): Promise<Result> {
    const result = this.pool.run(task);
    this.watch();
    return result;
  }

  close(): Promise<void> {
    return (this.closing ??= this.pool.destroy());
  }

  /** tinypool replaces a worker that throws, but would wait for ever on one that only exits. */
  private watch(): void {
    for (const thread of this.pool.threads) {
      if (this.watched.has(thread)) continue;
      this.watched.add(thread);
      thread.once("error", () => this.watch());
      thread.once("exit", (code) => {
        if (this.closing || !this.pool.threads.includes(thread)) return;
        thread.emit("error", new Error(`it exited with status ${code}`));
      });
    }
  }
}
