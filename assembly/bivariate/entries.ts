/** Operands that are the entries of a vector or a matrix over K[x]. Operand 0 lists sizes, in 32 bits each. */
import { loadInt, quotient } from "machine";
import { Field } from "../field/field";
import { greatest } from "../integers";

export function sizeAt(operands: i32, i: i32): i32 {
  return loadInt(loadInt(operands) + 4 * i);
}

/** The greatest number of coefficients among `count` operands. */
export function longest(field: Field, operands: i32, first: i32, count: i32): i32 {
  let bytes = 0;
  for (let i = first; i < first + count; i++) bytes = greatest(bytes, loadInt(operands + 8 * i + 4));
  return quotient(bytes, field.size);
}
