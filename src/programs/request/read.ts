/** From the JSON text of a request to its checked keys. The library checks the values that it is given. */
import { DedekindError } from "../../index.js";
import { requestFault } from "./kinds.js";
import { countColons, members } from "./members.js";
import {
  FACTS,
  type FactName,
  RINGS,
  STAGES,
  type RequestStage,
  type RingRequest,
  type Texts,
} from "./types.js";

type JsonObject = Record<string, unknown>;

/** A request whose keys go together: it has `facts`, or `function`, or else `ideal`. */
export type Request = RingRequest & { readonly stage?: RequestStage } & (
    | { readonly ideal: Texts; readonly function?: undefined; readonly facts?: undefined }
    | { readonly function: string; readonly facts?: undefined }
    | { readonly facts: readonly FactName[] }
  );

const KEYS = [
  "id",
  "field",
  "curve",
  "ideal",
  "ring",
  "function",
  "numberField",
  "primes",
  "modulus",
  "generator",
  "variables",
  "stage",
  "facts",
];
/** Case files keep each request's answer under `expect`. */
const ACCEPTED = new Set([...KEYS, "expect"]);

const badRequest = (message: string): DedekindError => new DedekindError("BAD_REQUEST", message);
const canonical = (key: string): string =>
  ACCEPTED.has(key)
    ? key
    : key
        .trim()
        .toLowerCase()
        .replace(/^number[-_]?field$/, "numberField");
const quote = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : `of type ${typeof value}`;

export function parseObject(json: string, line: number): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw badRequest(`line ${line} is not JSON: ${(error as Error).message}`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw badRequest(`line ${line} is not a request: expected an object with keys such as field, curve, ideal`);
}

/** The request's id as JSON text, digit for digit. */
export function idSource(object: JsonObject, json: string): string | undefined {
  if (typeof object.id === "string") return JSON.stringify(object.id);
  if (!Object.keys(object).some((key) => canonical(key) === "id")) return undefined;
  for (const [key, source] of members(json)) if (canonical(key) === "id") return source;
  return undefined;
}

function checkDistinct(keys: string[]): void {
  const seen = new Set<string>();
  for (const key of keys.map(canonical)) {
    if (seen.has(key)) throw badRequest(`the key ${quote(key)} is given twice`);
    seen.add(key);
  }
}

/** Keys may come in any letter case, and `null` stands for a key left out. */
export function readRequest(object: JsonObject, json: string): Request {
  const keys = Object.keys(object);
  const request: JsonObject = {};
  let mayRepeat = countColons(json) > keys.length;
  for (const key of keys) {
    const name = canonical(key);
    if (!ACCEPTED.has(name)) throw badRequest(`unknown key ${quote(key)}; the keys are ${KEYS.join(", ")}`);
    mayRepeat ||= name !== key;
    request[name] = object[key] ?? undefined;
  }
  if (mayRepeat) checkDistinct(Array.from(members(json), ([key]) => key));
  if (request.stage !== undefined) request.stage = readChoice("stage", request.stage, STAGES);
  if (request.ring !== undefined) request.ring = readChoice("ring", request.ring, RINGS);
  if (request.facts !== undefined)
    request.facts = [request.facts].flat().map((name) => readChoice("fact", name, FACTS));
  const fault = requestFault(request, quote);
  if (fault) throw badRequest(fault);
  return request as unknown as Request;
}

function readChoice(key: string, value: unknown, names: readonly string[]): string {
  const given = typeof value === "string" ? value.trim().toLowerCase() : "";
  const name = names.find((one) => one.toLowerCase() === given);
  if (name) return name;
  throw badRequest(`unknown ${key} ${quote(value)}; the ${key}s are ${names.join(", ")}`);
}
