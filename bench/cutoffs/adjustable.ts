/** A build of the kernels whose cut-offs can be scaled when they start. */
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Backend } from "../../src/backend/backend.js";
import { startWasm } from "../../src/backend/wasm.js";

const FOLDER = "build/cutoffs";
const MEMBERS = { product: "i32", table: "i32", halfGcd: "i32", matrix: "f64" };

/** Each constant becomes an exported global, and each member of `Cutoffs` gets one as its multiplier. */
export function compileAdjustable(): WebAssembly.Module {
  for (const path of ["assembly", ...readdirSync(".").filter((name) => name.startsWith("asconfig."))])
    cpSync(path, `${FOLDER}/${path}`, { recursive: true });
  const members = Object.entries(MEMBERS);
  const scaling = members.map(([name, type]) => `this.${name} = <${type}>(${name} * ${name}Scale);`);
  const tuning = readFileSync("assembly/tuning.ts", "utf8")
    .replaceAll("export const", "export let")
    .replace(") {}", `) { ${scaling.join(" ")} }`)
    .concat(...members.map(([name]) => `export let ${name}Scale: f64 = 1;\n`));
  const globals = [...tuning.matchAll(/export let (\w+)/g)].map(([, name]) => name);
  writeFileSync(`${FOLDER}/assembly/tuning.ts`, tuning);
  appendFileSync(`${FOLDER}/assembly/index.ts`, `export { ${globals.join(", ")} } from "./tuning";\n`);
  const asc = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  execFileSync(process.execPath, [asc, "--outFile", "kernel.wasm"], { cwd: FOLDER, stdio: "inherit" });
  return new WebAssembly.Module(readFileSync(`${FOLDER}/kernel.wasm`));
}

export function scaledBackend(module: WebAssembly.Module, name: string, factor: number): Backend {
  return new Backend("wasm", (host) => {
    const instance = startWasm(module, host);
    const globals = instance.kernel as unknown as Record<string, WebAssembly.Global>;
    globals[name in MEMBERS ? `${name}Scale` : name].value *= factor;
    return instance;
  });
}
