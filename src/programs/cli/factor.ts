import type { Command } from "commander";
import { DedekindError, FORMATS, type FactorOptions, type Format, type FunctionField } from "../../index.js";
import { within } from "../request/answer.js";
import { decompose } from "../request/factors.js";
import { requestFault } from "../request/kinds.js";
import { type FactoringIdeal, type RequestRing, functionFieldOf, ringOf } from "../request/rings.js";
import type { RingRequest } from "../request/types.js";
import { LIKE_AN_OPTION } from "./arguments.js";
import { readOperands } from "./input.js";
import { addCurveOptions, addExamples, addWorkOptions, checkUsage, choice, flagOf } from "./options.js";
import { addNumberFieldOptions, ringOption, withDefaultRing, type WorkFlags } from "./options.js";
import { writeLines } from "./output.js";
import { status } from "./status.js";
import { describeIdeal, describeSteps } from "./steps.js";
import { printWarning, withPrintedWarnings } from "./warnings.js";

interface FactorFlags extends RingRequest, WorkFlags {
  readonly function?: string;
  readonly stage: "factor" | "radical";
  readonly format: Format;
  readonly steps?: boolean;
}

interface Printed {
  readonly steps?: string;
  readonly result: string;
}

/** `factor` has no short option but -h, so -y is a generator. But -j is none. */
function checkNoOptions(command: Command, ring: RequestRing): void {
  for (const arg of command.args.filter((one) => LIKE_AN_OPTION.test(one))) {
    try {
      ring.ideal(arg);
    } catch (error) {
      if (!(error instanceof DedekindError && error.code === "SYNTAX")) throw error;
      checkUsage(command, `unknown option '${arg}'`);
    }
  }
}

function ofIdeal(a: FactoringIdeal, flags: FactorFlags, options: FactorOptions): Printed {
  const { format } = flags;
  if (flags.stage === "radical") {
    const result = a.radicalDecomposition(options).format(format);
    return { steps: flags.steps ? `${describeIdeal(a)}\n\nRadical decomposition` : undefined, result };
  }
  if (!flags.steps) return { result: a.factor(options).format(format) };
  const steps = a.steps(options);
  return { steps: `${describeSteps(steps)}\n\nFactorization`, result: steps.factorization.format(format) };
}

/** Its steps are those of its ideal in each of the two orders. */
function ofFunction(K: FunctionField, text: string, flags: FactorFlags, options: FactorOptions): Printed {
  const f = K.element(text);
  const result = f.divisor(options).format(flags.format);
  if (!flags.steps) return { result };
  const parts = [K.maximalOrder(), K.infiniteOrder()].map((O) => {
    const { steps, result } = ofIdeal(O.ideal(f), { ...flags, format: "text" }, options);
    return `${steps}\n${result}\n\n`;
  });
  return { steps: `${parts.join("")}Divisor`, result };
}

function compute(texts: string[], flags: FactorFlags, command: Command): Printed {
  const options = { method: flags.method, seed: flags.seed, onProgress: status.listener() };
  if (flags.function !== undefined)
    return ofFunction(functionFieldOf(flags, flags.backend, printWarning), texts[0], flags, options);
  const ring = ringOf(flags, flags.backend, printWarning);
  checkNoOptions(command, ring);
  const a = ring.ideal(texts);
  if ("factor" in a) return ofIdeal(a, flags, options);
  checkUsage(command, flags.steps && "a primary decomposition has no --steps");
  return { result: decompose(a, flags.stage, options).format(flags.format) };
}

async function factor(args: string[], given: FactorFlags, command: Command): Promise<void> {
  const flags = withDefaultRing(given);
  checkUsage(command, requestFault({ ...flags, ideal: args[0] }, flagOf));
  const texts = await readOperands(flags.function === undefined ? args : [flags.function]);
  let printed: Printed;
  try {
    printed = within(flags.timeout, () => withPrintedWarnings(() => compute(texts, flags, command)));
  } catch (error) {
    if (flags === given || !(error instanceof DedekindError && error.message.startsWith("unknown name")))
      throw error;
    throw new DedekindError(
      error.code,
      `${error.message}\nWithout --curve, the ring has the variable x, or those that --variables names.`,
    );
  }
  const { steps, result } = printed;
  status.clear();
  if (steps && flags.format === "text") await writeLines(`${steps}\n`);
  // Output for another program must paste as it is.
  else if (steps) process.stderr.write(`${steps}\n`);
  await writeLines(`${result}\n`);
}

export function addFactorCommand(program: Command): void {
  const command = program
    .command("factor")
    .summary("factor one ideal, or give the divisor of a function")
    .description(
      "Factor one ideal into primes, and print each with its residual degree and exponent. " +
        "With several --variables and no --curve, give its primary decomposition.",
    )
    .argument("[generators...]", "elements, or lists of them; - reads standard input")
    .action(factor);
  addCurveOptions(command);
  addNumberFieldOptions(command);
  command
    .addOption(ringOption())
    .option("--function <f>", "in place of generators: give the divisor of f, with the places at infinity")
    .option("--steps", "show the ideals that each stage returns")
    .addOption(choice("--stage <name>", "radical stops after the first stage", ["factor", "radical"]))
    .addOption(choice("--format <name>", "for a person, a paper or another system", FORMATS));
  addWorkOptions(command);
  addExamples(
    command,
    'dedekind factor --field 13 --curve "y^2 = x^3 + x" "y"',
    'dedekind factor --field 19 --curve "y^2 + y = x^3 - 2x^2 + 1" "(x + 1)^2 (x^2 + 5x + 17)" --steps',
    'dedekind factor --field 9 --curve "y^3 + y = x^4" "x - a" --format latex',
    'dedekind factor --field 5 --curve "y^2 = x^3 + x^2" --ring maximal "y/(x + 1)"',
    'dedekind factor --field 5 --curve "y^2 = x^3 + x^2" --function "y/x^2"',
    'dedekind factor --number-field "x^2 + 5" 6',
    'dedekind factor --field QQ "x^12 - 1"',
    'dedekind factor --field 7 --variables x,y,z "x^2, y^2, z^2 - 2"',
    'dedekind factor --field "2^255 - 19" --curve "y^2 = x^3 + 486662x^2 + x" - < ideal.txt',
  );
}
