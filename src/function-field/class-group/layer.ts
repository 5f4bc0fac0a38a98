/** All places of one degree. Most of them are never more than a pair of coordinates in the kernels. */
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Poly } from "../../finite/univariate.js";
import type { Prime } from "../../order/local/prime.js";
import type { Matrix } from "../../rings/ring.js";
import type { Curve } from "../curve.js";
import { type Place, placesOfDegree } from "../places.js";
import { polynomialOver } from "../zeta/fields.js";
import { overfieldOperands, spelled } from "../zeta/points.js";
import { run } from "./kernels.js";
import { LOST_TO_MULTIPLES, TINY_RESIDUE_FIELD } from "./tuning.js";

/** The words of a point. */
const POINT = 4;

/** The points are numbered first, and then the named places. */
export class Layer {
  /** Those that are no regular point of the finite model; or all, if multiple zeros there are common. */
  readonly named: readonly Place[];
  /** The highest order of a zero at these places that the sieve sees. */
  readonly depth: number = 1;
  /** The degree of the residue fields over the prime field. */
  readonly coordinates: number;
  private readonly points: Words = [];
  private readonly overfield: readonly Words[] = [];

  constructor(
    private readonly curve: Curve,
    readonly degree: number,
  ) {
    const { base, finite, infinite, n } = curve;
    const residues = Number(base.P.order) ** degree;
    this.coordinates = degree * base.P.layout.degree;
    if (residues <= TINY_RESIDUE_FIELD) {
      this.named = [...placesOfDegree(curve, degree)];
      while (this.named.length > LOST_TO_MULTIPLES * residues ** (this.depth + 1)) this.depth++;
      return;
    }
    const { singularPlaces } = curve;
    this.named = [
      ...singularPlaces.map((prime) => ({ prime, isInfinite: false })),
      ...infinite.places.map((prime) => ({ prime, isInfinite: true })),
    ].filter(({ prime }) => prime.degree === degree);
    this.overfield = overfieldOperands(base.scalars, degree);
    const equation = finite.model.f.map((row) => spelled(base.scalars, row));
    [this.points] = run(base.P, "listPoints", [...this.overfield, ...equation], n).results;
    if (singularPlaces.some(({ at }) => degree % at.residues.degree === 0)) {
      const gradient = [finite.slope, finite.model.f.map((c) => base.P.derivative(c))];
      const singular = new Set(this.zerosOf(gradient));
      this.points = this.points.filter((_, i) => !singular.has(Math.floor(i / POINT)));
    }
  }

  get pointCount(): number {
    return this.points.length / POINT;
  }

  get size(): number {
    return this.pointCount + this.named.length;
  }

  /**
   * A matrix over the prime field, with a row for each coordinate at each point. Its columns are the values of x^j·f,
   * for each of these polynomials f in θ, and each j below its count.
   */
  values(functions: Matrix<Poly>, counts: readonly number[], points = this.points): Words {
    if (points.length === 0) return [];
    const { base, n } = this.curve;
    const rows = functions.flatMap((f) =>
      Array.from({ length: n }, (_, j) => spelled(base.scalars, f[j] ?? base.zero)),
    );
    const operands = [...this.overfield, points, as32Bits(counts), ...rows];
    return run(base.P, "valuesAtPoints", operands, n).results[0];
  }

  place(i: number): Place {
    if (i >= this.pointCount) return this.named[i - this.pointCount];
    const { base, finite } = this.curve;
    const point = this.points.slice(POINT * i, POINT * (i + 1));
    const [abscissa] = run(base.P, "abscissaOfPoint", [...this.overfield, point]).results;
    const prime = base
      .factor(polynomialOver(base.scalars, abscissa.map(BigInt)))
      .flatMap(({ factor }) => finite.primesOver(finite.at(factor)))
      .find((prime) => this.zerosOf(this.generatorsOf(prime), point).length > 0)!;
    return { prime, isInfinite: false };
  }

  /** For a place of this degree. */
  indexOf({ prime, isInfinite }: Place): number {
    const i = this.named.findIndex((own) => own.isInfinite === isInfinite && own.prime.compare(prime) === 0);
    return i < 0 ? this.zerosOf(this.generatorsOf(prime))[0] : this.pointCount + i;
  }

  /** Of the point of the model under a prime. An inert prime needs only the one below it. */
  private generatorsOf({ at, psi }: Prime<Poly>): Matrix<Poly> {
    const second = at.residues.lift(psi);
    return second.length > this.curve.n ? [[at.prime]] : [[at.prime], second];
  }

  /** The numbers of the points at which all these polynomials vanish. */
  private zerosOf(functions: Matrix<Poly>, points = this.points): number[] {
    const values = this.values(
      functions,
      functions.map(() => 1),
      points,
    );
    const block = this.coordinates * functions.length;
    const zeros: number[] = [];
    for (let first = 0; first < values.length; first += block) {
      let at = first;
      while (at < first + block && values[at] === 0) at++;
      if (at === first + block) zeros.push(first / block);
    }
    return zeros;
  }
}
