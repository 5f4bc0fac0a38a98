import { FORMATS, type Format } from "../../formats/formats.js";
import { checkChoice, checkFunction, checkInteger } from "../../support/arguments.js";
import { Printable } from "../printable.js";

/** A result that is a list of frozen entries, and can be written in every format. */
export abstract class ResultList<Entry extends object> extends Printable {
  readonly #entries: readonly Entry[];

  /** @internal */
  constructor(entries: readonly Entry[]) {
    super();
    this.#entries = entries;
    for (let i = 0; i < entries.length; i++) Object.freeze(entries[i]);
  }

  /** @internal */
  protected abstract written(format: Format): string;

  get length(): number {
    return this.#entries.length;
  }

  [Symbol.iterator](): IterableIterator<Entry> {
    return this.#entries.values();
  }

  at(index: number): Entry | undefined {
    return this.#entries.at(Number(checkInteger("the index", index)));
  }

  map<T>(transform: (entry: Entry, index: number) => T): T[] {
    checkFunction("the argument of map", transform);
    return this.#entries.map((entry, index) => transform(entry, index));
  }

  /** For a person, for storage, for a paper, or as a script that checks the result in that system. */
  format(format: Format = "text"): string {
    return this.written(checkChoice("the format", format, FORMATS));
  }

  override toString(): string {
    return this.format("text");
  }

  toLatex(): string {
    return this.format("latex");
  }
}
