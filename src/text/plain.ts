/**
 * A quick reading of sums like `3*x^2*y - (a^2 + 1)*x + 7`: the printed form, and what programs send.
 * It gives up on anything else, faults included, and leaves that to the full grammar.
 */
import type { Scalars, Term } from "../support/scalars.js";
import { LIMITS } from "../support/limits.js";
import { collectBy } from "../support/terms.js";
import { checkDeadline } from "../support/watch.js";
import type { Names } from "./names.js";
import { isDigit, SAFE_DIGITS } from "./symbols.js";

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const STAR = 42;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const CARET = 94;
/** In either case, of a hexadecimal number. */
const LETTER_X = 120;
const END = -1;
const NO_NAME = -2;

/** Characters between looks at the clock. */
const STRIDE = 1 << 14;

/** A read past the end would make the compiled code slow. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : END);

const letterOf = (name: string | undefined): number => (name === undefined ? NO_NAME : name.charCodeAt(0));

class PlainReader<C> {
  private readonly text: string;
  private readonly scalars: Scalars<C>;
  private readonly names: Names;
  /** The offset at which the last sum ended. */
  private at = 0;
  private termsLeft: number;
  private nextCheck = STRIDE;
  private generatorPowers: C[] | undefined;

  constructor(text: string, scalars: Scalars<C>, names: Names) {
    this.text = text;
    this.scalars = scalars;
    this.names = names;
    this.termsLeft = LIMITS.polynomialWords / (scalars.words ?? 1);
  }

  /** The terms from `start` up to the character `closing`: the end of the text, or of a coefficient. */
  sum(start: number, closing: number): Term<C>[] | undefined {
    const { text, scalars, names } = this;
    const xLetter = closing === END ? letterOf(names.variables[0]) : NO_NAME;
    const yLetter = closing === END && names.variables.length > 1 ? letterOf(names.variables[1]) : NO_NAME;
    const aLetter = letterOf(names.generator);
    const terms: Term<C>[] = [];
    let isFalling = true;
    let at = start;
    let c = codeAt(text, at);
    for (let sign = c === MINUS ? c : 0; ; sign = c) {
      if (sign !== 0) c = codeAt(text, ++at);
      while (c === SPACE) c = codeAt(text, ++at);

      const termStart = at;
      let coefficient = scalars.one;
      if (isDigit(c)) {
        let n = 0;
        for (; isDigit(c); c = codeAt(text, ++at)) n = 10 * n + (c - ZERO);
        if (at - termStart > STRIDE || (n === 0 && (c | SPACE) === LETTER_X)) return undefined;
        coefficient = scalars.integer(at - termStart > SAFE_DIGITS ? BigInt(text.slice(termStart, at)) : n);
      } else if (c === OPEN && closing === END && aLetter !== NO_NAME) {
        const inner = this.sum(at + 1, CLOSE);
        if (!inner?.length) return undefined;
        coefficient = inner[0].coefficient;
        c = codeAt(text, (at = this.at + 1));
      }

      let x = 0;
      let y = 0;
      for (;;) {
        const isStarred = c === STAR && at > termStart;
        const letter = isStarred ? codeAt(text, ++at) : c;
        if (letter !== xLetter && letter !== yLetter && letter !== aLetter) {
          if (isStarred || at === termStart) return undefined;
          break;
        }
        let exponent = 1;
        c = codeAt(text, ++at);
        if (c === CARET) {
          c = codeAt(text, ++at);
          if (!isDigit(c)) return undefined;
          for (exponent = 0; isDigit(c); c = codeAt(text, ++at)) {
            exponent = 10 * exponent + (c - ZERO);
            if (exponent > LIMITS.degree) return undefined;
          }
        }
        if (letter === xLetter) x += exponent;
        else if (letter === yLetter) y += exponent;
        else coefficient = this.timesGenerator(coefficient, exponent);
        if (x > LIMITS.degree || y > LIMITS.degree) return undefined;
      }

      if (--this.termsLeft < 0) return undefined;
      if (at > this.nextCheck) this.checkClock(at);
      if (sign === MINUS) coefficient = scalars.negate(coefficient);
      const last = terms.length > 0 ? terms[terms.length - 1] : undefined;
      if (last !== undefined && last.y === y && last.x === x) {
        coefficient = scalars.add(terms.pop()!.coefficient, coefficient);
      } else if (last !== undefined && (y > last.y || (y === last.y && x > last.x))) isFalling = false;
      if (!scalars.isZero(coefficient)) terms.push({ x, y, coefficient });

      while (c === SPACE) c = codeAt(text, ++at);
      if (c !== PLUS && c !== MINUS) break;
    }
    this.at = at;
    if (c !== closing) return undefined;
    return isFalling ? terms : collectBy(terms, scalars, (s, t) => t.y - s.y || t.x - s.x);
  }

  private checkClock(at: number): void {
    this.nextCheck = at + STRIDE;
    checkDeadline();
  }

  private timesGenerator(c: C, exponent: number): C {
    const { scalars } = this;
    const power = ((this.generatorPowers ??= [])[exponent] ??= scalars.power(
      scalars.generator!,
      BigInt(exponent),
    ));
    return c === scalars.one ? power : scalars.multiply(c, power);
  }
}

/** Nonzero and falling terms, or undefined if the text is no plain sum. For one variable or two. */
export function readPlain<C>(text: string, scalars: Scalars<C>, names: Names): Term<C>[] | undefined {
  const { variables, generator } = names;
  const areLetters = variables[0].length === 1 && variables[variables.length - 1].length === 1;
  if (!areLetters || (generator !== undefined && generator.length > 1)) return undefined;
  return new PlainReader(text, scalars, names).sum(0, END);
}
