import { expect, test } from "vitest";
import { isPrime } from "../../src/integers/primality.js";
import { FLOATS, LENGTHS, Rig, list, mod, planeBytes, widthsOf } from "./harness.js";

/** Both sides of where sums outgrow 15 and 16 bits (128 rows, 2 rows, 1 row), of 2^12 and of 2^15. */
const PRIMES = [2, 3, 13, 17, 23, 29, 127, 131, 181, 191, 251, 257, 4093, 4099, 32749, 32771, 65521];
const COUNTS = [0, 1, 2, 3, 8, 9, 127, 128, 129, 257];

/** Checks a routine on two vectors, into fresh memory and into either operand. */
function checkPairwise(rig, name, extra, a, b, operation) {
  const n = a.length;
  for (let alias = 0; alias < 3; alias++) {
    const pointers = [rig.space(2 * n), rig.put(Uint16Array, a), rig.put(Uint16Array, b)];
    const actual = rig.wordsOf(name, [pointers[alias], pointers[1], pointers[2], n, ...extra], n);
    expect(actual).toEqual(a.map((x, i) => operation(x, b[i])));
  }
}

/**
 * Checks `Field.combine`. The rows are windows on one vector, `step` entries apart; `addend` is "absent",
 * "apart" or "target"; with `inPlace` the first row is the target.
 */
function checkCombine(rig, field, { n, count, step = n, addend, inPlace, scalar, entry }) {
  const top = rig.machine.mark();
  const random = () => rig.below(field.order);
  const scalars = list(count, scalar ?? random);
  const pool = list(n + count * Math.abs(step), entry ?? random);
  const first = step < 0 ? -count * step : 0;
  const rows = rig.put(Uint16Array, pool) + 2 * first;
  const vector = () => rig.put(Uint16Array, list(n, entry ?? random));
  const target = inPlace ? rows : vector();
  const source = { absent: 0, apart: vector(), target }[addend];
  const expected = (source ? rig.get(Uint16Array, source, n) : list(n, () => 0)).map((initial, j) =>
    scalars.reduce((sum, c, i) => field.addProduct(sum, c, pool[first + i * step + j]), initial),
  );
  const args = [target, n, source, rig.put(Uint16Array, scalars), rows, 2 * step, count, ...field.extra];
  expect(rig.wordsOf(field.routine, args, n), `${n} columns, ${count} rows`).toEqual(expected);
  rig.machine.release(top);
}

function checkShapes(rig, field) {
  for (const addend of ["absent", "apart", "target"]) {
    for (const n of LENGTHS) checkCombine(rig, field, { n, count: 1 + (n % 3), addend, inPlace: true });
    for (const count of COUNTS) {
      for (const step of [-1, 0, 21]) checkCombine(rig, field, { n: 19, count, step, addend });
    }
  }
}

const primeField = (p) => ({
  order: p,
  routine: "combineWords",
  extra: [p],
  addProduct: (sum, a, b) => (sum + a * b) % p,
});

