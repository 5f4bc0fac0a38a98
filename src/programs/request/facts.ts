/** What `dedekind info` and a batch say about a field, the quick facts first. */
import { DedekindError, ZZ } from "../../index.js";
import type {
  FunctionField,
  FunctionFieldIdeal,
  NumberField,
  NumberFieldIdeal,
  PhaseOptions,
} from "../../index.js";
import { describePrime } from "./factors.js";
import type { FactName } from "./types.js";

export interface Fact {
  readonly key: FactName;
  readonly label: string;
  /** Whether it may take long, so that `dedekind info` gives it only when asked. */
  readonly isSlow?: true;
  /** Integers that may pass 2^53 are text in `json`. */
  find(options: PhaseOptions): { readonly json: unknown; readonly lines: readonly string[] };
}

type Found = ReturnType<Fact["find"]>;
type Prime = FunctionFieldIdeal | NumberFieldIdeal;

const one = (value: number | bigint): Found => ({
  json: typeof value === "bigint" ? String(value) : value,
  lines: [String(value)],
});

function listed(primes: readonly Prime[]): Found {
  const described = primes.map(describePrime);
  const lines = described.map(
    ({ degree, below, ramification }, i) =>
      `${primes[i]}  degree ${degree}, ramification ${ramification}, above ${below}`,
  );
  return { json: described, lines: lines.length > 0 ? lines : ["none"] };
}

const isRamified = (prime: Prime): boolean => prime.ramification > 1;

export const placesAtInfinity = (K: FunctionField): FunctionFieldIdeal[] =>
  K.infiniteOrder()
    .primesAbove(`1/${K.variables[0]}`)
    .map(({ prime }) => prime);

/** `otherwise` gives the answer in place of a refusal with this code. */
function unless(code: string, work: () => Found, otherwise: (error: DedekindError) => Found): Found {
  try {
    return work();
  } catch (error) {
    if (error instanceof DedekindError && error.code === code) return otherwise(error);
    throw error;
  }
}

function ramifiedPlaces(K: FunctionField, options: PhaseOptions): Found {
  const O = K.maximalOrder();
  const find = (): Found => {
    const finite = O.ideal(O.discriminant(options)).factor(options);
    return listed([...finite.map(({ prime }) => prime), ...placesAtInfinity(K)].filter(isRamified));
  };
  const line = `all, since the equation is inseparable in ${K.variables.slice(1).join(", ")}`;
  return unless("UNSUPPORTED", find, () => ({ json: "all", lines: [line] }));
}

function rationalPlaces(K: FunctionField, options: PhaseOptions): Found {
  return unless(
    "LIMIT",
    () => one(K.countPlaces(1, options)),
    ({ message }) => ({ json: null, lines: [`not counted: ${message}`] }),
  );
}

function constantField(K: FunctionField, options: PhaseOptions): Found {
  const c = K.constantFieldDegree(options);
  const { characteristic, degree } = K.field;
  return {
    json: c,
    lines: [
      c === 1 ? String(K.field) : `GF(${characteristic}^${degree * c}), of degree ${c} over ${K.field}`,
    ],
  };
}

function lPolynomial(K: FunctionField, options: PhaseOptions): Found {
  const L = K.lPolynomial(options);
  const terms = L.map((c, i) => {
    if (i === 0 || c === 0n) return i === 0 ? String(c) : "";
    const size = c < 0n ? -c : c;
    return ` ${c < 0n ? "-" : "+"} ${size === 1n ? "" : `${size}*`}T${i > 1 ? `^${i}` : ""}`;
  });
  return { json: L.map(String), lines: [terms.join("")] };
}

function classGroup(K: FunctionField, options: PhaseOptions): Found {
  const group = K.classGroup(options);
  const { order, invariants } = group.toJSON();
  return { json: { order, invariants }, lines: [`${group}, of order ${order}`] };
}

function functionFieldFacts(K: FunctionField): Fact[] {
  return [
    { key: "degree", label: "degree", find: () => one(K.degree) },
    { key: "genus", label: "genus", find: (options) => one(K.genus(options)) },
    { key: "constantFieldDegree", label: "constant field", find: (options) => constantField(K, options) },
    { key: "infinite", label: "at infinity", find: () => listed(placesAtInfinity(K)) },
    { key: "ramified", label: "ramified places", find: (options) => ramifiedPlaces(K, options) },
    { key: "rationalPlaces", label: "rational places", find: (options) => rationalPlaces(K, options) },
    { key: "lPolynomial", label: "L-polynomial", isSlow: true, find: (options) => lPolynomial(K, options) },
    {
      key: "classNumber",
      label: "class number",
      isSlow: true,
      find: (options) => one(K.classNumber(options)),
    },
    { key: "classGroup", label: "class group", isSlow: true, find: (options) => classGroup(K, options) },
  ];
}

function ramifiedPrimes(K: NumberField, options: PhaseOptions): Found {
  const below = ZZ.ideal(K.discriminant(options)).factor(options);
  const primes = below.map(({ prime }) => [...K.maximalOrder().primesAbove(prime)]).flat();
  return listed(primes.map(({ prime }) => prime).filter(isRamified));
}

function numberFieldFacts(K: NumberField): Fact[] {
  const basis = (options: PhaseOptions): Found => {
    const lines = K.maximalOrder().basis(options).map(String);
    return { json: lines, lines };
  };
  return [
    { key: "degree", label: "degree", find: () => one(K.degree) },
    { key: "discriminant", label: "discriminant", find: (options) => one(K.discriminant(options)) },
    { key: "basis", label: "integral basis", find: basis },
    { key: "ramified", label: "ramified primes", find: (options) => ramifiedPrimes(K, options) },
  ];
}

export const factsOf = (K: FunctionField | NumberField): Fact[] =>
  "genus" in K ? functionFieldFacts(K) : numberFieldFacts(K);

/** The named facts as JSON, in the order of the names. */
export function findFacts(
  K: FunctionField | NumberField,
  names: readonly FactName[],
  options: PhaseOptions,
): object {
  const facts = factsOf(K);
  const chosen = names.map((name) => {
    const fact = facts.find(({ key }) => key === name);
    if (fact) return fact;
    const known = facts.map(({ key }) => key).join(", ");
    throw new DedekindError("BAD_REQUEST", `this field has no fact "${name}"; its facts are ${known}`);
  });
  return Object.fromEntries(chosen.map(({ key, find }) => [key, find(options).json]));
}
