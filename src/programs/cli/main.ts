#!/usr/bin/env node
import { Command } from "commander";
import { DedekindError } from "../../index.js";
import { shieldMinusSigns } from "./arguments.js";
import { addBatchCommand } from "./batch.js";
import { addCodeCommand } from "./code.js";
import { addFactorCommand } from "./factor.js";
import { addInfoCommand } from "./info.js";
import { InputError } from "./input.js";
import { addExamples } from "./options.js";
import { EXIT, complain } from "./output.js";
import { addPrimesCommand } from "./primes.js";
import { addSpaceCommand } from "./space.js";
import { status } from "./status.js";

/** The build takes it from package.json. */
declare const VERSION: string;

const program = new Command("dedekind")
  .description("Factor ideals into primes on curves, in function fields and in number fields.")
  .version(VERSION)
  .showHelpAfterError("Add --help for the options, with examples.")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.usage));

addFactorCommand(program);
addBatchCommand(program);
addPrimesCommand(program);
addInfoCommand(program);
addSpaceCommand(program);
addCodeCommand(program);
addExamples(
  program,
  'dedekind factor --field 13 --curve "y^2 = x^3 + x" "y"',
  'dedekind factor --number-field "x^2 + 5" 6',
  "dedekind batch requests.jsonl --jobs 8",
  'dedekind primes --field 4 --curve "y^2 + y = x^3" --degree 1',
);
program.addHelpText("afterAll", "\nExit status: 0 all answered, 1 some input refused, 2 wrong usage.");

try {
  await program.parseAsync(shieldMinusSigns(program, process.argv.slice(2)), { from: "user" });
  status.clear();
} catch (error) {
  status.clear();
  if (error instanceof DedekindError) complain(`${error.code}: ${error.message}`, EXIT.refused);
  else if (error instanceof InputError) complain(error.message, EXIT.usage);
  else throw error;
}
