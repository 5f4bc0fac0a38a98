/** Chinese remainders modulo many primes that are short enough to multiply in floats. */
import { inverseModulo } from "../../assembly/integers.js";

/** The primes lie below this, so that the product of two residues is exact in a float. */
export const PRIME_BOUND = 2 ** 26;

/** a·b modulo p, from 0 to p − 1, for integers whose product is below 2^53 in size. */
export function timesModulo(a: number, b: number, p: number): number {
  const product = a * b;
  const rest = product - Math.floor(product / p) * p;
  return rest < 0 ? rest + p : rest;
}

/** The product of the primes from `from` on. A leaf has one or two. */
interface Node {
  readonly from: number;
  readonly product: bigint;
  readonly halves: readonly [Node, Node] | undefined;
}

function productTree(primes: readonly number[], from: number, to: number): Node {
  if (to - from <= 2)
    return { from, product: BigInt(primes[from] * (primes[from + 1] ?? 1)), halves: undefined };
  const half = from + 2 * ((to - from + 2) >> 2);
  const [left, right] = [productTree(primes, from, half), productTree(primes, half, to)];
  return { from, product: left.product * right.product, halves: [left, right] };
}

/** The remainder is Σ rᵢ·cᵢ·M/pᵢ, where M is the product of the primes and cᵢ inverts M/pᵢ modulo pᵢ. It is summed by halves. */
export class ChineseRemainders {
  private readonly root: Node;
  private readonly weights: number[] = [];

  /** The residues are taken times `scale`. */
  constructor(
    private readonly primes: readonly number[],
    scale = 1n,
  ) {
    this.root = productTree(primes, 0, primes.length);
    this.weigh(this.root, 1n, scale % this.modulus);
  }

  get modulus(): bigint {
    return this.root.product;
  }

  /** A natural number with these residues, one for each prime. It is below the modulus times the number of primes. */
  combine(residues: readonly number[], { from, halves } = this.root): bigint {
    if (halves) {
      const [left, right] = [halves[0], halves[1]];
      return this.combine(residues, left) * right.product + this.combine(residues, right) * left.product;
    }
    const { primes, weights } = this;
    const first = timesModulo(residues[from], weights[from], primes[from]);
    if (from + 1 === primes.length) return BigInt(first);
    const second = timesModulo(residues[from + 1], weights[from + 1], primes[from + 1]);
    return BigInt(first * primes[from + 1] + second * primes[from]);
  }

  /** `others` is the product of the primes outside the node. It and the scale are taken modulo those within. */
  private weigh({ from, halves }: Node, others: bigint, scale: bigint): void {
    if (halves) {
      halves.forEach((half, i) =>
        this.weigh(half, (others * halves[1 - i].product) % half.product, scale % half.product),
      );
      return;
    }
    const pair = this.primes.slice(from, from + 2);
    pair.forEach((p, i) => {
      const cofactor = timesModulo(Number(others) % p, pair[1 - i] ?? 1, p);
      this.weights.push(timesModulo(inverseModulo(cofactor, p), Number(scale) % p, p));
    });
  }
}
