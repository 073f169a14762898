import { linkBinding } from "../binding/linked-binding.js";
import type { BindingTables } from "../binding/tables.js";
import type { AnyElement } from "../binding/values.js";
import type { ValidationError } from "../engine/errors.js";
import { rootName } from "../engine/roots.js";
import { ValueBuilder } from "../parse/builder.js";
import { createNode, type ElementNode } from "../parse/children.js";
import { isAnyElement, textOf } from "../parse/element-input.js";
import { requireDeclaredRoot } from "../parse/options.js";
import { XmlValidationError } from "../parse/validation-error.js";
import {
  DocumentReader,
  type ValidationOptions,
} from "../scanner/document-reader.js";
import type { Input } from "../scanner/transcoder.js";

export type SafeParseResult<Root = ElementNode> =
  { valid: true; root: Root } | { valid: false; errors: ValidationError[] };

export function safeParse(
  tables: BindingTables,
  input: Input | AnyElement,
  options: ValidationOptions = {},
): SafeParseResult {
  requireDeclaredRoot(options);
  const reader = new DocumentReader(tables.schema, options);
  const { assessment } = reader;
  let root: ElementNode | undefined;
  assessment.observeDocument(
    new ValueBuilder(
      assessment,
      linkBinding(tables),
      ({ declaration }, value, xsi) => {
        const name = rootName(
          assessment.schema,
          tables.schema.elements[declaration!.index]!,
        );
        root = createNode(name, value, xsi);
      },
    ),
  );
  const { valid, errors } = reader.end(
    isAnyElement(input) ? textOf(input) : input,
  );
  return valid ? { valid, root: root! } : { valid, errors };
}

export function parse(
  tables: BindingTables,
  input: Input | AnyElement,
  options: ValidationOptions = {},
): ElementNode {
  const result = safeParse(tables, input, options);
  if (!result.valid) throw new XmlValidationError(result.errors);
  return result.root;
}
