/** What has been found out about a curve whose constant field is the given one: the models that methods can use. */
import type { Poly } from "../../finite/univariate.js";
import type { Group } from "../../groups/group.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { negate } from "../../rings/vectors.js";
import { Random } from "../../support/random.js";
import { Curve } from "../curve.js";
import { hyperellipticGroup, jacobianOf } from "../jacobian/index.js";
import type { ClassCode } from "../jacobian/jacobian.js";
import type { HyperellipticEquation } from "../jacobian/mumford.js";
import { hyperellipticShape } from "../jacobian/shape.js";
import type { Place } from "../places.js";
import { asCyclicCover, type CyclicCover } from "./cover.js";
import { smallModel, transposed } from "./models.js";
import type { Witness } from "./search.js";

export interface Shape {
  /** Plane models of the one function field. The first has the least degree in y. */
  readonly models: readonly Curve[];
  readonly hyperelliptic?: HyperellipticEquation;
  readonly cover?: CyclicCover;
}

function withModels(shape: Shape, found: readonly Curve[]): Shape {
  const models = [...shape.models, ...found].sort((a, b) => a.n - b.n);
  return { ...shape, models, cover: models.map(asCyclicCover).find((cover) => cover) };
}

export function withHyperellipticModel(shape: Shape): Shape {
  const [curve] = shape.models;
  const hyperelliptic = hyperellipticShape(curve)?.equation;
  if (!hyperelliptic) return withModels(shape, [transposed(curve)]);
  const { base: A } = curve;
  const model = new Curve(A, [negate(A, hyperelliptic.f), hyperelliptic.h, A.one]);
  return withModels({ models: [], hyperelliptic }, [model]);
}

/** `placesOf` lists the rational places to choose from. */
export function withSmallModel(shape: Shape, placesOf: (curve: Curve) => Iterable<Place>): Shape {
  if (shape.hyperelliptic || shape.cover) return shape;
  const [curve] = shape.models;
  const model = smallModel(curve, placesOf(curve));
  return model ? withModels(shape, [model, transposed(model)]) : shape;
}

/** If z² + z = ν has no solution, y² + h·y = (1 + 4ν)·f + ν·h² is the twist, in every characteristic. */
function twisted(A: PolynomialBase, { h, f, genus }: HyperellipticEquation): HyperellipticEquation {
  const { P } = A;
  const random = new Random(0);
  let nu: Poly;
  do nu = P.random(1, random);
  while (!P.isIrreducible(P.fromCoefficients([negate(A, nu), P.one, P.one])));
  const scale = A.add(A.one, A.multiply(A.integer(4), nu));
  return { h, f: A.add(A.multiply(scale, f), A.multiply(nu, A.multiply(h, h))), genus };
}

/** The groups are built when they are first asked for. */
export function witnessesOf({ models: [curve], hyperelliptic }: Shape): Witness<ClassCode>[] {
  if (!hyperelliptic) return [{ sign: 1n, group: () => jacobianOf(curve) }];
  const { base: A } = curve;
  let own: Group<ClassCode> | undefined;
  let twist: Group<ClassCode> | undefined;
  return [
    { sign: 1n, group: () => (own ??= hyperellipticGroup(A, hyperelliptic)) },
    { sign: -1n, group: () => (twist ??= hyperellipticGroup(A, twisted(A, hyperelliptic))) },
  ];
}
