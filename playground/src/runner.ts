import type { Job, Outcome, Reply, Report, Request } from "./protocol.js";

/** The whole of worker.js: see build.mjs. */
declare function playgroundWorker(): void;

/** The page's own copy of worker.js, which needs nothing more from the host. */
const HELD_SCRIPT = URL.createObjectURL(new Blob([`(${playgroundWorker})()`], { type: "text/javascript" }));

/** A host may hang, or answer with something else, so a worker from the file has this long to speak. */
const LOADING_SECONDS = 15;

/** The file takes the place of the page's copy, once a strict policy has forbidden that. */
let script = HELD_SCRIPT;

/** Runs one job at a time in a worker. Calls to the library are synchronous, so to cancel is to end the worker. */
export class Runner {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Takes the place of any job that is running. A job that is cancelled has no outcome. */
  run<J extends Job>(request: Request<J>, report: Report = () => undefined): Promise<Outcome<J> | undefined> {
    this.cancel();
    return new Promise((resolve) => {
      const isHeld = script === HELD_SCRIPT;
      const finish = (outcome?: Outcome<J>): void => {
        clearTimeout(loading);
        this.abandon = undefined;
        resolve(outcome);
      };
      const fail = (cause: string): void => {
        this.endWorker();
        finish({ fault: { message: `The worker failed: ${cause}. Try again, or reload the page.` } });
      };
      const loading = isHeld
        ? undefined
        : setTimeout(fail, 1000 * LOADING_SECONDS, "the host did not send it");

      this.worker ??= new Worker(script);
      this.abandon = finish;
      this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        clearTimeout(loading);
        if ("activity" in data) report(data.activity, data.done);
        else finish(data as Outcome<J>);
      };
      this.worker.onerror = ({ message }) => {
        if (message || !isHeld) return fail(message || "it could not be loaded");
        script = "worker.js";
        this.abandon = undefined;
        this.endWorker();
        resolve(this.run(request, report));
      };
      this.worker.postMessage(request);
    });
  }

  cancel(): void {
    if (!this.abandon) return;
    this.endWorker();
    this.abandon();
  }

  /** Cancels any job, and gives the worker's memory back. */
  close(): void {
    this.cancel();
    this.endWorker();
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
