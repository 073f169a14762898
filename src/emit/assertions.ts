import { XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { typesReachedFrom } from "../binding/reachable.js";
import type { Assertion } from "../model/assertions.js";
import { isErrorType } from "../model/built-in-types.js";
import type { SchemaComponents } from "../model/schema.js";
import { alternativesOf } from "../model/type-tables.js";
import { looksAtContent, looksAtPrefixes } from "../xpath/reach.js";
import { type Annotating, builtInAnnotation, emitAnnotation } from "./annotations.js";
import { type Code, type Printable, pureCall } from "./code.js";
import type { Rows } from "./rows.js";
import { emitSimpleType } from "./simple-types.js";
import { cells } from "./table.js";
import { emitTest } from "./tests.js";

function namesInstanceAttributes({ test: { expression, namespaces } }: Assertion): boolean {
  return [...namespaces].some(
    ([prefix, uri]) => uri === XSI_NAMESPACE && expression.includes(`${prefix}:`),
  );
}

/** The `Extension` that checks the assertions of complex types, if there are any. All rows are written. */
export function emitAssertions(rows: Rows, schema: SchemaComponents): Code | undefined {
  const { constants } = rows;
  const asserted = rows.types.items
    .filter((type) => type.kind === "complexType")
    .filter((type) => type.assertions.length > 0);
  if (asserted.length === 0) return undefined;

  const tests: Record<number, Printable> = {};
  for (const type of asserted) {
    tests[rows.types.indexOf(type)] = type.assertions.map(({ test, message }) =>
      constants.declare(
        `${type.name ?? ""} assertion`.trim(),
        pureCall("compiledTest", emitTest(test, ["value"], constants, message)),
      ),
    );
  }
  const shallow = asserted.filter(
    (type) => !type.assertions.some(({ test }) => looksAtContent(test)),
  );

  const emitting: Annotating = {
    constants,
    simpleType: (type) => emitSimpleType(type, schema, constants),
  };
  const reached = new Set(typesReachedFrom(schema, asserted));
  const types: Record<number, Printable> = {};
  const attributes: Record<number, Printable> = {};
  for (const [index, type] of rows.types.items.entries())
    if (reached.has(type)) types[index] = emitAnnotation(type, emitting);
  for (const [index, source] of rows.attributes.items.entries()) {
    const { typeDefinition: type } =
      source.kind === "attribute" ? source : source.attributeDeclaration;
    if (reached.has(type)) attributes[index] = emitAnnotation(type, emitting);
  }
  const uriList = (): Code =>
    pureCall(
      "listOfType",
      "anonymous list",
      builtInAnnotation("anyURI"),
      pureCall("listType", { itemType: pureCall("anyUriType") }),
    );
  const instanceAttributes = asserted.some((type) => type.assertions.some(namesInstanceAttributes))
    ? {
        type: builtInAnnotation("QName"),
        nil: builtInAnnotation("boolean"),
        noNamespaceSchemaLocation: builtInAnnotation("anyURI"),
        schemaLocation: uriList(),
      }
    : undefined;
  return constants.declare(
    "assertions",
    pureCall("assertions", {
      tests,
      shallow: shallow.map((type) => rows.types.indexOf(type)),
      types,
      attributes,
      instanceAttributes,
    }),
  );
}

/** The `TypeTables`, if an element has alternatives. */
export function emitTypeTables({ constants, elements, types }: Rows): Code | undefined {
  const tables = elements.items
    .filter(({ typeTable }) => typeTable !== undefined)
    .map((element): [number, Printable] => [
      elements.indexOf(element),
      alternativesOf(element).map(({ test, typeDefinition: type }) =>
        cells(isErrorType(type) ? -1 : types.indexOf(type), test && emitTest(test, [], constants)),
      ),
    ]);
  if (tables.length === 0) return undefined;
  const readingPrefixes = elements.items
    .filter((element) => alternativesOf(element).some(({ test }) => test && looksAtPrefixes(test)))
    .map((element) => elements.indexOf(element));
  const rest = readingPrefixes.length > 0 ? [readingPrefixes] : [];
  return constants.declare(
    "typeTables",
    pureCall("typeTables", Object.fromEntries(tables), ...rest),
  );
}
