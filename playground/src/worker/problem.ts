/** From the form's texts to a ring, one input at a time, so that a refusal can be shown beside its cause. */
import { coordinateRing, DedekindError, GF, QQ, readField } from "dedekind";
import type { BackendName, CoordinateRing, Field } from "dedekind";
import type { Fault, Input, InputKey } from "../protocol.js";
import { clip } from "./formula.js";

const LONGEST_MESSAGE = 2000;

class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export function faultOf(error: unknown): Fault {
  const fault = error instanceof Refusal ? error.fault : { message: String(error) };
  return { ...fault, message: clip(fault.message, LONGEST_MESSAGE) };
}

/** Runs `work`, and lays what the library refuses to the input `key`. */
export function blaming<T>(key: InputKey | ((error: DedekindError) => InputKey), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DedekindError)) throw error;
    const { message, position } = error;
    throw new Refusal({ key: typeof key === "string" ? key : key(error), message, position });
  }
}

/** Whether the field is refused in the same words without the modulus, and not for the want of one. */
function fieldIsAtFault(input: Input, { message }: DedekindError): boolean {
  try {
    readField(input.field);
    return false;
  } catch (error) {
    return (error as Error).message === message && !message.includes("modulus");
  }
}

function fieldOf(input: Input): Field {
  const generator = input.generator.trim() || undefined;
  const modulus = input.modulus.trim() === "" ? undefined : input.modulus;
  if (generator !== undefined) blaming("generator", () => GF(4, { generator }));
  return blaming(
    (error) => (fieldIsAtFault(input, error) ? "field" : "modulus"),
    () => readField(input.field, { modulus, generator }),
  );
}

export function ringOf(input: Input, backend?: BackendName): CoordinateRing {
  const field = fieldOf(input);
  const names = input.variables.split(/[\s,]+/).filter((name) => name !== "");
  // The library checks how many there are.
  const variables = (names.length > 0 ? names : ["x", "y"]) as [string, string];
  // A coordinate axis is smooth over every field, so only the names can be refused here.
  blaming(names.length > 0 ? "variables" : "generator", () =>
    coordinateRing(field, variables[0], { variables, backend }),
  );
  return blaming("curve", () => coordinateRing(field, input.curve, { variables, backend }));
}

export const isRational = (ring: CoordinateRing): boolean => ring.field === QQ;
