import { report, toInt } from "machine";
import { Poly } from "./poly/poly";

/** A call reports each time that it passes one of so many equal marks. */
const MARKS: f64 = 1024;
/** Work on a polynomial of fewer bytes is over too soon to report. */
const REPORTED_BYTES: i32 = 256;

/**
 * The shares of a call, from `start` to `end`, that a piece of work has yet to pass. All shares given to it are of
 * what is left, so the reports rise even where an estimate of the remaining work changes.
 */
export class Meter {
  constructor(
    private start: f64,
    private readonly end: f64,
  ) {}

  /** Sets this share aside for the piece of work that comes next. */
  take(share: f64): Meter {
    const start = this.start;
    if (start == this.end) return this;
    this.start += share * (this.end - start);
    return new Meter(start, this.start);
  }

  /** Tells that this share is done. */
  advance(share: f64): void {
    const passed = toInt(MARKS * this.start);
    this.start += share * (this.end - this.start);
    if (toInt(MARKS * this.start) > passed) report(this.start);
  }

  /** Tells that the first of so many equal steps is done. */
  step(left: i32): void {
    if (this.start < this.end) this.advance(1.0 / left);
  }
}

export function silentMeter(): Meter {
  return new Meter(0, 0);
}

/** For a whole call that works on f. */
export function meterFor(f: Poly): Meter {
  return new Meter(0, f.length * f.field.size < REPORTED_BYTES ? 0 : 1);
}
