import { portableNames } from "../emit/document-names.js";
import { isBuiltIn } from "../model/built-in-types.js";
import { printable } from "../model/printable.js";
import type { Schema } from "../model/schema.js";
import type { NamespaceBindings } from "../model/source.js";
import { builtInNames } from "./built-in-names.js";
import type { ModelWriter } from "./codecs.js";
import { COMPONENTS, type Entry, fileKind, FORMAT_NAME, FORMAT_VERSION, SCHEMA } from "./format.js";

/**
 * The whole component model as JSON text, which `compile` takes in place of the schema documents.
 * The same documents give the same text, wherever they lie.
 */
export function exportModel(schema: Schema): string {
  const builtIns = new Map<object, string>();
  for (const [name, component] of builtInNames(schema.xsdVersion))
    if (!builtIns.has(component)) builtIns.set(component, name);

  const components = new Map<object, number>();
  const sources = new Map<string, number>();
  const bindings = new Map<string, number>();
  const spellings = new Map<NamespaceBindings, string>();
  const writer: ModelWriter = {
    component: (component) => builtIns.get(component) ?? indexIn(components, component),
    source: (uri) => indexIn(sources, uri),
    bindings(map) {
      if (!spellings.has(map)) spellings.set(map, line([...map]));
      return indexIn(bindings, spellings.get(map)!);
    },
  };

  const typeDefinitions = schema.typeDefinitions.filter((type) => !isBuiltIn(type));
  const globals = SCHEMA.write({ ...schema, typeDefinitions }, writer) as object;
  const entries: string[] = [];
  // The loop also visits the components that writing one adds.
  for (const component of components.keys()) {
    const kind = fileKind(component as Entry);
    entries.push(line({ kind, ...(COMPONENTS.get(kind)!.write(component, writer) as object) }));
  }

  const properties = Object.entries(globals)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${line(value)}`);
  return `{
  "format": "${FORMAT_NAME}",
  "version": ${FORMAT_VERSION},
  "sources": [${block([...portableNames([...sources.keys()]).values()].map(line))}],
  "bindings": [${block([...bindings.keys()])}],
  "schema": {${block(properties)}},
  "components": [${block(entries)}]
}
`;
}

function indexIn<Key>(table: Map<Key, number>, key: Key): number {
  if (!table.has(key)) table.set(key, table.size);
  return table.get(key)!;
}

function line(value: unknown): string {
  return printable(JSON.stringify(value));
}

function block(lines: readonly string[]): string {
  return lines.length === 0 ? "" : `\n    ${lines.join(",\n    ")}\n  `;
}
