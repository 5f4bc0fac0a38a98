/** How the elements of each kind of finite field are laid out in words, and built in the kernels. */
import type { Resident, Words } from "../backend/backend.js";
import type { FieldSpec } from "../support/scalars.js";
import { toWords } from "../backend/words.js";

export interface Layout extends Resident {
  readonly characteristic: bigint;
  /** The degree over the prime field. */
  readonly degree: number;
  /** The words of one element. */
  readonly words: number;
  /** For a small extension of odd order: the same field with each element in one word, as digits in base p. */
  readonly tabled?: Resident;
}

/**
 * GF(2^k) up to this degree keeps its coordinates as bits, 16 to a word. Past it, its Frobenius map is
 * cheaper by composition, for which the coordinates stand apart.
 */
export const BINARY_DEGREE = 320;

/** One word below 2^16; two below 2^32; above, a multiple of four. */
export function residueWords(p: bigint): number {
  return p < 65536n ? 1 : p < 0x100000000n ? 2 : 4 * Math.ceil(p.toString(16).length / 16);
}

function primeLayout(p: bigint): Layout {
  const words = residueWords(p);
  return {
    handle: undefined,
    base: undefined,
    operands: [toWords(p, words)],
    build: (kernel, operands) => kernel.primeField(operands),
    characteristic: p,
    degree: 1,
    words,
  };
}

/** base[t]/(modulus): an element is its coordinates, one after another. */
export function extensionLayout(base: Layout, modulus: Words): Layout {
  const k = modulus.length / base.words - 1;
  return {
    handle: undefined,
    base,
    operands: [modulus],
    build: (kernel, operands, field) => kernel.extensionField(field, operands),
    characteristic: base.characteristic,
    degree: k * base.degree,
    words: k * base.words,
  };
}

export function layoutOf({ characteristic, modulus }: FieldSpec): Layout {
  const prime = primeLayout(characteristic);
  if (!modulus) return prime;
  const degree = modulus.length - 1;
  if (characteristic > 2n || degree > BINARY_DEGREE) {
    const layout = extensionLayout(
      prime,
      modulus.flatMap((c) => toWords(c, prime.words)),
    );
    if (Number(characteristic) ** degree > 256) return layout;
    return {
      ...layout,
      tabled: { ...layout, build: (kernel, operands, base) => kernel.tableField(base, operands) },
    };
  }
  if (degree > 16) {
    return {
      ...extensionLayout(prime, modulus.map(Number)),
      build: (kernel, operands, two) => kernel.wideBinaryField(two, operands),
      words: Math.ceil(degree / 16),
    };
  }
  const bits = modulus.reduce((sum, c, i) => sum | (Number(c) << i), 0);
  return {
    ...prime,
    base: prime,
    operands: [],
    build: (kernel, _, two) => kernel.binaryField(two, bits),
    degree,
  };
}
