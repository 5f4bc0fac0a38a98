/**
 * The grammar of a formula, over any kind of value.
 *
 *     sum    = term {term that starts with a sign}
 *     term   = {sign} factor {["*" | "/"] {sign} factor}
 *     factor = atom [exponent]
 *     atom   = number | name | bracketed sum | \frac{sum}{sum} | call
 */
import { LIMITS } from "../support/limits.js";
import type { Algebra } from "./algebra.js";
import { unexpected } from "./faults.js";
import { integerOf, integers, saturated, type IntegerRatio } from "./constants.js";
import { isOrderOf } from "./doubts.js";
import type { Kind, Literal, Scanner } from "./scanner.js";
import { CLOSING, isDigit } from "./symbols.js";

const isName = (kind: Kind): boolean => kind === "variable" || kind === "generator";
const isOpening = (kind: Kind): boolean => kind === "(" || kind === "[" || kind === "{";

/** Whether the token can start a factor of a product that is written without `*`. */
const isImplicitFactor = (kind: Kind): boolean => isName(kind) || isOpening(kind) || kind === "\\frac";

/** One of SymPy's arguments after a polynomial: an option, a field, or variables. */
const OPTION =
  /\s*,\s*(?:\w+ ?= ?(?:'[^']*'|"[^"]*"|[\w.]+(?:\([\w^*,= ]*\)|\[[\w, ]*\])?)|GF\([\d^*]+\)|[^\0-@[-`{-~][^\0-/:-@[-^{-~]*|[([](?:[a-zA-Z]\w*\b,? ?){1,9}[)\]])(?=\s*[,)])/y;
/** Python's galois ends a polynomial with its field. */
const GALOIS_FIELD = /, ?(?:field=)?GF\((\d{1,1300})(?:(?:\^|\*\*)(\d{1,4}))?\)\)/y;

export class ExpressionReader<V> {
  private readonly scanner: Scanner;
  private readonly algebra: Algebra<V>;
  /** In a list without commas, a new line may have been meant to start a new generator. */
  private readonly linesMaySeparate: boolean;
  private readonly integers = integers(LIMITS.exponentWork);
  private exponents: ExpressionReader<IntegerRatio> | undefined;
  /** How many of the variables may occur. */
  private variables = Infinity;
  /** Whether an integer stands for the element of GF(p^k) whose coordinates are its digits in base p. */
  private readsDigits = false;
  private hasShortExponents = false;

  constructor(scanner: Scanner, algebra: Algebra<V>, linesMaySeparate = false) {
    this.scanner = scanner;
    this.algebra = algebra;
    this.linesMaySeparate = linesMaySeparate;
  }

  sum(): V {
    const { scanner } = this;
    let total = this.term();
    while (scanner.at("+") || scanner.at("-")) total = this.algebra.add(total, this.term());
    return total;
  }

  /** A sum in none of the variables, or in the first alone. */
  sumIn(variables: 0 | 1): V {
    this.variables = variables;
    const value = this.sum();
    this.variables = Infinity;
    return value;
  }

  /** Reads the modulus that PARI gives after a value. */
  modulo(value: V): V {
    const { start } = this.scanner;
    if (this.algebra.vanishes(this.sum())) return value;
    throw this.scanner.fault("this modulus belongs to another field: expected one that is zero here", start);
  }

  /** Passes over SymPy's variables and options, up to the closing bracket. */
  skipOptions(): void {
    while (this.scanner.skip(OPTION));
  }

  /** Whether a run of signs, which may be empty, comes to a minus. */
  private signs(): boolean {
    const { scanner } = this;
    let negative = false;
    for (;;) {
      if (scanner.accept("-")) {
        if (scanner.at("-") && scanner.startsLine) {
          throw scanner.fault(
            "a minus on both sides of a line break may be one sign or two: keep one of them",
          );
        }
        negative = !negative;
      } else if (!scanner.accept("+")) return negative;
    }
  }

