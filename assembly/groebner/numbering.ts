import { clear, copy, hashInts, loadInt, storeInt } from "machine";
import { List, claim, intAt } from "./memory";

/** A hash table that numbers keys in the order of their arrival. Like a `List`, it moves as it grows. */
export class Numbering {
  /** Each key, followed by `extra` bytes for the caller, which start as zeros. */
  readonly records: List;
  /** One more than the number of a key, or 0. At most a quarter are taken. */
  private slots: i32 = 0;
  /** There are 2^slotBits of them. */
  private slotBits: i32 = 0;

  constructor(
    private readonly keyBytes: i32,
    extra: i32,
  ) {
    this.records = new List(keyBytes + extra);
    this.rehash(6);
  }

  /** The address of the caller's bytes for a key. */
  extra(number: i32): i32 {
    return this.records.at(number) + this.keyBytes;
  }

  numberOf(key: i32): i32 {
    const slot = this.slotOf(key);
    const known = loadInt(slot);
    return known > 0 ? known - 1 : this.add(key, slot);
  }

  private add(key: i32, slot: i32): i32 {
    const records = this.records;
    const record = records.append();
    clear(record, records.size);
    copy(record, key, this.keyBytes);
    storeInt(slot, records.length);
    if ((4 * records.length) >> this.slotBits) this.rehash(this.slotBits + 2);
    return records.length - 1;
  }

  /** The address of the slot that holds the key, or else of the free one where it belongs. */
  private slotOf(key: i32): i32 {
    const last = (1 << this.slotBits) - 1;
    let slot = hashInts(key, this.keyBytes) >> (31 - this.slotBits);
    while (!this.fits(intAt(this.slots, slot), key)) slot = (slot + 1) & last;
    return this.slots + 4 * slot;
  }

  private fits(entry: i32, key: i32): bool {
    if (entry == 0) return true;
    const record = this.records.at(entry - 1);
    let difference = 0;
    for (let i = 0; i < this.keyBytes; i += 4) difference |= loadInt(record + i) ^ loadInt(key + i);
    return difference == 0;
  }

  private rehash(slotBits: i32): void {
    this.slots = claim(1 << slotBits, 4);
    this.slotBits = slotBits;
    clear(this.slots, 4 << slotBits);
    for (let i = 0; i < this.records.length; i++) storeInt(this.slotOf(this.records.at(i)), i + 1);
  }
}
