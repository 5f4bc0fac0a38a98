import { clear, copy, loadInt, toInt } from "machine";
import { List, claim, intAt, setInt } from "./memory";

/** The fixed point of the cosine. Its powers have no linear relation, as those of an algebraic number would. */
const IRRATIONAL: f64 = 0.7390851332151607;

/** A hash table that numbers keys in the order of their arrival. Like a `List`, it moves as it grows. */
export class Numbering {
  /** Each key, followed by `extra` bytes for the caller, which start as zeros. */
  readonly records: List;
  /** One more than the number of a key, or 0. At most half are taken. */
  private slots: i32 = 0;
  private slotCount: i32 = 0;

  constructor(
    private readonly keyBytes: i32,
    extra: i32,
  ) {
    this.records = new List(keyBytes + extra);
    this.rehash(64);
  }

  /** The address of the caller's bytes for a key. */
  extra(number: i32): i32 {
    return this.records.at(number) + this.keyBytes;
  }

  numberOf(key: i32): i32 {
    const slot = this.slotOf(key);
    const known = intAt(this.slots, slot);
    if (known > 0) return known - 1;
    const records = this.records;
    const record = records.append();
    clear(record, records.size);
    copy(record, key, this.keyBytes);
    setInt(this.slots, slot, records.length);
    if (2 * records.length > this.slotCount) this.rehash(4 * this.slotCount);
    return records.length - 1;
  }

  /** The slot that holds the key, or else the free one where it belongs. Multiples of an irrational spread evenly. */
  private slotOf(key: i32): i32 {
    let hash: f64 = 0;
    for (let i = 0; i < this.keyBytes; i += 4) hash = (hash + loadInt(key + i)) * IRRATIONAL;
    let slot = toInt((hash - Math.floor(hash)) * this.slotCount) & (this.slotCount - 1);
    while (!this.fits(intAt(this.slots, slot), key)) slot = (slot + 1) & (this.slotCount - 1);
    return slot;
  }

  private fits(entry: i32, key: i32): bool {
    if (entry == 0) return true;
    const record = this.records.at(entry - 1);
    for (let i = 0; i < this.keyBytes; i += 4) if (loadInt(record + i) != loadInt(key + i)) return false;
    return true;
  }

  private rehash(slotCount: i32): void {
    this.slots = claim(slotCount, 4);
    this.slotCount = slotCount;
    clear(this.slots, 4 * slotCount);
    for (let i = 0; i < this.records.length; i++) setInt(this.slots, this.slotOf(this.records.at(i)), i + 1);
  }
}
