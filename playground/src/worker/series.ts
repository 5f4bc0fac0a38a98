/** The first terms of the function's Laurent series at a place. */
import { DedekindError } from "dedekind";
import type { FunctionFieldElement, Place } from "dedekind";
import type { Answers, Report, Request } from "../protocol.js";
import { elementFormula, generatedBy, ringFormula, seriesFormula } from "./formula.js";
import { functionFieldOf } from "./problem.js";

/** A place of the function's divisor by its name in the table, or any place as the library reads one. */
function placeOf(f: FunctionFieldElement, text: string): Place {
  const number = /^\s*P_?(\d+)\s*$/i.exec(text.normalize("NFKC"))?.[1];
  const D = number ? f.divisor() : f.ring.functionField.divisor(text);
  const term = number ? Number(number) > 0 && D.at(Number(number) - 1) : D.length === 1 && D.at(0);
  if (term) return term.place;
  const fault = number
    ? `the table has no place P${number}`
    : `this names ${D.length} places, and a series needs one`;
  throw new DedekindError("BAD_REQUEST", fault);
}

export function series({ input, place = "", terms = 1 }: Request, report: Report): Answers["series"] {
  const K = functionFieldOf(input);
  const f = K.element(input.function);
  try {
    report("Finding the place");
    const P = placeOf(f, place);
    report("Expanding");
    const { valuation, coefficients } = f.expand(P, terms);
    const residues = P.residueField();
    const parameter = [...K.variables, residues.generator].includes("t") ? "\\varpi" : "t";
    return {
      place: generatedBy(P.generators),
      parameter,
      uniformizer: elementFormula(P.uniformizer()),
      residueField: P.degree > 1 ? ringFormula(residues, residues) : undefined,
      series: seriesFormula(valuation, coefficients, parameter),
    };
  } catch (error) {
    if (error instanceof DedekindError) return { refusal: error.message };
    throw error;
  }
}
