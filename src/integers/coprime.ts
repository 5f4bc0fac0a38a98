import { checkDeadline } from "../support/watch.js";
import { gcd } from "./euclid.js";

/** Pairwise coprime numbers above 1, of which each of these positive numbers is a product. */
export function coprimeBase(numbers: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  for (const queue = [...numbers]; queue.length > 0;) {
    checkDeadline();
    const n = queue.pop()!;
    const i = base.findIndex((m) => gcd(m, n) > 1n);
    if (i < 0) {
      if (n > 1n) base.push(n);
      continue;
    }
    const [m] = base.splice(i, 1);
    const common = gcd(m, n);
    queue.push(m / common, n / common, common);
  }
  return base;
}
