/** Splits a text into tokens, one at a time, and passes over what only sets it out. */
import type { FieldSize } from "../support/scalars.js";
import { DedekindError } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { checkDeadline } from "../support/watch.js";
import { matchName, type Names } from "./names.js";
import { isDigit, type Meaning, meaningOf, type Punctuation, SAFE_DIGITS, SUPERSCRIPTS } from "./symbols.js";

/** An "entry" is the `I[2]=` with which Singular starts a generator; a "call" is SymPy's or PARI's. */
export type Kind =
  | Punctuation
  | "variable"
  | "generator"
  | "number"
  | "superscript"
  | "\\frac"
  | "call"
  | "entry"
  | "unknown"
  | "end";

/** A safe integer, or the digits of a longer one: converting them can wait until the text is known to be good. */
export type Literal = number | string;

const COMMAND = /\\(?:[a-zA-Z]+|[^])/y;
/** LaTeX that shows nothing, and that is longer than one command. */
const INVISIBLE =
  /\\begin\{(?:array|alignat\*?|alignedat)\}\{[^{}]{0,40}\}|\\(?:begin|end|label|tag|[hv]space|[hv]?phantom)\*?\{(?:[^{}]|\{\}){0,80}\}|\\(?:left|right)\.|\\(?=\s)|%(?=\r?\n)|\{\}/y;
