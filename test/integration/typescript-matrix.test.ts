import path from "node:path";
import { expect, test } from "vitest";
import { EXAMPLE_NAMES, exampleModules } from "../support/example-modules.js";
import { projectRoot, runNode } from "../support/project.js";
import { temporaryFolder } from "../support/temporary-folder.js";

const COMPILERS = {
  "5.0": { name: "typescript-5.0", flags: {} },
  "7": { name: "typescript-7", flags: { isolatedDeclarations: true, erasableSyntaxOnly: true } },
};

// Each compiler meets both resolutions, kinds of project, environments and targets.
const MATRIX = [
  ["5.0", "bundler", "module", "dom", "ts", "none"],
  ["5.0", "nodenext", "commonjs", "node", "ts", "js"],
  ["5.0", "nodenext", "module", "dom", "js", "js"],
  ["7", "bundler", "module", "node", "ts", "none"],
  ["7", "bundler", "commonjs", "dom", "ts", "js"],
  ["7", "nodenext", "module", "dom", "ts", "ts"],
  ["7", "nodenext", "commonjs", "node", "ts", "js"],
  ["7", "nodenext", "module", "node", "js", "js"],
] as const;

const STREAMS = {
  dom: { imports: "", source: `new Blob(["<a/>"]).stream()` },
  node: { imports: `import { createReadStream } from "node:fs";`, source: `createReadStream("a")` },
};

function program(environment: keyof typeof STREAMS, extension: string) {
  const index = extension === "none" ? "index" : `index.${extension}`;
  const { imports, source } = STREAMS[environment];
  return `${imports}
    ${EXAMPLE_NAMES.map((name) => `import * as ${name} from "./${name}/${index}";`).join("\n")}
    export const result: Promise<article.ValidationResult> = article.validateStream(${source});
    export const text: string = shipment.serialize(shipment.parse(new Uint8Array()));
    export const total: string = invoice.parse("", { root: "invoice" }).value.total;
    // @ts-expect-error: the types are not lost on the way
    export const wrong: number = invoice.parse("").value.total;`;
}

test.each(MATRIX)(
  "TypeScript %s, %s, a %s project, %s types, target %s, import extension %s",
  async (version, resolution, type, environment, target, importExtension) => {
    const { name, flags } = COMPILERS[version];
    const compilerOptions = {
      ...flags,
      strict: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      // This flag forbids `import` and `export` in any file that is compiled to CommonJS.
      verbatimModuleSyntax: !(resolution === "nodenext" && type === "commonjs"),
      isolatedModules: version !== "5.0" || (resolution === "nodenext" && type === "commonjs"),
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
      allowImportingTsExtensions: importExtension === "ts",
      target: "es2022",
      module: resolution === "bundler" ? "esnext" : "nodenext",
      moduleResolution: resolution,
      lib: environment === "dom" ? ["es2022", "dom"] : ["es2022"],
      types: environment === "node" ? ["node"] : [],
      typeRoots: [path.join(projectRoot, "node_modules/@types")],
      // With the target "js", the declarations are what is tested.
      skipLibCheck: target === "ts",
      skipDefaultLibCheck: true,
    };
    const folder = temporaryFolder({
      ...(await exampleModules({ target, importExtension })),
      "main.ts": program(environment, importExtension),
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    const tsc = path.join(projectRoot, "node_modules", name, "bin/tsc");
    expect(await runNode([tsc, "--project", folder])).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
  },
);
