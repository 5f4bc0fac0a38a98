/** The product of one item or more, by halves, so that the work stays nearly linear. */
export function productOf<T>(items: readonly T[], multiply: (a: T, b: T) => T): T {
  if (items.length === 1) return items[0];
  const half = items.length >> 1;
  return multiply(productOf(items.slice(0, half), multiply), productOf(items.slice(half), multiply));
}
