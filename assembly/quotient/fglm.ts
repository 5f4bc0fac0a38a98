/** The algorithm of Faugère, Gianni, Lazard and Mora: a Gröbner basis from linear relations among monomials. */
import { allocate, clear, copy } from "machine";
import { Field } from "../field/field";
import { MonicBasis } from "../groebner/basis";
import { List, claim, intAt, setInt } from "../groebner/memory";
import { Monomials } from "../groebner/monomials";
import { MonomialRows } from "../groebner/sparse";
import { Span } from "../linalg/span";
import { FiniteAlgebra, claimMatrix } from "./algebra";
import { MonomialWalk } from "./walk";

/** A direct sum of finite algebras, as a module over the polynomials. */
export class Module {
  readonly field: Field;
  readonly dimension: i32;

  /** So many copies of an algebra, and then another module. */
  constructor(
    private readonly algebra: FiniteAlgebra,
    private readonly copies: i32,
    private readonly rest: Module | null,
  ) {
    this.field = algebra.field;
    this.dimension = copies * algebra.dimension + (rest ? rest.dimension : 0);
  }

  shift(target: i32, vector: i32, variable: i32): void {
    const bytes = this.algebra.bytes;
    const rest = this.rest;
    for (let i = 0; i < this.copies; i++, target += bytes, vector += bytes)
      this.algebra.shift(target, vector, variable);
    if (rest) rest.shift(target, vector, variable);
  }

  /** The zero space, with room for `rank` independent vectors. */
  span(rank: i32): Span {
    return new Span(claimMatrix(this.field, rank + 1, this.dimension + rank + 1), this.dimension);
  }

  /** Enlarges a subspace to the submodule that it generates. */
  close(span: Span, variables: i32): void {
    const product = allocate(this.dimension, this.field.size);
    for (let i = 0; i < span.rank && span.rank < this.dimension; i++) {
      for (let k = 0; k < variables; k++) {
        this.shift(product, span.vector(i), k);
        span.insert(product, false);
      }
    }
  }

  /**
   * The reduced basis of the ideal of the polynomials that take a vector into a submodule, given a bound on its
   * degree. The span of the submodule is used up.
   */
  annihilator(monomials: Monomials, vector: i32, span: Span, bound: i32): MonicBasis {
    const field = this.field;
    const images = claimMatrix(field, bound + 1, this.dimension);
    const leads = new List(monomials.bytes);
    const relations = new List(8);
    const walk = new MonomialWalk(monomials);
    do {
      if (walk.outerVariable() >= 0) continue;
      const image = images.row(span.recorded);
      const variable = walk.firstVariable();
      if (variable < 0) copy(image, vector, images.stride);
      else this.shift(image, images.row(walk.quotient(variable)), variable);
      if (span.insert(image, true)) {
        walk.keep();
        continue;
      }
      const tail = claim(span.recorded, field.size);
      const relation = relations.append();
      copy(tail, span.relation(), span.recorded * field.size);
      setInt(relation, 0, tail);
      setInt(relation, 1, span.recorded * field.size);
      leads.appendCopy(walk.monomial);
    } while (walk.advance());
    const tails = claimMatrix(field, leads.length, span.recorded);
    clear(tails.data, tails.height * tails.stride);
    for (let i = 0; i < tails.height; i++)
      copy(tails.row(i), intAt(relations.at(i), 0), intAt(relations.at(i), 1));
    return new MonicBasis(leads.data, new MonomialRows(monomials, walk.staircase.data, tails));
  }
}
