/** Polynomials over Z, taken modulo an odd number. */
import type { Backend } from "../backend/backend.js";
import { checkDeadline } from "../support/watch.js";
import { type Poly, Polynomials } from "../finite/univariate.js";
import { fromWords } from "../backend/words.js";
import { modulo } from "../integers/euclid.js";
import { isPrime } from "../integers/primality.js";
import { convolution } from "../integers/convolution.js";
import type { Integral } from "./integral.js";

/** (Z/m)[x], on values of type `T`. Divisors are monic. */
export interface Residues<T> {
  readonly modulus: bigint;
  image(f: Integral): T;
  /** Coefficients from 0 to m − 1. Unless f is monic, the last ones may be zero. */
  lift(f: T): Integral;
  add(f: T, g: T): T;
  subtract(f: T, g: T): T;
  multiply(f: T, g: T): T;
  divideWithRemainder(f: T, g: T): readonly [T, T];
}

/** In the kernels, which invert nothing but leading coefficients, and so take a power of a prime as well. */
export class KernelResidues extends Polynomials implements Residues<Poly> {
  constructor(
    readonly modulus: bigint,
    backend: Backend,
  ) {
    super({ characteristic: modulus, modulus: undefined }, backend);
  }

  image(f: Integral): Poly {
    const words: number[] = [];
    for (const c of f) {
      let rest = modulo(c, this.modulus);
      if (this.words === 1) words.push(Number(rest));
      for (let i = 1; i < this.words; i += 2, rest >>= 32n) {
        const limb = Number(BigInt.asUintN(32, rest));
        words.push(limb & 0xffff, limb >>> 16);
      }
    }
    return this.slice(words, 0, words.length);
  }

  lift(f: Poly): Integral {
    const coefficients: bigint[] = [];
    for (let i = 0; i < f.length; i += this.words) coefficients.push(BigInt(fromWords(f, i, i + this.words)));
    return coefficients;
  }
}

/** In bigints, which are reduced only by a division or on the way out. */
export function bigintResidues(modulus: bigint): Residues<Integral> {
  const reduce = (f: Integral): Integral => f.map((c) => modulo(c, modulus));
  const add = (f: Integral, g: Integral): Integral =>
    f.length < g.length ? add(g, f) : f.map((c, i) => (i < g.length ? c + g[i] : c));
  return {
    modulus,
    image: (f) => f,
    lift: reduce,
    add,
    subtract: (f, g) =>
      add(
        f,
        g.map((c) => -c),
      ),
    multiply: convolution,
    divideWithRemainder(f, g) {
      const n = g.length - 1;
      const c = [...f];
      for (let k = f.length - 1 - n; k >= 0; k--) {
        checkDeadline();
        const q = (c[k + n] %= modulus);
        for (let i = 0; i < n; i++) c[k + i] -= q * g[i];
      }
      return [c.splice(n), reduce(c)];
    },
  };
}

/** By backend, and by the bound that they were asked for. */
const fields: Record<string, Map<bigint, KernelResidues>> = {};

/** GF(p)[x] for the least prime p above a bound. */
export function fieldAbove(bound: bigint, backend: Backend): KernelResidues {
  const known = (fields[backend.name] ??= new Map());
  if (!known.has(bound)) {
    let p = bound + 1n;
    while (!isPrime(p)) p++;
    known.set(bound, new KernelResidues(p, backend));
  }
  return known.get(bound)!;
}
