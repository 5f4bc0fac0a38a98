import { transformSync } from "esbuild";

const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * An ES module without imports, made quicker to parse. The names of its functions and classes stay for stack
 * traces, and its lines stay short since Node prints the one that throws.
 */
export function compact(module) {
  // The minifier would rename the top level of a module, so it gets a script.
  const end = module.lastIndexOf("export {");
  const script = module.slice(0, end).replaceAll("import.meta", "IMPORT_META");
  const { code } = transformSync(script, { minify: true, lineLimit: 100, target: "es2022" });
  // It leaves wide characters in regular expressions, and one is enough to make the engine widen the whole file.
  return code.replaceAll("IMPORT_META", "import.meta").replace(/[\x80-\uffff]/g, escape) + module.slice(end);
}
