import { signedSum } from "../../formats/formats.js";
import { VERSION } from "../../formats/json.js";
import type { CurveDescription } from "../../formats/ring.js";
import { classesOf } from "../../function-field/class-group/index.js";
import { degree, type DivisorTerms } from "../../function-field/divisor.js";
import { termsIn } from "../../function-field/jacobian/functions.js";
import { jacobianOf } from "../../function-field/jacobian/index.js";
import type { ClassCode, JacobianModel } from "../../function-field/jacobian/jacobian.js";
import { checkInteger, isRecord, mustBe, type RandomOptions } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import type { PhaseOptions, WatchOptions } from "../../support/watch.js";
import { drawn, watched, watchedPhases } from "../options.js";
import { Printable } from "../printable.js";
import type { Host, HostTypes } from "./host.js";

export interface JacobianTypes extends HostTypes {
  readonly field: { toLatex(): string; toJSON(): CurveDescription };
  readonly place: { toLatex(): string };
}

/** The stored form of a class: the keys that name its field, and its text. */
export interface ClassJSON extends CurveDescription {
  readonly version: typeof VERSION;
  readonly class: string;
}

/** @internal */
export interface JacobianHost<T extends JacobianTypes> extends Host<T> {
  divisor(text: string): T["divisorLike"];
}

/** The group of divisor classes of degree 0. */
export class Jacobian<T extends JacobianTypes> extends Printable {
  readonly functionField: T["field"];
  readonly zero: DivisorClass<T>;
  /** @internal */
  readonly host: JacobianHost<T>;
  /** @internal */
  readonly model: JacobianModel;

  /** @internal */
  constructor(K: T["field"] & JacobianHost<T>) {
    super();
    this.functionField = this.host = K;
    this.model = jacobianOf(K.curve);
    this.zero = this.wrap(this.model.zero);
    Object.freeze(this);
  }

  /** From a divisor of degree 0, or from the text or the JSON of a class. */
  classOf(
    D: T["divisorLike"] | DivisorClass<T> | ClassJSON | string,
    options?: WatchOptions,
  ): DivisorClass<T> {
    return watched(options, () => {
      if (D instanceof DivisorClass) return this.wrap(this.toCode(D));
      const terms = this.#termsOf(D);
      if (degree(terms) !== 0)
        throw badRequest(`a class needs a divisor of degree 0, and this one has degree ${degree(terms)}`);
      return this.wrap(this.model.classOf(terms));
    });
  }

  /** Any class can occur, though not all are equally likely. */
  random(options?: RandomOptions): DivisorClass<T> {
    return drawn(options, (random) => this.wrap(this.model.random(random)));
  }

  override toString(): string {
    return `Jacobian of ${this.functionField}`;
  }

  toLatex(): string {
    return `\\operatorname{Jac}(${this.functionField.toLatex()})`;
  }

  /** The keys that name its field. */
  toJSON(): CurveDescription {
    return this.functionField.toJSON();
  }

  /** @internal */
  wrap(code: ClassCode): DivisorClass<T> {
    return new DivisorClass(this, code);
  }

  /** @internal A class of an equal field comes over by its divisor. */
  toCode(c: DivisorClass<T>): ClassCode {
    if (!(c instanceof DivisorClass)) throw mustBe("a class", "a value from classOf", c);
    if (c.jacobian.model === this.model) return c.code;
    if (this.host.equals(c.jacobian.functionField)) return this.model.classOf(c.terms);
    throw badRequest("the class belongs to a different function field");
  }