export function testWords(start) {
  test.each(PRIMES)("addScatteredWords modulo %i", (p) => {
    const rig = new Rig(start);
    const random = () => rig.below(p);
    const extremes = [0, p - 1].flatMap((entry) => [p >> 1, (p + 1) >> 1].map((c) => [() => entry, () => c]));
    for (const [entry, scalar] of [[random, random], ...extremes]) {
      COUNTS.forEach((count, k) => {
        const n = [1, 8, 9, 16, 17, 35][k % 6];
        const [pool, scalars, initial] = [list(n + 40, entry), list(count, scalar), list(n, entry)];
        const places = list(count, () => rig.below(40));
        const offsets = rig.put(
          Int32Array,
          places.map((place) => 2 * place),
        );
        const [target, weights, base] = [initial, scalars, pool].map((words) => rig.put(Uint16Array, words));
        expect(rig.wordsOf("addScatteredWords", [target, n, weights, base, offsets, count, p], n)).toEqual(
          initial.map((x, j) => scalars.reduce((sum, c, i) => (sum + c * pool[places[i] + j]) % p, x)),
        );
      });
    }
  });

  test.each(PRIMES)("addWords and subtractWords modulo %i", (p) => {
    const rig = new Rig(start);
    const edges = [0, 1, p >> 1, p - 1];
    const pairs = LENGTHS.map((n) => [rig.values(n, p), rig.values(n, p)]);
    pairs.push([list(16, (i) => edges[i & 3]), list(16, (i) => edges[i >> 2])]);
    for (const [a, b] of pairs) {
      rig.reset();
      checkPairwise(rig, "addWords", [p], a, b, (x, y) => (x + y) % p);
      checkPairwise(rig, "subtractWords", [p], a, b, (x, y) => mod(x - y, p));
    }
  });

  test.each(PRIMES)("multiplyShort modulo %i", (p) => {
    const rig = new Rig(start);
    const entries = [() => rig.below(p), () => p >> 1, () => (p + 1) >> 1, () => p - 1];
    for (let trial = 0; trial < 7 * 2 * 16; trial++) {
      rig.reset();
      const [n, shift] = [2 + (trial % 7), trial % 2];
      const [a, b, table] = [n, n, n * n].map((length) => list(length, entries[rig.below(7)] ?? entries[0]));
      const product = list(2 * n, (k) => a.reduce((sum, c, i) => sum + c * (b[k - shift - i] ?? 0), 0) % p);
      const expected = list(
        n,
        (j) => product.slice(n).reduce((sum, c, i) => sum + c * table[i * n + j], product[j]) % p,
      );
      const [f, g, rows] = [a, b, table].map((words) => rig.put(Uint16Array, words));
      expect(rig.wordsOf("multiplyShort", [f, f, g, shift, rows, n, p], n)).toEqual(expected);
    }
  });

  test.each(PRIMES)("multiplyAdd modulo %i", (p) => {
    const { multiplyAdd } = new Rig(start).machine;
    const edges = [0, 1, p >> 1, p - 1];
    for (const a of edges) {
      for (const b of edges) for (const c of edges) expect(multiplyAdd(a, b, c, p)).toBe((a * b + c) % p);
    }
  });

  test("combineWords reduces every sum of one product, for every prime below 256", () => {
    const rig = new Rig(start);
    for (const p of list(256, (n) => n).filter((n) => isPrime(BigInt(n)))) {
      rig.reset();
      const [products, addends] = [list(p * p, (i) => i % p), list(p * p, (i) => Math.floor(i / p))];
      const [scalar, row, addend] = [[p - 1], products, addends].map((words) => rig.put(Uint16Array, words));
      const actual = rig.wordsOf("combineWords", [addend, p * p, addend, scalar, row, 0, 1, p], p * p);
      expect(String(actual), `modulo ${p}`).toBe(
        String(products.map((x, i) => ((p - 1) * x + addends[i]) % p)),
      );
    }
  });

  test.each(PRIMES)("combineWords modulo %i", (p) => checkShapes(new Rig(start), primeField(p)));

  test.each(PRIMES)("combineWords modulo %i does not overflow", (p) => {
    const rig = new Rig(start);
    // The largest residue, the largest centred ones, and those whose low byte is full.
    const scalars = [p - 1, p >> 1, ((p >> 1) + 1) % p, 255 % p, mod(-32513, p)];
    const lastBelow = (bound) => Math.min(Math.max(Math.floor((bound - p) / (p - 1) ** 2), 0), 300);
    const edges = [32768, 65536].flatMap((bound) => [lastBelow(bound), lastBelow(bound) + 1]);
    for (const count of [...edges, 2, 3, 128, 1025]) {
      for (const c of scalars) {
        for (const value of [0, p - 1]) {
          const shape = { n: 9, count, step: 0, addend: "apart", scalar: () => c, entry: () => value };
          checkCombine(rig, primeField(p), shape);
        }
      }
    }
  });

  test.each(PRIMES)("multiplyWordMatrices modulo %i, also at the largest entries", (p) => {
    const rig = new Rig(start);
    const check = (height, count, n, scalar, entry) => {
      rig.reset();
      const [a, b] = [list(height * count, scalar), list(count * n, entry)];
      const sum = (i, j) => list(count, (k) => a[i * count + k] * b[k * n + j]).reduce((s, t) => s + t) % p;
      const [scalars, rows] = [a, b].map((matrix) => rig.put(Uint16Array, matrix));
      const args = [rig.space(2 * height * n), n, scalars, height, rows, count, p];
      expect(rig.wordsOf("multiplyWordMatrices", args, height * n), `${height} × ${count} × ${n}`).toEqual(
        list(height * n, (t) => sum(Math.floor(t / n), t % n)),
      );
    };
    const random = () => rig.below(p);
    for (const n of LENGTHS.slice(1)) check(1 + (n % 5), 3, n, random, random);
    for (const count of COUNTS.slice(1)) check(3, count, 35, random, random);
    const extremes = [p - 1, p >> 1, ((p >> 1) + 1) % p, 255 % p, mod(-32513, p)].map((c) => () => c);
    for (const scalar of extremes) for (const entry of extremes) check(2, 385, 3, scalar, entry);
  });

  const cases = widthsOf(start).flatMap((width) => PRIMES.map((p) => [p, width]));
  test.each(cases)("liftWords and reducePlane modulo %i, on floats of %i bytes", (p, width) => {
    const rig = new Rig(start);
    const edges = [0, p - 1, p >> 1, ((p >> 1) + 1) % p];
    const root = width === 4 ? 2 ** 10 : 2 ** 24;
    const multiple = root ** 2 - 2 - ((root ** 2 - 2) % p);
    const extremes = [multiple, multiple - 1, multiple + 1, multiple - (p >> 1), root ** 2 - 1, 0, 1];
    for (const n of LENGTHS) {
      const residues = list(n, (i) => edges[i] ?? rig.below(p));
      const bytes = (planeBytes(n) * width) / 8;
      const plane = rig.space(bytes, 8);
      rig.run("liftWords", [plane, rig.put(Uint16Array, residues), n, p, width], [plane, bytes]);
      expect(rig.get(FLOATS[width], plane, n)).toEqual(residues.map((x) => (2 * x > p ? x - p : x)));

      const size = (i) => extremes[i >> 1] ?? rig.below(root) * rig.below(root);
      const integers = list(n, (i) => (i & 1 ? -size(i) : size(i)));
      const noisy = rig.put(
        FLOATS[width],
        integers.map((x) => x + (rig.below(3) - 1) * 0.4375),
      );
      const actual = rig.wordsOf("reducePlane", [rig.space(2 * n), noisy, n, p, width], n);
      expect(actual).toEqual(integers.map((x) => mod(x, p)));
    }
  });
}

