/** From any equations of an irreducible curve to a tower. */
import { dehomogenize, homogenize, mapMonomials, saturate } from "../../algebra/groebner/eliminate.js";
import type { FiniteMultivariates } from "../../algebra/groebner/finite.js";
import { purePower, totalDegree } from "../../algebra/groebner/monomials.js";
import { degreeOf } from "../../algebra/groebner/ring.js";
import { checkIsCurve } from "../../algebra/space/dimension.js";
import { coefficientsIn, mainVariable } from "../../algebra/space/variables.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { collect } from "../../support/terms.js";
import { quietly, step } from "../../support/watch.js";
import { type TowerPolynomial, Tower } from "./tower.js";

/** The closure of the points at which every equation vanishes, and no denominator does. */
export interface System {
  readonly equations: readonly TowerPolynomial[];
  readonly denominators: readonly TowerPolynomial[];
}

/** Why a curve has no function field over k(x). */
export type Fault = "reducible" | "constant" | "at infinity";

const widened = (f: TowerPolynomial, count: number): TowerPolynomial =>
  mapMonomials(f, (m) => [...m, ...new Array<number>(count).fill(0)]);

/** Each denominator gets one more variable, for its inverse. */
function dimensionOf(ring: FiniteMultivariates, { equations, denominators }: System): number {
  const count = denominators.length;
  const larger = ring.withVariables(ring.variables + count);
  const inverses = denominators.map((g, i) =>
    larger.subtract(
      mapMonomials(g, (m) => [...m, ...purePower(count, i, 1)]),
      larger.one,
    ),
  );
  return larger.groebnerBasis([...equations.map((f) => widened(f, count)), ...inverses]).dimension;
}

const meeting = (system: System, f: TowerPolynomial): System => ({
  ...system,
  equations: [...system.equations, f],
});

/** Whether the equations are homogeneous and define a cone over a curve. A cone over anything larger is refused. */
export function isProjective(ring: FiniteMultivariates, system: System): boolean {
  const isHomogeneous = (f: TowerPolynomial): boolean =>
    f.every(({ exponents }) => totalDegree(exponents) === totalDegree(f[0].exponents));
  const all = [...system.equations, ...system.denominators];
  return system.equations.length > 0 && all.every(isHomogeneous) && dimensionOf(ring, system) === 2;
}

/** The tower of a projective curve, in the chart where the last variable is 1. */
export function projectiveTowerOf(
  A: PolynomialBase,
  ring: FiniteMultivariates,
  system: System,
): Tower | Fault {
  const last = ring.variable(ring.variables - 1);
  const atOne = (f: TowerPolynomial): TowerPolynomial =>
    collect(coefficientsIn(f, ring.variables - 1).flat(), ring.scalars);
  const chart = {
    equations: [...system.equations.map(atOne), ring.subtract(last, ring.one)],
    denominators: system.denominators.map(atOne),
  };
  if (dimensionOf(ring, meeting(system, last)) < 2) return towerOf(A, ring, chart);
  return dimensionOf(ring, chart) < 1 ? "at infinity" : "reducible";
}

/** Equations that are a tower as they stand need no elimination. */
export function towerOf(A: PolynomialBase, ring: FiniteMultivariates, system: System): Tower | Fault {
  const { equations, denominators } = system;
  const byVariable = Array.from({ length: ring.variables - 1 }, (_, k) =>
    equations.filter((f) => mainVariable(f) === k + 1),
  );
  const isTower = equations.length === byVariable.length && byVariable.every((own) => own.length === 1);
  const given = isTower ? build(A, byVariable) : undefined;
  if (given && !denominators.some((g) => given.vanishes(g)) && isWhole(ring, system, given)) return given;

  const basis = denominators.reduce(
    (ideal, g) => saturate(ring, ideal.polynomials, g),
    ring.groebnerBasis(equations),
  );
  checkIsCurve(basis.dimension);
  const [inX, ...others] = eliminateEach(ring, basis.polynomials);
  if (inX.length > 0) return "constant";
  const tower = build(A, others);
  return tower && isWhole(ring, { equations: basis.polynomials, denominators: [] }, tower)
    ? tower
    : "reducible";
}

function build(A: PolynomialBase, byVariable: readonly (readonly TowerPolynomial[])[]): Tower | undefined {
  const count = byVariable.length;
  return byVariable.reduce<Tower | undefined>(
    (tower, own, k) =>
      step("linear-algebra", () => quietly(() => tower?.adjoin(own)), k / count, (k + 1) / count),
    Tower.over(A),
  );
}

/** Whether the curve of the tower is the only one among the zeros. Any other would make an initial vanish. */
function isWhole(ring: FiniteMultivariates, system: System, tower: Tower): boolean {
  return tower.initials.every((f) => degreeOf(f) === 0 || dimensionOf(ring, meeting(system, f)) < 1);
}

/**
 * From a degree-reverse basis: for each variable, the polynomials in which it is the greatest, in a Gröbner basis that
 * eliminates it after those that follow it. They rise by their degree in it. At any zero of the earlier variables, the
 * first whose leading coefficient does not vanish generates the ideal (Gianni, Kalkbrener).
 */
function eliminateEach(ring: FiniteMultivariates, basis: readonly TowerPolynomial[]): TowerPolynomial[][] {
  const byVariable: TowerPolynomial[][] = [];
  let rest = basis.map(homogenize);
  for (let k = ring.variables - 1; k > 0; k--) {
    const { polynomials } = ring.withVariables(k + 2).groebnerBasis(rest, 1);
    const occurs = (f: TowerPolynomial): boolean => mainVariable(f) === k + 1;
    byVariable[k] = polynomials.filter(occurs).map((f) => widened(dehomogenize(f), ring.variables - 1 - k));
    rest = polynomials.filter((f) => !occurs(f)).map((f) => mapMonomials(f, (m) => m.slice(0, -1)));
  }
  byVariable[0] = rest;
  return byVariable;
}
