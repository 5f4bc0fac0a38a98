import { describe, expect, test } from "vitest";
import { testBits } from "./machine/bits.js";
import { testTransform } from "./machine/fft.js";
import { MACHINES, QUIET_HOST } from "./machine/harness.js";
import { testLimbs, testPlanes } from "./machine/limbs.js";
import { testMemory } from "./machine/memory.js";
import { testBinary, testWords } from "./machine/words.js";

test("both machines export the same routines", () => {
  const names = (start) => Object.keys(start(QUIET_HOST)).sort();
  expect(names(MACHINES.js)).toEqual(names(MACHINES.wasm));
});

describe.each(Object.entries(MACHINES))("the %s machine", (_name, start) => {
  describe("memory and host", () => testMemory(start));
  describe("residues in a word", () => testWords(start));
  describe("binary fields", () => testBinary(start));
  describe("packed bits", () => testBits(start));
  describe("limbs", () => testLimbs(start));
  describe("planes", () => testPlanes(start));
  describe("transform", () => testTransform(start));
});
