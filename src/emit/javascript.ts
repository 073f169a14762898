import { ts } from "ts-morph";
import { escapeHiddenCharacters } from "./code.js";
import type { SourceFile } from "./format.js";

/**
 * TypeScript's printer drops blank lines, but keeps a comment of this form in either output. No
 * string literal can hold it, since a control character is escaped there.
 */
const BLANK_LINE = "/**\x01blank*/";

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
  strict: true,
};

/** The JavaScript and the declarations of a TypeScript file. A file of types has no JavaScript. */
export function toJavaScript({ path, blocks, split }: SourceFile): SourceFile[] {
  const { code, declarations } = split ?? transpile(blocks);
  const stem = path.replace(/\.ts$/, "");
  return [
    ...(code.length === 0 ? [] : [{ path: `${stem}.js`, blocks: code }]),
    { path: `${stem}.d.ts`, blocks: declarations },
  ];
}

function transpile(blocks: readonly string[]): NonNullable<SourceFile["split"]> {
  const source = blocks.join("\n\n").replace(/\n\s*\n/g, `\n${BLANK_LINE}\n`);
  const options = { compilerOptions, fileName: "module.ts" };
  const code = blocksOf(ts.transpileModule(source, options).outputText);
  // The type of a constant is printed from its value, without the escapes of the source.
  const declared = escapeHiddenCharacters(ts.transpileDeclaration(source, options).outputText);
  const isEmpty = code.join("").trim() === "export {};";
  return { code: isEmpty ? [] : code, declarations: blocksOf(declared) };
}

/** The printer indents all but the top level. */
function blocksOf(printed: string): string[] {
  return `\n${printed}`.split(`\n${BLANK_LINE}`).map((block) => block.replaceAll(BLANK_LINE, ""));
}
