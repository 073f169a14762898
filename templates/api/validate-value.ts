import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import { normalize } from "../datatypes/white-space.js";
import { characterFault } from "../engine/character-fault.js";
import { errorOf, type Fault, quote } from "../engine/errors.js";
import type { ValidationError, ValidationResult } from "../engine/errors.js";
import { type LimitOptions, limitsOf } from "../engine/limits.js";
import { linkSchema } from "../engine/linked-schema.js";
import { noParameters, type Params } from "../engine/parameters.js";
import { findRow } from "../engine/roots.js";
import type { SchemaTables } from "../engine/tables.js";
import { XML_NAMESPACE } from "../xml/namespace-names.js";
import { encodeUtf8 } from "../xml/utf8.js";

export interface ValueOptions extends Pick<LimitOptions, "maxXPathSteps"> {
  /** The bindings for a QName, by prefix; `""` for the default namespace. */
  readonly namespaces?: Readonly<Record<string, string>> | undefined;
  /** The names that an `xs:ENTITY` may have. */
  readonly unparsedEntities?: readonly string[] | undefined;
  /** The values of the schema's `saxon:param` declarations. */
  readonly params?: Params | undefined;
  readonly onError?: ((error: ValidationError) => void) | undefined;
}

function contextOf(tables: SchemaTables, options: ValueOptions): ValueContext {
  const bindings = new Map(
    Object.entries({ "": "", ...options.namespaces, xml: XML_NAMESPACE }),
  );
  const context: ValueContext = {
    limits: limitsOf(options),
    resolvePrefix: (prefix) => bindings.get(prefix),
    isUnparsedEntity: (name) =>
      options.unparsedEntities?.includes(name) ?? false,
  };
  const parameters = (tables.parameters ?? noParameters)(
    options.params,
    context,
  );
  return Object.assign(context, { parameters });
}

function valueFault(
  type: SimpleType,
  text: string,
  context: ValueContext,
): Fault | undefined {
  const bytes = encodeUtf8(text);
  const fault = type.check(bytes, 0, bytes.length, context);
  if (fault === undefined) return undefined;
  const found = normalize(text, type.whiteSpace);
  const message =
    fault.message ?? `the value ${quote(found)} ${fault.explain(found)}`;
  return { code: fault.code, message, expected: fault.expected, found };
}

export function validateValue(
  tables: SchemaTables,
  typeName: string,
  text: string,
  options: ValueOptions = {},
): ValidationResult {
  const [, , , , type] =
    tables.types[findRow(linkSchema(tables), "simple type", typeName)]!;
  if (typeof text !== "string")
    throw new TypeError("the value must be a string");
  const context = contextOf(tables, options);
  const fault =
    characterFault(text, false) ??
    valueFault(type as SimpleType, text, context);
  if (fault === undefined) return { valid: true, errors: [], truncated: false };
  const error = errorOf(fault, 1, 1, "/");
  options.onError?.(error);
  return { valid: false, errors: [error], truncated: false };
}
