import type { Command } from "commander";
import { DedekindError, type Divisor, type Place } from "../../index.js";
import { within } from "../request/answer.js";
import { termsOf } from "../request/factors.js";
import { functionFieldOf } from "../request/rings.js";
import type { RingRequest } from "../request/types.js";
import { readOperands } from "./input.js";
import { MATRIX_SCRIPTS } from "./matrices.js";
import {
  addCurveOptions,
  addExamples,
  addRunOptions,
  checkUsage,
  choice,
  type RunFlags,
  wholeNumber,
} from "./options.js";
import { writeLines } from "./output.js";
import { status } from "./status.js";
import { printWarning } from "./warnings.js";

/** Over a larger field, the rational places are too many to take them all unasked. */
const LISTED_FIELD = 2 ** 16;

interface CodeFlags extends RingRequest, RunFlags {
  readonly format: "text" | "json" | keyof typeof MATRIX_SCRIPTS;
  readonly matrix: "generator" | "parity-check" | "none";
  readonly places?: string;
  readonly length?: number;
}

/** A place with the multiplicity 2 is listed twice, and so refused by the code. */
function givenPlaces(D: Divisor): Place[] {
  if (!D.isEffective())
    throw new DedekindError("BAD_REQUEST", "--places must be a sum of places, with none subtracted");
  return [...D].flatMap(({ place, multiplicity }) => (multiplicity > 1 ? [place, place] : [place]));
}

function placesOutside(G: Divisor, length: number | undefined): Place[] {
  const K = G.functionField;
  if (length === undefined && K.field.order > LISTED_FIELD)
    throw new DedekindError(
      "LIMIT",
      `over a field of more than ${LISTED_FIELD} elements, give --length or --places`,
    );
  const places: Place[] = [];
  for (const place of K.places(1))
    if (G.multiplicity(place) === 0 && places.push(place) === length) return places;
  if (length === undefined) return places;
  throw new DedekindError(
    "BAD_REQUEST",
    `--length is ${length}, and only ${places.length} rational places lie outside G`,
  );
}

function compute(texts: readonly string[], flags: CodeFlags): string[] {
  const K = functionFieldOf(flags, flags.backend, printWarning);
  status.task("places");
  const G = K.divisor(texts.flatMap((text) => [...K.divisor(text)]));
  const places =
    flags.places === undefined ? placesOutside(G, flags.length) : givenPlaces(K.divisor(flags.places));
  const options = { onProgress: status.task("code") };
  const code = G.code(places, options);
  const { length, dimension, designedDistance, radius } = code;
  const isGenerator = flags.matrix === "generator";
  const rows = isGenerator
    ? code.generatorMatrix()
    : flags.matrix === "none"
      ? undefined
      : code.parityCheckMatrix(options);
  if (flags.format === "json") {
    const matrix = { [isGenerator ? "generatorMatrix" : "parityCheckMatrix"]: rows };
    const parameters = { length, dimension, designedDistance, radius };
    return [JSON.stringify({ ...K.toJSON(), divisor: termsOf(G), places, ...parameters, ...matrix })];
  }
  const summary = `length ${length}, dimension ${dimension}, designed distance ${designedDistance}, radius ${radius}`;
  if (!rows) return [summary];
  if (flags.format !== "text") {
    const name = isGenerator ? "generator" : "parity_check";
    return MATRIX_SCRIPTS[flags.format](summary, { name, field: K.field, width: length, rows });
  }
  const digits = String(K.field.order - 1n).length;
  return [summary, ...rows.map((row) => row.map((symbol) => String(symbol).padStart(digits)).join(" "))];
}

async function code(args: string[], flags: CodeFlags, command: Command): Promise<void> {
  checkUsage(command, (flags.field === undefined || flags.curve === undefined) && "give --field and --curve");
  checkUsage(
    command,
    flags.places !== undefined && flags.length !== undefined && "give --places or --length, not both",
  );
  checkUsage(
    command,
    flags.matrix === "none" && flags.format in MATRIX_SCRIPTS && `--format ${flags.format} needs a matrix`,
  );
  const texts = await readOperands(args);
  const lines = within(flags.timeout, () => compute(texts, flags));
  status.clear();
  await writeLines(`${lines.join("\n")}\n`);
}

export function addCodeCommand(program: Command): void {
  const command = program
    .command("code")
    .summary("give the parameters and a matrix of an algebraic-geometry code")
    .description(
      "Give the code of the values of L(G) at rational places: by default, at all those outside G. A divisor is " +
        "written as for the command space. A symbol is the number whose digits in base p are its coordinates.",
    )
    .argument("<divisor...>", "G as a sum, or several to be added; - reads standard input")
    .action(code);
  addCurveOptions(command);
  command
    .option("--places <divisor>", "the places of the code, as their sum")
    .option("--length <number>", "take only the first so many places", wholeNumber(1))
    .addOption(choice("--matrix <name>", "which to write", ["generator", "parity-check", "none"]))
    .addOption(
      choice("--format <name>", "for a person or a program", [
        "text",
        "json",
        ...Object.keys(MATRIX_SCRIPTS),
      ]),
    );
  addRunOptions(command);
  addExamples(
    command,
    'dedekind code --field 4 --curve "y^2 + y = x^3" "4*infinity"',
    'dedekind code --field 64 --curve "y^8 + y = x^9" "259*infinity" --matrix parity-check --format sage',
  );
}
