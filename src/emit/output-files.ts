import { formatFile, type SourceFile } from "./format.js";
import { GENERATED_HEADER } from "./header.js";
import { hasTemplateLayout, type Style } from "./prettier-settings.js";

export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface OutputForm {
  readonly target: "ts" | "js";
  readonly styleOf: (path: string) => Promise<Style>;
}

const LINE_ENDS = { lf: "\n", auto: "\n", crlf: "\r\n", cr: "\r" };

/** What a TypeScript file of the module becomes in the output. */
export async function finishFile(source: SourceFile, form: OutputForm): Promise<GeneratedFile[]> {
  // This brings in ts-morph, which takes most of a second.
  const parts =
    form.target === "js" ? (await import("./javascript.js")).toJavaScript(source) : [source];
  const files: GeneratedFile[] = [];
  for (const part of parts) {
    const style = await form.styleOf(part.path);
    files.push(withHeader(part.path, await formatFile(part, style), style));
  }
  return files;
}

/** By path, the runtime's files as they were last formatted: several modules, or a watch, need them again. */
const restyled = new Map<string, { key: string; text: string }>();

/** In formatted text, only the top level has lines that are not indented. */
const BETWEEN_STATEMENTS = /\n\n(?=\S)/;

/** The same for a file of the runtime, which is in its final form but for the style. */
export async function finishRuntimeFile(
  { path, text }: GeneratedFile,
  form: OutputForm,
): Promise<GeneratedFile> {
  const style = await form.styleOf(path);
  if (hasTemplateLayout(style)) return withHeader(path, text, style);

  const key = JSON.stringify(style) + text;
  let known = restyled.get(path);
  if (known?.key !== key) {
    const blocks = text.split(BETWEEN_STATEMENTS);
    restyled.set(path, (known = { key, text: await formatFile({ path, blocks }, style) }));
  }
  return withHeader(path, known.text, style);
}

function withHeader(path: string, text: string, { endOfLine }: Style): GeneratedFile {
  return { path, text: `${GENERATED_HEADER}\n${text}`.replaceAll("\n", LINE_ENDS[endOfLine]) };
}
