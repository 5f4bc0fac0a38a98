import { inputOf } from "./link.js";
import type { Input } from "./protocol.js";

export interface Example {
  readonly title: string;
  readonly input: Input;
}

const example = (title: string, given: Partial<Input>): Example => ({
  title,
  input: inputOf((key) => given[key]),
});

/** The first two are those of Darkey-Mensah and Koprowski. */
export const EXAMPLES: readonly Example[] = [
  example("Paper, example 1", {
    field: "13",
    curve: "y^2 = (x^5 - x)(x^4 + 2)",
    ideal:
      "x^9 + 8x^7 + 5x^6 + 10x^5 + 6x^4 + 4x^3 + 9x^2 + 6x + 4,\n" +
      "11x^8 + 8x^7 + 2x^6 + 10x^5 + 6x^4 + x^3 y + x^3 + 4x^2 y + 7x^2 + 4xy + 9y + 7",
  }),
  example("Paper, example 2", {
    field: "19",
    curve: "y^2 + y = x^3 - 2x^2 + 1",
    ideal:
      "x^21 + 14x^20 + 9x^19 + 4x^18 + 5x^17 + 12x^16 + 9x^15 + 7x^14 + 12x^13 + 8x^12 + 3x^11 + 8x^10 + " +
      "14x^9 + 7x^8 + 12x^7 + x^6 + 9x^5 + 13x^4 + 9x^3 + 4x^2 + 18x + 4,\n" +
      "x^3 y + 6x^2 y + 3xy + 17y + 7x^18 + 7x^17 + 11x^16 + x^15 + 18x^13 + 8x^12 + 9x^11 + 15x^10 + " +
      "13x^9 + 18x^8 + 12x^7 + x^6 + 14x^5 + 10x^4 + 7x^3 + 15x^2 + 9x + 5",
  }),
  example("Hermitian curve", {
    field: "16",
    curve: "y^4 + y = x^5",
    ideal: "(x + a^3)^2 (y + x^2 + a) (y + a^5)",
  }),
  example("255-bit prime", {
    field: "2^255 - 19",
    curve: "y^2 = x^3 + 486662x^2 + x",
    ideal: "(x - 9)^2 (y + x^12 + 5x + 1)",
  }),
  example("Degree 1200", {
    field: "65521",
    curve: "y^2 = x^5 + 3x + 1",
    ideal: "(x^7 + 2) y + (x + 1)^600 + x^3",
  }),
  example("512 points", {
    field: "64",
    curve: "y^8 + y = x^9",
    ideal: "x^64 - x, y^64 - y",
  }),
  example("Rationals", {
    field: "QQ",
    curve: "x^2 + y^2 = 1",
    ideal: "(y - 1) (5x - 3)^3 (x - y)",
  }),
  example("Singular curve", {
    field: "2",
    curve: "y^3 = x^2 (x^2 + x + 1)^2",
    ideal: "y/(x + 1)",
  }),
  example("Divisor", {
    ring: "divisor",
    field: "8",
    curve: "x^3 y + y^3 + x = 0",
    function: "x^2/(y + 1)",
  }),
  example("Space curve", {
    field: "13",
    curve: "y^2 = x^2 + 1,\nz^2 = x^2 + 2x + 5",
    ideal: "(x + y + z)^2 x",
  }),
  example("Tower", {
    ring: "divisor",
    field: "4",
    curve: "y^2 + y = x^2/(x + 1),\nz^2 + z = y^2/(y + 1)",
    function: "z",
  }),
  example("System", {
    ring: "system",
    field: "QQ",
    ideal: "x^2 + y + z = 1,\nx + y^2 + z = 1,\nx + y + z^2 = 1",
  }),
  example("Number field", {
    ring: "number",
    numberField: "x^2 + 5",
    ideal: "6",
  }),
  example("Number tower", {
    ring: "number",
    numberField: "x^3 = 2, y^2 + y + 1 = 0",
    ideal: "30",
  }),
  example("Polynomial", {
    ring: "polynomial",
    field: "QQ",
    ideal: "(x^12 - 1)(x^4 - 1)",
  }),
];
