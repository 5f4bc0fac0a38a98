/** Building a ring costs a test of smoothness or of irreducibility, and a batch names the same few again and again. */
import { DedekindError, readRing, withWarnings } from "../../index.js";
import type {
  AnyRing,
  FunctionField,
  IntegerRing,
  NumberField,
  PolynomialIdeal,
  Warning,
} from "../../index.js";
import { type Keys, kindOf } from "./kinds.js";
import type { BatchOptions, RingRequest } from "./types.js";

/** No request names ZZ. */
export type RequestRing = Exclude<AnyRing, IntegerRing>;
export type RequestIdeal = ReturnType<RequestRing["ideal"]>;
/** An ideal that factors into primes. */
export type FactoringIdeal = Exclude<RequestIdeal, PolynomialIdeal>;

type Backend = BatchOptions["backend"];
type Hear = (warning: Warning) => void;

const CAPACITY = 64;

interface Cached {
  readonly keys: RingRequest;
  readonly backend: Backend;
  readonly ring: RequestRing;
  readonly warnings: readonly Warning[];
}

/** The most recently used comes first. */
const cache: Cached[] = [];

const same = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((v, i) => v === b[i]));

const sameRing = (a: RingRequest, b: RingRequest): boolean =>
  same(a.curve, b.curve) &&
  a.field === b.field &&
  a.ring === b.ring &&
  same(a.numberField, b.numberField) &&
  a.modulus === b.modulus &&
  a.generator === b.generator &&
  same(a.variables, b.variables) &&
  same(a.primes, b.primes);

/** For keys that go together. `hear` gets the warnings about the ring each time, however long ago it was built. */
export function ringOf(request: Keys, backend: Backend, hear: Hear): RequestRing {
  // The rest of the request may be long, and is not kept.
  const { field, modulus, generator, variables, curve, numberField, primes } = request;
  const keys = { field, modulus, generator, variables, curve, numberField, primes, ring: kindOf(request) };
  const at = cache.findIndex((one) => sameRing(one.keys, keys) && one.backend === backend);
  if (at > 0) cache.unshift(...cache.splice(at, 1));
  if (at < 0) {
    const warnings: Warning[] = [];
    const ring = withWarnings(
      (warning) => warnings.push(warning),
      () => readRing(keys, { backend }) as RequestRing,
    );
    cache.unshift({ keys, backend, ring, warnings });
    if (cache.length > CAPACITY) cache.pop();
  }
  for (const warning of cache[0].warnings) hear(warning);
  return cache[0].ring;
}

export function fieldOf(keys: Keys, backend: Backend, hear: Hear): FunctionField | NumberField {
  const ring = ringOf({ ...keys, ring: "maximal" }, backend, hear);
  if ("functionField" in ring) return ring.functionField;
  if ("numberField" in ring) return ring.numberField;
  throw new DedekindError("BAD_REQUEST", "expected a field and a curve, or a number field");
}

export function functionFieldOf(keys: Keys, backend: Backend, hear: Hear): FunctionField {
  const K = fieldOf(keys, backend, hear);
  if ("genus" in K) return K;
  throw new DedekindError("BAD_REQUEST", "expected a field and a curve");
}