/** Primitive polynomials by degree: x generates the units. */
const MODULI = { 2: 0x7, 4: 0x13, 5: 0x25, 8: 0x11d, 9: 0x211, 16: 0x1002d };

function binaryProduct(a, b, k) {
  let sum = 0;
  for (let bit = k - 1; bit >= 0; bit--) {
    sum = (sum << 1) ^ (sum >> (k - 1) ? MODULI[k] : 0) ^ ((b >> bit) & 1 ? a : 0);
  }
  return sum;
}

const binaryField = (k, routine, extra) => ({
  order: 2 ** k,
  routine,
  extra,
  addProduct: (sum, a, b) => sum ^ binaryProduct(a, b, k),
});

function checkBinaryField(rig, field) {
  checkShapes(rig, field);
  for (const c of [0, 1, field.order - 1]) {
    const entry = (j) => (j & 1 ? field.order - 1 : 0);
    checkCombine(rig, field, { n: 18, count: 3, addend: "apart", scalar: () => c, entry });
  }
}

export function testBinary(start) {
  test("addSelectedRows", () => {
    const rig = new Rig(start);
    const n = Number(rig.machine.STRIP) / 2;
    const selectors = [0, 1, 2 ** 31, 2 ** 32 - 1, ...rig.values(9, 2 ** 32)];
    const [rows, initial] = [rig.values(32 * n, 65536), rig.values(selectors.length * n, 65536)];
    const picked = (i, j) => list(32, (t) => ((selectors[i] >>> t) & 1) * rows[t * n + j]);
    const args = [rig.put(Uint16Array, initial, 4), rig.put(Uint32Array, selectors), selectors.length];
    expect(rig.wordsOf("addSelectedRows", [...args, rig.put(Uint16Array, rows, 4)], initial.length)).toEqual(
      initial.map((x, at) => picked(Math.floor(at / n), at % n).reduce((sum, y) => sum ^ y, x)),
    );
  });

  test("xorWords", () => {
    const rig = new Rig(start);
    for (const n of LENGTHS) {
      checkPairwise(rig, "xorWords", [], rig.values(n, 65536), rig.values(n, 65536), (x, y) => x ^ y);
    }
  });

  test.each([2, 4, 5, 8])("combineByTable over GF(2^%i)", (k) => {
    const rig = new Rig(start);
    const factors = list(272, (v) => (v < 256 ? v : 16 * (v - 256)));
    const lines = list(2 ** k, (c) => factors.map((v) => (v >> k ? 0 : binaryProduct(c, v, k))));
    checkBinaryField(rig, binaryField(k, "combineByTable", [rig.put(Uint8Array, lines.flat())]));
  });

  test.each([2, 9, 16])("combineByLogs over GF(2^%i)", (k) => {
    const rig = new Rig(start);
    const units = 2 ** k - 1;
    const logs = new Int32Array(units + 1).fill(2 * units);
    const powers = new Uint16Array(4 * units + 1);
    for (let i = 0, power = 1; i < units; i++, power = binaryProduct(power, 2, k)) {
      logs[power] = i;
      powers[i] = powers[i + units] = power;
    }
    const tables = [rig.put(Int32Array, logs), rig.put(Uint16Array, powers)];
    checkBinaryField(rig, binaryField(k, "combineByLogs", tables));
  });
}
