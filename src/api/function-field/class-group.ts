import { VERSION } from "../../formats/json.js";
import type { ClassStructure } from "../../function-field/class-group/class-group.js";
import { classesOf } from "../../function-field/class-group/index.js";
import { IdealClasses, principalDivisorsOn } from "../../function-field/class-group/picard.js";
import { degree, type DivisorTerms } from "../../function-field/divisor.js";
import type { ClassCode } from "../../function-field/jacobian/jacobian.js";
import { orderOf } from "../../linalg/smith.js";
import { isIterable, isRecord, mustBe } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { type PhaseOptions, step } from "../../support/watch.js";
import { watchedPhases } from "../options.js";
import { Printable } from "../printable.js";
import type { Host, HostTypes } from "./host.js";
import { type ClassJSON, DivisorClass, type Jacobian, type JacobianTypes } from "./jacobian.js";

/** The stored form of a class group. Its numbers are decimal texts. */
export interface ClassGroupJSON {
  readonly version: typeof VERSION;
  readonly order: string;
  readonly invariants: string[];
}

/** A finite abelian group, as a sum of cyclic groups. */
export abstract class CyclicSum extends Printable {
  readonly order: bigint;
  /** The orders of the cyclic groups: all above 1, each dividing the next. */
  readonly invariants: readonly bigint[];

  /** @internal */
  constructor(invariants: readonly bigint[]) {
    super();
    this.order = orderOf({ invariants });
    this.invariants = Object.freeze([...invariants]);
  }

  override toString(): string {
    return this.#runs((d, count) => (count > 1 ? `(Z/${d})^${count}` : `Z/${d}`)).join(" × ") || "0";
  }

  toLatex(): string {
    const print = (d: bigint, count: number): string =>
      count > 1 ? `(\\mathbb{Z}/${d})^{${count}}` : `\\mathbb{Z}/${d}`;
    return this.#runs(print).join(" \\times ") || "0";
  }

  toJSON(): ClassGroupJSON {
    return { version: VERSION, order: String(this.order), invariants: this.invariants.map(String) };
  }

  #runs(print: (d: bigint, count: number) => string): string[] {
    const { invariants } = this;
    return [...new Set(invariants)].map((d) =>
      print(d, invariants.lastIndexOf(d) - invariants.indexOf(d) + 1),
    );
  }
}

/** @internal */
export interface ClassGroupHost<T extends JacobianTypes> extends Host<T> {
  jacobian(): Jacobian<T>;
}

/** The divisor classes of degree 0. */
export class ClassGroup<T extends JacobianTypes> extends CyclicSum {
  readonly #host: ClassGroupHost<T>;
  readonly #structure: ClassStructure;
  #generators: readonly DivisorClass<T>[] | undefined;

  /** @internal */
  constructor(K: ClassGroupHost<T>) {
    const structure = classesOf(K.curve).group();
    super(structure.invariants);
    this.#host = K;
    this.#structure = structure;
    Object.freeze(this);
  }

  /** One for each invariant, of that order. They are made when they are first read. */
  get generators(): readonly DivisorClass<T>[] {
    const wrap = (code: ClassCode): DivisorClass<T> => this.#host.jacobian().wrap(code);
    return (this.#generators ??= Object.freeze(this.#structure.generators().map(wrap)));
  }

  /** The multiples of the generators that add up to a class, each below its invariant. It takes what `classOf` takes. */
  log(c: DivisorClass<T> | T["divisorLike"] | ClassJSON | string, options?: PhaseOptions): bigint[] {
    return watchedPhases(options, () => step("search", () => this.#log(c)));
  }

  /** A divisor needs no Jacobian. */
  #log(c: unknown): bigint[] {
    const K = this.#host;
    if (c instanceof DivisorClass || typeof c === "string" || (isRecord(c) && "version" in c))
      return this.#structure.log(K.jacobian().classOf(c).code);
    const D = K.toTerms(c);
    if (degree(D) === 0) return this.#structure.logOfDivisor(D);
    throw badRequest(`a class needs a divisor of degree 0, and this one has degree ${degree(D)}`);
  }
}

export interface IdealTypes extends HostTypes {
  readonly ideal: { divisor(): unknown };
  readonly idealLike: unknown;
}

/** @internal */
export interface OrderHost<T extends IdealTypes> {
  readonly functionField: Host<T>;
  readonly isInfinite: boolean;
  toIdeal(a: T["idealLike"]): T["ideal"];
  idealOfPlaces(factors: DivisorTerms["finite"]): T["ideal"];
}

/** The fractional ideals of a maximal order, modulo the principal ones. */
export class IdealClassGroup<T extends IdealTypes> extends CyclicSum {
  readonly #ring: OrderHost<T>;
  /** The infinite order has finitely many primes, so all its ideals are principal. */
  readonly #classes: IdealClasses | undefined;
  #generators: readonly T["ideal"][] | undefined;

  /** @internal */
  constructor(O: OrderHost<T>) {
    const classes = O.isInfinite ? undefined : new IdealClasses(O.functionField.curve);
    super(classes?.invariants ?? []);
    this.#ring = O;
    this.#classes = classes;
    Object.freeze(this);
  }

  /** An ideal for each invariant, whose class has that order. They are made when they are first read. */
  get generators(): readonly T["ideal"][] {
    const wrap = ({ finite }: DivisorTerms): T["ideal"] => this.#ring.idealOfPlaces(finite);
    return (this.#generators ??= Object.freeze(this.#classes?.generators().map(wrap) ?? []));
  }

  /** The powers of the generators whose product is in the class of an ideal, each below its invariant. */
  log(a: T["idealLike"], options?: PhaseOptions): bigint[] {
    const O = this.#ring;
    return watchedPhases(options, () => {
      const D = O.functionField.toTerms(O.toIdeal(a).divisor());
      return this.#classes?.log(D) ?? [];
    });
  }
}

/** @internal A place that is listed twice counts once. */
export function relationsOn<T extends HostTypes>(K: Host<T>, given: Iterable<T["place"]>): T["divisor"][] {
  if (!isIterable(given)) throw mustBe("the places", "a list of places of the field", given);
  const places = Array.from(given, (place) => K.toPlace(place)).filter(
    (P, i, all) =>
      i === all.findIndex((Q) => P.isInfinite === Q.isInfinite && P.prime.compare(Q.prime) === 0),
  );
  return principalDivisorsOn(K.curve, places).map((D) => K.wrapDivisor(D));
}
