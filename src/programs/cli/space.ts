import type { Command } from "commander";
import { within } from "../request/answer.js";
import { termsOf } from "../request/factors.js";
import { functionFieldOf } from "../request/rings.js";
import type { RingRequest } from "../request/types.js";
import { readOperands } from "./input.js";
import { addCurveOptions, addExamples, addRunOptions, checkUsage, choice, type RunFlags } from "./options.js";
import { writeLines } from "./output.js";
import { status } from "./status.js";
import { printWarning } from "./warnings.js";

interface SpaceFlags extends RingRequest, RunFlags {
  readonly format: "text" | "json";
  readonly dimension?: boolean;
}

function compute(texts: readonly string[], flags: SpaceFlags): string {
  const K = functionFieldOf(flags, flags.backend, printWarning);
  status.task("divisor");
  const D = K.divisor(texts.flatMap((text) => [...K.divisor(text)]));
  const options = { onProgress: status.task("space") };
  const basis = flags.dimension ? undefined : D.riemannRoch(options).map(String);
  const dimension = basis?.length ?? D.dimension(options);
  if (flags.format === "json")
    return JSON.stringify({ ...K.toJSON(), divisor: termsOf(D), degree: D.degree, dimension, basis });
  return [`deg D = ${D.degree}, dim L(D) = ${dimension}`, ...(basis ?? []).map((f) => `  ${f}`)].join("\n");
}

async function space(args: string[], flags: SpaceFlags, command: Command): Promise<void> {
  checkUsage(command, (flags.field === undefined || flags.curve === undefined) && "give --field and --curve");
  const texts = await readOperands(args);
  const result = within(flags.timeout, () => compute(texts, flags));
  status.clear();
  await writeLines(`${result}\n`);
}

export function addSpaceCommand(program: Command): void {
  const command = program
    .command("space")
    .summary("give a basis of a Riemann–Roch space")
    .description(
      "Give a basis of L(D), the functions f with div f + D ≥ 0. D is a sum of integer multiples of these: " +
        "a place by its generators, as (x^2 + 1, y) or (1/x, y/x^2); point(a, b) or (a : b : c); infinity, for each place " +
        "at infinity once; canonical; div(f), zeros(f) and poles(f).",
    )
    .argument("<divisor...>", "a sum, or several to be added; - reads standard input")
    .action(space);
  addCurveOptions(command);
  command
    .option("--dimension", "give the dimension alone")
    .addOption(choice("--format <name>", "for a person or a program", ["text", "json"]));
  addRunOptions(command);
  addExamples(
    command,
    'dedekind space --field 4 --curve "y^2 + y = x^3" "4*infinity - point(0, 1)"',
    'dedekind space --field 7 --curve "y^2 = x^7 - x + 1" canonical --format json',
  );
}
