// The declarations of a DTD. Each function starts after the keyword and its space, and stops
// before the closing ">".
import type { DeclarationReader } from "./declaration-reader.js";
import type { AttributeDefinition } from "./document-type.js";
import {
  normalizeAttributeValue,
  REFERENCE,
  referencedCharacter,
} from "./entities.js";
import { FatalError } from "./faults.js";
import type { Scanner } from "./scanner.js";

// Longer keywords come before those that they start with.
const TOKENIZED_TYPES = [
  "IDREFS",
  "IDREF",
  "ID",
  "ENTITY",
  "ENTITIES",
  "NMTOKENS",
  "NMTOKEN",
];

export function readExternalIdentifier(
  reader: DeclarationReader,
  keyword: string,
  publicAlone = false,
): void {
  reader.space();
  if (keyword === "PUBLIC") {
    reader.literalOf(/^[\w \r\n'()+,./:=?;!*#@$%-]*$/, "a public identifier");
    if (!publicAlone) reader.space();
    else if (!reader.skipSpace() || !reader.atLiteral()) return;
  }
  reader.literal();
}

export function readNotation(reader: DeclarationReader): void {
  reader.ncName();
  reader.space();
  readExternalIdentifier(reader, reader.expect("SYSTEM", "PUBLIC"), true);
}

/** Reads the rest of `(a | b)` after its first item. Returns whether it has more. */
function readAlternatives(
  reader: DeclarationReader,
  readItem: () => unknown,
): boolean {
  for (let more = false; ; more = true) {
    reader.skipSpace();
    if (reader.expect("|", ")") === ")") return more;
    reader.skipSpace();
    readItem();
  }
}

export function readElementType(reader: DeclarationReader): void {
  reader.qualifiedName();
  reader.space();
  if (reader.expect("EMPTY", "ANY", "(") !== "(") return;
  reader.skipSpace();
  if (reader.accept("#PCDATA")) {
    if (readAlternatives(reader, () => reader.qualifiedName()))
      reader.expect("*");
    else reader.accept("*");
    return;
  }
  // For each open group, the separators that it may still use.
  const groups = [["|", ","]];
  while (groups.length > 0) {
    for (reader.skipSpace(); reader.accept("("); reader.skipSpace())
      groups.push(["|", ","]);
    reader.qualifiedName();
    for (
      reader.acceptAny("?", "*", "+");
      groups.length > 0;
      reader.acceptAny("?", "*", "+")
    ) {
      reader.skipSpace();
      const separator = reader.expect(...groups.pop()!, ")");
      if (separator === ")") continue;
      groups.push([separator]);
      break;
    }
  }
}

export function readAttributeList(reader: DeclarationReader): void {
  const { scanner } = reader;
  const { documentType } = scanner;
  const element = reader.qualifiedName();
  while (reader.skipSpace() && !scanner.lookingAt(reader.position, ">")) {
    const name = reader.qualifiedName();
    reader.space();
    const type = reader.expect("CDATA", ...TOKENIZED_TYPES, "NOTATION", "(");
    if (type === "NOTATION") {
      reader.space();
      reader.expect("(");
    }
    if (type === "NOTATION" || type === "(") {
      const readItem = (): unknown =>
        type === "(" ? reader.nameToken() : reader.ncName();
      reader.skipSpace();
      readItem();
      readAlternatives(reader, readItem);
    }
    reader.space();
    let defaultValue: string | undefined;
    if (reader.acceptAny("#REQUIRED", "#IMPLIED") === undefined) {
      if (reader.accept("#FIXED")) reader.space();
      const { offset } = reader;
      defaultValue = normalizeAttributeValue(scanner, reader.literal(), offset);
    }

    const definitions =
      documentType.attributeLists.get(element) ??
      new Map<string, AttributeDefinition>();
    if (documentType.ignoring || definitions.has(name)) continue;
    documentType.attributeLists.set(
      element,
      definitions.set(name, { tokenized: type !== "CDATA", defaultValue }),
    );
    documentType.hasAttributeLists ||=
      type !== "CDATA" || defaultValue !== undefined;
  }
}

export function readEntity(reader: DeclarationReader): void {
  const { documentType } = reader.scanner;
  const parameter = reader.accept("%");
  if (parameter) reader.space();
  const name = reader.ncName();
  reader.space();
  let text: string | undefined;
  let unparsed = false;
  if (reader.atLiteral()) {
    const { offset } = reader;
    text = replacementText(reader.scanner, reader.literal(), offset);
  } else {
    readExternalIdentifier(reader, reader.expect("SYSTEM", "PUBLIC"));
    unparsed = !parameter && reader.skipSpace() && reader.accept("NDATA");
    if (unparsed) {
      reader.space();
      reader.ncName();
    }
  }
  const entities = parameter
    ? documentType.parameterEntities
    : documentType.entities;
  if (!documentType.ignoring && !entities.has(name))
    entities.set(name, { name, text, unparsed });
}

function replacementText(
  scanner: Scanner,
  literal: string,
  offset: number,
): string {
  if (literal.includes("%")) {
    throw new FatalError(
      "xml-entity",
      '"%" in an entity value of the internal subset must be written "&#37;"',
      offset,
    );
  }
  return literal.replace(
    REFERENCE,
    (reference, name: string | undefined) =>
      referencedCharacter(scanner, name ?? "", offset) ?? reference,
  );
}