const BREAK_WITH_SKIP = /\\\\\[-?[\d.]{1,8} ?(?:pt|em|ex|mm|cm)\]/y;
const ENTRY = /\w{1,32}\[(?:1,)?\d{1,9}\]=/y;
const NUMBERED_ENTRY = /\d{1,9}(?::| ->) /y;
/** Magma's $.1 for a variable without a name. */
const NAMELESS = /\$\.\d/y;
const HEXADECIMAL = /0x[\da-f]+/iy;
/** A line that starts like this goes on with the sum above it. */
const CONTINUED_SUM = /\+|- |$/y;
const CALL = /(?:Poly|Rational|Mod)(?=\()/y;
/** Magma breaks a long number with a backslash. */
const CONTINUED_NUMBER = /\\\r?\n *(?=\d)/y;

const SPACE = 32;
const STAR = 42;
const CARET = 94;

export class Scanner {
  readonly text: string;
  readonly names: Names;
  /** Undefined for the rationals and the integers. */
  readonly field: FieldSize | undefined;
  /** Whether each line is an entry of a list, as Oscar prints one. */
  linesAreEntries = false;
  /** Whether each entry starts with its number, as in Oscar's Gröbner bases. */
  entriesAreNumbered = false;
  kind: Kind = "end";
  start = 0;
  end = 0;
  /** Of a number or a superscript. */
  value: Literal = 0;
  /** The index of a variable. */
  variable = 0;
  /** Whether a line ends between the previous token and this one. */
  startsLine = false;
  /** Whether nothing at all stands between them. */
  touches = false;
  /** Where the operand or the token starts that a refusal without a position is about. */
  blamed = 0;
  private depth = 0;
  private steps = 0;

  constructor(text: string, names: Names, field?: FieldSize) {
    this.field = field;
    this.text = text;
    this.names = names;
  }

  /** Unlike a comparison, this leaves the compiler with no opinion on `kind` after the next step. */
  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** Passes over a sticky pattern, if it matches where this token starts. */
  skip(pattern: RegExp): boolean {
    const end = this.match(pattern, this.start);
    if (end >= 0) this.moveTo(end);
    return end >= 0;
  }

  moveTo(offset: number): void {
    this.end = offset;
    this.next();
  }

  next(): void {
    const previous = this.end;
    this.startsLine = previous === 0;
    for (;;) {
      if (++this.steps % 1024 === 0) checkDeadline();
      while (this.text.charCodeAt(this.end) === SPACE) this.end++;
      this.start = this.end;
      const kind = this.scan();
      if (kind === "break") this.startsLine = true;
      else if (kind !== "space") {
        const isEntry = this.linesAreEntries && this.startsLine && this.match(CONTINUED_SUM, this.start) < 0;
        if (isEntry) this.end = this.start;
        this.kind = isEntry ? "entry" : kind;
        this.touches = this.start === previous;
        return;
      }
    }
  }

  /** Steps past an opening bracket. */
  enter(): void {
    this.blamed = this.start;
    checkLimit("the depth of brackets", ++this.depth, LIMITS.nesting);
    this.next();
  }

  /** Steps past the closing bracket that the caller has found. */
  leave(): void {
    this.depth--;
    this.next();
  }

  /** The offset of the bracket that closes the innermost open one, looking from `offset` on. */
  closingFrom(offset: number): number {
    let at = offset;
    for (let depth = 1; at < this.text.length; at++) {
      const c = this.text[at];
      if (c === "(" || c === "[" || c === "{") depth++;
      else if ((c === ")" || c === "]" || c === "}") && --depth === 0) break;
    }
    return at;
  }

  fault(cause: string, position = this.start): DedekindError {
    return new DedekindError("SYNTAX", cause, position);
  }

  /** The offset past a match of a sticky pattern, or −1. */
  match(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private consume(pattern: RegExp): boolean {
    const end = this.match(pattern, this.end);
    if (end >= 0) this.end = end;
    return end >= 0;
  }

  private scan(): Kind | Meaning {
    const { text, start } = this;
    if (start >= text.length) return "end";
    const code = text.codePointAt(start)!;
    if (this.entriesAreNumbered && this.startsLine && this.consume(NUMBERED_ENTRY)) return "entry";
    if (isDigit(code)) return this.scanNumber();
    const common = this.scanCommon(text[start], text.charCodeAt(start + 1));
    if (common) return (this.end++, common);
    let symbol = code > 0xffff ? String.fromCodePoint(code) : text[start];
    if (this.startsLine && this.scanEntry()) return "entry";
    if (symbol === "\\" || symbol === "{" || symbol === "%") {
      if (this.consume(INVISIBLE)) return "space";
      if (this.consume(BREAK_WITH_SKIP)) return "break";
      if (this.consume(COMMAND)) symbol = text.slice(start, this.end);
    }
    if ("PRM".includes(symbol) && this.consume(CALL)) return "call";
    if (code > 127 && (symbol === "⁻" || SUPERSCRIPTS.includes(symbol))) return this.scanSuperscript();
    this.end = start + symbol.length;
    const meaning = symbol === "$" && this.match(NAMELESS, start) >= 0 ? undefined : meaningOf(symbol);
    if (meaning) return this.scanPair(meaning);
    const name = matchName(text, start, this.names);
    if (!name || (name.end < this.end && symbol[0] === "\\")) return "unknown";
    this.end = name.end;
    if (name.role === "generator") return "generator";
    this.variable = name.role;
    return "variable";
  }

  /** Where x1 is a variable, x[1]= starts an equation. */
  private scanEntry(): boolean {
    const end = this.match(ENTRY, this.start);
    return end >= 0 && matchName(this.text, this.start, this.names)?.end !== end - 1 && this.consume(ENTRY);
  }

  /** The tokens of one character that make up most of a long text. */
  private scanCommon(character: string, next: number): Kind | undefined {
    if (character === "+" || character === "-" || character === "^") return character;
    if (character === "*") return next === STAR ? undefined : character;
    if (next !== STAR && next !== CARET && next !== SPACE) return undefined;
    this.variable = this.names.variables.indexOf(character);
    return this.variable < 0 ? undefined : "variable";
  }

  /** Takes `**`, `//`, `==` and `:=` as one token each. */
  private scanPair(first: Meaning): Meaning {
    const second = this.text[this.end];
    if (first === "*" && second === "*") return (this.end++, "^");
    if (second === "/" ? first === "/" : second === "=" && (first === "=" || first === ":")) this.end++;
    return first;
  }

  private scanNumber(): Kind {
    const { text, start } = this;
    // After "^", as in x^0x2, the x is the variable.
    if (text[start] === "0" && this.kind !== "^" && this.consume(HEXADECIMAL)) {
      this.checkDigits(this.end - start);
      this.value = text.slice(start, this.end).toLowerCase();
      return "number";
    }
    let value = 0;
    let digits = 0;
    do {
      for (; isDigit(text.charCodeAt(this.end)); digits++)
        value = 10 * value + text.charCodeAt(this.end++) - 48;
    } while (text[this.end] === "\\" && this.consume(CONTINUED_NUMBER));
    if (digits <= SAFE_DIGITS) this.value = value;
    else {
      this.checkDigits(digits);
      const written = text.slice(start, this.end);
      this.value = written.length === digits ? written : written.replace(/\D+/g, "");
    }
    return "number";
  }

  private scanSuperscript(): Kind {
    const { text } = this;
    let written = text[this.end] === "⁻" ? (this.end++, "-") : "";
    for (let digit; (digit = SUPERSCRIPTS.indexOf(text[this.end] ?? "none")) >= 0; this.end++) {
      written += digit;
      this.checkDigits(written.length);
    }
    this.value = written;
    return written === "-" ? "unknown" : "superscript";
  }

  private checkDigits(count: number): void {
    this.blamed = this.start;
    checkLimit("the number of digits", count, LIMITS.digits);
  }
}
