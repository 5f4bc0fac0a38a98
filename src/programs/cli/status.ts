import { isatty } from "node:tty";
import type { PhaseProgress } from "../../index.js";

const DELAY_MS = 300;
const INTERVAL_MS = 100;
const ERASE_LINE = "\r\x1b[K";

const bar = (done: number): string =>
  `${"█".repeat(Math.round(20 * done)).padEnd(20, "░")} ${Math.floor(100 * done)}%`;

const tally = ({ stage, found, wanted }: PhaseProgress): string =>
  found === undefined ? "" : `: ${found} of ${wanted} ${stage}`;

/** A slow step may keep its share for long, so the seconds show that the work goes on. */
const seconds = (): string => `  ${Math.floor(performance.now() / 1000)} s`;

/** One line of progress on standard error. It shows only on a terminal, and only once the work is slow. */
class StatusLine {
  readonly enabled = isatty(2) && process.env.TERM !== "dumb";
  private due = DELAY_MS;
  private shown = false;

  show(text: string): void {
    if (!this.enabled || performance.now() < this.due) return;
    this.due = performance.now() + INTERVAL_MS;
    this.draw(text);
  }

  clear(): void {
    if (this.shown) process.stderr.write(ERASE_LINE);
    this.shown = false;
  }

  /** Makes way for output, if that goes to a terminal too. */
  yieldToOutput(): void {
    if (process.stdout.isTTY) this.clear();
  }

  /** An `onProgress` that draws a bar after `label`, or none where nobody would see it. */
  listener(label: () => string = () => ""): ((progress: PhaseProgress) => void) | undefined {
    if (!this.enabled) return undefined;
    return ({ stage, done }) => this.show(`${label()}${bar(done)} ${stage}${seconds()}`);
  }

  /** Shows the name of a task at once, since it may report nothing, and gives an `onProgress` for it. */
  task(name: string): ((progress: PhaseProgress) => void) | undefined {
    if (!this.enabled) return undefined;
    this.draw(`${name}…`);
    return (progress) => this.show(`${bar(progress.done)} ${name}${tally(progress)}${seconds()}`);
  }

  private draw(text: string): void {
    this.shown = true;
    process.stderr.write(ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  }
}

export const status = new StatusLine();
