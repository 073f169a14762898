import { anyUriType } from "../datatypes/any-uri.js";
import { booleanType } from "../datatypes/boolean.js";
import { listType } from "../datatypes/list.js";
import { qNameType } from "../datatypes/qname.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { ExpandedName } from "../xml/names.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";

let types: Map<string, SimpleType> | undefined;

/** The type of a built-in `xsi:` attribute. The engine checks those without one. */
export function instanceAttributeType({
  namespace,
  local,
}: ExpandedName): SimpleType | undefined {
  if (namespace.uri !== XSI_NAMESPACE) return undefined;
  types ??= new Map([
    ["type", qNameType()],
    ["nil", booleanType()],
    ["schemaLocation", listType({ itemType: anyUriType() })],
    ["noNamespaceSchemaLocation", anyUriType()],
  ]);
  return types.get(local.text);
}
