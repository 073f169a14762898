import { quote } from "../engine/errors.js";
import { DeclarationReader } from "./declaration-reader.js";
import { DocumentType } from "./document-type.js";
import { reportUnresolved, scanEntity } from "./entities.js";
import { scanUpTo } from "./long-tokens.js";
import {
  readAttributeList,
  readElementType,
  readEntity,
  readExternalIdentifier,
  readNotation,
} from "./markup-declarations.js";
import { scanComment, scanProcessingInstruction } from "./markup.js";
import type { Scanner } from "./scanner.js";

const DECLARATIONS: Record<string, (reader: DeclarationReader) => void> = {
  "<!ELEMENT": readElementType,
  "<!ATTLIST": readAttributeList,
  "<!ENTITY": readEntity,
  "<!NOTATION": readNotation,
};

/** Scans the document type declaration at `start`, and returns the position after it. */
export function scanDocumentType(scanner: Scanner, start: number): number {
  const { assessment } = scanner;
  const stop = start + assessment.limits.maxDoctypeLength;
  if (stop >= scanner.end) return readDocumentType(scanner, start);
  return (
    scanUpTo(scanner, stop, () => readDocumentType(scanner, start)) ??
    assessment.exceed(
      "maxDoctypeLength",
      "the DOCTYPE has # bytes",
      scanner.offsetOf(start),
    )
  );
}

function readDocumentType(scanner: Scanner, start: number): number {
  // If the input runs out, the next attempt starts from nothing again.
  const documentType = (scanner.documentType = new DocumentType());
  documentType.reading = true;
  const reader = new DeclarationReader(scanner, start + "<!DOCTYPE".length);
  reader.space();
  reader.qualifiedName();
  const keyword = reader.skipSpace()
    ? reader.acceptAny("SYSTEM", "PUBLIC")
    : undefined;
  if (keyword !== undefined) readExternalIdentifier(reader, keyword);
  documentType.partial = keyword !== undefined;
  reader.skipSpace();
  if (reader.accept("[")) {
    readDeclarations(reader);
    if (!reader.accept("]")) reader.unexpected('a declaration or "]"');
    reader.skipSpace();
  }
  reader.expect(">");

  documentType.reading = false;
  documentType.declared = true;
  const { undeclared, unresolved } = documentType;
  if (undeclared !== undefined && !documentType.partial) throw undeclared;
  if (unresolved !== undefined)
    reportUnresolved(scanner, unresolved.name, unresolved.offset);
  for (const { name, unparsed } of documentType.entities.values()) {
    if (unparsed) scanner.assessment.unparsedEntities.add(name);
  }
  return reader.position;
}

function readDeclarations(reader: DeclarationReader): void {
  const { scanner } = reader;
  for (;;) {
    reader.skipSpace();
    const keyword = reader.acceptAny(...Object.keys(DECLARATIONS));
    if (keyword !== undefined) {
      reader.space();
      DECLARATIONS[keyword]!(reader);
      reader.skipSpace();
      reader.expect(">");
    } else if (scanner.lookingAt(reader.position, "<!--")) {
      reader.position = scanComment(scanner, reader.position);
    } else if (scanner.lookingAt(reader.position, "<?")) {
      reader.position = scanProcessingInstruction(scanner, reader.position);
    } else if (reader.accept("%")) {
      readParameterEntityReference(reader);
      if (scanner.documentType.nested) return;
    } else {
      return;
    }
  }
}

function readParameterEntityReference(reader: DeclarationReader): void {
  const { scanner, offset, position } = reader;
  const { documentType } = scanner;
  const name = reader.ncName();
  reader.expect(";");
  const entity = documentType.parameterEntities.get(name);
  documentType.partial = true;
  if (entity === undefined && scanner.standalone) {
    scanner.fail(
      "xml-entity-declared",
      `the entity ${quote(`%${name};`)} is not declared`,
      position - 1,
    );
  }
  if (entity?.text === undefined) {
    documentType.ignoring = !scanner.standalone;
    return;
  }
  scanEntity(scanner, entity, offset, reader.position, readEntityDeclarations);
}

function readEntityDeclarations(scanner: Scanner): void {
  const reader = new DeclarationReader(scanner, scanner.position);
  readDeclarations(reader);
  if (!scanner.documentType.nested && reader.position < scanner.end)
    reader.unexpected("a declaration");
}
