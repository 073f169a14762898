// Joins the templates into the modules of `joinedFile`. Only the build runs this. A module holds
// all its templates, whatever a schema needs of them, so that several schemas can share it.
import { posix } from "node:path";
import { ts } from "ts-morph";
import { formatFile } from "./format.js";
import { withExtension } from "./imports.js";
import { joinedFile } from "./javascript-runtime.js";
import { toJavaScript } from "./javascript.js";
import { styleOf } from "./prettier-settings.js";
import { locateSymbols, readTemplates, type RuntimeFile } from "./runtime-files.js";
import { declaredNames, type ImportedName, importsOf, withoutImports } from "./top-level-names.js";
import { VALUE_TYPES, VALUES_TEMPLATE } from "./types/reserved-names.js";

/** The modules, still as TypeScript. */
export async function joinRuntime(): Promise<RuntimeFile[]> {
  const templates = (await readTemplates()).filter(({ path }) => !/(^|\/)index\.ts$/.test(path));
  const sources = inOrderOfEvaluation(templates);
  const runtime = new JoinedScopes();
  // What generated code names comes first, and so gets no number.
  const named = await locateSymbols();
  for (const name of VALUE_TYPES) named.set(name, VALUES_TEMPLATE);
  for (const [name, template] of named) {
    if (runtime.export(template, name) !== name) throw new Error(`two templates export ${name}`);
  }
  const entered = sources.map((source) => ({ source, names: runtime.enter(source) }));
  return [...runtime.scopes].map(([path, scope]) => {
    const imports = [...scope.imports].map(([from, bindings]) => {
      const relative = posix.relative(posix.dirname(path), withExtension(from, "js"));
      return `import { ${bindings.sort().join(", ")} } from "${relative.replace(/^(?!\.)/, "./")}";`;
    });
    const parts = entered
      .filter(({ source }) => joinedFile(source.fileName) === path)
      // The empty statement keeps the comment where a type, which leaves no JavaScript, comes first.
      .map(
        ({ source, names }) =>
          `// ${source.fileName}\n;\n\n${withoutImports(source, names, scope.exports)}`,
      );
    return { path, text: [imports.join("\n"), ...parts].join("\n\n") };
  });
}

/** The JavaScript and the declarations of a joined module. */
export async function finishJoined({ path, text }: RuntimeFile): Promise<RuntimeFile[]> {
  const files: RuntimeFile[] = [];
  for (const part of toJavaScript({ path, blocks: [text] }))
    files.push({ path: part.path, text: await formatFile(part, styleOf({})) });
  return files;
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

/** The top level of one module. */
interface Scope {
  /** The import specifiers, by the module that they come from. */
  readonly imports: Map<string, string[]>;
  /** What other modules use. V8 reads any other name faster, if it is not exported. */
  readonly exports: Set<string>;
  /** The name for each thing that the module declares or imports. */
  readonly names: Map<string, string>;
  readonly taken: Set<string>;
}

/** The top-level names of all modules. One that is taken already gets a number. */
class JoinedScopes {
  readonly scopes = new Map<string, Scope>();

  /** Adds a template's imports and declarations. Gives the name that each now has. */
  enter(source: ts.SourceFile): Map<string, string> {
    const template = source.fileName;
    const names = new Map<string, string>();
    for (const each of importsOf(source)) names.set(each.local, this.import(template, each));
    for (const name of declaredNames(source)) names.set(name, this.declared(template, name));
    return names;
  }

  export(template: string, original: string): string {
    const name = this.declared(template, original);
    this.scopeOf(template).exports.add(name);
    return name;
  }

  private declared(template: string, name: string): string {
    return claim(this.scopeOf(template), `${template} ${name}`, name);
  }

  /** An alias is imported even from the module itself, since a variable may hide the other name. */
  private import(template: string, { from, exported, local }: ImportedName): string {
    const scope = this.scopeOf(template);
    if (scope === this.scopeOf(from) && local === exported) return this.declared(from, exported);
    const name = claim(scope, `${from} ${exported} ${local}`, local);
    const outer = this.export(from, exported);
    const binding = name === outer ? name : `${outer} as ${name}`;
    const bindings = scope.imports.get(joinedFile(from)) ?? [];
    if (!bindings.includes(binding)) scope.imports.set(joinedFile(from), [...bindings, binding]);
    return name;
  }

  private scopeOf(template: string): Scope {
    const path = joinedFile(template);
    let scope = this.scopes.get(path);
    if (scope === undefined) {
      scope = { imports: new Map(), exports: new Set(), names: new Map(), taken: new Set() };
      this.scopes.set(path, scope);
    }
    return scope;
  }
}

function claim({ names, taken }: Scope, thing: string, wanted: string): string {
  let name = names.get(thing);
  if (name !== undefined) return name;
  name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}$${number}`;
  taken.add(name);
  names.set(thing, name);
  return name;
}