  #termsOf(given: unknown): DivisorTerms {
    if (typeof given === "string")
      return given.trimStart().startsWith("{") ? this.#stored(parse(given)) : this.#read(given);
    return isRecord(given) && "version" in given ? this.#stored(given) : this.host.toTerms(given);
  }

  #stored(json: Record<string, unknown>): DivisorTerms {
    if (json.version !== VERSION) throw mustBe('the stored "version"', String(VERSION), json.version);
    if (typeof json.class !== "string") throw mustBe('the stored "class"', "a text", json.class);
    for (const [key, value] of Object.entries(this.functionField.toJSON())) {
      if (JSON.stringify(json[key]) !== JSON.stringify(value))
        throw badRequest(`the stored class belongs to a different function field: its "${key}" differs`);
    }
    return this.#read(json.class);
  }

  /** A class prints as a divisor in square brackets. */
  #read(text: string): DivisorTerms {
    return this.host.toTerms(
      this.host.divisor(/^\s*(?:\\left)?\[([^]*?)(?:\\right)?\]\s*$/.exec(text)?.[1] ?? text),
    );
  }
}

function parse(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    throw badRequest(`a stored class must be JSON: ${(error as Error).message}`);
  }
}

/** A divisor class of degree 0. Equal classes print alike, so the text can serve as a key. */
export class DivisorClass<T extends JacobianTypes> extends Printable {
  readonly jacobian: Jacobian<T>;
  /** @internal */
  readonly code: ClassCode;
  #terms: DivisorTerms | undefined;

  /** @internal */
  constructor(jacobian: Jacobian<T>, code: ClassCode) {
    super();
    this.jacobian = jacobian;
    this.code = code;
    Object.freeze(this);
  }

  add(other: DivisorClass<T>): DivisorClass<T> {
    const J = this.jacobian;
    return J.wrap(J.model.add(this.code, J.toCode(other)));
  }

  sub(other: DivisorClass<T>): DivisorClass<T> {
    const J = this.jacobian;
    return J.wrap(J.model.add(this.code, J.model.negate(J.toCode(other))));
  }

  neg(): DivisorClass<T> {
    return this.jacobian.wrap(this.jacobian.model.negate(this.code));
  }

  mul(n: number | bigint, options?: WatchOptions): DivisorClass<T> {
    const J = this.jacobian;
    const multiplier = BigInt(checkInteger("the multiplier", n));
    return J.wrap(watched(options, () => J.model.multiply(this.code, multiplier)));
  }

  equals(other: DivisorClass<T>): boolean {
    return this.jacobian.model.equals(this.code, this.jacobian.toCode(other));
  }

  isZero(): boolean {
    return this.jacobian.model.isZero(this.code);
  }

  /** The least n > 0 whose multiple is zero. It needs the class number, and its prime factors. */
  order(options?: PhaseOptions): bigint {
    return watchedPhases(options, () => classesOf(this.jacobian.host.curve).orderOf(this.code));
  }

  /** The least n ≥ 0 with n·base equal to this class, or `undefined` if there is none. */
  log(base: DivisorClass<T>, options?: PhaseOptions): bigint | undefined {
    const J = this.jacobian;
    return watchedPhases(options, () => classesOf(J.host.curve).log(this.code, J.toCode(base)));
  }

  /** The small divisor that the class prints as. */
  divisor(options?: WatchOptions): T["divisor"] {
    return this.jacobian.host.wrapDivisor(watched(options, () => this.terms));
  }

  override toString(): string {
    return `[${this.#sum(String, "·")}]`;
  }

  toLatex(): string {
    return `\\left[${this.#sum((place) => place.toLatex(), " ")}\\right]`;
  }

  /** `classOf` reads it back. */
  toJSON(): ClassJSON {
    return { version: VERSION, ...this.jacobian.functionField.toJSON(), class: this.toString() };
  }

  /** @internal */
  get terms(): DivisorTerms {
    return (this.#terms ??= this.jacobian.model.divisor(this.code));
  }

  /** The divisor as a sum, with the zeros before the poles. */
  #sum(print: (place: T["place"]) => string, times: string): string {
    const terms = termsIn(this.terms).sort((s, t) => Math.sign(t.exponent) - Math.sign(s.exponent));
    return signedSum(
      terms.map((term) => ({ name: print(this.jacobian.host.wrapPlace(term)), exponent: term.exponent })),
      times,
    );
  }
}
