import type {
  BackendName,
  ErrorCode,
  FactorOptions,
  PrimaryDecompositionJSON,
  Warning,
} from "../../index.js";

/** Characters in the text of one request. */
export const MAX_REQUEST = 2 ** 25;

export const STAGES = ["factor", "radical", "distinct-degree"] as const;
export type RequestStage = (typeof STAGES)[number];

export const RINGS = ["coordinate", "maximal", "infinite", "polynomial"] as const;
export type RingKind = (typeof RINGS)[number];

/** Several polynomials or equations: an array, or a list in one text. */
export type Texts = readonly string[] | string;

/** The keys that name a ring. kinds.ts says which go together. */
export interface RingRequest {
  readonly field?: string | number | bigint;
  readonly modulus?: string;
  readonly generator?: string;
  readonly variables?: Texts;
  readonly curve?: Texts;
  readonly ring?: RingKind;
  readonly numberField?: Texts;
  /** Primes that the user knows, for a number field. Past 2^53 they must be text. */
  readonly primes?: readonly (string | number)[];
}

interface OverField extends Pick<RingRequest, "modulus" | "generator" | "variables"> {
  readonly id?: unknown;
  readonly field: string | number | bigint;
}

interface OfIdeal {
  readonly ideal: Texts;
  readonly stage?: RequestStage;
}

/** An ideal on a curve: of its coordinate ring, or of an order of its function field. */
export interface FactorRequest<Curve extends Texts = string> extends OverField, OfIdeal {
  readonly curve: Curve;
  readonly ring?: Exclude<RingKind, "polynomial">;
}

export interface PolynomialRequest extends OverField, OfIdeal {
  readonly ring: "polynomial";
}

/** An ideal in several variables, for its primary decomposition. */
export interface PrimaryRequest extends OverField, Pick<OfIdeal, "ideal"> {
  readonly ring: "polynomial";
  readonly variables: readonly [string, string, ...string[]];
}

/** The divisor of a function. */
export interface DivisorRequest<Curve extends Texts = string> extends OverField {
  readonly curve: Curve;
  readonly function: string;
}

/** An ideal of a ring of integers. */
export interface NumberFieldRequest<Equations extends Texts = string>
  extends OfIdeal, Pick<OverField, "id" | "variables"> {
  readonly numberField: Equations;
  readonly primes?: RingRequest["primes"];
}

/** A request whose answer has factors. With the argument `Texts` its equations may be an array. */
export type BatchRequest<Equations extends Texts = string> =
  FactorRequest<Equations> | PolynomialRequest | DivisorRequest<Equations> | NumberFieldRequest<Equations>;

export interface DescribedPrime {
  readonly generators: string[];
  readonly degree: number;
  /** For a prime of a maximal order, and in a divisor: the prime under it, and its exponent in that. */
  readonly below?: string;
  readonly ramification?: number;
}

/** Integers that may pass 2^53 are text. */
export interface Facts {
  readonly degree?: number;
  readonly genus?: number;
  readonly constantFieldDegree?: number;
  readonly infinite?: DescribedPrime[];
  readonly ramified?: DescribedPrime[] | "all";
  readonly rationalPlaces?: string | null;
  readonly lPolynomial?: string[];
  readonly classNumber?: string;
  readonly classGroup?: { readonly order: string; readonly invariants: string[] };
  readonly discriminant?: string;
  readonly basis?: string[];
}

export const FACTS = [
  "degree",
  "genus",
  "constantFieldDegree",
  "infinite",
  "ramified",
  "rationalPlaces",
  "lPolynomial",
  "classNumber",
  "classGroup",
  "discriminant",
  "basis",
] as const satisfies readonly (keyof Facts)[];
export type FactName = (typeof FACTS)[number];

/** Facts about a function field or a number field. */
export type FactsRequest = { readonly facts: readonly FactName[] } & (
  (OverField & { readonly curve: Texts }) | Omit<NumberFieldRequest<Texts>, keyof OfIdeal>
);

export interface AnswerFactor extends DescribedPrime {
  readonly exponent: number;
}

export interface Refusal {
  readonly code: ErrorCode;
  readonly message: string;
}

export interface RequestWarning extends Warning {
  /** Where the request begins in its file, or its place among the requests, counted from 1. */
  readonly line: number;
}

export type FactorAnswer =
  | { id?: unknown; factors: AnswerFactor[]; error?: undefined }
  | { id?: unknown; error: Refusal; factors?: undefined };

export type PrimaryAnswer =
  | { id?: unknown; factors: PrimaryDecompositionJSON["factors"]; error?: undefined }
  | { id?: unknown; error: Refusal; factors?: undefined };

export type FactsAnswer =
  { id?: unknown; facts: Facts; error?: undefined } | { id?: unknown; error: Refusal; facts?: undefined };

/** What holds for every request of a batch. */
export interface BatchOptions extends Pick<FactorOptions, "method" | "seed"> {
  readonly backend?: BackendName;
  /** For each request, from reading its text to its last factor. */
  readonly timeoutMs?: number;
}

/** The JSON text of a request, or one that is refused unread: then `text` is as much of it as is known. */
export type Entry = string | (Refusal & { readonly text: string });

/** Requests in order, and the line on which each begins. Two flat arrays are quick to send to a worker. */
export interface Block {
  readonly entries: Entry[];
  readonly lines: number[];
}

export const sizeOf = (entry: Entry): number => (typeof entry === "string" ? entry : entry.message).length;
