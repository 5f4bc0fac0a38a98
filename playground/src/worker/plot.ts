import { DedekindError, withTimeout, type CoordinateRing, type Factorization, type Ideal } from "dedekind";
import type { Plot } from "../protocol.js";

/** Past this, neighbouring points run together on a phone. */
const LARGEST_ORDER = 128;

/** The plot is an extra, so a curve of huge degree goes without. */
const PATIENCE_MS = 3000;

/** The element c₀ + c₁a + c₂a² + … stands at place c₀ + c₁p + c₂p² + … */
function elementsOf(ring: CoordinateRing, order: number, p: number): string[] {
  const sum = (place: number): string =>
    place < p ? `${place}` : `${place % p} + ${ring.field.generator}*(${sum(Math.floor(place / p))})`;
  return Array.from({ length: order }, (_, place) => String(ring.element(sum(place))));
}

export function plotOf(ring: CoordinateRing, factors: Factorization): Plot | undefined {
  const { field, variables } = ring;
  if (variables.length !== 2 || !("order" in field) || field.order > LARGEST_ORDER) return undefined;
  const characteristic = Number(field.characteristic);
  const elements = elementsOf(ring, Number(field.order), characteristic);
  const exponents = new Map(factors.map(({ prime, exponent }) => [String(prime), exponent]));
  const pointOf = (prime: Ideal): Plot["points"][number] => {
    const { x, y } = prime.point();
    const exponent = exponents.get(String(prime)) ?? 0;
    return { x: elements.indexOf(String(x)), y: elements.indexOf(String(y)), exponent };
  };
  try {
    const points = withTimeout(PATIENCE_MS, () => Array.from(ring.primesOfDegree(1), pointOf));
    return { elements, characteristic, variables, points };
  } catch (error) {
    if (error instanceof DedekindError) return undefined;
    throw error;
  }
}
