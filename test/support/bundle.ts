import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { generate, type GenerateOptions, type Schema } from "xsdc";

export interface Bundle {
  /** An ES module. */
  readonly text: string;
  /** In bytes. */
  readonly minified: number;
  readonly gzipped: number;
}

const ENTRY = 'export { validate } from "./index.js";';

/** What a program that imports only `validate` ships: esbuild and gzip, with their default options. */
export async function bundleValidate(schema: Schema, options?: GenerateOptions): Promise<Bundle> {
  const files = new Map((await generate(schema, options)).map((file) => [file.path, file.text]));
  const { outputFiles } = await build({
    stdin: { contents: ENTRY },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins: [
      {
        name: "generated",
        setup(plugin) {
          plugin.onResolve({ filter: /^\./ }, ({ importer, path: specifier }) => {
            const file = path.posix.join(path.posix.dirname(importer), specifier);
            return { path: file.replace(/\.js$/, ".ts"), namespace: "generated" };
          });
          plugin.onLoad({ filter: /./, namespace: "generated" }, (file) => ({
            contents: files.get(file.path)!,
            loader: "ts",
          }));
        },
      },
    ],
  });
  const { contents, text } = outputFiles[0]!;
  return { text, minified: contents.length, gzipped: gzipSync(contents).length };
}
