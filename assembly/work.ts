import { poll } from "machine";

const POLL_BYTES: i32 = 1 << 18;
let credit: i32 = POLL_BYTES;

/**
 * Accounts for a pass over so many bytes, and now and then lets the caller stop the work. The caller may also enter
 * the kernels again, so here no global may hold unfinished work, and nothing above the top of the stack may be live.
 */
export function spend(bytes: i32): void {
  credit -= bytes;
  if (credit > 0) return;
  credit = POLL_BYTES;
  poll();
}
