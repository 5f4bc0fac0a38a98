/** Products of matrices over K[x]: the row operations of Hermite forms, and changes of basis. */
import { allocate, loadInt, mark, release, storeInt } from "machine";
import { longest, sizeAt } from "../bivariate/entries";
import { Precision } from "../bivariate/precision";
import { Field } from "../field/field";
import { operand } from "../operands";
import { allocatePoly } from "../poly/poly";
import { spend } from "../work";

/** Sizes: height, depth and width. Operands: a modulus, then the entries of S, R and C by rows. Emits C + S·R. */
export function multiplyMatrices(field: Field, operands: i32, _: i32): void {
  const height = sizeAt(operands, 0);
  const depth = sizeAt(operands, 1);
  const width = sizeAt(operands, 2);
  const R = 2 + height * depth;
  const C = R + depth * width;
  const precision = new Precision(operand(field, operands, 1));
  const room = longest(field, operands, 2, R - 2) + longest(field, operands, R, (depth + height) * width);
  const sum = allocatePoly(field, room);
  // The columns in which the present row of S is not zero.
  const columns = allocate(depth, 4);
  for (let i = 0; i < height; i++) {
    const S = 2 + i * depth;
    let count = 0;
    for (let k = 0; k < depth; k++)
      if (longest(field, operands, S + k, 1) > 0) storeInt(columns + 4 * count++, k);
    for (let j = 0; j < width; j++) {
      const start = mark();
      sum.assign(operand(field, operands, C + i * width + j));
      for (let t = 0; t < count; t++) {
        const k = loadInt(columns + 4 * t);
        precision.addProduct(
          sum,
          operand(field, operands, S + k),
          operand(field, operands, R + k * width + j),
        );
      }
      precision.emit(sum);
      release(start);
      spend(16 * count + 16);
    }
  }
}
