import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { expect } from "vitest";
import * as js from "../../src/backend/js/machine.ts";

async function compile() {
  let binary;
  const config = fileURLToPath(new URL("asconfig.json", import.meta.url));
  const { error, stderr } = await asc.main(["--config", config, "--outFile", "machine.wasm"], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  return new WebAssembly.Module(binary);
}

const compiled = await compile();

/** Each starts a fresh machine on a host, and returns its exports. */
export const MACHINES = {
  wasm(host) {
    const { memory, ...routines } = new WebAssembly.Instance(compiled, { host }).exports;
    return { ...routines, buffer: () => memory.buffer };
  },
  js(host) {
    const { connect, ...routines } = js;
    connect(host);
    return routines;
  },
};

export class Exhausted extends Error {}

export const QUIET_HOST = {
  emit() {},
  poll() {},
  report() {},
  randomWord: () => 0,
  exhausted() {
    throw new Exhausted();
  },
};

/** Both sides of every block size, from 2 entries to 32. */
export const LENGTHS = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 67];

export const list = (n, item) => Array.from({ length: n }, (_, i) => item(i));

/** For a number or a bigint. */
export const mod = (x, p) => ((x % p) + p) % p;

/** The integer with these digits of `bits` bits each, lowest first. */
export const fromDigits = (digits, bits) =>
  digits.reduceRight((sum, digit) => (sum << BigInt(bits)) + BigInt(digit), 0n);

export const toDigits = (x, bits, n) => list(n, (i) => Number(BigInt.asUintN(bits, x >> BigInt(bits * i))));

/** The junk on either side of an operand. */
const FENCE = 80;

/** A fresh machine whose operands lie between junk, with seeded random numbers. */
export class Rig {
  #seed = 0x9e3779b9;

  constructor(start) {
    this.machine = start(QUIET_HOST);
    this.bottom = this.machine.mark();
  }

  below(n) {
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#seed / 2 ** 32) * n);
  }

  values(n, bound) {
    return list(n, () => this.below(bound));
  }

  bigBelow(bound) {
    return fromDigits(this.values(bound.toString(16).length + 4, 16), 4) % bound;
  }

  /** Frees all operands. */
  reset() {
    this.machine.release(this.bottom);
  }

  /** So many bytes of junk, at a random multiple of `alignment`. */
  space(bytes, alignment = 2) {
    const total = bytes + 2 * FENCE + 16;
    const start = this.machine.allocate(total, 1);
    const junk = new Uint8Array(this.machine.buffer(), start, total);
    for (let i = 0; i < total; i++) junk[i] = this.below(256);
    return start + FENCE + alignment * this.below(16 / alignment);
  }

  put(Type, values, alignment = Type.BYTES_PER_ELEMENT) {
    const at = this.space(values.length * Type.BYTES_PER_ELEMENT, alignment);
    new Type(this.machine.buffer(), at).set(values);
    return at;
  }

  /** Adding 0 turns −0 into 0. */
  get(Type, at, n) {
    return Array.from(new Type(this.machine.buffer(), at, n), (x) => x + 0);
  }

  /** Runs a routine, and checks that it keeps the stack and writes only to the ranges [at, bytes]. */
  run(name, args, ...ranges) {
    const top = this.machine.mark();
    const operands = () => Buffer.from(this.machine.buffer(), this.bottom, top - this.bottom);
    const expected = Buffer.from(operands());
    const result = this.machine[name](...args);
    const actual = operands();
    for (const [at, bytes] of ranges) {
      const offset = at - this.bottom;
      actual.copy(expected, offset, offset, offset + bytes);
    }
    if (!actual.equals(expected)) expect.fail(`${name}(${args.join(", ")}) wrote out of bounds`);
    expect(this.machine.mark()).toBe(top);
    return result;
  }

  /** Runs a routine that writes n words at its first argument, and returns them. */
  wordsOf(name, args, n) {
    this.run(name, args, [args[0], 2 * n]);
    return this.get(Uint16Array, args[0], n);
  }
}

/** The bytes that a routine may write to a plane of n entries. */
export const planeBytes = (n) => 8 * ((n + 7) & ~7);

export const FLOATS = { 4: Float32Array, 8: Float64Array };

/** The bytes that a float in a plane may take on a machine. */
export const widthsOf = (start) => [4, 8].filter((width) => width >= start(QUIET_HOST).LEAST_WIDTH);
