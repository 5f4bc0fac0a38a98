/** Divisors from text. The interfaces name the public calls that this needs, since the field's classes import it. */
import { badRequest, DedekindError } from "../../support/errors.js";
import { type WrittenTerm, readDivisorTerms } from "../../text/divisors.js";

interface Prime {
  isZero(): boolean;
  isUnit(): boolean;
  isPrime(): boolean;
}

interface Terms<P> extends Iterable<{ readonly place: P; readonly multiplicity: number }> {
  readonly length: number;
  zeros(): Terms<P>;
  poles(): Terms<P>;
}

interface Fraction<P, F> {
  isZero(): boolean;
  equals(f: F): boolean;
  sub(f: F): F;
  div(f: F): F;
  valuation(place: P): number;
  divisor(): Terms<P>;
}

interface Field<P, F> {
  readonly variables: readonly string[];
  element(text: string): F;
  maximalOrder(): { ideal(generators: F[]): P };
  infiniteOrder(): { ideal(generators: F[]): P };
  canonicalDivisor(): Terms<P>;
}

const placesIn = <P>(D: Terms<P>): P[] => Array.from(D, ({ place }) => place);

/** The places at which the variables, and 1 after them, are in the proportion of these constants. */
function placesAt<P, F extends Fraction<P, F>>(K: Field<P, F>, point: readonly F[]): P[] {
  const functions = [...K.variables, "1"].slice(0, point.length).map((text) => K.element(text));
  const j = point.findLastIndex((c) => !c.isZero());
  if (j < 0 || functions[j].isZero()) return [];
  const [first, ...others] = functions
    .map((f, i) => f.div(functions[j]).sub(point[i].div(point[j])))
    .filter((f) => !f.isZero());
  return placesIn(first.divisor().zeros()).filter((place) => others.every((f) => f.valuation(place) > 0));
}

function onePlace<P>(places: readonly P[], quoted: string): P {
  if (places.length === 1) return places[0];
  const fault = places.length === 0 ? "no place lies there" : `${places.length} places lie there`;
  throw badRequest(
    `${quoted} is not one place: ${fault}. Give the generators of one, as \`dedekind primes --ring maximal\` lists them`,
  );
}

function placeOfPoint<P, F extends Fraction<P, F>>(
  K: Field<P, F>,
  coordinates: readonly string[],
  quoted: string,
): P {
  // A curve that was given projectively has a last variable equal to 1, which is no affine coordinate.
  const n = K.variables.length - Number(K.element(K.variables.at(-1)!).equals(K.element("1")));
  const point = coordinates.map((c) => K.element(c));
  const fits = point.length === n + 1 || point.length === K.variables.length + 1;
  if (fits && point.every((c) => c.isZero() || c.divisor().length === 0))
    return onePlace(placesAt(K, point), quoted);
  throw new DedekindError(
    "SYNTAX",
    `expected constants as the coordinates in ${quoted}: ${n} with commas, or ${n + 1} with colons`,
  );
}

function placeOf<P extends Prime, F extends Fraction<P, F>>(
  K: Field<P, F>,
  texts: readonly string[],
  quoted: string,
): P {
  const generators = texts.map((text) => K.element(text));
  // No finite place contains 1/x.
  const inverse = K.element(`1/${K.variables[0]}`);
  const prime = (generators.some((f) => f.equals(inverse)) ? K.infiniteOrder() : K.maximalOrder()).ideal(
    generators,
  );
  if (!prime.isZero() && prime.isPrime()) return prime;
  const fault = prime.isUnit() ? "no place lies there" : "it is not prime";
  throw badRequest(`${quoted} is not one place: ${fault}. Give its generators, or write point(a, b)`);
}

function termsOf<P extends Prime, F extends Fraction<P, F>>(
  K: Field<P, F>,
  { summand, quoted }: WrittenTerm,
): Iterable<{ readonly place: P; readonly multiplicity: number }> {
  const once = (place: P): { place: P; multiplicity: number } => ({ place, multiplicity: 1 });
  switch (summand.kind) {
    case "infinity":
      return placesIn(K.element(K.variables[0]).divisor().poles()).map(once);
    case "canonical":
      return K.canonicalDivisor();
    case "div":
      return K.element(summand.function).divisor();
    case "zeros":
    case "poles":
      return K.element(summand.function).divisor()[summand.kind]();
    case "affine":
      return [once(placeOfPoint(K, [...summand.coordinates, "1"], quoted))];
    case "projective":
      return [once(placeOfPoint(K, summand.coordinates, quoted))];
    case "place":
      return [once(placeOf(K, summand.generators, quoted))];
  }
}

/** @internal A sum such as `3*infinity - point(0, 1)`, or a divisor as it prints. */
export function readDivisor<P extends Prime, F extends Fraction<P, F>>(
  K: Field<P, F>,
  text: string,
): { place: P; multiplicity: bigint }[] {
  return readDivisorTerms(text).flatMap((term) =>
    Array.from(termsOf(K, term), ({ place, multiplicity }) => ({
      place,
      multiplicity: term.multiple * BigInt(multiplicity),
    })),
  );
}
