/**
 * Finds the functions of a Riemann–Roch space L(D) whose zeros all lie in a factor base. To vanish to a given order
 * at a place is a linear condition, called a level. Each level marks the functions that satisfy it, with the degree
 * of its place. Where the marks add up to deg D, they are the whole divisor of zeros: no norm is ever taken.
 */
import {
  allocate,
  clear,
  copy,
  emit,
  loadInt,
  loadWord,
  mark,
  quotient,
  release,
  storeInt,
  storeWord,
} from "machine";
import { residue } from "../count/logarithms";
import { Field } from "../field/field";
import { echelonOf } from "../linalg/echelon";
import { Matrix, allocateMatrix } from "../linalg/matrix";
import { natural } from "../operands";
import { spend } from "../work";
import { SieveEquations } from "./equations";
import { MARKS_PER_CELL } from "./tuning";

/** The bytes of a level: in 32 bits each, its place, the degree of that, its first row of conditions, and their number. */
const LEVEL: i32 = 16;

class Sieve {
  /** The conditions, one to a column. */
  private readonly columns: Matrix;
  private readonly equations: SieveEquations;
  /** For each cell, which is a function: the sum of its marks, and the address of the last one. */
  private readonly cells: i32;
  private readonly size: i32;
  /** Each mark is its place, and the address of the one before it in the same cell. */
  private readonly marks: i32;
  private end: i32 = 0;
  private readonly solutions: i32;
  private readonly relation: i32;

  constructor(
    private readonly conditions: Matrix,
    private readonly levels: i32,
    private readonly levelCount: i32,
    private readonly degree: i32,
    /** A round runs through an affine space of this dimension over GF(p). */
    private readonly dimension: i32,
  ) {
    const p = conditions.field.wordPrime;
    let size = 1;
    for (let i = 0; i < dimension; i++) size *= p;
    this.columns = conditions.transposed();
    this.equations = new SieveEquations(p, dimension, 2 * conditions.height);
    this.size = size;
    this.cells = allocate(size, 8);
    this.marks = allocate(size * MARKS_PER_CELL + degree, 8);
    this.solutions = allocate(size, 4);
    this.relation = allocate(degree, 4);
  }

  /** Among the functions that satisfy these levels, listed in 32 bits each, it emits so many at most. */
  round(chosen: i32, count: i32, most: i32): void {
    const start = mark();
    const space = this.spaceWith(chosen, count).times(this.columns);
    const equations = this.equations;
    clear(this.cells, 8 * this.size);
    this.end = this.marks;
    // The levels that all cells satisfy have one list of their own.
    let common = 0;
    let wanted = this.degree;
    for (let level = this.levels; level < this.levels + LEVEL * this.levelCount; level += LEVEL) {
      if (!equations.read(space.data + 2 * loadInt(level + 8), loadInt(level + 12))) continue;
      if (equations.rank > 0) {
        this.markAll(level, equations.solve(this.solutions));
      } else {
        common = this.link(level, common);
        wanted -= loadInt(level + 4);
      }
    }
    for (let cell = this.cells; cell < this.cells + 8 * this.size && most > 0; cell += 8) {
      if (loadInt(cell) != wanted) continue;
      this.emitRelation(loadInt(cell + 4), common);
      most--;
    }
    release(start);
    spend(16 * (this.size + space.width * this.dimension));
  }

  /** The directions of an affine space of such functions, and then a point of it. Few of its members are proportional. */
  private spaceWith(chosen: i32, count: i32): Matrix {
    const conditions = this.conditions;
    let height = 0;
    for (let i = 0; i < count; i++) height += loadInt(this.levels + LEVEL * loadInt(chosen + 4 * i) + 12);
    const rows = allocateMatrix(conditions.field, height, conditions.width);
    for (let i = 0, at = rows.data; i < count; i++) {
      const level = this.levels + LEVEL * loadInt(chosen + 4 * i);
      const bytes = loadInt(level + 12) * rows.stride;
      copy(at, conditions.row(loadInt(level + 8)), bytes);
      at += bytes;
    }
    const basis = echelonOf(rows).nullSpace();
    const space = allocateMatrix(conditions.field, this.dimension + 1, conditions.width);
    copy(space.data, basis.row(basis.height - this.dimension), this.dimension * space.stride);
    copy(space.row(this.dimension), basis.data, space.stride);
    return space;
  }

  private link(level: i32, before: i32): i32 {
    const at = this.end;
    storeInt(at, loadInt(level));
    storeInt(at + 4, before);
    this.end = at + 8;
    return at;
  }

  /** A level that finds no room is left out. That loses relations, and makes no false one. */
  private markAll(level: i32, end: i32): void {
    if (this.end + 2 * (end - this.solutions) > this.marks + 8 * this.size * MARKS_PER_CELL) return;
    const degree = loadInt(level + 4);
    for (let at = this.solutions; at < end; at += 4) {
      const cell = this.cells + 8 * loadInt(at);
      storeInt(cell, loadInt(cell) + degree);
      storeInt(cell + 4, this.link(level, loadInt(cell + 4)));
    }
  }

  /** Merges two lists of marks, whose places fall. */
  private emitRelation(own: i32, common: i32): void {
    let hash = 0;
    let end = this.relation;
    while (own > 0 || common > 0) {
      const isOwn = own > common;
      const place = loadInt(isOwn ? own : common);
      if (isOwn) {
        hash = residue(hash, 1000003, place + 1, 1073741789);
        own = loadInt(own + 4);
      } else {
        common = loadInt(common + 4);
      }
      if (end > this.relation && loadWord(end - 4) == place) {
        storeWord(end - 2, loadWord(end - 2) + 1);
      } else {
        storeInt(end, place + 65536);
        end += 4;
      }
    }
    emit(this.relation, end - this.relation, hash);
  }
}

/**
 * Over GF(p). Operands: the conditions, as rows; the levels, by rising place; and in 32 bits, [the dimension of L(D)
 * over GF(p), deg D, the dimension of a round]; and for each round a number of levels and those levels.
 * Emits each divisor as words: a place, its multiplicity, and so on. The tag is a hash of the part that is not
 * common to its whole round.
 */
export function sieveRelations(field: Field, operands: i32, mostPerRound: i32): void {
  const table = natural(operands, 0);
  const levels = natural(operands, 1);
  const sizes = natural(operands, 2).data;
  const rounds = natural(operands, 3);
  const conditions = new Matrix(field, table.data, quotient(table.bytes, 2 * loadInt(sizes)), loadInt(sizes));
  const count = quotient(levels.bytes, LEVEL);
  const sieve = new Sieve(conditions, levels.data, count, loadInt(sizes + 4), loadInt(sizes + 8));
  for (let at = rounds.data; at < rounds.data + rounds.bytes; at += 4 + 4 * loadInt(at))
    sieve.round(at + 4, loadInt(at), mostPerRound);
}
