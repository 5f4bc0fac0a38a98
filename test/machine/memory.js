import { expect, test, vi } from "vitest";
import { Exhausted, QUIET_HOST, Rig, list } from "./harness.js";

/** In words: both sides of the vector width and of the change to bulk instructions. */
const SIZES = [0, 1, 7, 8, 9, 16, 17, 31, 32, 33, 127, 128, 129, 500];

export function testMemory(start) {
  test("calls reach the host", () => {
    const host = { ...QUIET_HOST, emit: vi.fn(), poll: vi.fn(), report: vi.fn(), randomWord: () => 12345 };
    const machine = start(host);
    machine.emit(16, 4, -1);
    machine.poll();
    machine.report(0.25);
    expect(host.emit.mock.calls).toEqual([[16, 4, -1]]);
    expect(host.poll).toHaveBeenCalledOnce();
    expect(host.report.mock.calls).toEqual([[0.25]]);
    expect(machine.randomWord()).toBe(12345);
  });

  test("allocations are aligned, and come back on release", () => {
    const { allocate, mark, release } = start(QUIET_HOST);
    const bottom = mark();
    expect(bottom).toBeGreaterThan(0);
    expect(bottom % 16).toBe(0);
    const offsets = [allocate(3, 2), allocate(0, 8), allocate(17, 1), mark()].map((at) => at - bottom);
    expect(offsets).toEqual([0, 16, 16, 48]);
    release(bottom);
    expect(allocate(1, 1)).toBe(bottom);
  });

  test("growth keeps the contents, and room to read past the end", () => {
    const { allocate, buffer, loadInt, mark, storeInt } = start(QUIET_HOST);
    const blocks = list(3000, (i) => {
      const at = allocate(1, i < 2990 ? 48 : 1 << 20);
      storeInt(at, i);
      return { at, room: buffer().byteLength - mark() };
    });
    expect(blocks.map(({ at }) => loadInt(at))).toEqual(list(3000, (i) => i));
    expect(Math.min(...blocks.map(({ room }) => room))).toBeGreaterThanOrEqual(64);
  });

  test.each([2, 4, 6, 10, 62, 64, 70])("copyRows of %i bytes", (bytes) => {
    const rig = new Rig(start);
    const words = bytes / 2;
    for (const count of [0, 1, 5]) {
      const rows = list(count, () => rig.values(words + 1, 65536));
      const target = rig.space(count * (bytes + 6));
      const args = [target, bytes + 6, rig.put(Uint16Array, rows.flat()), bytes + 2, bytes, count];
      const ranges = list(count, (i) => [target + i * (bytes + 6), bytes]);
      rig.run("copyRows", args, ...ranges);
      expect(ranges.map(([at]) => rig.get(Uint16Array, at, words))).toEqual(
        rows.map((row) => row.slice(0, -1)),
      );
    }
  });

  test("a new machine starts empty", () => {
    const old = start(QUIET_HOST);
    const at = old.allocate(1, 4);
    old.storeInt(at, 7);
    const fresh = start(QUIET_HOST);
    expect(fresh.allocate(1, 4)).toBe(at);
    expect(fresh.loadInt(at)).toBe(0);
  });

  test.each([
    [2 ** 31 - 1, 1],
    [0x7ff00000, 1],
    [2 ** 16, 2 ** 16],
    [2 ** 30, 2 ** 30],
    [-1, 2],
  ])("%i items of %i bytes exhaust the memory, and leave it usable", (count, size) => {
    const { allocate, mark } = start(QUIET_HOST);
    const top = mark();
    expect(() => allocate(count, size)).toThrow(Exhausted);
    expect(allocate(1, 8)).toBe(top);
  });

  test("loads and stores are little-endian, at any even address", () => {
    const { machine, bottom } = new Rig(start);
    machine.allocate(1, 32);
    for (let at = bottom; at < bottom + 8; at += 2) {
      machine.storeInt(at, -2);
      expect([machine.loadInt(at), machine.loadWord(at), machine.loadWord(at + 2)]).toEqual([
        -2, 65534, 65535,
      ]);
      machine.storeWord(at, 0x51234);
      machine.storeByte(at + 3, 0x156);
      expect(machine.loadInt(at)).toBe(0x56ff1234);
      machine.storeFloat(at, -Math.PI);
      expect(machine.loadFloat(at)).toBe(-Math.PI);
    }
  });

  test("the upper bits of the hash spread the monomials of a box", () => {
    const { allocate, hashInts, storeInt } = start(QUIET_HOST);
    const key = allocate(3, 4);
    const slots = list(4096, (i) => {
      const [x, y, z] = [i & 15, (i >> 4) & 15, i >> 8];
      [x + y + z, x | (y << 16), z].forEach((word, j) => storeInt(key + 4 * j, word));
      return hashInts(key, 12) >> 17;
    });
    expect(Math.min(...slots)).toBeGreaterThanOrEqual(0);
    // Random ones would take 3,624 of the 2^14 slots.
    expect(new Set(slots).size).toBeGreaterThan(3400);
  });

  test("conversions round towards zero", () => {
    const { quotient, toInt } = start(QUIET_HOST);
    const top = 2 ** 31 - 1;
    expect([2.9, -2.9, -0.5, top + 0.5].map(toInt)).toEqual([2, -2, 0, top]);
    expect([quotient(7, 2), quotient(0, 5), quotient(top - 1, top), quotient(top, 1)]).toEqual([
      3,
      0,
      0,
      top,
    ]);
  });

  test.each(SIZES)("copy, clear and trimZeros on %i words", (n) => {
    const rig = new Rig(start);
    const values = rig.values(n + 9, 65536);
    for (const gap of [0, 1, 9]) {
      const at = rig.put(Uint16Array, values);
      expect(rig.wordsOf("copy", [at, at + 2 * gap, 2 * n], n)).toEqual(values.slice(gap, gap + n));
    }
    const at = rig.space(2 * n);
    expect(rig.wordsOf("clear", [at, 2 * n], n)).toEqual(list(n, () => 0));
    rig.run("clear", [at, -2 * n]);
    expect(rig.run("trimZeros", [at, 2 * n])).toBe(0);
    for (let i = 0; i < n; i++) {
      rig.machine.storeWord(at + 2 * i, i % 2 ? 1 : 256);
      expect(rig.machine.trimZeros(at, 2 * n)).toBe(2 * i + 2);
      rig.machine.storeWord(at + 2 * i, 0);
    }
  });
}
