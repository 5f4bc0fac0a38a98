/** Hensel's lemma: coprime factors modulo p, lifted to p², p⁴, p⁸, … */
import { LIMITS } from "../support/limits.js";
import type { Poly } from "../finite/univariate.js";
import { checkSize, inverse, modulo } from "../integers/euclid.js";
import { bitLength } from "../integers/primality.js";
import { convolution } from "../integers/convolution.js";
import { centered, type Integral, leading, primitive } from "./integral.js";
import { bigintResidues, KernelResidues, type Residues } from "./modular.js";
import { productOf } from "../support/product.js";

/** From two factors of about this degree, the kernels repay the conversion from bigints and back. */
const KERNEL_DEGREE = 12;

/** A monic product of some of the factors. */
interface Node {
  product: Integral;
  readonly split?: Split;
}

interface Split {
  readonly left: Node;
  readonly right: Node;
  /** Of the left product modulo the right one, to half the precision. */
  inverse: Integral;
}

/** Newton's step from m to m², for the halves of a product that is lifted already. */
function liftHalves<T>(low: Residues<T>, high: Residues<T>, product: Integral, split: Split): void {
  const { left, right } = split;
  const [g, h, old] = [left.product, right.product, split.inverse].map((part) => low.image(part));
  const times = (a: T, b: T): T => low.divideWithRemainder(low.multiply(a, b), h)[1];
  const s = low.subtract(low.add(old, old), times(old, times(old, g)));
  const f = high.image(product);
  const error = high.lift(high.divideWithRemainder(f, high.image(right.product))[1]);
  const step = low.lift(times(s, low.image(error.map((c) => c / low.modulus))));
  split.inverse = low.lift(s);
  right.product = right.product.map((c, i) => (i < step.length ? c + low.modulus * step[i] : c));
  left.product = high.lift(high.divideWithRemainder(f, high.image(right.product))[0]);
}

export class Hensel {
  modulus: bigint;
  private readonly leaves: Node[];
  private readonly root: Node;
  /**
   * The kernels' arithmetic at the present modulus. It falls behind once that is too long for them, or if f is too
   * short.
   */
  private kernels: KernelResidues;

  /** For coprime monic factors whose product is f / lc(f) modulo the prime of `field`. */
  constructor(
    private readonly f: Integral,
    factors: readonly Poly[],
    field: KernelResidues,
  ) {
    this.modulus = field.modulus;
    this.kernels = field;
    this.leaves = factors.map((g) => ({ product: field.lift(g) }));
    this.root = productOf(this.leaves, (a, b) => {
      // Most of a step is arithmetic modulo the right product, so that is the shorter one.
      const [left, right] = a.product.length < b.product.length ? [b, a] : [a, b];
      const [g, h] = [field.image(left.product), field.image(right.product)];
      const inverse = field.lift(field.extendedGcd(field.remainder(g, h), h)[1]);
      return { product: field.lift(field.multiply(g, h)), split: { left, right, inverse } };
    });
  }

  /** Monic, with coefficients from 0 to `modulus` − 1. */
  get factors(): Integral[] {
    return this.leaves.map(({ product }) => product);
  }

  /** Squares the modulus. */
  lift(): void {
    checkSize(this.f.length, 2 * bitLength(this.modulus));
    const [low, high] = [bigintResidues(this.modulus), bigintResidues((this.modulus *= this.modulus))];
    const { modulus, kernels } = this;
    const fits = this.f.length > KERNEL_DEGREE && bitLength(modulus) <= LIMITS.fieldBits;
    if (fits) this.kernels = new KernelResidues(modulus, kernels.backend);
    const descend = ({ product, split }: Node): void => {
      if (!split) return;
      const isLong = split.left.product.length * split.right.product.length > KERNEL_DEGREE ** 2;
      if (fits && isLong) liftHalves(kernels, this.kernels, product, split);
      else liftHalves(low, high, product, split);
      descend(split.left);
      descend(split.right);
    };
    const scale = inverse(leading(this.f), modulus);
    this.root.product = this.f.map((c) => modulo(c * scale, modulus));
    descend(this.root);
  }

  /**
   * The factor of g that these factors reduce to, if there is one and the modulus has `factorBits`.
   * Otherwise it is undefined or some other polynomial. For g(0) ≠ 0 and lc(g) > 0.
   */
  candidate(g: Integral, indices: readonly number[]): Integral | undefined {
    const { modulus } = this;
    const chosen = [[leading(g)], ...indices.map((i) => this.leaves[i].product)];
    const constant = centered(
      chosen.reduce((c, h) => (c * h[0]) % modulus, 1n),
      modulus,
    );
    if (constant === 0n || (leading(g) * g[0]) % constant !== 0n) return undefined;
    const product = productOf(chosen, (a, b) => convolution(a, b).map((c) => c % modulus));
    return primitive(product.map((c) => centered(c, modulus)));
  }
}
