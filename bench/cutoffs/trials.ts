/** For each cut-off, the work that it governs. */
import * as tuning from "../../assembly/tuning.js";
import type { FieldSpec } from "../../src/support/scalars.js";
import type { Poly, Polynomials } from "../../src/finite/univariate.js";
import { Random } from "../../src/support/random.js";
import { KERNEL_FIELDS, randomMonic } from "../kernels.js";

type Work = (P: Polynomials, size: number) => () => unknown;

export interface Trial {
  readonly cutoff: string;
  readonly field: string;
  readonly spec: FieldSpec;
  readonly work: Work;
  readonly sizes: readonly number[];
}

function monic(P: Polynomials, degree: number, seed: number): Poly {
  return randomMonic(P, degree, new Random(1000 * degree + seed));
}

function onPair(operation: "multiply" | "gcd" | "remainder", stretch = 1): Work {
  return (P, size) => {
    const [f, g] = [monic(P, stretch * size, 0), monic(P, size - 1, 1)];
    return () => P[operation](f, g);
  };
}

const search: Work = (P, size) => {
  for (let seed = 0; ; seed++) {
    const f = monic(P, size, seed);
    if (P.isOne(P.gcd(f, P.derivative(f)))) return () => P.distinctDegree(f);
  }
};

const around = (size: number): number[] => [0.55, 0.7, 0.85, 1.1, 1.4, 1.8].map((k) => Math.ceil(k * size));

const known = (field: keyof typeof KERNEL_FIELDS): Pick<Trial, "field" | "spec"> => ({
  field,
  spec: KERNEL_FIELDS[field].spec,
});

const GF_4096 = {
  field: "GF(2¹²)",
  spec: { characteristic: 2n, modulus: [1n, 1n, 0n, 1n, 0n, 1n, 1n, 1n, 0n, 0n, 0n, 0n, 1n] },
};

/** With a degree at which a search takes some milliseconds. */
const FIELDS = [
  { ...known("GF(2)"), cutoffs: tuning.bitCutoffs(), degree: 1000 },
  { ...known("GF(13)"), cutoffs: tuning.wordCutoffs(4), degree: 500 },
  { ...known("GF(65521)"), cutoffs: tuning.wordCutoffs(16), degree: 500 },
  { ...known("GF(2³¹ − 1)"), cutoffs: tuning.intCutoffs(), degree: 200 },
  { ...known("GF(2⁶¹ − 1)"), cutoffs: tuning.limbCutoffs(61), degree: 120 },
  { ...known("GF(2²⁵⁵ − 19)"), cutoffs: tuning.limbCutoffs(255), degree: 30 },
  { ...known("GF(2⁸)"), cutoffs: tuning.binaryCutoffs(true), degree: 250 },
  { ...GF_4096, cutoffs: tuning.binaryCutoffs(false), degree: 80 },
  { ...known("GF(3⁵)"), cutoffs: tuning.extensionCutoffs(), degree: 50 },
];

const SEARCH_CONSTANTS = ["OVERSHOOT", "SCALER_COST", "TERM_COST", "GCD_BATCH", "SHRINK"];

export const TRIALS: readonly Trial[] = [
  ...FIELDS.flatMap(({ cutoffs, degree, ...field }) => [
    { cutoff: "product", ...field, work: onPair("multiply"), sizes: around(cutoffs.product) },
    { cutoff: "table", ...field, work: search, sizes: around(cutoffs.table) },
    { cutoff: "halfGcd", ...field, work: onPair("gcd"), sizes: around(cutoffs.halfGcd) },
    { cutoff: "matrix", ...field, work: search, sizes: around(degree) },
    ...SEARCH_CONSTANTS.map((cutoff) => ({ cutoff, ...field, work: search, sizes: around(degree) })),
  ]),
  {
    cutoff: "PACKED_PRODUCT",
    ...known("GF(2)"),
    work: onPair("multiply"),
    sizes: around(tuning.PACKED_PRODUCT),
  },
  {
    cutoff: "LONG_DIVISION",
    ...known("GF(65521)"),
    work: onPair("remainder", 2),
    sizes: around(tuning.LONG_DIVISION),
  },
  { cutoff: "DOT_COLUMNS", ...known("GF(2⁶¹ − 1)"), work: search, sizes: around(tuning.DOT_COLUMNS) },
  { cutoff: "BITWISE_DEGREE", ...known("GF(2)"), work: search, sizes: around(tuning.BITWISE_DEGREE) },
  { cutoff: "QUOTIENT_BLOCK", ...known("GF(65521)"), work: onPair("remainder", 100), sizes: around(12) },
  { cutoff: "SCHOOLBOOK_BLOCK", ...known("GF(65521)"), work: onPair("multiply"), sizes: around(32) },
  { cutoff: "SCHOOLBOOK_BLOCK", ...known("GF(2⁸)"), work: onPair("multiply"), sizes: around(80) },
  { cutoff: "CACHE_BYTES", ...known("GF(2⁶¹ − 1)"), work: search, sizes: [300, 500] },
].filter(({ sizes }) => sizes.every((size) => size >= 2));
