/** Polynomials may begin with a minus sign, which a parser of options would take for the start of one. */
import type { Command } from "commander";

/** A generator that looks like this and cannot be read was meant as an option. */
export const LIKE_AN_OPTION = /^-[a-zA-Z]+(?:\d*|=.*)$/;

/** The same arguments, with each value joined to its option, and generators and divisors after `--`. */
export function shieldMinusSigns(program: Command, [name, ...args]: string[]): string[] {
  const command = program.commands.find((one) => one.name() === name);
  if (!command) return name === undefined ? [] : [name, ...args];
  const options: string[] = [];
  const operands: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (arg === "--") for (const rest of args.splice(i + 1)) operands.push(rest);
    else if (command.options.some(({ long, required }) => required && long === arg)) {
      if (++i === args.length) return [name, ...options, arg];
      options.push(`${arg}=${args[i]}`);
    } else if (!command.registeredArguments[0]?.variadic || arg.startsWith("--") || arg === "-h")
      options.push(arg);
    else operands.push(arg);
  }
  return [name, ...options, "--", ...operands];
}
