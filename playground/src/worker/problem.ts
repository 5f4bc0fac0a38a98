/** From the form's texts to a ring, so that a refusal can be shown beside its cause. */
import { DedekindError, GF, readField, readRing } from "dedekind";
import type {
  AnyRing,
  BackendName,
  CoordinateRing,
  Field,
  FunctionField,
  FunctionFieldOrder,
  PolynomialRing,
  RingKeys,
  RingOfIntegers,
} from "dedekind";
import type { Input, InputKey, Reason } from "../protocol.js";
import { blaming, hasDenominator, required } from "./faults.js";

/** For a divisor, the ring is the maximal order. */
export type Problem = { readonly reason?: Reason } & (
  | { readonly setting: "coordinate" | "polynomial"; readonly ring: CoordinateRing }
  | { readonly setting: "maximal" | "infinite" | "divisor"; readonly ring: FunctionFieldOrder }
  | { readonly setting: "system"; readonly ring: PolynomialRing }
  | { readonly setting: "number"; readonly ring: RingOfIntegers }
);

const optional = (text: string): string | undefined => (text.trim() === "" ? undefined : text);

/** The box at fault where the field is refused. Its own text may give a modulus and a generator too. */
function fieldBox(input: Input, { message }: DedekindError): InputKey {
  if (message.endsWith("different generator")) return "generator";
  if (message.includes("needs a modulus")) return "modulus";
  if (!optional(input.modulus)) return "field";
  try {
    readField(input.field);
    return "modulus";
  } catch (error) {
    return (error as Error).message === message ? "field" : "modulus";
  }
}

/** It is read before the ring, so that later refusals are about other boxes. */
function fieldOf(input: Input): Field {
  const field = required(input, "field");
  const [modulus, generator] = [optional(input.modulus), optional(input.generator)?.trim()];
  if (generator !== undefined) blaming(input, "generator", () => GF(4, { generator }));
  return blaming(
    input,
    (error) => fieldBox(input, error),
    () => readField(field, { modulus, generator }),
  );
}

function ringBox(input: Input, { code, message }: DedekindError): InputKey {
  if (code === "BAD_REQUEST" && optional(input.variables)) return "variables";
  if (message.includes("names both")) return optional(input.generator) ? "generator" : "field";
  if (input.ring === "number") return "numberField";
  return message.includes("needs a finite field") || !optional(input.curve) ? "field" : "curve";
}

function ringOf(input: Input, ring: RingKeys["ring"], backend?: BackendName): AnyRing {
  const keys =
    input.ring === "number"
      ? { numberField: required(input, "numberField") }
      : {
          ...fieldOf(input).toJSON(),
          ring,
          curve: ring === "polynomial" ? undefined : required(input, "curve"),
        };
  return readRing({ ...keys, variables: optional(input.variables) }, { backend });
}

/** Why the function field may serve where the coordinate ring is refused. */
function reasonFor(error: DedekindError): Reason | undefined {
  if (error.code === "SINGULAR_CURVE") return "singular";
  if (error.code === "BAD_CURVE") return "projective";
  return hasDenominator(error) ? "denominators" : undefined;
}

function onCurve(input: Input, backend?: BackendName): Problem {
  try {
    return { setting: "coordinate", ring: ringOf(input, "coordinate", backend) as CoordinateRing };
  } catch (error) {
    const reason = error instanceof DedekindError && reasonFor(error);
    if (!reason || fieldOf(input).characteristic === 0n) throw error;
    try {
      return { setting: "maximal", reason, ring: ringOf(input, "maximal", backend) as FunctionFieldOrder };
    } catch (second) {
      throw reason === "projective" ? error : second;
    }
  }
}

/** A system is in x and y, and in z too if it cannot be read without. */
function variablesOf(input: Input): string {
  try {
    ringOf({ ...input, variables: "x, y" }, "polynomial").ideal(input.ideal);
  } catch (error) {
    if (error instanceof DedekindError && error.code === "SYNTAX" && fieldOf(input).generator !== "z")
      return "x, y, z";
  }
  return "x, y";
}

function unblamed(input: Input, backend?: BackendName): Problem {
  const { ring: setting } = input;
  if (setting === "number") return { setting, ring: ringOf(input, undefined, backend) as RingOfIntegers };
  if (setting === "maximal" || setting === "infinite" || setting === "divisor") {
    const order = setting === "divisor" ? "maximal" : setting;
    return { setting, ring: ringOf(input, order, backend) as FunctionFieldOrder };
  }
  if (optional(input.curve)) return onCurve(input, backend);
  const variables = optional(input.variables) ?? (setting === "system" ? variablesOf(input) : "");
  const ring = ringOf({ ...input, variables }, "polynomial", backend) as CoordinateRing | PolynomialRing;
  return "equation" in ring ? { setting: "polynomial", ring } : { setting: "system", ring };
}

export const problemOf = (input: Input, backend?: BackendName): Problem =>
  blaming(
    input,
    (error) => ringBox(input, error),
    () => unblamed(input, backend),
  );

export const functionFieldOf = (input: Input): FunctionField =>
  (problemOf({ ...input, ring: "maximal" }).ring as FunctionFieldOrder).functionField;
