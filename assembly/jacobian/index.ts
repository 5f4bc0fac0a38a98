/** The kernels of Jacobians. A group law is built once, as a field is, and its operations take it in place of one. */
import { allocate, emit, loadInt } from "machine";
import { Field } from "../field/field";
import { natural } from "../operands";
import { emitPoly, viewPoly } from "../poly/poly";
import { CantorLaw, Mumford } from "./cantor";
import { EllipticLaw } from "./elliptic";
import { GeneralLaw } from "./general";
import { GenusTwoLaw } from "./genus-two";
import { EffectiveDivisors } from "./ideals";
import { Law } from "./law";
import { Walkers, emitHash, emitProgression } from "./search";
import { Sections, coefficientsOf, degreeOf } from "./sections";
import { WorkingField } from "./working-field";

function addressOf(operands: i32, i: i32): i32 {
  return loadInt(operands + 8 * i);
}

/** Entry j of an operand that lists numbers in 32 bits. */
function numberAt(operands: i32, i: i32, j: i32): i32 {
  return loadInt(addressOf(operands, i) + 4 * j);
}

export function classSum(law: Law, operands: i32, _: i32): void {
  const a = addressOf(operands, 0);
  law.add(a, a, addressOf(operands, 1));
  emit(a, law.bytes, 0);
}

export function classNegative(law: Law, operands: i32, _: i32): void {
  const a = addressOf(operands, 0);
  law.negate(a, a);
  emit(a, law.bytes, 0);
}

/** Operands: a class, and a multiplier ≥ 1. */
export function classMultiple(law: Law, operands: i32, _: i32): void {
  const a = addressOf(operands, 0);
  law.times(a, a, natural(operands, 1));
  emit(a, law.bytes, 0);
}

export function classHash(law: Law, operands: i32, _: i32): void {
  emitHash(law, addressOf(operands, 0));
}

/** Operands: the first term and the step. */
export function classProgression(law: Law, operands: i32, count: i32): void {
  emitProgression(law, addressOf(operands, 0), addressOf(operands, 1), count);
}

/** Operands: the numbers of walkers and of jumps, and the rarity; all starts; all jumps. */
export function classWalk(law: Law, operands: i32, steps: i32): void {
  const starts = addressOf(operands, 1);
  const jumps = addressOf(operands, 2);
  const walkers = new Walkers(law, starts, numberAt(operands, 0, 0), jumps, numberAt(operands, 0, 1));
  walkers.walk(steps, numberAt(operands, 0, 2));
}

/** Operands: h, f and the genus. For genus 1, f is a monic cubic. */
export function hyperellipticLaw(field: Field, operands: i32): CantorLaw {
  const working = new WorkingField(field);
  const h = working.read(operands, 0);
  const f = working.read(operands, 1);
  const genus = numberAt(operands, 2, 0);
  if (genus == 1) return new EllipticLaw(working, h, f);
  if (genus == 2) return new GenusTwoLaw(working, h, f);
  return new CantorLaw(working, h, f, genus);
}

/** Operands: u and v. */
export function classOfMumford(law: CantorLaw, operands: i32, n: i32): void {
  const a = allocate(1, law.bytes);
  law.classOf(a, new Mumford(law.working.read(operands, 0), law.working.read(operands, 1), n));
  emit(a, law.bytes, 0);
}

/** Emits u and v, each tagged with n. */
export function mumfordOfClass(law: CantorLaw, operands: i32, _: i32): void {
  const D = law.unpack(addressOf(operands, 0));
  emitPoly(law.working.restore(D.u), D.n);
  emitPoly(law.working.restore(D.v), D.n);
}

/** Allocates a list of n sections. Operand `first` has their degrees, and the next n their coefficients. */
function readSections(working: WorkingField, ring: Sections, operands: i32, first: i32): i32 {
  let weight = 0;
  for (let i = 0; i < ring.n; i++) weight += numberAt(operands, first, i);
  const list = allocate(1, ring.listBytes(weight));
  for (let i = 0, end = list; i < ring.n; i++)
    end = ring.write(end, numberAt(operands, first, i), working.read(operands, first + 1 + i));
  return list;
}

/**
 * Operands: n and T/A; the degrees of the basis; the scalars of `GeneralLaw`; the noise of `Ideals`; then lists of sections: the ideal of A,
 * and the multiplier of each member of the basis.
 */
export function generalLaw(field: Field, operands: i32): GeneralLaw {
  const working = new WorkingField(field);
  const n = numberAt(operands, 0, 0);
  const ring = new Sections(working.field, n, addressOf(operands, 1));
  for (let i = 0; i < n; i++)
    ring.setMultiplier(i, readSections(working, ring, operands, 4 + (i + 1) * (n + 1)));
  const ideals = new EffectiveDivisors(ring, working.read(operands, 3));
  const A = readSections(working, ring, operands, 4);
  return new GeneralLaw(
    working,
    ideals,
    A,
    ideals.multiple(A, numberAt(operands, 0, 1)),
    working.read(operands, 2),
  );
}

/** Operands: the ideal of an effective X, as a list of sections. Emits the class of X − k·A, which has degree 0. */
export function classOfIdeal(law: GeneralLaw, operands: i32, k: i32): void {
  const a = allocate(1, law.bytes);
  law.reduce(
    a,
    readSections(law.working, law.ideals.ring, operands, 0),
    law.T,
    law.ideals.multiple(law.A, k),
  );
  emit(a, law.bytes, 0);
}

/** Emits the coefficients of each section in the basis of E, tagged with its degree. */
export function idealOfClass(law: GeneralLaw, operands: i32, _: i32): void {
  const ring = law.ideals.ring;
  for (let i = 0, s = addressOf(operands, 0); i < ring.n; i++, s = ring.next(s)) {
    const coefficients = viewPoly(ring.field, coefficientsOf(s), (degreeOf(s) + 1) * ring.n);
    emitPoly(law.working.restore(coefficients), degreeOf(s));
  }
}
