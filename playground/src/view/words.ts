import type { BackendName } from "dedekind";

export const BACKEND_NAMES: Record<BackendName, string> = { wasm: "WebAssembly", js: "TypeScript" };

export const counted = (count: number | bigint, noun: string): string =>
  `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;

export const signed = (n: number): string => String(n).replace("-", "−");

export const superscript = (n: number | string): string =>
  String(n).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

/** The abelian group with these invariants, of which equal ones are neighbours. */
export function group(invariants: readonly bigint[]): string {
  if (invariants.length === 0) return "trivial";
  const parts = [...new Set(invariants)].map((n) => {
    const count = invariants.lastIndexOf(n) - invariants.indexOf(n) + 1;
    return count > 1 ? `(Z/${n})${superscript(count)}` : `Z/${n}`;
  });
  const order = invariants.reduce((product, n) => product * n);
  return parts.join(" × ") + (invariants.length > 1 ? `, of order ${order}` : "");
}

export function duration(milliseconds: number): string {
  const rounded = Number(milliseconds.toPrecision(3));
  if (rounded >= 1000) return `${rounded / 1000}\u00a0s`;
  return rounded >= 1 ? `${rounded}\u00a0ms` : `${Number((1000 * rounded).toPrecision(3))}\u00a0µs`;
}
