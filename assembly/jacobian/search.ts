/** The steps of searches in a group: progressions for baby and giant steps, and walks for Pollard's methods. */
import { allocate, clear, copy, emit, loadInt, loadWord, mark, release, storeInt, storeWord } from "machine";
import { ceilingRoot, least } from "../integers";
import { spend } from "../work";
import { Law } from "./law";

const HASH_BYTES: i32 = 6;

/** Writes 48 bits that depend on every word. The mixing is the round function of the cipher Speck. */
function writeHash(target: i32, law: Law, a: i32): void {
  const start = mark();
  const words = law.hashed(a);
  let x = 0x243f6a88;
  let y = 0x13198a2e;
  for (let i = 0; i < words.bytes + 12; i++) {
    x = (((x >>> 8) | (x << 24)) + y) ^ (i < words.bytes ? loadWord(words.data + (i & ~1)) : i);
    y = ((y << 3) | (y >>> 29)) ^ x;
  }
  storeInt(target, x);
  storeWord(target + 4, y);
  release(start);
}

export function emitHash(law: Law, a: i32): void {
  const hash = allocate(1, HASH_BYTES);
  writeHash(hash, law, a);
  emit(hash, HASH_BYTES, 0);
}

/** Emits the hashes of first + i·step for i < count, and then the next term. Each lane takes every so-manyth. */
export function emitProgression(law: Law, first: i32, step: i32, count: i32): void {
  const bytes = law.bytes;
  const lanes = least(law.lanes, ceilingRoot(count + 1));
  const hashes = allocate(count, HASH_BYTES);
  const terms = allocate(lanes, bytes);
  const stride = allocate(1, bytes);
  const addends = allocate(lanes, 4);
  copy(terms, first, bytes);
  copy(stride, step, bytes);
  for (let lane = 1; lane < lanes; lane++) {
    law.add(terms + lane * bytes, terms + (lane - 1) * bytes, step);
    law.add(stride, stride, step);
  }
  for (let lane = 0; lane < lanes; lane++) storeInt(addends + 4 * lane, stride);
  let current = 0;
  for (let i = 0; i < count; i++) {
    writeHash(hashes + i * HASH_BYTES, law, terms + current * bytes);
    if (++current < lanes) continue;
    law.addEach(terms, addends, lanes);
    spend(lanes * bytes);
    current = 0;
  }
  emit(hashes, count * HASH_BYTES, 0);
  emit(terms + current * bytes, bytes, 0);
}

/** Walkers that each move from a to a + jump, where the hash of a picks the jump. */
export class Walkers {
  /** For each walker, how often it has taken each jump, in 32 bits. */
  private taken: i32 = 0;

  constructor(
    private readonly law: Law,
    private readonly classes: i32,
    private readonly count: i32,
    private readonly jumps: i32,
    private readonly jumpCount: i32,
  ) {
    this.taken = allocate(count, 4 * jumpCount);
    clear(this.taken, 4 * count * jumpCount);
  }

  /** Emits a position whenever the low `rarity` bits of its hash are zero, and those of all walkers at the end. */
  walk(steps: i32, rarity: i32): void {
    const law = this.law;
    const hash = allocate(1, HASH_BYTES);
    const addends = allocate(this.count, 4);
    for (let step = 0; step <= steps; step++) {
      for (let i = 0; i < this.count; i++) {
        writeHash(hash, law, this.classes + i * law.bytes);
        if (step > 0 && (loadInt(hash) & ((1 << rarity) - 1)) == 0) this.emitPosition(i);
        if (step == steps) continue;
        const jump = loadWord(hash + 4) % this.jumpCount;
        const counter = this.taken + 4 * (i * this.jumpCount + jump);
        storeInt(counter, loadInt(counter) + 1);
        storeInt(addends + 4 * i, this.jumps + jump * law.bytes);
      }
      if (step < steps) law.addEach(this.classes, addends, this.count);
      spend(this.count * law.bytes);
    }
    for (let i = 0; i < this.count; i++) this.emitPosition(i);
  }

  private emitPosition(walker: i32): void {
    emit(this.classes + walker * this.law.bytes, this.law.bytes, walker);
    emit(this.taken + 4 * walker * this.jumpCount, 4 * this.jumpCount, walker);
  }
}
