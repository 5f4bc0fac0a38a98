/**
 * Quick answers leave in large blocks, yet none may wait behind a slow request. Work is synchronous, so it is
 * done in turns: the first request of a turn takes as long as it needs, and the others only use up spare time.
 */
import { withTimeout } from "../../index.js";
import { answer, type Answer, type AnswerOptions } from "./answer.js";
import { sizeOf, type Block, type Entry, type RequestWarning } from "./types.js";

/** No request is begun this late in a turn. */
export const TURN_MS = 50;
/** A request that keeps finished answers waiting this long is dropped, and begins the next turn afresh. */
const PATIENCE_MS = 100;
/** A text this long, and twice as long as the turn's first, is not tried in spare time: it would be dropped. */
const LONG_TEXT = 2048;

/**
 * An exponent of four digits or one to be computed, or a high or repeated power of a bracket. Only so can a short
 * text ask for so much that it fills the heap before the clock is next read.
 */
const HIGH_POWER =
  /(?:\^|\*\*)(?! ?-?\d{1,3}(?!\d)|\{-?\d{1,3}\})|[)\]}](?:\^|\*\*)\{?\d[\d)]|[²³¹⁰-⁹]{4}|[xy]\d{4}(?![\da-f])/;

const mayFillHeap = (entry: Entry): boolean => typeof entry === "string" && HIGH_POWER.test(entry);

export interface Turn {
  /** The answers, as whole lines. */
  output: string;
  count: number;
  refused: boolean;
  readonly warnings: RequestWarning[];
}

/** Answers at least one request of the block, from `start` on. `onBegin` is told the index of each. */
export function takeTurn(
  { entries, lines }: Block,
  start: number,
  options: AnswerOptions,
  onBegin?: (index: number) => void,
): Turn {
  const turn: Turn = { output: "", count: 0, refused: false, warnings: [] };
  const ask = (index: number, given: AnswerOptions): Answer => {
    onBegin?.(index);
    return answer(entries[index], lines[index], given);
  };
  const keep = ({ line, refusal, warnings }: Answer): void => {
    turn.output += line;
    turn.count++;
    if (warnings) for (const warning of warnings) turn.warnings.push(warning);
    turn.refused ||= refusal !== undefined;
  };

  const began = performance.now();
  keep(ask(start, options));

  const longest = Math.max(LONG_TEXT, 2 * sizeOf(entries[start]));
  const quietly = { ...options, onProgress: undefined };
  withTimeout(PATIENCE_MS, () => {
    for (let index = start + 1; index < entries.length; index++) {
      if (sizeOf(entries[index]) > longest || performance.now() - began > TURN_MS) return;
      // A pool does the work of a dead thread again. Without one, the answers so far must leave first.
      if (!onBegin && mayFillHeap(entries[index])) return;
      const next = ask(index, quietly);
      if (next.refusal?.code === "TIMEOUT" && performance.now() - began >= PATIENCE_MS) return;
      keep(next);
    }
  });
  return turn;
}