  private term(): V {
    const { scanner, algebra } = this;
    let negative = this.signs();
    const first = scanner.kind;
    let previous = first;
    // Partial products of 2^k factors each, for the bits k of `count`: a long product is multiplied as a tree.
    const partial = [this.factor()];
    for (let count = 2; ; count++) {
      const operator = scanner.kind;
      const isDoubled = operator === "/" && scanner.text.startsWith("//", scanner.start);
      if (operator === "*" || operator === "/") {
        scanner.next();
        negative = negative !== this.signs();
      } else if (isImplicitFactor(operator)) this.checkLineBreak(previous);
      else if (operator === "number") {
        throw scanner.fault(
          'a number here may be a factor or an exponent: expected "*", "^" or a sign before it',
        );
      } else break;
      previous = scanner.kind;
      const isFraction = count === 2 && first === "number" && previous === "number" && !isDoubled;
      let product = operator === "/" ? this.divisor(isFraction) : this.factor();
      for (let bits = count; bits % 2 === 0; bits /= 2) product = algebra.multiply(partial.pop()!, product);
      partial.push(product);
    }
    let product: V = partial.pop()!;
    while (partial.length > 0) product = algebra.multiply(partial.pop()!, product);
    return negative ? algebra.negate(product) : product;
  }

  private checkLineBreak(previous: Kind): void {
    const { scanner } = this;
    if (!this.linesMaySeparate || !scanner.startsLine || (isOpening(previous) && isOpening(scanner.kind)))
      return;
    throw scanner.fault(
      'this line may be a new generator or a further factor: expected "," or "*" before it',
    );
  }

  /** The inverse of a factor. Only a fraction of numbers may run on into a variable, as Singular prints 17/4x. */
  private divisor(isFraction: boolean): V {
    const { scanner } = this;
    const inverse = this.algebra.invert(this.factor());
    if (isImplicitFactor(scanner.kind) && !(isFraction && scanner.at("variable"))) {
      throw scanner.fault(
        'this factor may or may not be part of the divisor: expected "*" before it, or brackets',
      );
    }
    return inverse;
  }

  private factor(): V {
    const { scanner, algebra } = this;
    const { start, kind } = scanner;
    const base = this.atom();
    const exponent =
      isName(kind) && scanner.at("number") && scanner.touches ? this.shortExponent() : this.exponent();
    if (scanner.at("^") || scanner.at("superscript")) {
      throw scanner.fault(
        "systems differ on a power of a power: expected brackets, as in (x^2)^3 or x^(2^3)",
      );
    }
    scanner.blamed = start;
    if (exponent === undefined) return base;
    return exponent < 0n ? algebra.power(algebra.invert(base), -exponent) : algebra.power(base, exponent);
  }

  /** The 2 of Singular's x2. No system prints x0 or x1 for a power, so these are other names. */
  private shortExponent(): bigint {
    const { text, start, value } = this.scanner;
    if (isDigit(text.charCodeAt(start - 1)) || value === 1 || text[start] === "0") {
      throw this.scanner.fault(
        'these digits may be part of an unknown name: expected "^" or "*" before them',
      );
    }
    this.hasShortExponents = true;
    return this.literal();
  }

  private literal(): bigint {
    const { scanner } = this;
    scanner.blamed = scanner.start;
    const value =
      typeof scanner.value === "number"
        ? BigInt(scanner.value)
        : integerOf(this.integers.integer(scanner.value));
    scanner.next();
    return value;
  }

  private exponent(): bigint | undefined {
    const { scanner } = this;
    if (scanner.at("superscript")) return this.literal();
    if (!scanner.accept("^")) return undefined;
    const sign = this.signs() ? -1n : 1n;
    if (scanner.at("number")) return sign * this.literal();
    if (!isOpening(scanner.kind)) throw unexpected(scanner, "an integer as the exponent");
    this.exponents ??= new ExpressionReader(scanner, this.integers);
    // Exponents within exponents draw on the same budget.
    this.exponents.exponents = this.exponents;
    return sign * integerOf(this.exponents.bracketed());
  }

