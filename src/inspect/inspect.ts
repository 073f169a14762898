import { createNaming, type Naming, requireNamed } from "../binding/names.js";
import { BUILT_IN } from "../model/built-in-types.js";
import { OptionError } from "../model/option-error.js";
import { printable } from "../model/printable.js";
import type { Schema } from "../model/schema.js";
import { exportModel } from "../portable/export-model.js";
import { dotLines, mermaidLines } from "./diagrams.js";
import { globalLists, typeOf } from "./queries.js";
import { stateGraph } from "./state-graph.js";
import { treeLines } from "./tree.js";

export const INSPECT_FORMATS = ["tree", "json", "dot", "mermaid"] as const;

export interface InspectOptions {
  readonly format?: (typeof INSPECT_FORMATS)[number] | undefined;
  readonly element?: string | undefined;
  readonly type?: string | undefined;
}

/** What `xsdc inspect` prints. Throws an `OptionError`. */
export function inspect(
  schema: Schema,
  { format = "tree", element, type }: InspectOptions,
): string {
  if (format === "json") {
    if ((element ?? type) === undefined) return exportModel(schema);
    throw new OptionError(
      "--format json exports the whole model, and takes no --element or --type",
    );
  }
  const naming = createNaming(schema);
  const subject =
    element === undefined
      ? type && requireNamed("type", type, schema.typeDefinitions, naming)
      : requireNamed("element", element, schema.elementDeclarations, naming);
  if (format === "tree")
    return asText(subject ? treeLines(subject, naming) : globalLines(schema, naming));
  if (!subject) throw new OptionError(`--format ${format} needs --element or --type`);

  const definition = typeOf(subject);
  const content = definition.kind === "complexType" ? definition.contentType : undefined;
  const graph = stateGraph(content && "particle" in content ? content : undefined, naming);
  return asText(format === "dot" ? dotLines(graph) : mermaidLines(graph));
}

function globalLines(schema: Schema, naming: Naming): string[] {
  return Object.entries(globalLists(schema)).flatMap(([kind, components]) =>
    components.flatMap((component) =>
      component.location === BUILT_IN.location ? [] : `${kind} ${naming.prefixedName(component)}`,
    ),
  );
}

function asText(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}
