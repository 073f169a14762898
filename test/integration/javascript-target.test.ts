import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { resolvePrettierSettings } from "../../src/index.js";
import {
  EXAMPLE_NAMES,
  exampleDocument,
  exampleModule,
  exampleModules,
} from "../support/example-modules.js";
import { writeFolder } from "../support/generated-module.js";
import { outputOf, projectRoot, runNode } from "../support/project.js";
import { temporaryFolder } from "../support/temporary-folder.js";

const javascript = await exampleModules({ target: "js" });
const typescript = await exampleModules();

test("Node runs several modules on one runtime", async () => {
  expect(Object.keys(javascript).filter((file) => !/\.(js|d\.ts)$/.test(file))).toEqual([]);
  const documents = EXAMPLE_NAMES.map((name) => [
    name,
    exampleDocument(name, "valid"),
    exampleDocument(name, "invalid"),
  ]);
  const cwd = temporaryFolder({
    ...javascript,
    "package.json": `{ "type": "module" }`,
    "main.js": `
      const classes = new Set();
      for (const [name, valid, invalid] of ${JSON.stringify(documents)}) {
        const { parse, serialize, validate, XmlValidationError } = await import("./" + name + "/index.js");
        console.log(parse(serialize(parse(valid))).name, validate(invalid).errors.length);
        classes.add(XmlValidationError);
      }
      console.log(classes.size);`,
  });
  expect(outputOf(await runNode(["main.js"], { cwd }))).toBe(
    "article 3\ninvoice 3\nshipment 3\n1\n",
  );
});

test.each(EXAMPLE_NAMES)("the %s module tree-shakes as its TypeScript does", (name) => {
  const [javascriptFolder, typescriptFolder] = [
    temporaryFolder(javascript),
    temporaryFolder(typescript),
  ];
  function bundleSize(resolveDir: string, names: string) {
    const stdin = {
      contents: `export { ${names} } from "./${name}/index.js";`,
      resolveDir,
    };
    return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
      .outputFiles[0]!.text.length;
  }
  const size = bundleSize(javascriptFolder, "validate");
  expect(size).toBeLessThan(bundleSize(typescriptFolder, "validate") * 1.01);
  expect(size).toBeLessThan(bundleSize(javascriptFolder, "validate, parse, serialize") * 0.9);
  expect(bundleSize(javascriptFolder, "XmlValidationError")).toBeLessThan(
    bundleSize(typescriptFolder, "XmlValidationError") * 1.01,
  );
});

test.each([
  ["ts", {}],
  [
    "js",
    {
      ".editorconfig": "root = true\n[*]\nindent_style = tab\n",
      ".prettierrc": JSON.stringify({
        singleQuote: true,
        semi: false,
        overrides: [{ files: "*.d.ts", options: { printWidth: 120 } }],
      }),
    },
  ],
] as const)("the project's prettier passes the whole %s output", async (target, settings) => {
  const cwd = temporaryFolder(settings);
  const prettier = await resolvePrettierSettings(path.join(cwd, "out"));
  await writeFolder(cwd, await exampleModule("shipment", "out", { target, prettier }));
  const command = path.join(projectRoot, "node_modules/prettier/bin/prettier.cjs");
  expect(await runNode([command, "--check", "out"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
