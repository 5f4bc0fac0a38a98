/** What the library refuses, laid to the box that caused it, with what to do on this page. */
import { DedekindError } from "dedekind";
import type { Fault, Input, InputKey } from "../protocol.js";
import { clip } from "./formula.js";

const LONGEST_MESSAGE = 2000;

const WANTED: Partial<Record<InputKey, string>> = {
  field: "Type a field here, such as 13, 2^8 or QQ.",
  curve: "Type an equation here, such as y^2 = x^3 + 1.",
  numberField: "Type a polynomial here, such as x^2 + 5.",
  ideal: "Type what to factor here, such as x^2 - 1.",
  function: "Type a function here, such as y/(x + 1).",
};

export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export function faultOf(error: unknown): Fault {
  const fault = error instanceof Refusal ? error.fault : { message: String(error) };
  return { ...fault, message: clip(fault.message, LONGEST_MESSAGE) };
}

/** The text of a box that may not be empty. */
export function required(input: Input, key: InputKey): string {
  if (input[key].trim() !== "") return input[key];
  throw new Refusal({ key, message: WANTED[key] ?? "This box is empty." });
}

export const hasDenominator = ({ message }: DedekindError): boolean =>
  message.startsWith("this is no polynomial");

function adviceOn(error: DedekindError, key: InputKey, input: Input): string | undefined {
  const name = /^unknown name "(.+?)"/.exec(error.message)?.[1];
  if (name && key !== "field" && key !== "modulus")
    return `If ${name} is a variable, list all the variables under “Modulus and names”.`;
  if (hasDenominator(error) && key === "ideal" && input.curve.trim() !== "")
    return "For a fraction over a finite field, choose “an ideal of a curve’s maximal order” under “What to factor”.";
  return undefined;
}

/** Runs `work`, and lays what the library refuses to the input `key`. */
export function blaming<T>(
  input: Input,
  key: InputKey | ((error: DedekindError) => InputKey),
  work: () => T,
): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DedekindError)) throw error;
    const { message, position } = error;
    const blamed = typeof key === "string" ? key : key(error);
    throw new Refusal({ key: blamed, message, position, advice: adviceOn(error, blamed, input) });
  }
}
