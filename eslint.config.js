import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import { importCircles } from "./scripts/import-circles.mjs";

/** The folders of src/. Each imports only from itself and those before it. */
const LAYERS = [
  "support",
  "backend",
  "integers",
  "finite",
  "rings",
  "linalg",
  "rational",
  "paper",
  "algebra",
  "order",
  "groups",
  "function-field",
  "text",
  "formats",
  "api",
];

function forbid(files, folders, message) {
  const patterns = [{ regex: `^(\\.\\./)+(src/)?(${folders.join("|")})`, message }];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const layering = [
  ...LAYERS.map((layer, i) =>
    forbid(
      [`src/${layer}/**`],
      [...LAYERS.slice(i + 1), "programs"].map((later) => `${later}/`).concat("index\\.js"),
      `src/${layer} may import only from the layers before it.`,
    ),
  ),
  forbid(
    ["src/programs/**", "playground/src/**"],
    LAYERS.map((layer) => `${layer}/`),
    "Programs use src/index.ts only.",
  ),
];

export default ts.config(
  { ignores: ["build", "dist", "playground/dist"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{assembly,src,bench,playground}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{assembly,src}/**/*.ts"],
    plugins: { local: { rules: { "import-circles": importCircles } } },
    rules: {
      "local/import-circles": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "CallExpression[callee.name=/^check(Limit|Size)$/] > TemplateLiteral[expressions.length>0]",
          message:
            "Build a message only where it is thrown: Node 20 can hang on exit while it folds constant strings.",
        },
      ],
    },
  },
  ...layering,
);
