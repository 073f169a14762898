import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** A layer imports only from itself and from the layers before it. */
const layers = [
  "templates/**",
  "src/model/**",
  "src/documents/**",
  "src/automata/**",
  "src/datatypes/**",
  "src/xpath/**",
  "src/build/**",
  "src/rules/**",
  "src/binding/**",
  "src/emit/**",
  "src/portable/**",
  "src/inspect/**",
  "src/vendor/**",
  "src/*.ts",
  "src/config/**",
  "src/output/**",
  "src/annotate/**",
  "src/cli/**",
];

const zones = layers.slice(0, -1).map((target, index) => ({
  target,
  from: layers.slice(index + 1),
  message: "Imports flow one way: see the layers in eslint.config.js.",
}));

const noPackages = { regex: "^[^.]", message: "The runtime has no dependencies." };
const noIndexFiles = {
  regex: "/index\\.js$",
  message: "Index files are not copied into generated modules.",
};

export default defineConfig(
  globalIgnores(["dist", ".cache", "generated-examples/*/{generated,dist}"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts", "templates/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ["templates/**/*.ts"],
    ignores: ["templates/index.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [noPackages, noIndexFiles] }] },
  },
  {
    rules: {
      eqeqeq: "error",
      // XML's character classes name control characters.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
);
