/** What the page and its worker say to each other. The page holds no mathematics of its own. */
import type { BackendName, Format } from "dedekind";

export const INPUT_KEYS = [
  "ring",
  "field",
  "modulus",
  "generator",
  "variables",
  "curve",
  "numberField",
  "ideal",
  "function",
] as const;
export type InputKey = (typeof INPUT_KEYS)[number];

/** The form's texts as typed. An empty one stands for the default. */
export type Input = Readonly<Record<InputKey, string>>;

/** Where the work is done. A divisor lies in both orders of a function field. */
export type Setting = "coordinate" | "polynomial" | "system" | "maximal" | "infinite" | "divisor" | "number";

/** Why the maximal order stands in for the coordinate ring. */
export type Reason = "singular" | "denominators" | "projective";

export interface Formula {
  /** LaTeX short enough to typeset, whatever the size of the mathematics. Lines break between phrases first. */
  readonly phrases: readonly string[];
  /** The text in full, where the phrases leave something out. */
  readonly whole?: string;
}

/** An ideal as it occurs in the factorization, with the ideals that the next stage splits it into. */
export interface Part {
  /** Its symbol, in LaTeX. */
  readonly name: string;
  readonly generators: Formula;
  readonly degree: number;
  readonly exponent: number;
  /** The first of its parts. */
  readonly parts: readonly Part[];
  readonly partCount: number;
}

/** A prime of the factorization, or a place of the divisor. For a system, its multiplicity stands as the exponent. */
export interface Factor extends Part {
  /** The primary component of a system, where that is not the prime itself. */
  readonly primary?: { readonly name: string; readonly generators: Formula };
  /** In a maximal order. */
  readonly over:
    { readonly below: string; readonly isInfinite: boolean; readonly ramification: number } | undefined;
}

/** The affine points of the curve over a small field. Coordinates are indices into the list of its elements. */
export interface Plot {
  readonly elements: readonly string[];
  readonly characteristic: number;
  readonly variables: readonly string[];
  /** `exponent` is that of the point's prime in the ideal, so mostly 0. */
  readonly points: readonly { readonly x: number; readonly y: number; readonly exponent: number }[];
}

/** How many factors have this degree and this exponent. */
export interface Tally {
  readonly degree: number;
  readonly exponent: number;
  readonly count: number;
}

export interface Result {
  readonly setting: Setting;
  readonly reason: Reason | undefined;
  /** The variables that lie outside the maximal order, since they have poles at its primes. */
  readonly outsiders: readonly string[];
  readonly warnings: readonly string[];
  readonly backend: BackendName;
  readonly milliseconds: number;
  /** The ring, or for an order its field. */
  readonly ring: Formula;
  /** The ideal with its stages, or the function with the degree of its divisor of zeros. */
  readonly given: Part;
  /** The first of the factors. */
  readonly factors: readonly Factor[];
  readonly factorCount: number;
  readonly tallies: readonly Tally[];
  readonly plot: Plot | undefined;
  readonly formats: readonly Output[];
}

/** The result in one format, or why that format cannot express it. */
export type Output = { readonly format: Format } & ({ readonly text: string } | { readonly refusal: string });

export interface Race {
  /** The time of one factorization in each round. */
  readonly milliseconds: Readonly<Record<BackendName, readonly number[]>>;
  readonly identical: boolean;
}

export interface Series {
  readonly place: Formula;
  /** The name of the uniformizer, in LaTeX. */
  readonly parameter: string;
  readonly uniformizer: Formula;
  /** Where it is larger than the field of constants. */
  readonly residueField: Formula | undefined;
  readonly series: Formula;
}

export interface Fault {
  /** The input at fault, if one is. */
  readonly key?: InputKey;
  readonly message: string;
  readonly position?: number;
  /** What to do about it on this page. */
  readonly advice?: string;
}

export interface Answers {
  readonly factor: Result;
  readonly race: Race;
  readonly genus: { readonly genus: number; readonly constantFieldDegree: number };
  /** The places of degree 1, those at infinity too. */
  readonly places: bigint;
  /** The invariants of the group of classes of degree 0. */
  readonly classGroup: readonly bigint[];
  readonly series: Series | { readonly refusal: string };
}

export type Job = keyof Answers;

export interface Request<J extends Job = Job> {
  readonly job: J;
  readonly input: Input;
  /** For a series: where it is taken, and how many terms it has. */
  readonly place?: string;
  readonly terms?: number;
}

/** Says what is being done, and the share of it that is done where that is known. */
export type Report = (activity: string, done?: number) => void;

export type Outcome<J extends Job> = { readonly answer: Answers[J] } | { readonly fault: Fault };

export type Reply = Outcome<Job> | { readonly activity: string; readonly done: number | undefined };
