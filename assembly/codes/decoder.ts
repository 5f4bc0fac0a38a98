/**
 * Decoding by majority voting (Feng and Rao; Duursma), for the code of L(G) and a rational place Q outside it.
 *
 * Let u have the least pole order γ among the functions with a pole at Q alone. These have a basis A_ρ, by pole order,
 * in which A_(ρ+γ) = u·A_ρ. The union of the L(G + mQ) has such a basis too, the uᵃ·Φ_c for c < γ. The depth of one of
 * those is a constant less its m, so that L(G) is spanned by those from some depth on. Φ_c has a depth ≡ c modulo γ.
 *
 * The check H_c is a word orthogonal to the values of all functions past some depth ≡ c, and not to those at that depth.
 * Syndrome (c, d) of a word is its product with A_ρ·H_c, where ρ and the depth of H_c add up to d. So the function at
 * depth d changes no syndromes before d. Depth by depth, the locators vote on its coefficient in the codeword, and
 * its syndromes are taken off. That leaves those of the error, which the locators must fit.
 */
import { allocate, copy, copyRows, loadInt, mark, quotient, release, trimZeros } from "machine";
import { Field } from "../field/field";
import { ceilingQuotient, greatest } from "../integers";
import { Matrix, allocateMatrix, zeroMatrix } from "../linalg/matrix";
import { spend } from "../work";
import { Fibres } from "./fibres";
import { Locators } from "./locators";

/** Some functions or checks, one for each class modulo γ. */
export class ClassLeaders {
  constructor(
    /** A row for each place. */
    readonly values: Matrix,
    /** Their depths or pole orders, in 32 bits. */
    readonly levels: i32,
  ) {}

  level(c: i32): i32 {
    return loadInt(this.levels + 4 * c);
  }

  get greatestLevel(): i32 {
    let most = 0;
    for (let c = 0; c < this.values.width; c++) most = greatest(most, this.level(c));
    return most;
  }
}

export class Decoder {
  readonly field: Field;
  readonly length: i32;
  private readonly gamma: i32;
  /** 1 more than the greatest depth of a function. */
  private readonly end: i32;
  /** Column c·γ + i holds the values of H_c times the first A_ρ of class i. */
  private readonly products: Matrix;
  /** Row j·γ + c holds the syndromes of class c of Φ_j. Those of uᵃ·Φ_j are the same, moved by a·γ. */
  private readonly patterns: Matrix;

  /** L(G) starts at the depth `first`. */
  constructor(
    private readonly fibres: Fibres,
    private readonly poles: ClassLeaders,
    private readonly functions: ClassLeaders,
    private readonly checks: ClassLeaders,
    private readonly first: i32,
  ) {
    const field = poles.values.field;
    const n = poles.values.height;
    const gamma = poles.values.width;
    const end = functions.greatestLevel + 1;
    const products = allocateMatrix(field, n, gamma * gamma);
    for (let l = 0; l < n; l++) {
      for (let c = 0; c < gamma; c++)
        field.scale(products.at(l, c * gamma), poles.values.row(l), gamma, checks.values.at(l, c));
    }
    this.field = field;
    this.length = n;
    this.gamma = gamma;
    this.end = end;
    this.products = products;
    this.patterns = zeroMatrix(field, gamma * gamma, 2 * end - first);
    const words = functions.values.transposed();
    for (let j = 0; j < gamma; j++) this.writeSyndromes(this.patternOf(j), words.row(j));
  }

