/** The options that several commands share, and the readers of their values. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { BACKENDS, METHODS } from "../../index.js";
import type { Spell } from "../request/kinds.js";
import { type BatchOptions, RINGS, type RingRequest } from "../request/types.js";

const UNITS_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

export interface RunFlags extends Pick<BatchOptions, "backend"> {
  readonly timeout?: number;
}

export interface WorkFlags extends RunFlags, Pick<BatchOptions, "method" | "seed"> {}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function milliseconds(text: string): number {
  const [, amount, unit = "ms"] = /^\s*(\d*\.?\d+)\s*(ms|s|min|m|h)?\s*$/.exec(text) ?? [];
  if (Number(amount) > 0) return Number(amount) * UNITS_MS[unit];
  throw new InvalidArgumentError("Expected a positive time, such as 500ms, 2.5s or 10m.");
}

/** An option that takes one of `names`, in any letter case. The first is the default. */
export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, `${description}: ${names.join(", ")}`)
    .default(names[0], names[0])
    .argParser((text) => {
      if (names.includes(text.toLowerCase())) return text.toLowerCase();
      throw new InvalidArgumentError(`The choices are ${names.join(", ")}.`);
    });
}

export function addCurveOptions(command: Command): void {
  command
    .option("--field <order>", 'the field: 13, 2^8, "GF(9)", "2^255 - 19" or QQ')
    .option("--curve <equation>", "an equation or a polynomial; for a curve in space, a list of them")
    .option("--modulus <polynomial>", "the modulus of an extension field (default: Conway's)")
    .option("--generator <name>", "the generator of an extension field (default: a)")
    .option("--variables <names>", "the variables, as x,y,z (default: those of x, y and z that are needed)");
}

export const ringOption = (): Option =>
  choice("--ring <name>", "by default the coordinate ring, or without --curve k[x]", RINGS).default(
    undefined,
  );

export function addNumberFieldOptions(command: Command): void {
  command
    .option(
      "--number-field <polynomial>",
      "in place of --field and --curve: an irreducible polynomial over QQ, or a tower as a list",
    )
    .option(
      "--primes <list>",
      "primes that you know, which the number field tries before any factoring",
      (text) => text.split(","),
    );
}

export const withDefaultRing = <F extends RingRequest>(flags: F): F =>
  (flags.curve ?? flags.numberField ?? flags.ring) === undefined ? { ...flags, ring: "polynomial" } : flags;

export const flagOf: Spell = (key) => (key === "ideal" ? "generators" : `--${key.replace("F", "-f")}`);

/** Ends the command if there is a fault. */
export function checkUsage(command: Command, fault: string | false | undefined): void {
  if (fault) command.error(`error: ${fault}`);
}

export function addRunOptions(command: Command): void {
  command
    .addOption(choice("--backend <name>", "WebAssembly or pure TypeScript", BACKENDS).default(undefined))
    .option(
      "--timeout <time>",
      "give up after 500ms, 2s or 10m; a bare number is milliseconds",
      milliseconds,
    );
}

export function addWorkOptions(command: Command): void {
  addRunOptions(command);
  command
    .addOption(choice("--method <name>", "with shortcuts, or the paper step for step", METHODS))
    .option("--seed <number>", "seeds the random choices; the result does not depend on it", wholeNumber(0));
}

export function addExamples(command: Command, ...examples: string[]): void {
  command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}
