/** A group whose law runs in the kernels. */
import type { Law } from "../../../assembly/jacobian/law.js";
import {
  classHash,
  classMultiple,
  classNegative,
  classProgression,
  classSum,
  classWalk,
} from "../../../assembly/jacobian/index.js";
import type { Operation, Output, Resident, Words } from "../../backend/backend.js";
import { as32Bits, toWords } from "../../backend/words.js";
import type { Polynomials } from "../../finite/univariate.js";
import type { Group, Progression, Walk } from "../../groups/group.js";
import type { Random } from "../../support/random.js";
import type { ClassCode } from "./jacobian.js";

const TWINS = { classHash, classMultiple, classNegative, classProgression, classSum, classWalk };

function hashAt(words: Words, i: number): number {
  return words[3 * i] + 65536 * (words[3 * i + 1] + 65536 * words[3 * i + 2]);
}

export abstract class KernelGroup<L extends Law> implements Group<ClassCode> {
  abstract readonly zero: ClassCode;
  abstract readonly hashIgnoresSign: boolean;

  constructor(
    protected readonly P: Polynomials,
    private readonly law: Resident<L>,
  ) {}

  abstract random(random: Random): ClassCode;

  isZero(a: ClassCode): boolean {
    return this.equals(a, this.zero);
  }

  equals(a: ClassCode, b: ClassCode): boolean {
    return this.P.compare(a, b) === 0;
  }

  key(a: ClassCode): string {
    return a.join();
  }

  hash(a: ClassCode): number {
    return hashAt(this.run(this.kernels.classHash, [a]).results[0], 0);
  }

  add(a: ClassCode, b: ClassCode): ClassCode {
    if (this.isZero(a)) return b;
    return this.isZero(b) ? a : this.run(this.kernels.classSum, [a, b]).results[0];
  }

  negate(a: ClassCode): ClassCode {
    return this.isZero(a) ? a : this.run(this.kernels.classNegative, [a]).results[0];
  }

  multiply(a: ClassCode, n: bigint): ClassCode {
    if (n < 0n) return this.negate(this.multiply(a, -n));
    if (n === 0n || this.isZero(a)) return this.zero;
    return n === 1n ? a : this.run(this.kernels.classMultiple, [a, toWords(n)]).results[0];
  }

  progression(start: ClassCode, step: ClassCode, count: number): Progression<ClassCode> {
    const [words, next] = this.run(this.kernels.classProgression, [start, step], count).results;
    const hashes = new Float64Array(count);
    for (let i = 0; i < count; i++) hashes[i] = hashAt(words, i);
    return { hashes, next };
  }

  walk(
    starts: readonly ClassCode[],
    jumps: readonly ClassCode[],
    steps: number,
    rarity: number,
  ): Walk<ClassCode> {
    const operands = [as32Bits([starts.length, jumps.length, rarity]), starts.flat(), jumps.flat()];
    const { results, tags } = this.run(this.kernels.classWalk, operands, steps);
    const positions = Array.from({ length: results.length / 2 }, (_, i) => ({
      walker: tags[2 * i],
      element: results[2 * i],
      taken: jumps.map((_, j) => results[2 * i + 1][2 * j] + 65536 * results[2 * i + 1][2 * j + 1]),
    }));
    const marks = positions.splice(0, positions.length - starts.length);
    return { marks, ends: positions };
  }

  protected run(operation: Operation<L>, operands: readonly Words[], parameter?: number): Output {
    return this.P.backend.run(this.law, operation, operands, parameter);
  }

  private get kernels(): typeof TWINS {
    return this.P.backend.kernels(TWINS);
  }
}
