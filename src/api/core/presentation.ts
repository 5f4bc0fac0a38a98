import type { Notation } from "../../text/print.js";

/**
 * @internal How the plain elements `E` of a ring are read and written in the user's variables. Nothing else in the
 * public classes knows those variables, so the arithmetic is free to work in another model.
 */
export interface Presentation<E> {
  /** One element, or as many as the text lists. */
  readText(text: string, form: "polynomial" | "list"): E[];
  readArray(array: ArrayLike<unknown>): E;
  print(f: E, notation?: Notation): string;
}

/** @internal The presentation of a ring or a field by variables and equations. */
export interface Equations<E> extends Presentation<E> {
  readonly variables: readonly string[];
  /** As one text, with commas between them. */
  printEquations(notation?: Notation): string;
}
