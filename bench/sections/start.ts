import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { SCRATCH } from "../isolate.js";
import { measureOnce } from "../measure.js";
import { median } from "../statistics.js";
import { checkAnswer, type Factor, readRequests, type Request } from "../workloads.js";

const ROUNDS = 25;

export interface Start {
  /** The ms of a whole process. */
  readonly bare: number;
  readonly example: number;
  /** The bytes of a bundle, minified and gzipped. */
  readonly curvesBytes: number;
  readonly wholeBytes: number;
}

function bundledBytes(names: string): number {
  const stdin = { contents: `export ${names} from "./dist/index.js";`, resolveDir: "." };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents).length;
}

const program = ({ field, curve, ideal }: Request): string => `
  import { coordinateRing, GF } from "dedekind";
  const a = coordinateRing(GF(${field}), ${JSON.stringify(curve)}).ideal(...${JSON.stringify(ideal)});
  const factors = Array.from(a.factor(), ({ prime, exponent }) => (
    { generators: prime.generators.map(String), degree: prime.degree, exponent }
  ));
  console.log(JSON.stringify(factors));`;

/** The two processes take turns, so that a change in the machine's load touches both. */
export function measureStart(): Start {
  const [request] = readRequests("test/cases/paper.jsonl");
  const file = `${SCRATCH}/first-example.js`;
  writeFileSync(file, program(request));
  const node = (...command: string[]): string =>
    execFileSync(process.execPath, command, { encoding: "utf8" });
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [bare, example] = [measureOnce(() => node("-e", "0")), measureOnce(() => node(file))];
    checkAnswer(request, JSON.parse(example.result) as Factor[]);
    return { bare: bare.ms, example: example.ms };
  });
  return {
    bare: median(rounds.map(({ bare }) => bare)),
    example: median(rounds.map(({ example }) => example)),
    curvesBytes: bundledBytes("{ GF, coordinateRing }"),
    wholeBytes: bundledBytes("*"),
  };
}
