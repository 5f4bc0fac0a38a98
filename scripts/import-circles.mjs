/** An ESLint rule against large circles of imports. Unlike the usual ones, it counts the imports of types too. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** A ring, its elements, its ideals and their factorizations all name each other. */
const LARGEST = 4;

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const paths = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => resolve(dirname(file), `${fileName.replace(/\.js$/, "")}.ts`));
    known.set(file, paths.filter(existsSync));
  }
  return known.get(file);
}

function reachedFrom(file) {
  const reached = new Set(importsOf(file));
  for (const next of reached) for (const imported of importsOf(next)) reached.add(imported);
  return reached;
}

export const importCircles = {
  create: (context) => ({
    Program(node) {
      const reached = reachedFrom(context.filename);
      if (!reached.has(context.filename)) return;
      const circle = [...reached].filter((file) => reachedFrom(file).has(context.filename));
      if (circle.length <= LARGEST) return;
      const names = circle.map((file) => relative(context.cwd, file)).sort();
      context.report({ node, message: `More than ${LARGEST} files import each other: ${names.join(", ")}.` });
    },
  }),
};
