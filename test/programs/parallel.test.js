import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { factorMany } from "../../dist/parallel.js";
import { CLI, dedekind, fromJsonLines, node, ROOT, scratchFolder, toJsonLines } from "../helpers/command.js";
import { ENDLESS, SMALL, SMALL_FACTORS, varied } from "../helpers/requests.js";

async function collect(answers, into = []) {
  for await (const answer of answers) into.push(answer);
  return into;
}

test("answers for number fields and divisors, and passes on warnings", async () => {
  const requests = [
    { numberField: "x^2 + 5", ideal: "2" },
    { field: 13n, curve: "y = x", function: "x" },
    { ...SMALL, ideal: "[1, 0, 1]" },
  ];
  const [heard, below] = [[], []];
  const onWarning = ({ code, line }) => heard.push([code, line]);
  for await (const { factors } of factorMany(requests, { jobs: 1, onWarning }))
    below.push(factors.map((f) => f.below));
  expect([below, heard]).toEqual([[["2"], ["x", "1/x"], []], [["INTEGER_LIST", 3]]]);
});

describe("factorMany", () => {
  test("yields what the batch writes, in order", async () => {
    const requests = [...varied(600), { ...SMALL, field: 12 }, ...varied(10)];
    const { stdout } = await dedekind(["batch"], toJsonLines(requests));
    expect(await collect(factorMany(requests, { jobs: 2 }))).toEqual(fromJsonLines(stdout));
  });

  test("takes JSON text, a bigint field and any id, and refuses other things one by one", async () => {
    const id = Symbol("mine");
    const circular = { ...SMALL, id: 2n };
    circular.curve = circular;
    const requests = [JSON.stringify({ id: 1, ...SMALL }), { ...SMALL, id, field: 13n }, null, circular];
    const error = expect.objectContaining({ code: "BAD_REQUEST" });
    expect(await collect(factorMany(new Set(requests), { jobs: 1 }))).toEqual([
      { id: 1, factors: SMALL_FACTORS },
      { id, factors: SMALL_FACTORS },
      { error },
      { id: 2n, error },
    ]);
  });

  test("answers a source that waits for each answer", async () => {
    let answered;
    async function* source() {
      for (let id = 0; id < 3; id++) {
        const done = new Promise((resolve) => (answered = resolve));
        yield { id, ...SMALL };
        await done;
      }
    }
    const ids = [];
    for await (const { id } of factorMany(source(), { jobs: 2 })) answered(ids.push(id));
    expect(ids).toEqual([0, 1, 2]);
  });

  test("reads an endless source only a little ahead, and closes it", async () => {
    let [read, closed] = [0, false];
    function* source() {
      try {
        for (; ; read++) yield SMALL;
      } finally {
        closed = true;
      }
    }
    const answers = factorMany(source(), { jobs: 2 });
    await answers.next();
    await setTimeout(400);
    expect(read).toBeLessThan(5000);
    await answers.return();
    expect(closed).toBe(true);
  });

  test("answers all that was read before the source threw", async () => {
    function* source() {
      yield* varied(50);
      throw new Error("the disk is gone");
    }
    const answers = [];
    await expect(collect(factorMany(source(), { jobs: 2 }), answers)).rejects.toThrow("the disk is gone");
    expect(answers).toHaveLength(50);
  });

  test("stops at the signal, in the middle of a request", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const answers = factorMany([SMALL, ENDLESS], { jobs: 2, signal });
    await answers.next();
    const pending = answers.next();
    controller.abort(new Error("enough"));
    await expect(pending).rejects.toBe(signal.reason);
    await expect(factorMany([SMALL], { signal }).next()).rejects.toBe(signal.reason);
  });

  test.each([
    [SMALL],
    ["text"],
    [[], { jobs: 0 }],
    [[], { job: 2 }],
    [[], { backend: "c" }],
    [[], { signal: {} }],
  ])("refuses the arguments %j, %j at once", (...args) =>
    expect(() => factorMany(...args)).toThrow(expect.objectContaining({ code: "BAD_REQUEST" })),
  );

  test("lets a program end that drops the iteration", async () => {
    const program = `import { factorMany } from "dedekind/parallel";
      const answers = factorMany(Array(100).fill(${JSON.stringify(SMALL)}), { jobs: 2 });
      console.log((await answers.next()).value.factors.length);`;
    const result = await node(["--input-type=module", "-e", program], { cwd: ROOT });
    expect(result).toMatchObject({ status: 0, stdout: "3\n", stderr: "" });
  });
});

test("facts come back from the threads with their ids", async () => {
  const requests = [5, 7].map((field) => ({
    id: { field },
    field,
    curve: "y^2 = x^3 + 1",
    facts: ["classNumber"],
  }));
  const answers = [];
  for await (const answer of factorMany(requests, { jobs: 2 })) answers.push(answer);
  expect(answers).toEqual([
    { id: { field: 5 }, facts: { classNumber: "6" } },
    { id: { field: 7 }, facts: { classNumber: "12" } },
  ]);
});

describe("a worker that dies", () => {
  const folder = scratchFolder();

  /** Runs a batch in which each worker first runs `code`. */
  function batchAfter(code, requests) {
    const preload = join(folder, "preload.cjs");
    writeFileSync(preload, `if (!require("node:worker_threads").isMainThread) { ${code} }`);
    return node(["--max-old-space-size=48", "-r", preload, CLI, "batch", "-j2"], {
      input: toJsonLines(requests),
    });
  }

  test.each([
    ["by exiting", "process.exit(3)"],
    ["for want of memory", "for (const heap = []; ; ) heap.push(Array(1000).fill(0))"],
  ])("%s costs one request", async (_name, death) => {
    const doomed = [0, 200, 201, 399];
    const requests = varied(400);
    const expected = fromJsonLines((await dedekind(["batch"], toJsonLines(requests))).stdout);
    for (const id of doomed) {
      requests[id].stage = "doomed";
      expected[id] = { id, error: { code: "LIMIT", message: expect.stringContaining("worker thread died") } };
    }
    const { status, stdout } = await batchAfter(
      `const { trim } = String.prototype;
       String.prototype.trim = function () { if (this == "doomed") ${death}; return trim.call(this); };`,
      requests,
    );
    expect([status, fromJsonLines(stdout)]).toEqual([1, expected]);
  });

  test("whenever it starts ends the batch with the cause", async () => {
    const { status, stderr } = await batchAfter('throw new Error("no threads today")', [SMALL]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^dedekind: UNSUPPORTED: .*no threads today\n$/),
    ]);
  });
});
