/** A matrix of symbols as a script that defines it in another system, with `field` for its field. */
import type { FiniteField } from "../../index.js";

export interface SymbolMatrix {
  readonly name: string;
  readonly field: FiniteField;
  readonly width: number;
  readonly rows: readonly (readonly number[])[];
}

/** Its coefficients by rising power, for an extension field. */
function modulusOf(k: FiniteField): string {
  const lower = k.fromInteger(k.characteristic).pow(k.degree).neg().coefficients();
  return `[${[...lower, 1].join(", ")}]`;
}

const listOf = ({ rows }: SymbolMatrix): string =>
  `[${rows.map((row) => `\n  [${row.join(", ")}]`).join(",")}\n]`;

function sage(matrix: SymbolMatrix): string[] {
  const { name, field: k, width, rows } = matrix;
  const extension = k.degree > 1 ? `, "${k.generator}", modulus=${modulusOf(k)}` : "";
  const entry = k.degree > 1 ? "field.from_integer(n)" : "n";
  return [
    `field = GF(${k.order}${extension})`,
    `symbols = ${listOf(matrix)}`,
    `${name} = matrix(field, ${rows.length}, ${width}, [${entry} for row in symbols for n in row])`,
  ];
}

function magma(matrix: SymbolMatrix): string[] {
  const { name, field: k, width, rows } = matrix;
  const p = k.characteristic;
  const entry = k.degree > 1 ? `Seqelt([GF(${p}) | d : d in Intseq(n, ${p}, ${k.degree})], field)` : "n";
  return [
    k.degree > 1
      ? `field<${k.generator}> := ext<GF(${p}) | Polynomial(GF(${p}), ${modulusOf(k)})>;`
      : `field := GF(${p});`,
    `symbols := ${listOf(matrix)};`,
    `${name} := Matrix(field, ${rows.length}, ${width}, [field | ${entry} : n in row, row in symbols]);`,
  ];
}

function gap(matrix: SymbolMatrix): string[] {
  const { name, field: k } = matrix;
  const p = k.characteristic;
  const entry = k.degree > 1 ? `ValuePol(CoefficientsQadic(n, ${p}), root)` : "n";
  return [
    ...(k.degree > 1
      ? [
          `field := GF(GF(${p}), UnivariatePolynomial(GF(${p}), ${modulusOf(k)} * One(GF(${p}))));;`,
          "root := RootOfDefiningPolynomial(field);;",
        ]
      : [`field := GF(${p});;`]),
    `symbols := ${listOf(matrix)};;`,
    `${name} := List(symbols, row -> List(row, n -> ${entry} * One(field)));;`,
  ];
}

/** Each script begins with a comment. */
export const MATRIX_SCRIPTS = {
  sage: (comment: string, matrix: SymbolMatrix) => [`# ${comment}`, ...sage(matrix)],
  magma: (comment: string, matrix: SymbolMatrix) => [`// ${comment}`, ...magma(matrix)],
  gap: (comment: string, matrix: SymbolMatrix) => [`# ${comment}`, ...gap(matrix)],
};
