// Computes the Conway polynomials of all non-prime fields up to 2^20 from their definition:
//
//     node scripts/conway.mjs > src/api/field/conway-table.ts
//
// Write a monic f of degree k over GF(p) as t^k − a₁t^(k−1) + a₂t^(k−2) − …, with each aᵢ from 0 to p − 1.
// The Conway polynomial has the lexicographically least (a₁, …, a_k) among the f such that
//   - a root t of f generates the multiplicative group of GF(p^k), and
//   - for each proper divisor d of k, the norm of t to GF(p^d) is a root of the Conway polynomial of degree d.
// The script stands alone, so that the table does not rest on the arithmetic that it is used to test.

const LARGEST_ORDER = 2 ** 20;

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

function primeFactors(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return [d, ...primeFactors(n / d).filter((r) => r !== d)];
  return n > 1 ? [n] : [];
}

/** GF(p)[t]/(f) for a monic f. Polynomials are arrays of coefficients by rising power. */
function residues(p, f) {
  const k = f.length - 1;
  const reduce = (g) => {
    for (let i = g.length - 1; i >= k; i--) {
      const c = g[i] % p;
      for (let j = 0; j < k; j++) g[i - k + j] += c * (p - f[j]);
    }
    return range(0, k - 1).map((i) => (g[i] ?? 0) % p);
  };
  const multiplyAdd = (g, h, constant = 0) => {
    const product = new Array(2 * k).fill(0);
    product[0] = constant;
    for (let i = 0; i < k; i++) for (let j = 0; j < k; j++) product[i + j] += g[i] * h[j];
    return reduce(product);
  };
  const powerOfT = (n) => {
    if (n <= 1) return reduce(n === 0 ? [1] : [0, 1]);
    const half = powerOfT(Math.floor(n / 2));
    return multiplyAdd(multiplyAdd(half, half), powerOfT(n % 2));
  };
  const evaluate = (g, at) => g.reduceRight((value, c) => multiplyAdd(value, at, c), reduce([]));
  return { powerOfT, evaluate };
}

const isConstant = (g, constant) => g.every((c, i) => c === (i === 0 ? constant : 0));

/** `lower[d]` is the Conway polynomial of degree d, for each d < k. */
function conway(p, k, lower) {
  const units = p ** k - 1;
  const subfields = range(1, k - 1).filter((d) => k % d === 0);
  for (let rank = 0; ; rank++) {
    const digit = (i) => Math.floor(rank / p ** i) % p;
    const f = [...range(0, k - 1).map((i) => ((k - i) % 2 === 0 ? digit(i) : (p - digit(i)) % p)), 1];
    const { powerOfT, evaluate } = residues(p, f);
    const isCompatible = (d) => isConstant(evaluate(lower[d], powerOfT(units / (p ** d - 1))), 0);
    const kills = (n) => isConstant(powerOfT(n), 1);
    if (subfields.every(isCompatible) && kills(units) && !primeFactors(units).some((r) => kills(units / r)))
      return f;
  }
}

const rows = range(2, Math.sqrt(LARGEST_ORDER))
  .filter((p) => primeFactors(p)[0] === p)
  .map((p) => {
    const polynomials = [undefined];
    for (let k = 1; p ** k <= LARGEST_ORDER; k++) polynomials.push(conway(p, k, polynomials));
    return `  ${p}: [${polynomials
      .slice(2)
      .map((f) => `[${f.join(", ")}]`)
      .join(", ")}],`;
  });

const source = `// Written by scripts/conway.mjs.

/** For each prime p, the Conway polynomials of degree 2, 3, … over GF(p), as coefficients by rising power. */
// prettier-ignore
export const CONWAY: Partial<Record<number, readonly (readonly number[])[]>> = {
${rows.map((row) => row.replace(/(.{1,104}\],)( |$)/g, "$1\n    ").trimEnd()).join("\n")}
};
`;

process.stdout.write(source);
