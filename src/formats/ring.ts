/** The one description of a ring, from which its name and its stored form follow. */
import { checkChoice, mustBe } from "../support/arguments.js";
import type { RingJSON } from "./json.js";

/** As a batch request names a field. */
export interface FieldDescription {
  readonly field: string;
  readonly modulus?: string;
  readonly generator?: string;
}

export interface CurveDescription extends FieldDescription {
  readonly variables: readonly string[];
  readonly curve: string;
}

export type RingDescription =
  | { readonly kind: "integers" }
  | ({ readonly kind: "polynomial"; readonly variables: readonly string[] } & FieldDescription)
  | ({ readonly kind: "coordinate" | "maximal" | "infinite" } & CurveDescription)
  | { readonly kind: "number"; readonly numberField: string; readonly variables: readonly string[] };

export function ringToJSON({ kind, ...keys }: RingDescription): RingJSON {
  if (kind === "integers") return { ring: "ZZ" };
  if (kind === "polynomial" && "variables" in keys && keys.variables.length > 1)
    return { ...keys, ring: kind };
  return kind === "maximal" || kind === "infinite" ? { ...keys, ring: kind } : keys;
}

/** The values of the keys are checked as they are used. */
export function ringFromJSON({
  ring,
  numberField,
  field,
  modulus,
  generator,
  variables,
  curve,
}: RingJSON): RingDescription {
  if (ring !== undefined) checkChoice('the stored "ring"', ring, ["ZZ", "maximal", "infinite", "polynomial"]);
  if (ring === "ZZ") return { kind: "integers" };
  if (numberField !== undefined) return { kind: "number", numberField, variables: variables ?? [] };
  if (field === undefined) throw mustBe('the stored "field"', "text", field);
  const keys = { field, modulus, generator, variables: variables ?? ["x", "y"] };
  if (ring === "polynomial") return { kind: ring, ...keys };
  if (curve !== undefined) return { kind: ring ?? "coordinate", ...keys, curve };
  if (ring === undefined && keys.variables.length === 1) return { kind: "polynomial", ...keys };
  throw mustBe('the stored "curve"', "text", curve);
}
