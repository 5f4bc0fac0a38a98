import type { Command } from "commander";
import { inPool, MAX_JOBS } from "../parallel/pool.js";
import { takeTurn } from "../request/turn.js";
import type { BatchOptions, Block, RequestWarning } from "../request/types.js";
import { Framer } from "./framer.js";
import { readText } from "./input.js";
import { addExamples, addWorkOptions, wholeNumber, type WorkFlags } from "./options.js";
import { EXIT, writeLines } from "./output.js";
import { status } from "./status.js";
import { printWarning } from "./warnings.js";

interface Answers {
  readonly output: string | Uint8Array;
  readonly count: number;
  readonly refused: boolean;
  readonly warnings: readonly RequestWarning[];
}

async function* readBlocks(text: AsyncIterable<string>): AsyncGenerator<Block> {
  const framer = new Framer();
  for await (const piece of text) yield framer.push(piece);
  yield framer.end();
}

async function* answerHere(blocks: AsyncIterable<Block>, options: BatchOptions): AsyncGenerator<Answers> {
  let answered = 0;
  const watched = { ...options, onProgress: status.listener(() => `${answered} answered  `) };
  for await (const block of blocks) {
    for (let start = 0; start < block.entries.length;) {
      const turn = takeTurn(block, start, watched);
      start += turn.count;
      answered += turn.count;
      yield turn;
    }
  }
}

function answerInPool(
  blocks: AsyncIterable<Block>,
  jobs: number,
  options: BatchOptions,
): AsyncGenerator<Answers> {
  return inPool(blocks, { ...options, jobs }, ({ entries, lines }, add) =>
    entries.forEach((entry, i) => add(entry, lines[i])),
  );
}

async function batch(file: string, flags: WorkFlags & { jobs: number }): Promise<void> {
  const blocks = readBlocks(readText(file));
  const options = {
    backend: flags.backend,
    method: flags.method,
    seed: flags.seed,
    timeoutMs: flags.timeout,
  };
  const turns = flags.jobs > 1 ? answerInPool(blocks, flags.jobs, options) : answerHere(blocks, options);
  let answered = 0;
  for await (const { output, count, refused, warnings } of turns) {
    warnings.forEach(printWarning);
    if (refused) process.exitCode = EXIT.refused;
    status.yieldToOutput();
    await writeLines(output);
    answered += count;
    if (!process.stdout.isTTY) status.show(`${answered} answered`);
  }
}

export function addBatchCommand(program: Command): void {
  const command = program
    .command("batch")
    .summary("answer a stream of requests in JSON Lines")
    .description(
      "Read requests as JSON Lines, and write one line for each, in order, as soon as it is answered. " +
        "A request has the keys field and curve, or numberField, and then ideal, function or facts. It may have id, ring, " +
        "modulus, generator, variables, primes and stage (factor, radical or distinct-degree). " +
        "One that fails gets an error, and the batch goes on. " +
        "The time-out holds for each request.",
    )
    .argument("[file]", "the requests; - is standard input", "-")
    .option("-j, --jobs <count>", "work on this many threads", wholeNumber(1, MAX_JOBS), 1)
    .action(batch);
  addWorkOptions(command);
  addExamples(
    command,
    `echo '{"id": 1, "field": 13, "curve": "y^2 = x^3 + x", "ideal": ["y"]}' | dedekind batch`,
    "dedekind batch requests.jsonl --jobs 8 --timeout 10s > answers.jsonl",
  );
}
