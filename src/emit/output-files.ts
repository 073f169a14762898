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

/** By path, the templates as they were last finished: several modules, or a watch, need them again. */
const finishedTemplates = new Map<string, { key: string; files: readonly GeneratedFile[] }>();

/** The same for a template, which is formatted already. */
export async function finishTemplate(
  { path, text }: GeneratedFile,
  form: OutputForm,
): Promise<GeneratedFile[]> {
  const paths =
    form.target === "ts" ? [path] : [".js", ".d.ts"].map((end) => path.replace(/\.ts$/, end));
  const styles = await Promise.all(paths.map(form.styleOf));
  if (form.target === "ts" && hasTemplateLayout(styles[0]!))
    return [withHeader(path, text, styles[0]!)];

  const key = JSON.stringify(styles) + text;
  let finished = finishedTemplates.get(path);
  if (finished?.key !== key) {
    finished = { key, files: await finishFile({ path, blocks: [text] }, form) };
    finishedTemplates.set(path, finished);
  }
  return finished.files.map((file) => ({ ...file }));
}

function withHeader(path: string, text: string, { endOfLine }: Style): GeneratedFile {
  return { path, text: `${GENERATED_HEADER}\n${text}`.replaceAll("\n", LINE_ENDS[endOfLine]) };
}
