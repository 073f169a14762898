import type { Definition } from "../documents/schema-document.js";
import type { NotationDeclaration } from "../model/components.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { annotationsOf, stringValue } from "./nodes.js";
import { nameOf } from "./symbols.js";

export function buildNotation(
  definition: Definition,
  diagnostics: Diagnostics,
): NotationDeclaration {
  const { node, document } = definition;
  const systemIdentifier = stringValue(node, "system");
  const publicIdentifier = stringValue(node, "public");
  if (systemIdentifier === undefined && publicIdentifier === undefined)
    diagnostics.error("n-props-correct", 'xs:notation needs "public" or "system"', node.location);
  return {
    kind: "notation",
    location: node.location,
    annotations: annotationsOf(node, document),
    name: nameOf(definition),
    targetNamespace: document.targetNamespace,
    systemIdentifier,
    publicIdentifier,
  };
}
