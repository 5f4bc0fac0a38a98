import { selectBackend } from "../../src/backend/backend.js";
import { readField } from "../../src/api/field/construct.js";
import { FiniteScalars } from "../../src/finite/scalars.js";
import { Polynomials } from "../../src/finite/univariate.js";
import { rationalScalars } from "../../src/rational/scalars.js";
import { checkNames } from "../../src/text/names.js";

/** The arguments that reading and printing take after the text or the terms. */
export function over(text, options) {
  const { spec, generator } = readField(text, options);
  const scalars = spec ? new FiniteScalars(new Polynomials(spec, selectBackend())) : rationalScalars;
  return [scalars, checkNames(undefined, 2, generator)];
}
