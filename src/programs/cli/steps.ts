/** The three stages in the paper's notation: g₂ is the radical part of exponent 2, and h₂,₃ its part of degree 3. */
import type { FactoringIdeal } from "../request/rings.js";

type Steps = ReturnType<FactoringIdeal["steps"]>;

export function describeIdeal(a: FactoringIdeal): string {
  return `R = ${a.ring}\na = ${a}  degree ${a.degree}`;
}

export function describeSteps({ radicalDecomposition: radical, parts, factorization }: Steps): string {
  const primeNames = new Map([...factorization].map(({ prime }, i) => [String(prime), `p${i + 1}`] as const));
  const distinct = ["Distinct-degree factorization"];
  const equal = ["Equal-degree factorization"];
  for (const g of parts) {
    const index = g.exponent > 0 ? g.exponent : `(${g.exponent})`;
    const name = (degree: number): string => `h${index},${degree}`;
    distinct.push(`g${index} = ${g.parts.map((h) => name(h.degree)).join("·")}`);
    for (const { ideal, degree, primes } of g.parts) {
      distinct.push(`  ${name(degree)} = ${ideal}  primes of degree ${degree}`);
      equal.push(`${name(degree)} = ${primes.map((p) => primeNames.get(String(p))).join("·")}`);
    }
  }
  const later = parts.length > 0 ? [distinct.join("\n"), equal.join("\n")] : [];
  return [describeIdeal(radical.ideal), `Radical decomposition\n${radical}`, ...later].join("\n\n");
}
