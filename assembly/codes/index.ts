/** Algebraic-geometry codes. Words and matrices come and go whole, with their trailing zeros. */
import { emit } from "machine";
import { sizeAt } from "../bivariate/entries";
import { Field } from "../field/field";
import { natural, operand } from "../operands";
import { checksOf } from "./checks";
import { ClassLeaders, Decoder } from "./decoder";
import { Fibres } from "./fibres";
import { packedMatrix } from "./matrices";

export { multiplesAtPoints, quotientsAtPoints } from "./evaluation";
export { codeChecks, codeMessages, codeProduct } from "./matrices";

/** Sizes: the depths of the Φ_c. Operands: the values of u, and a row for each Φ_c. Emits each H_c, tagged with its depth. */
export function decoderChecks(field: Field, operands: i32, _: i32): void {
  const us = operand(field, operands, 1);
  const functions = packedMatrix(field, operands, 2, us.length);
  const checks = checksOf(functions, natural(operands, 0).data, us.data).transposed();
  for (let c = 0; c < checks.height; c++) emit(checks.row(c), checks.stride, sizeAt(operands, c));
}

/**
 * Sizes: the length, and the depth at which L(G) starts. Operands: the distinct values of u, and the index of that of
 * each place. Then the levels and the rows of values of the first A_ρ of each class, of the Φ_c, and of the H_c.
 */
export function votingDecoder(field: Field, operands: i32): Decoder {
  return new Decoder(
    new Fibres(operand(field, operands, 1), natural(operands, 2).data),
    classesAt(field, operands, 3),
    classesAt(field, operands, 5),
    classesAt(field, operands, 7),
    sizeAt(operands, 1),
  );
}

function classesAt(field: Field, operands: i32, i: i32): ClassLeaders {
  const values = packedMatrix(field, operands, i + 1, sizeAt(operands, 0));
  return new ClassLeaders(values.transposed(), natural(operands, i).data);
}

/** Operands: a word, and the coefficient at the first depth or nothing. Emits what `Decoder.decode` gives. */
export function votedCodeword(decoder: Decoder, operands: i32, radius: i32): void {
  const field = decoder.field;
  const given = operand(field, operands, 1);
  const result = decoder.decode(operand(field, operands, 0).data, radius, given.length > 0 ? given.data : 0);
  emit(result, (decoder.length + 1) * field.size, 0);
}