  /**
   * Allocates a codeword, and after it the coefficient of its function at the first depth. It is the nearest one if
   * the word has at most `radius` errors, and the voting can correct them. `given` is the address of that
   * coefficient if it is known, and otherwise 0.
   */
  decode(word: i32, radius: i32, given: i32): i32 {
    const field = this.field;
    const gamma = this.gamma;
    const syndromes = zeroMatrix(field, gamma, this.end);
    this.writeSyndromes(syndromes, word);
    const capacity = this.end + gamma + this.poles.greatestLevel;
    const locators = new Locators(syndromes, this.poles.levels, this.checks.levels, capacity, radius);
    // Entry (a, j) belongs to uᵃ·Φ_j.
    const message = zeroMatrix(field, quotient(this.end - this.first, gamma) + 1, gamma);
    const leading = field.zeros(1);
    for (let depth = 0; depth < this.end; depth++) {
      const start = mark();
      const j = depth % gamma;
      const shift = this.functions.level(j) - depth;
      if (depth >= this.first && shift >= 0) {
        const coefficient = message.at(quotient(shift, gamma), j);
        if (depth == this.first && given) copy(coefficient, given, field.size);
        else this.writeMajority(coefficient, locators, depth);
        if (depth == this.first) copy(leading, coefficient, field.size);
        this.takeOff(syndromes, coefficient, depth);
      }
      for (let i = 0; i < gamma; i++) locators.update(i, depth);
      release(start);
      spend(gamma * depth * field.size);
    }
    const result = allocate(this.length + 1, field.size);
    copy(result, this.fibres.combination(message, this.functions.values), this.length * field.size);
    copy(result + this.length * field.size, leading, field.size);
    return result;
  }

  private patternOf(j: i32): Matrix {
    return this.patterns.rows(j * this.gamma, (j + 1) * this.gamma);
  }

  /** Into a matrix of zeros, with a row for each class of checks and a column for each depth. */
  private writeSyndromes(target: Matrix, word: i32): void {
    const gamma = this.gamma;
    const size = this.field.size;
    const start = mark();
    const sums = this.fibres.powerSums(word, this.products, ceilingQuotient(target.width, gamma));
    for (let c = 0; c < gamma; c++) {
      for (let i = 0; i < gamma; i++) {
        const depth = this.checks.level(c) + this.poles.level(i);
        const count = ceilingQuotient(greatest(target.width - depth, 0), gamma);
        copyRows(target.at(c, depth), gamma * size, sums.row(c * gamma + i), size, size, count);
      }
    }
    release(start);
  }

  /** Subtracts the syndromes of this multiple of the function at a depth. */
  private takeOff(syndromes: Matrix, coefficient: i32, depth: i32): void {
    const field = this.field;
    const j = depth % this.gamma;
    const pattern = this.patternOf(j);
    const negated = allocate(1, field.size);
    field.negate(negated, coefficient, 1);
    for (let c = 0; c < this.gamma; c++) {
      const rest = syndromes.at(c, depth);
      field.combine(rest, this.end - depth, rest, negated, pattern.at(c, this.functions.level(j)), 0, 1);
    }
  }

  /** The coefficient with which locator i would fit at this depth. */
  private writeVote(target: i32, locators: Locators, i: i32, depth: i32): void {
    const field = this.field;
    const j = depth % this.gamma;
    const inverse = allocate(1, field.size);
    field.invert(inverse, this.patternOf(j).at(locators.checkOf(i, depth), this.functions.level(j)));
    locators.writeDiscrepancy(target, i, depth);
    field.scale(target, target, 1, inverse);
  }

  /** A sure vote decides alone. Otherwise, as Boyer and Moore count, unequal votes cancel and the majority is left. */
  private writeMajority(target: i32, locators: Locators, depth: i32): void {
    const field = this.field;
    for (let i = 0; i < this.gamma; i++) {
      if (!locators.isSure(i, depth)) continue;
      this.writeVote(target, locators, i, depth);
      return;
    }
    const vote = allocate(1, field.size);
    const difference = allocate(1, field.size);
    for (let i = 0, lead = 0; i < this.gamma; i++) {
      const weight = locators.weight(i, depth);
      if (weight == 0) continue;
      this.writeVote(vote, locators, i, depth);
      field.subtract(difference, vote, target, 1);
      lead += trimZeros(difference, field.size) == 0 ? weight : -weight;
      if (lead >= 0) continue;
      copy(target, vote, field.size);
      lead = -lead;
    }
  }
}
