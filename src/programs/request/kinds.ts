/** Which keys go together. The command line checks its options by the same rules. */
import { RINGS, type RingKind, type RingRequest } from "./types.js";

export type Keys = RingRequest & {
  readonly ideal?: unknown;
  readonly function?: unknown;
  readonly facts?: unknown;
  readonly stage?: string;
};

/** A key as the user writes it. */
export type Spell = (key: keyof Keys) => string;

export function kindOf({ ring, numberField, function: f, facts }: Keys): RingKind {
  return ring ?? ((numberField ?? f ?? facts) === undefined ? RINGS[0] : "maximal");
}

const NOT_OF_NUMBER_FIELDS = ["field", "curve", "modulus", "generator", "function"] as const;

/** What is wrong with the keys that name the ring, if anything. */
export function ringFault(keys: Keys, spell: Spell): string | undefined {
  const kind = kindOf(keys);
  if (keys.numberField !== undefined) {
    const other = NOT_OF_NUMBER_FIELDS.find((key) => keys[key] !== undefined);
    if (other) return `${spell("numberField")} does not go with ${spell(other)}`;
    return kind === "maximal" ? undefined : "the only ring of a number field is maximal";
  }
  if (keys.primes !== undefined) return `${spell("primes")} needs ${spell("numberField")}`;
  if (keys.field === undefined) return `the request has no ${spell("field")}, and no ${spell("numberField")}`;
  if (keys.function !== undefined && keys.curve === undefined)
    return `${spell("function")} needs ${spell("curve")}`;
  if (kind === "polynomial")
    return keys.curve === undefined ? undefined : `the polynomial ring takes no ${spell("curve")}`;
  if (keys.curve !== undefined) return undefined;
  return `the request has no ${spell("curve")}; only the ${spell("ring")} polynomial needs none`;
}

const NOT_OF_FACTS = ["ideal", "function", "stage", "ring"] as const;

/** What is wrong with the keys of a request, if anything. */
export function requestFault(keys: Keys, spell: Spell): string | undefined {
  const other = keys.facts !== undefined && NOT_OF_FACTS.find((key) => keys[key] !== undefined);
  if (other) return `${spell("facts")} is about a whole field, and does not go with ${spell(other)}`;
  const fault = ringFault(keys, spell);
  if (fault || keys.facts !== undefined) return fault;
  if (keys.function === undefined)
    return keys.ideal === undefined ? `the request has no ${spell("ideal")}` : undefined;
  if (keys.ideal !== undefined) return `give ${spell("ideal")} or ${spell("function")}, not both`;
  if (kindOf(keys) === "maximal" && (keys.stage ?? "factor") === "factor") return undefined;
  return `a divisor lies in both orders: for one ${spell("ring")} or one ${spell("stage")}, give the function as ${spell("ideal")}`;
}
