import type { SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import { expandQName } from "../documents/xml/namespaces.js";
import { parameterKey, type SchemaParameter } from "../model/assertions.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { expressionIn } from "./expressions.js";
import { childrenNamed, stringValue } from "./nodes.js";

export type ParametersByDocument = ReadonlyMap<SchemaDocument, readonly SchemaParameter[]>;

function buildParameter(
  node: SchemaNode,
  document: SchemaDocument,
  earlier: readonly SchemaParameter[],
): SchemaParameter {
  const written = stringValue(node, "name")!;
  const { namespace, localName } = expandQName(written, node.namespaces)!;
  return {
    name: localName,
    // As for any variable, the default namespace does not apply.
    namespace: written.includes(":") ? namespace : "",
    as: expressionIn(node, "as", document, [], "item()*")!,
    select: expressionIn(node, "select", document, earlier),
    location: node.location,
  };
}

/** The `saxon:param` declarations of the documents that have some. */
export function buildParameters(
  documents: readonly SchemaDocument[],
  diagnostics: Diagnostics,
): ParametersByDocument {
  const byDocument = new Map<SchemaDocument, SchemaParameter[]>();
  const byKey = new Map<string, [SchemaNode, SchemaParameter]>();
  for (const document of documents) {
    const nodes = childrenNamed(document.root, "annotation")
      .flatMap((annotation) => childrenNamed(annotation, "appinfo"))
      .flatMap(({ children }) => children);
    const own: SchemaParameter[] = [];
    for (const node of nodes) {
      const parameter = buildParameter(node, document, [...own]);
      const key = parameterKey(parameter);
      if (!byKey.has(key)) byKey.set(key, [node, parameter]);
      // A chameleon is several documents with the same nodes.
      const [firstNode, first] = byKey.get(key)!;
      if (key === "value") {
        const message = 'no parameter may be called "value", since $value is the value under test';
        diagnostics.error("saxon-param", message, node.location);
        continue;
      }
      if (firstNode !== node) {
        const { uri, line } = first.location;
        const message = `the parameter "${key}" is already declared on line ${line} of ${uri}`;
        diagnostics.error("saxon-param", message, node.location);
      }
      own.push(first);
    }
    if (own.length > 0) byDocument.set(document, own);
  }
  return byDocument;
}

/** Those of the document in which a node is written, which under `override` is not the one it acts in. */
export function parametersAt(
  { location }: SchemaNode,
  document: SchemaDocument,
  all: ParametersByDocument,
): readonly SchemaParameter[] | undefined {
  if (location.uri === document.root.location.uri) return all.get(document);
  return [...all].find(([{ root }]) => root.location.uri === location.uri)?.[1];
}
