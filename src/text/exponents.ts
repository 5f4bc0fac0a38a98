/** Exponent vectors of one length. They are never changed, so an operation hands back an operand where it can. */
export class ExponentVectors {
  readonly zero: readonly number[];
  private readonly units: (readonly number[])[] = [];

  constructor(count: number) {
    const zero = [];
    while (zero.length < count) zero.push(0);
    this.zero = zero;
  }

  unit(index: number): readonly number[] {
    return (this.units[index] ??= this.zero.map((_, i) => Number(i === index)));
  }

  add(u: readonly number[], v: readonly number[]): readonly number[] {
    if (u === this.zero) return v;
    return v === this.zero ? u : u.map((e, i) => e + v[i]);
  }

  scale(u: readonly number[], n: number): readonly number[] {
    return u === this.zero ? u : u.map((e) => e * n);
  }

  max(u: readonly number[], v: readonly number[]): readonly number[] {
    return v.every((e, i) => e <= u[i]) ? u : u.map((e, i) => Math.max(e, v[i]));
  }
}
