import type { Command } from "commander";
import { ringFault } from "../request/kinds.js";
import { fieldOf } from "../request/rings.js";
import type { FactName, RingRequest } from "../request/types.js";
import { deadline } from "./deadline.js";
import { factsOf } from "../request/facts.js";
import {
  addCurveOptions,
  addExamples,
  addRunOptions,
  checkUsage,
  choice,
  flagOf,
  addNumberFieldOptions,
} from "./options.js";
import type { RunFlags } from "./options.js";
import { writeLines } from "./output.js";
import { status } from "./status.js";
import { printWarning } from "./warnings.js";

interface InfoFlags extends RingRequest, RunFlags {
  readonly format: "text" | "json";
  readonly lPolynomial?: boolean;
  readonly classGroup?: boolean;
}

const LABEL_WIDTH = 17;

const labelled = (label: string, lines: readonly string[]): string =>
  lines.map((line, i) => `${(i === 0 ? label : "").padEnd(LABEL_WIDTH)}${line}\n`).join("");

/** For a person each fact is written when it is known, so that a refusal or a time-out leaves the earlier ones. */
async function info(flags: InfoFlags, command: Command): Promise<void> {
  const isNumberField = flags.numberField !== undefined;
  checkUsage(
    command,
    !isNumberField && flags.curve === undefined && "give --field and --curve, or --number-field",
  );
  checkUsage(command, ringFault(flags, flagOf));
  checkUsage(command, isNumberField && flags.lPolynomial && "--l-polynomial needs a function field");
  checkUsage(command, isNumberField && flags.classGroup && "--class-group needs a function field");
  const inTime = deadline("the work", flags.timeout);
  const K = inTime(() => fieldOf(flags, flags.backend, printWarning));
  const asked: Partial<Record<FactName, boolean>> = {
    lPolynomial: flags.lPolynomial,
    classNumber: flags.lPolynomial,
    classGroup: flags.classGroup,
  };
  const facts = factsOf(K).filter(({ key, isSlow }) => !isSlow || asked[key]);
  const json: Record<string, unknown> = { ...K.toJSON() };
  if (flags.format === "text") await writeLines(labelled("field", [String(K)]));
  for (const { key, label, find } of facts) {
    const found = inTime(() => find({ onProgress: status.task(label) }));
    json[key] = found.json;
    status.clear();
    if (flags.format === "text") await writeLines(labelled(label, found.lines));
  }
  if (flags.format === "json") await writeLines(`${JSON.stringify(json)}\n`);
}

export function addInfoCommand(program: Command): void {
  const command = program
    .command("info")
    .summary("describe a function field or a number field")
    .description(
      "Give the degree, genus, constant field, ramified places and number of rational places of a function field, " +
        "or the degree, discriminant, integral basis and ramified primes of a number field.",
    )
    .action(info);
  addCurveOptions(command);
  addNumberFieldOptions(command);
  command
    .option("--l-polynomial", "also give the L-polynomial and the class number")
    .option("--class-group", "also give the structure of the group of divisor classes of degree 0")
    .addOption(choice("--format <name>", "for a person or a program", ["text", "json"]));
  addRunOptions(command);
  addExamples(
    command,
    'dedekind info --field 2 --curve "y^3 = x^2 (x^2 + x + 1)^2" --l-polynomial',
    'dedekind info --field 101 --curve "y^2 = x^7 + x + 1" --class-group',
    'dedekind info --number-field "x^3 - x^2 - 2x - 8" --format json',
  );
}
