/** What surrounds a formula when it is pasted: a label, an equals sign, the brackets of a list, a full stop. */
import type { Algebra } from "./algebra.js";
import { ExpressionReader } from "./expression.js";
import { unexpected } from "./faults.js";
import type { Kind, Scanner } from "./scanner.js";
import { CLOSING, isDigit } from "./symbols.js";

export type Form = "polynomial" | "equation" | "list";

/** Singular's declarations, and the words before a curve or a basis as Sage and Magma print them. */
const PREAMBLE =
  /(?:poly|ideal) +\w{1,32} *=|[A-Z][a-z]{1,20} [^]{0,300}?defined by|Ideal of [^]{0,2000}?(?:Groebner basis|Basis):/y;
/** The ring that Sage, Magma, Macaulay2 and papers name afterwards. It must not hide a second ideal or curve. */
const POSTAMBLE =
  /(?:of [A-Z]|over (?:Finite|Rational|GF)|o\d+ : Ideal)(?![^]*(?:Ideal \(|defined by))[^]*|(?:\\(?:subseteq|subset|ideal|vartriangleleft)|[⊂⊆⊲◁]) *\w\b/y;

/** A name with its subscript and its arguments, as in f_1(x, y). */
const LABEL =
  /(?:\\math(?:frak|cal|scr) ?\{?\w\}?|\\?[a-zA-Z][a-zA-Z\d]{0,31}|[^\0-\x7f]{1,2})(?:_\{\w{1,9}\}|_\w{1,9})?(?:\([a-zA-Z]\w?(?:, ?[a-zA-Z]\w?)?\))?/y;
/** Labels that nobody would use for a coordinate. In `z = x^2`, z is more likely to be an undeclared variable. */
const NO_COORDINATE =
  /\\(?:math|g[a-z](?![a-z]))|\ud835[\udd04-\udd37]|(?:[A-Sa-jopq]|curve|eqn?|gens|poly)(?![a-zA-Z])/y;

const IDEAL = /(?:(?:Fractional|Principal) |\w{1,32}\.|\\t?)?(?:ideal|matrix)(?=\s*[([{<])/iy;
const GROEBNER_BASIS = /GroebnerBasis(?=\()/y;
const MAGMA_RING = /\w{1,32}\s*\|/y;
const SYMPY_EQUATION = /Eq(?=\()/y;
/** Macaulay2 sets exponents on a line of their own, above the rest. */
const RAISED_EXPONENTS = /^[\r\n]* +\d[ \d]*\r?\n/;

/** Enough for `ideal(matrix{{f, g}})`. Each layer costs a look through the text. */
const LIST_LAYERS = 6;

class StatementReader<V> {
  private readonly scanner: Scanner;
  private readonly algebra: Algebra<V>;
  private readonly form: Form;
  private readonly expression: ExpressionReader<V>;
  private readonly take: (value: V) => void;

  constructor(scanner: Scanner, algebra: Algebra<V>, form: Form, take: (value: V) => void) {
    this.scanner = scanner;
    this.algebra = algebra;
    this.form = form;
    this.take = take;
    this.expression = new ExpressionReader(scanner, algebra, form === "list" && !/[^\\],/.test(scanner.text));
  }

  read(): void {
    const { scanner, form } = this;
    scanner.moveTo(0);
    if (scanner.names.variables.length > 0 && RAISED_EXPONENTS.test(scanner.text.slice(0, 1000))) {
      throw scanner.fault("expected exponents in line with the rest: in Macaulay2, print with toString");
    }
    if (!scanner.skip(PREAMBLE) && this.skipLabel()) this.skipLabel();
    const isClosed = form === "list" && this.list(0);
    if (form !== "list") this.take(this.item());
    if (scanner.at("end")) return;
    scanner.skip(POSTAMBLE);
    if (
      scanner.at(";") ||
      scanner.at(",") ||
      (scanner.at(".") && !isDigit(scanner.text.charCodeAt(scanner.end)))
    ) {
      const { start } = scanner;
      scanner.next();
      if (!scanner.at("end")) scanner.moveTo(start);
    }
    if (!scanner.at("end"))
      throw unexpected(scanner, isClosed ? "the end, after one list" : "an operator or the end");
  }

  private skipLabel(): boolean {
    const { scanner } = this;
    const { start, kind } = scanner;
    if (!scanner.skip(LABEL)) return false;
    if (scanner.accept(":")) return true;
    if (scanner.accept("=")) {
      if (kind === "unknown" && scanner.match(NO_COORDINATE, start) >= 0) return true;
      if (scanner.at("<") || scanner.match(IDEAL, scanner.start) >= 0) return true;
    }
    scanner.moveTo(start);
    return false;
  }

  /** Returns whether the list had brackets. */
  private list(layer: number): boolean {
    const { scanner } = this;
    const hasOptions = scanner.skip(GROEBNER_BASIS);
    const isNamed = hasOptions || scanner.skip(IDEAL);
    const closing = CLOSING[scanner.kind];
    if (!closing || layer === LIST_LAYERS || !(isNamed || closing === ">" || this.enclosesList())) {
      this.items();
      return false;
    }
    scanner.next();
    if (isNamed && closing === ">") scanner.skip(MAGMA_RING);
    if (!scanner.at(closing)) this.list(layer + 1);
    if (hasOptions && scanner.at(",")) scanner.moveTo(scanner.closingFrom(scanner.start));
    if (!scanner.accept(closing)) throw unexpected(scanner, `an operator, "," or "${closing}"`);
    if (/^(?:[-+*^(<]|superscript)$/.test(scanner.kind)) {
      throw scanner.fault("expected one list of generators, but found arithmetic on ideals");
    }
    return true;
  }

  /** Whether this bracket holds what no polynomial can, and so is not the start of one like (x + 1)^2. */
  private enclosesList(): boolean {
    const { scanner } = this;
    const inside = scanner.text.slice(scanner.end, scanner.closingFrom(scanner.end));
    return inside.trim() === "" || /[^\\][,;]|["'=<⟨]|\\langle/.test(inside);
  }

  private items(): void {
    const { scanner } = this;
    scanner.accept("entry");
    do this.take(this.item());
    while (this.separator() && !/^(?:[)\]}>]|end)$/.test(scanner.kind));
  }

  private separator(): boolean {
    const { scanner } = this;
    const { text, start } = scanner;
    if (scanner.at(",") && /\d,0\d|\D0,\d/.test(text.slice(Math.max(0, start - 2), start + 3))) {
      throw scanner.fault("this comma may be part of a number: expected plain digits, or a space after it");
    }
    const isPunctuated = scanner.accept(",") || scanner.accept(";");
    return scanner.accept("entry") || isPunctuated;
  }

  /** A polynomial, or the difference of the sides of an equation. */
  private item(): V {
    const { scanner, expression } = this;
    const isQuoted = scanner.accept('"');
    const mayEquate = this.form !== "polynomial";
    const isCall = mayEquate && scanner.skip(SYMPY_EQUATION) && scanner.accept("(");
    let value = expression.sum();
    if (isCall) this.expect(",");
    if (isCall || (mayEquate && scanner.accept("="))) {
      value = this.algebra.add(value, this.algebra.negate(expression.sum()));
    }
    if (isCall) this.expect(")");
    if (isQuoted) this.expect('"');
    return value;
  }

  private expect(kind: Kind): void {
    const what = kind === '"' ? "a closing quotation mark" : `"${kind}"`;
    if (!this.scanner.accept(kind)) throw unexpected(this.scanner, `an operator or ${what}`);
  }
}

/** Reads the whole text from its start, and passes each value that it lists to `take`. */
export function readStatement<V>(
  scanner: Scanner,
  algebra: Algebra<V>,
  form: Form,
  take: (value: V) => void,
): void {
  new StatementReader(scanner, algebra, form, take).read();
}
