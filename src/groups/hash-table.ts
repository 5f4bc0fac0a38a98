/** Numbers from 0 on, by their hashes. It takes 24 bytes for each at most. */
export class HashTable {
  private readonly hashes: Float64Array;
  /** One more than the number that stands in each slot, or 0. */
  private readonly slots: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.hashes = new Float64Array(capacity);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity)));
  }

  /** Gives these hashes the next numbers. */
  append(hashes: Float64Array): void {
    const { slots } = this;
    const mask = slots.length - 1;
    this.hashes.set(hashes, this.size);
    for (let i = 0; i < hashes.length; i++) {
      let slot = hashes[i] & mask;
      while (slots[slot] > 0) slot = (slot + 1) & mask;
      slots[slot] = ++this.size;
    }
  }

  /** All numbers with this hash; undefined, which costs less, if there is none. */
  find(hash: number): number[] | undefined {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let found: number[] | undefined;
    for (let slot = hash & mask; slots[slot] > 0; slot = (slot + 1) & mask)
      if (hashes[slots[slot] - 1] === hash) (found ??= []).push(slots[slot] - 1);
    return found;
  }
}
