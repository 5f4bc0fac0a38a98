import { DedekindError } from "../../support/errors.js";

function describe(dimension: number): string {
  if (dimension < 0) return "they have no common zero";
  if (dimension === 0) return "their zeros are a finite set, of dimension 0";
  return `their zeros are ${dimension === 2 ? "a surface, of" : "a variety of"} dimension ${dimension}`;
}

/** Refuses zeros that are no curve. The empty set has dimension −1. */
export function checkIsCurve(dimension: number): void {
  if (dimension !== 1)
    throw new DedekindError("BAD_CURVE", `the equations define no curve: ${describe(dimension)}`);
}