  private atom(): V {
    const { scanner, algebra } = this;
    const { kind, start, value, variable } = scanner;
    scanner.blamed = start;
    switch (kind) {
      case "number": {
        const integer = this.number(value);
        scanner.next();
        return integer;
      }
      case "variable":
        if (variable >= this.variables)
          throw unexpected(scanner, this.variables === 0 ? "a constant" : "a polynomial in one variable");
        scanner.next();
        return algebra.name(variable);
      case "generator":
        scanner.next();
        return algebra.name(kind);
      case "(":
      case "[":
      case "{":
        return this.bracketed();
      case "\\frac":
        scanner.next();
        return algebra.multiply(this.argument(), algebra.invert(this.argument()));
      case "call":
        return this.call();
      default:
        throw unexpected(scanner, 'a number, a name or "("');
    }
  }

  private number(literal: Literal): V {
    const { scanner, algebra } = this;
    const { field } = scanner;
    if (this.readsDigits) {
      const { characteristic: p, degree } = field!;
      let value = algebra.integer(0);
      for (let n = saturated(literal), i = 0n; n > 0n; n /= p, i++) {
        if (i >= degree) throw scanner.fault("expected an integer below the order of the field");
        const power = algebra.power(algebra.name("generator"), i);
        value = algebra.add(value, algebra.multiply(algebra.integer(String(n % p)), power));
      }
      return value;
    }
    if (typeof literal === "string" && literal[1] === "x") {
      if (this.hasShortExponents && /^0x\d+$/.test(literal))
        throw scanner.fault("this may be a hexadecimal number or a power: expected a decimal number");
      if (field && field.degree > 1 && saturated(literal) >= field.characteristic) {
        throw scanner.fault(
          "this hexadecimal number may list coordinates: expected a polynomial in the generator",
        );
      }
    }
    return algebra.integer(literal);
  }

  private bracketed(): V {
    const { scanner } = this;
    const { start, kind } = scanner;
    scanner.enter();
    const value = this.sum();
    this.close(CLOSING[kind]!, start);
    return value;
  }

  private close(closing: Kind, start: number): void {
    const { scanner } = this;
    if (!scanner.at(closing)) throw unexpected(scanner, `an operator or "${closing}"`);
    scanner.leave();
    scanner.blamed = start;
  }

  /** An argument of a LaTeX command: a group, a name or one digit. */
  private argument(): V {
    const { scanner } = this;
    const { kind, start } = scanner;
    if (kind === "{" || isName(kind)) return this.atom();
    if (kind !== "number") throw unexpected(scanner, '"{"');
    scanner.moveTo(start + 1);
    scanner.blamed = start;
    return this.algebra.integer(Number(scanner.text[start]));
  }

  /** SymPy's Poly(f, options) and Rational(n, d), galois's Poly(f, field), and PARI's Mod(f, m). */
  private call(): V {
    const { scanner, algebra } = this;
    const { start, text, field } = scanner;
    if (this.readsDigits) throw unexpected(scanner, "a number");
    scanner.next();
    const inside = scanner.end;
    scanner.enter();
    let value = this.sum();
    if (text[start] === "P") {
      GALOIS_FIELD.lastIndex = scanner.start;
      const order = GALOIS_FIELD.exec(text);
      if (order && field && field.degree > 1 && isOrderOf(field, order[1], order[2])) {
        this.readsDigits = true;
        scanner.moveTo(inside);
        value = this.sum();
        this.readsDigits = false;
      }
      this.skipOptions();
    } else if (scanner.accept(",")) {
      value = text[start] === "M" ? this.modulo(value) : algebra.multiply(value, algebra.invert(this.sum()));
    }
    this.close(")", start);
    return value;
  }
}
