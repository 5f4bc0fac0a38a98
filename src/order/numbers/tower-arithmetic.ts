import type { AlgebraicElement } from "../elements.js";
import { OrderArithmetic } from "../ideals/arithmetic.js";
import type { OrderIdeal } from "../ideals/ideals.js";
import type { NumberTower } from "./tower.js";

/**
 * The ring of integers of a tower. What it shows is fitted to the monomials, and not to the powers of the generator.
 */
export class TowerArithmetic extends OrderArithmetic<bigint> {
  private readonly shown = new WeakMap<OrderIdeal<bigint>, readonly AlgebraicElement<bigint>[]>();

  constructor(private readonly tower: NumberTower) {
    super(tower.order);
  }

  override basis(): AlgebraicElement<bigint>[] {
    return this.tower.hermiteBasis(super.basis());
  }

  /** The first generator is always rational. */
  override generators(a: OrderIdeal<bigint>): readonly AlgebraicElement<bigint>[] {
    if (!this.shown.has(a)) {
      const [first, ...others] = super.generators(a);
      const short = others.map((f) => this.tower.shortened(f, first));
      this.shown.set(a, [first, ...short.filter((f) => !this.vanishes(f))]);
    }
    return this.shown.get(a)!;
  }
}
