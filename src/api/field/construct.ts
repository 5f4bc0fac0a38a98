/** From what a caller gives to a checked field. */
import { badRequest } from "../../support/errors.js";
import { checkName } from "../../text/names.js";
import { type Field, FiniteField, QQ, RationalField } from "./field.js";
import { bitLength, isPrime, perfectPower } from "../../integers/primality.js";
import { checkOrder, defaultModulus, readModulus } from "./modulus.js";
import { badField, type FieldNotation, readNotation } from "./notation.js";

export interface FieldOptions {
  /** An irreducible polynomial of degree k over GF(p). Up to order 2^20 the default is the Conway polynomial. */
  readonly modulus?: string;
  /** The name of a root of the modulus: `"a"` by default. */
  readonly generator?: string;
}

function checkOptions(options: FieldOptions): void {
  if (typeof options !== "object" || options === null)
    throw badRequest("the options of a field must be an object");
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (key !== "modulus" && key !== "generator") {
      throw badRequest(`unknown option "${key}": a field takes modulus and generator`);
    }
    if (typeof value !== "string") throw badRequest(`the ${key} of a field must be text`);
  }
}

function notationOf(field: unknown): FieldNotation {
  if (typeof field === "string") return readNotation(field);
  if (typeof field === "bigint") return { order: field };
  if (typeof field !== "number") throw badRequest("a field must be given as a number, a bigint or text");
  if (!Number.isInteger(field)) throw badField(`the order of a field is an integer, but ${field} is not`);
  if (Number.isSafeInteger(field)) return { order: BigInt(field) };
  throw badField(
    'a number past 2^53 has lost digits: give the order as text, such as "2^61 - 1", or as a bigint',
  );
}

function primePower(order: bigint): [p: bigint, k: number] {
  checkOrder(order);
  if (order >= 2n) {
    const [p, k] = perfectPower(order);
    if (isPrime(p)) return [p, k];
  }
  const shown = bitLength(order) > 256 ? "this order" : order;
  const hint = order === 0n ? "; the rationals are QQ" : "";
  throw badField(`the order of a finite field is a power of a prime, but ${shown} is not${hint}`);
}

/** An option that the field's own text may give too. */
function agreed(key: keyof FieldOptions, notation: FieldNotation, options: FieldOptions): string | undefined {
  const [written, given] = [notation[key], options[key]];
  if (written === undefined || given === undefined || written.trim() === given) return written ?? given;
  throw badRequest(`the field's text already gives a different ${key}`);
}

function fieldOf(notation: FieldNotation, options: FieldOptions): Field {
  const generator = checkName("the generator", agreed("generator", notation, options) ?? "a");
  const text = agreed("modulus", notation, options);
  if (notation.order === undefined) {
    if (text !== undefined) throw badField("QQ takes no modulus");
    return QQ;
  }
  const [p, k] = primePower(notation.order);
  if (notation.isResidueRing && k > 1) {
    throw badField(`the integers modulo ${p}^${k} are no field; the field of that order is GF(${p}^${k})`);
  }
  if (notation.isQuotient ? k > 1 : notation.needsGenerator && k === 1)
    throw badField("expected a prime field, a generator and its modulus, as in GF(3)[a]/(a^2 + 1)");
  const given =
    text === undefined ? undefined : readModulus(text, p, notation.isQuotient ? undefined : k, generator);
  const degree = given ? given.length - 1 : k;
  const modulus = degree === 1 ? undefined : (given ?? defaultModulus(p, k, generator));
  return new FiniteField({ characteristic: p, modulus }, generator);
}

/** A finite field or the rationals, from any usual spelling: `13`, `"3^2"`, `"GF(9)"`, `"F_9"`, `"Z/13"`, `"QQ"`. */
export function readField(field: Field | number | bigint | string, options: FieldOptions = {}): Field {
  checkOptions(options);
  if (!(field instanceof FiniteField || field instanceof RationalField))
    return fieldOf(notationOf(field), options);
  if (options.modulus === undefined && options.generator === undefined) return field;
  throw badRequest("a field that is already made takes no modulus or generator");
}

/** The field with `order` elements: a prime power, as a number, a bigint or text such as `"2^255 - 19"`. */
export function GF(order: number | bigint | string, options?: FieldOptions): FiniteField {
  const field = readField(order, options);
  if (field instanceof FiniteField) return field;
  throw badField("the rationals are no finite field: use QQ");
}
