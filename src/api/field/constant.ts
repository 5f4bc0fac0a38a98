import { checkInteger, isArray, mustBe } from "../../support/arguments.js";
import { fromDigits } from "../../support/digits.js";
import type { Scalars } from "../../support/scalars.js";
import type { Names } from "../../text/names.js";
import { readPolynomial } from "../../text/read.js";

/** @internal From an integer, a text, or in an extension field the coordinates by rising power. */
export function readConstant<C>(value: unknown, scalars: Scalars<C>, names: Names): C {
  if (typeof value === "string") {
    const terms = readPolynomial(value, scalars, names);
    if (terms.some(({ x, y }) => x + y > 0)) throw mustBe("a coefficient", "a constant", value);
    return terms[0]?.coefficient ?? scalars.integer(0);
  }
  if (scalars.generator === undefined || !isArray(value)) {
    return scalars.integer(checkInteger("a coefficient", value));
  }
  return fromDigits(
    scalars,
    Array.from(value, (digit) => checkInteger("a coefficient", digit)),
  );
}
