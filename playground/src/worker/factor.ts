/** Factors the ideal, or finds the divisor of the function. */
import { DedekindError, FORMATS, withWarnings } from "dedekind";
import type { Divisor, FactorOptions, Format, PhaseProgress, Stage } from "dedekind";
import type { Formula, Input, Output, Report, Result } from "../protocol.js";
import { describeComponents, describeDivisor, describeSteps, type Description } from "./describe.js";
import { ringFormula } from "./formula.js";
import { plotOf } from "./plot.js";
import { blaming, required } from "./faults.js";
import { type Problem, problemOf } from "./problem.js";

const ACTIVITIES: Record<Stage, string> = {
  basis: "Finding a basis",
  radical: "Radical decomposition",
  "distinct-degree": "Distinct-degree factorization",
  "equal-degree": "Equal-degree factorization",
};

/** The mathematics is done on return, so that it can be timed apart from its description. */
interface Solution {
  readonly output: Pick<Divisor, "format">;
  describe(): Description & Partial<Pick<Result, "plot">>;
}

function solve({ setting, ring }: Problem, input: Input, report: Report): Solution {
  const options: FactorOptions = { onProgress: ({ stage, done }) => report(ACTIVITIES[stage], done) };
  if (setting === "divisor") {
    const f = ring.element(input.function);
    const output = f.divisor(options);
    return { output, describe: () => describeDivisor(f, output) };
  }
  if (setting === "system") {
    const onProgress = ({ done }: PhaseProgress): void => report("Primary decomposition", done);
    const output = ring.ideal(input.ideal).primaryDecomposition({ onProgress });
    return { output, describe: () => describeComponents(output) };
  }
  if (setting === "coordinate") {
    const steps = ring.ideal(input.ideal).steps(options);
    const output = steps.factorization;
    return { output, describe: () => ({ ...describeSteps(steps, false), plot: plotOf(ring, output) }) };
  }
  const steps = ring.ideal(input.ideal).steps(options);
  return { output: steps.factorization, describe: () => describeSteps(steps, setting !== "polynomial") };
}

function home({ ring }: Problem): Formula {
  if ("numberField" in ring) return ringFormula(ring.numberField);
  const shown = "functionField" in ring ? ring.functionField : ring;
  return ringFormula(shown, shown.field);
}

function outsiders({ setting, ring }: Problem): string[] {
  return setting === "maximal"
    ? ring.functionField.variables.filter((name) => !ring.ideal(name).isIntegral())
    : [];
}

function written({ output }: Solution, format: Format): Output {
  try {
    return { format, text: output.format(format) };
  } catch (error) {
    if (error instanceof DedekindError && error.code === "UNSUPPORTED")
      return { format, refusal: error.message };
    throw error;
  }
}

function resultOf(input: Input, report: Report): Omit<Result, "warnings"> {
  report("Checking the ring");
  const problem = problemOf(input);
  const { setting, ring } = problem;
  const key = setting === "divisor" ? "function" : "ideal";

  required(input, key);
  report(`Reading the ${key}`);
  const start = performance.now();
  const solution = blaming(input, key, () => solve(problem, input, report));
  const milliseconds = performance.now() - start;

  report("Writing out the result");
  return {
    setting,
    reason: problem.reason,
    outsiders: outsiders(problem),
    backend: ring.backend,
    milliseconds,
    ring: home(problem),
    plot: undefined,
    ...solution.describe(),
    formats: FORMATS.map((format) => written(solution, format)),
  };
}

export function factor(input: Input, report: Report): Result {
  const warnings: string[] = [];
  const result = withWarnings(
    ({ message }) => warnings.push(message),
    () => resultOf(input, report),
  );
  return { ...result, warnings };
}
