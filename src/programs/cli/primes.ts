import type { Command } from "commander";
import { DedekindError, FORMATS, type Format, type FunctionFieldOrder } from "../../index.js";
import { describePrime } from "../request/factors.js";
import { ringFault } from "../request/kinds.js";
import { type FactoringIdeal, ringOf } from "../request/rings.js";
import type { RingRequest } from "../request/types.js";
import { deadline } from "./deadline.js";
import { placesAtInfinity } from "../request/facts.js";
import { addCurveOptions, addExamples, addRunOptions, checkUsage, choice, flagOf } from "./options.js";
import { ringOption, type RunFlags, wholeNumber, withDefaultRing } from "./options.js";
import { writeLines } from "./output.js";
import { status } from "./status.js";
import { printWarning } from "./warnings.js";

interface PrimesFlags extends RingRequest, RunFlags {
  readonly degree: number;
  readonly format: Format;
  readonly limit?: number;
}

/** The list may be endless, so each prime is an expression on a line of its own, not a part of a script. */
const LINES: Record<Format, (prime: FactoringIdeal) => string> = {
  text: String,
  json: (prime) => JSON.stringify(describePrime(prime)),
  latex: (prime) => prime.toLatex(),
  sage: (prime) => `ideal([${prime.generators.join(", ")}])`,
  magma: (prime) => `Ideal([${prime.generators.join(", ")}])`,
  singular: (prime) => `ideal(${prime.generators.join(", ")})`,
};

function* placesOf(
  { functionField: K, isInfinite }: FunctionFieldOrder,
  degree: number,
): Generator<FactoringIdeal> {
  if (isInfinite) yield* placesAtInfinity(K).filter((place) => place.degree === degree);
  else for (const place of K.places(degree)) if (!place.ring.isInfinite) yield place;
}

function search(flags: PrimesFlags): Iterator<FactoringIdeal> {
  const ring = ringOf(flags, flags.backend, printWarning);
  if ("primesOfDegree" in ring) return ring.primesOfDegree(flags.degree);
  if (!("crt" in ring))
    throw new DedekindError("UNSUPPORTED", "primes are listed on a curve, or in one variable");
  if ("functionField" in ring && /text|json|latex/.test(flags.format)) return placesOf(ring, flags.degree);
  throw new DedekindError("UNSUPPORTED", "the primes of an order are listed as text, json or latex");
}

async function listPrimes(given: PrimesFlags, command: Command): Promise<void> {
  const flags = withDefaultRing(given);
  checkUsage(command, flags.field === undefined ? "give --field" : ringFault(flags, flagOf));
  const { format, limit = Infinity } = flags;
  const inTime = deadline("the list", flags.timeout);
  const primes = inTime(() => search(flags));
  for (let count = 1; count <= limit; count++) {
    const next = inTime(() => primes.next());
    if (next.done) return;
    status.yieldToOutput();
    await writeLines(`${LINES[format](next.value)}\n`);
    if (!process.stdout.isTTY) status.show(`${count} primes`);
  }
}

export function addPrimesCommand(program: Command): void {
  const command = program
    .command("primes")
    .summary("list the primes of one degree")
    .description("List the primes of one residual degree in a fixed order, one to a line, as they are found.")
    .action(listPrimes);
  addCurveOptions(command);
  command
    .addOption(ringOption())
    .requiredOption("--degree <d>", "the residual degree; 1 gives the rational points", wholeNumber(1))
    .option("--limit <count>", "stop after this many", wholeNumber(0))
    .addOption(choice("--format <name>", "how to write each prime", FORMATS));
  addRunOptions(command);
  addExamples(
    command,
    'dedekind primes --field 4 --curve "y^2 + y = x^3" --degree 1',
    'dedekind primes --field 5 --curve "y^2 = x^3 + x^2" --ring maximal --degree 1',
    'dedekind primes --field "2^61 - 1" --curve "y^2 = x^3 + 7" --degree 3 --limit 10 --format json',
  );
}
