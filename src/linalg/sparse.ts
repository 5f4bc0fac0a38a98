/**
 * The group that a large sparse matrix over Z presents. Structured elimination leaves a small dense core, some of
 * whose maximal minors give a multiple of the order, and so a modulus for its Smith form.
 */
import { minorsModulo, peelRows } from "../../assembly/linalg/integers.js";
import type { Backend, Words } from "../backend/backend.js";
import { as32Bits, toFloats } from "../backend/words.js";
import { Polynomials } from "../finite/univariate.js";
import { gcd, inverse } from "../integers/euclid.js";
import { isPrime } from "../integers/primality.js";
import { Random } from "../support/random.js";
import { checkDeadline } from "../support/watch.js";
import { cokernel, combination, type IntegerRow } from "./smith.js";

const TWINS = { minorsModulo, peelRows };

/** The gcd of so many combinations of minors is seldom much above that of all minors. */
const MINORS = 4;

/** Rows with fewer than 2^16 columns, whose entries have sizes that sum to less than 2^15. */
export class SparseMatrix {
  /** For each entry its column, and its value modulo 2^16. */
  readonly entries: number[] = [];
  private readonly ends: number[] = [];

  constructor(readonly width: number) {}

  get height(): number {
    return this.ends.length;
  }

  /** A row is a column, its nonzero value, and so on. No column is repeated. */
  push(row: readonly number[]): void {
    for (const word of row) this.entries.push(word & 65535);
    this.ends.push(this.entries.length);
  }

  row(i: number): { column: number; value: number }[] {
    const row = [];
    for (let at = this.ends[i - 1] ?? 0; at < this.ends[i]; at += 2)
      row.push({ column: this.entries[at], value: (this.entries[at + 1] << 16) >> 16 });
    return row;
  }

  get lengths(): number[] {
    return this.ends.map((end, i) => (end - (i > 0 ? this.ends[i - 1] : 0)) / 2);
  }
}

export interface EliminationGoal {
  /** The core grows until so many columns are expressed by it. */
  readonly columns: number;
  /** A larger core is not worked on. */
  readonly largestCore: number;
  /** The rows of the dense matrix beyond its width. */
  readonly spareRows: number;
}

/** A finite group, presented by some of the rows, on the columns that the elimination reached. */
export interface SparseCokernel {
  readonly invariants: IntegerRow;
  readonly generators: readonly (readonly { column: number; coefficient: bigint }[])[];
  /** The coordinates of each column that was reached. */
  images(): readonly (IntegerRow | undefined)[];
}

export class SparseElimination {
  readonly core: readonly number[];
  /** Pairs of a column and the row that gives it in terms of the core and of earlier ones. */
  private readonly definitions: readonly number[];
  /** Rows on the core alone: a square matrix that is not singular, and then the spare ones. Or none. */
  private readonly dense: readonly Float64Array[];
  private readonly field: Polynomials;

  constructor(
    backend: Backend,
    private readonly matrix: SparseMatrix,
    { columns, largestCore, spareRows }: EliminationGoal,
  ) {
    this.field = new Polynomials({ characteristic: BigInt(primeAt(0)), modulus: undefined }, backend);
    const sizes = [matrix.width, columns, largestCore, spareRows];
    const operands = [matrix.entries, as32Bits(matrix.lengths), as32Bits(sizes)];
    const [core, definitions, ...dense] = this.field.run(
      backend.kernels(TWINS).peelRows,
      operands,
      0,
      new Random(0),
    );
    this.core = from32Bits(core);
    this.definitions = from32Bits(definitions);
    this.dense = dense.map(toFloats);
  }

  /** The columns that the core expresses. */
  get reached(): number[] {
    return this.core.concat(this.definitions.filter((_, i) => i % 2 === 0));
  }

  /** Undefined if the core is too large, or its rows do not have full rank. */
  cokernel(): SparseCokernel | undefined {
    const { core, dense } = this;
    if (dense.length === 0) return undefined;
    const modulus = multipleOfOrder(this.field, dense.slice(0, core.length + MINORS), core.length);
    const rows = dense.map((row) => Array.from(row, BigInt));
    const { invariants, images, generators } = cokernel(rows, core.length, modulus);
    let all: IntegerRow[] | undefined;
    return {
      invariants,
      generators: generators.map((vector) =>
        vector.flatMap((coefficient, i) => (coefficient === 0n ? [] : [{ column: core[i], coefficient }])),
      ),
      images: () => (all ??= this.extend(invariants, images)),
    };
  }

  /** From the core to all columns that it expresses. */
  private extend(invariants: IntegerRow, ofCore: readonly IntegerRow[]): IntegerRow[] {
    const images = new Array<IntegerRow>(this.matrix.width);
    this.core.forEach((column, i) => (images[column] = ofCore[i]));
    for (let i = 0; i < this.definitions.length; i += 2) {
      checkDeadline();
      const defined = this.definitions[i];
      const row = this.matrix.row(this.definitions[i + 1]);
      const sign = -row.find(({ column }) => column === defined)!.value;
      images[defined] = combination(
        invariants,
        row.map(({ column, value }) => (column === defined ? 0n : BigInt(sign * value))),
        row.map(({ column }) => images[column]),
      );
    }
    return images;
  }
}

function from32Bits(words: Words): number[] {
  return Array.from({ length: words.length / 2 }, (_, i) => words[2 * i] + 65536 * words[2 * i + 1]);
}

/** The primes below 2^31, falling, as far as they have been needed. */
const primes: number[] = [];

function primeAt(i: number): number {
  for (let p = (primes.at(-1) ?? 2 ** 31 + 1) - 2; primes.length <= i; p -= 2)
    if (isPrime(BigInt(p))) primes.push(p);
  return primes[i];
}

/**
 * For rows of length n whose first n are independent: a multiple of the index of their lattice. The minors come by
 * the Chinese remainder theorem from enough primes for Hadamard's bound.
 */
function multipleOfOrder(P: Polynomials, rows: readonly Float64Array[], n: number): bigint {
  const sizes = rows.map((row) => Math.log2(row.reduce((sum, entry) => sum + entry * entry, 1)) / 2);
  const own = sizes.slice(0, n);
  const bits =
    own.reduce((sum, size) => sum + size) + Math.max(...sizes) - Math.min(...own) + Math.log2(n) + 2;
  const transposed = new Float64Array(n * rows.length);
  rows.forEach((row, i) => row.forEach((entry, j) => (transposed[j * rows.length + i] = entry)));
  const entries = new Uint16Array(transposed.buffer);

  const minors = new Array<bigint>(rows.length - n + 1).fill(0n);
  let product = 1n;
  for (let used = 0, missing = bits; missing > 0;) {
    const batch = Array.from({ length: Math.ceil(missing / 30.9) }, () => primeAt(used++));
    const { results, tags } = P.runTagged(
      P.backend.kernels(TWINS).minorsModulo,
      [entries, as32Bits(batch)],
      n,
    );
    results.forEach((residues, i) => {
      const p = BigInt(tags[i]);
      const reciprocal = inverse(product % p, p);
      from32Bits(residues).forEach((residue, k) => {
        minors[k] += product * (((BigInt(residue) - (minors[k] % p) + p) * reciprocal) % p);
      });
      product *= p;
      missing -= Math.log2(tags[i]);
    });
  }
  return minors.reduce((common, minor) => gcd(common, 2n * minor > product ? minor - product : minor), 0n);
}
