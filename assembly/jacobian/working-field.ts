import { loadWord, quotient, storeWord } from "machine";
import { Extension } from "../field/extension";
import { Field } from "../field/field";
import { TableField } from "../field/table";
import { operand } from "../operands";
import { Poly, allocatePoly } from "../poly/poly";

/** The field that a group law computes in: the given one, or its tables if it is a small extension. */
export class WorkingField {
  field: Field;

  constructor(readonly given: Field) {
    this.field = given;
    if (given instanceof Extension) {
      const modulus = (given as Extension).modulus.poly;
      const p = modulus.field.wordPrime;
      let order = 1;
      for (let i = 0; i < modulus.degree && order < 256; i++) order *= p;
      if (p > 2 && order < 256) this.field = new TableField(modulus);
    }
  }

  /** Operand i, over the working field. */
  read(operands: i32, i: i32): Poly {
    const f = operand(this.given, operands, i);
    if (this.field == this.given) return f;
    const p = loadWord(this.given.characteristic.data);
    const packed = allocatePoly(this.field, f.length);
    for (; packed.length < f.length; packed.length++) {
      let digits = 0;
      for (let j = this.given.size - 2; j >= 0; j -= 2)
        digits = digits * p + loadWord(f.at(packed.length) + j);
      storeWord(packed.at(packed.length), digits);
    }
    return packed;
  }

  /** The same polynomial over the given field. */
  restore(packed: Poly): Poly {
    if (this.field == this.given) return packed;
    const p = loadWord(this.given.characteristic.data);
    const f = allocatePoly(this.given, packed.length);
    for (; f.length < packed.length; f.length++) {
      let digits = loadWord(packed.at(f.length));
      for (let j = 0; j < this.given.size; j += 2, digits = quotient(digits, p))
        storeWord(f.at(f.length) + j, digits % p);
    }
    return f;
  }
}
