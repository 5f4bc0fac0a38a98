import { remainder } from "../poly/divide";
import { Poly, emitPoly } from "../poly/poly";

/** Where irreducible factors go. */
export class Output {
  constructor(
    public tag: i32,
    /** If there is one, its remainder by each factor is emitted after that factor. Not over GF(2). */
    private readonly dividend: Poly | null,
  ) {}

  emit(factor: Poly): void {
    emitPoly(factor, this.tag);
    if (this.dividend) emitPoly(remainder(this.dividend!, factor), 0);
  }
}
