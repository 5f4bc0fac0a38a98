/** The names that a text may use, and the ways in which each gets written. */
import { badRequest } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";

export interface Names {
  /** Each is greater than those before it. */
  readonly variables: readonly string[];
  /** The generator of an extension field. */
  readonly generator: string | undefined;
  /** Other texts that stand for a variable here, as sqrt(2) does in a number field. */
  readonly aliases?: readonly Alias[];
}

export interface Alias {
  readonly text: string;
  readonly role: Role;
}

/** The index of a variable, or the generator of the field. */
export type Role = number | "generator";

export interface NameMatch {
  readonly role: Role;
  /** The offset just past the name. */
  readonly end: number;
}

export function checkName(what: string, name: unknown): string {
  if (typeof name !== "string") throw badRequest(`the name of ${what} must be text`);
  // The Unicode pattern is slow to compile, so ASCII names do without it.
  if (/^[a-z]\w{0,31}$/i.test(name) || /^\p{L}[\p{L}\d_]{0,31}$/u.test(name)) return name;
  throw badRequest(
    `${JSON.stringify(name.slice(0, 40))} cannot name ${what}: ` +
      "use a letter, then up to 31 letters, digits or underscores",
  );
}

/** The names that a text lists. Singular's x(1) and Oscar's x[1] are x1, and x(1..3) is x1, x2, x3. */
export function namesIn(text: string): string[] {
  const spelt = text.replace(
    /\b([a-z]+)[([](\d+)(?:\.\.(\d+))?[)\]]/gi,
    (_, stem: string, first: string, last: string = first) => {
      const length = Number(last) - Number(first) + 1;
      checkLimit("the number of variables", length, LIMITS.variables);
      return Array.from({ length }, (_, i) => stem + (Number(first) + i)).join();
    },
  );
  return spelt.match(/[^\s,()[\]<>"']+/g) ?? [];
}

/** How many variables there must be: exactly, or at least. */
export type Count = 1 | 2 | { readonly least: 1 | 2 };

function wanted(count: Count): string {
  if (count === 1) return 'the variable must be one name, as "t"';
  if (count === 2) return 'variables must be two names, as "t, w"';
  return `variables must be ${count.least === 1 ? "one name" : "two names"} or more, as "t, w"`;
}

/** `variables` is an array of names, one text that lists them, or undefined for x and y. */
export function checkNames(variables: unknown, count: Count, generator: string | undefined): Names {
  const [least, most] = typeof count === "number" ? [count, count] : [count.least, Infinity];
  const given = typeof variables === "string" ? namesIn(variables) : variables;
  const list = given === undefined ? ["x", "y"].slice(0, least) : given;
  if (!Array.isArray(list) || list.length < least || list.length > most) throw badRequest(wanted(count));
  checkLimit("the number of variables", list.length, LIMITS.variables);
  const names = Array.from(list, (name) => checkName("a variable", name));
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw badRequest(`${names.length === 2 ? "both" : "two"} variables are named "${repeated}"`);
  if (generator !== undefined && names.includes(generator)) {
    throw badRequest(
      `"${generator}" names both a variable and the generator of the field: rename one of them`,
    );
  }
  return { variables: names, generator };
}

/** LaTeX's names for the letters from α on, in Unicode's order. It has none for omicron. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega";
const ALPHA = 0x3b1;

interface Parts {
  readonly stem: string;
  /** The stem as a Greek letter and as its English name, if it is one. */
  readonly greek: readonly [letter: string, word: string] | undefined;
  readonly subscript: string;
}

function partsOf(name: string): Parts {
  const [, stem, subscript = ""] = /^([^\d_]+)_?(\d+)$/.exec(name) ??
    /^([^\d_]+)_([^_]+)$/.exec(name) ?? [name, name];
  const words = GREEK.split(" ");
  const index = stem.length === 1 ? stem.charCodeAt(0) - ALPHA : words.indexOf(stem);
  const isGreek = (words[index] ?? "-") !== "-";
  return { stem, subscript, greek: isGreek ? [String.fromCharCode(ALPHA + index), words[index]] : undefined };
}

export function latexName(name: string): string {
  if (name.length === 1 && name <= "z") return name;
  const { stem, greek, subscript } = partsOf(name);
  if (!greek && stem.length > 1) return `\\mathit{${name.replaceAll("_", "\\_")}}`;
  return (greek ? `\\${greek[1]}` : stem) + (subscript && `_{${subscript}}`);
}

/** A name that `latexName` writes so. */
export const plainName = (latex: string): string => latex.replace(/\\mathit|_(?=\{\d)|[\\{}\s]/g, "");

/** The name in LaTeX, in Unicode, with Singular's and Oscar's indices, and as Sage prints it in a quotient ring. */
function otherSpellings(name: string): string[] {
  const { stem, greek, subscript } = partsOf(name);
  const stems = greek ? [...greek, `\\${greek[1]}`] : [stem];
  const lowered = subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  const subscripts = subscript ? [subscript, `_${subscript}`, `_{${subscript}}`, lowered] : [""];
  if (/^\d/.test(subscript)) subscripts.push(`(${subscript})`, `[${subscript}]`);
  return [...stems.flatMap((s) => subscripts.map((t) => s + t)), name.replaceAll("_", "\\_"), `${name}bar`];
}

/** What Oscar and Magma print where their user has named nothing. */
function defaultAliases({ variables, generator }: Names): Alias[] {
  // Over an extension field, _a and $.1 could be its generator too.
  if (generator) return generator === "a" ? [{ text: "o", role: "generator" }] : [];
  const aliases = variables.flatMap((_, role) =>
    [`$.${role + 1}`, `_a${role + 1}`].map((text) => ({ text, role })),
  );
  return variables.length === 1 || variables.length === 2
    ? [...aliases, { text: "_a", role: variables.length - 1 }]
    : aliases;
}

interface Spelling extends Alias {
  /** An alias is matched only as it is spelt, and as a whole word. */
  readonly isAlias?: boolean;
}

const spellingsByNames = new WeakMap<Names, Spelling[]>();

/** Longest first, and among those of one length the declared names first. */
function spellingsOf(names: Names): Spelling[] {
  let spellings = spellingsByNames.get(names);
  if (!spellings) {
    const declared = names.variables.map((text, i): Spelling => ({ text, role: i }));
    if (names.generator) declared.push({ text: names.generator, role: "generator" });
    const others = declared.flatMap(({ text, role }) => otherSpellings(text).map((text) => ({ text, role })));
    const aliases = [...(names.aliases ?? []), ...defaultAliases(names)].map((alias) => ({
      ...alias,
      isAlias: true,
    }));
    const seen = new Set<string>();
    spellings = [...declared, ...others, ...aliases]
      .filter(({ text }) => !seen.has(text) && seen.add(text))
      .sort((s, t) => t.text.length - s.text.length);
    spellingsByNames.set(names, spellings);
  }
  return spellings;
}

/** The plain letter for one of Unicode's italic, bold or full-width letters. */
function upright(character: string): string {
  return character > "~" && /\p{L}/u.test(character) ? character.normalize("NFKC") : character;
}

const caseless = (character: string): string => upright(character).toLowerCase();

/** The longest name at this offset when letters are compared through `fold`, unless two names tie. */
function matchFolded(
  text: string,
  at: number,
  names: Names,
  fold: (c: string) => string,
): NameMatch | undefined {
  let best: NameMatch | undefined;
  for (const { text: spelling, role, isAlias } of spellingsOf(names)) {
    if (isAlias) continue;
    let end = at;
    for (const wanted of spelling) {
      const found = String.fromCodePoint(text.codePointAt(end) ?? 0);
      end = fold(found) === fold(wanted) ? end + found.length : -1;
      if (end < 0) break;
    }
    if (end === best?.end && role !== best.role) return undefined;
    if (end > 0) best ??= { role, end };
  }
  return best;
}

/** The longest name that starts at this offset: as it is spelt, or else in another font, or else in another case. */
export function matchName(text: string, at: number, names: Names): NameMatch | undefined {
  for (const spelling of spellingsOf(names)) {
    if (!text.startsWith(spelling.text, at)) continue;
    const end = at + spelling.text.length;
    if (!spelling.isAlias || !/\w\w/.test(text.slice(end - 1, end + 1))) return { role: spelling.role, end };
  }
  return (
    (text[at] > "~" ? matchFolded(text, at, names, upright) : undefined) ??
    matchFolded(text, at, names, caseless)
  );
}

/**
 * The name in which a polynomial in one variable is written: `usual` if it occurs,
 * or else the first name with an exponent, or the last lone letter.
 */
export function variableIn(text: string, usual: string): string {
  const declared = { variables: [usual], generator: undefined };
  const start = text.slice(0, 4096);
  const words: string[] = start.match(/\\?\p{L}+(?:_\{?\d+\}?)?/gu) ?? [];
  const isUsual = (word: string): boolean =>
    word === usual || matchName(word, 0, declared)?.end === word.length;
  const raised = /\\?\p{L}[\p{L}\d_]{0,31}(?=\^|\*\*|[²³⁴-⁹¹])/u.exec(start)?.[0];
  const name = raised ?? words.findLast((word) => word.length === 1);
  return name === undefined || isUsual(name) || words.some(isUsual) ? usual : name;
}
