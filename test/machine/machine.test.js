import { describe, expect, test } from "vitest";
import { testBits } from "./bits.js";
import { testTransform } from "./fft.js";
import { testFloats } from "./floats.js";
import { MACHINES, QUIET_HOST, widthsOf } from "./harness.js";
import { testIntegers } from "./integers.js";
import { testInts } from "./ints.js";
import { testLimbs, testPlanes } from "./limbs.js";
import { testMemory } from "./memory.js";
import { testBinary, testWords } from "./words.js";

test("both machines export the same routines", () => {
  const names = (start) => Object.keys(start(QUIET_HOST)).sort();
  expect(names(MACHINES.js)).toEqual(names(MACHINES.wasm));
});

describe.each(Object.entries(MACHINES))("the %s machine", (_name, start) => {
  describe("memory and host", () => testMemory(start));
  describe("residues in a word", () => testWords(start));
  describe("binary fields", () => testBinary(start));
  describe("packed bits", () => testBits(start));
  describe("residues in 32 bits", () => testInts(start));
  describe("limbs", () => testLimbs(start));
  describe("planes", () => testPlanes(start));
  describe("vectors of floats", () => testFloats(start));
  describe("factoring integers", () => testIntegers(start));
  describe.each(widthsOf(start))("transform on floats of %i bytes", (width) => testTransform(start, width));
});
