// JavaScript output often runs without a bundler, and Node takes longer to find and link a small
// module than to compile it. So there each folder of the templates is one module. It holds the
// whole folder, whatever the schema needs of it, so that several modules can share it.
import { posix } from "node:path";
import { ts } from "ts-morph";
import { type ImportExtension, withExtension } from "./imports.js";
import { joinedFile, type RuntimeFile, templatesOf } from "./runtime-files.js";
import { declaredNames, importsOf, withoutImports } from "./top-level-names.js";

/** The given joined files and all that they import, sorted by path. */
export async function collectJoinedRuntime(
  entries: Iterable<string>,
  extension: ImportExtension,
): Promise<RuntimeFile[]> {
  const paths = new Set(entries);
  const files: RuntimeFile[] = [];
  for (const path of paths) {
    const templates = await templatesOf(path);
    const sources = inOrderOfEvaluation(templates);
    const scope = new JoinedScope(path, sources);
    // The empty statement keeps the comment where a type, which leaves no JavaScript, comes first.
    const parts = sources.map(
      (source) => `// ${source.fileName}\n;\n\n${withoutImports(source, scope.enter(source))}`,
    );
    const imports = [...scope.imports].map(([from, bindings]) => {
      const relative = posix.relative(posix.dirname(path), withExtension(from, extension));
      return `import { ${bindings.sort().join(", ")} } from "${relative.replace(/^(?!\.)/, "./")}";`;
    });
    files.push({ path, text: [imports.join("\n"), ...parts].join("\n\n") });
    for (const from of scope.imports.keys()) paths.add(from);
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function inOrderOfEvaluation(templates: readonly RuntimeFile[]): ts.SourceFile[] {
  const waiting = new Map(templates.map(({ path, text }) => [path, text]));
  const ordered: ts.SourceFile[] = [];
  const visit = (path: string): void => {
    const text = waiting.get(path);
    if (text === undefined) return;
    waiting.delete(path);
    const source = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
    for (const { from, typeOnly } of importsOf(source)) if (!typeOnly) visit(from);
    ordered.push(source);
  };
  for (const { path } of templates) visit(path);
  return ordered;
}

/** The top-level names of a joined file. Exports keep theirs; any other that is taken gets a number. */
class JoinedScope {
  /** The import specifiers, by the joined file that they come from. */
  readonly imports = new Map<string, string[]>();
  private readonly taken = new Set<string>();
  /** By the joined file, the name that it exports, and the name that a template has for that. */
  private readonly shared = new Map<string, string>();

  constructor(path: string, sources: readonly ts.SourceFile[]) {
    for (const name of sources.flatMap((source) => declaredNames(source, true))) {
      if (this.claim(name) !== name) throw new Error(`two templates of ${path} export ${name}`);
      this.shared.set(`${path} ${name} ${name}`, name);
    }
  }

  /** Adds a template's imports and private declarations. Gives the name that each now has. */
  enter(source: ts.SourceFile): Map<string, string> {
    const names = new Map<string, string>();
    for (const { from, exported, local } of importsOf(source))
      names.set(local, this.import(joinedFile(from), exported, local));
    for (const name of declaredNames(source, false)) names.set(name, this.claim(name));
    return names;
  }

  private import(from: string, exported: string, local: string): string {
    const key = `${from} ${exported} ${local}`;
    let name = this.shared.get(key);
    if (name === undefined) {
      this.shared.set(key, (name = this.claim(local)));
      const binding = name === exported ? name : `${exported} as ${name}`;
      this.imports.set(from, [...(this.imports.get(from) ?? []), binding]);
    }
    return name;
  }

  private claim(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.taken.has(name); number++) name = `${wanted}$${number}`;
    this.taken.add(name);
    return name;
  }
}
