import type { XPathNode } from "../items.js";

/** What a node's type annotation says of its content. Untyped content is mixed. */
export function contentOf({
  kind,
  type,
}: XPathNode): "simple" | "empty" | "element-only" | "mixed" {
  if (kind === "attribute") return "simple";
  if (type === undefined) return "mixed";
  return typeof type.content === "string" ? type.content : "simple";
}
