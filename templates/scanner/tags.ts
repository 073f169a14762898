import type { ElementEdge } from "../engine/components.js";
import { endElement } from "../engine/end-element.js";
import { quote } from "../engine/errors.js";
import type { Frame } from "../engine/frame.js";
import { startElement } from "../engine/start-element.js";
import { writtenName } from "../xml/names.js";
import { applyAttributeList, normalizeValues } from "./attribute-values.js";
import {
  NAMESPACES,
  RAW_VALUES,
  scanAttributes,
  UNCHECKED_NAMES,
} from "./attributes.js";
import { GREATER_THAN, skipWhiteSpace } from "./bytes.js";
import { scanQualifiedName, skipName } from "./names.js";
import {
  checkUniqueNames,
  declareNamespaces,
  resolveAttributeNames,
  resolveName,
} from "./namespaces.js";
import type { Scanner } from "./scanner.js";

/**
 * Scans the start tag or empty-element tag at `start`, and returns the position after it. `edge`
 * is what `predictEdge` found there, if it was asked.
 */
export function scanStartTag(
  scanner: Scanner,
  start: number,
  edge?: ElementEdge,
): number {
  const { assessment, bytes } = scanner;
  const hasAttributeLists = scanner.documentType.hasAttributeLists;
  let position: number;
  if (edge === undefined) {
    position = scanQualifiedName(
      scanner,
      start + 1,
      'an element name; write "<" in text as "&lt;"',
    );
  } else {
    const { length } = (scanner.prefix =
      assessment.scope.prefixes[edge.namespaceIndex]!);
    position = start + (length === 0 ? 1 : length + 2) + edge.local.length;
    scanner.local = edge.local;
  }

  const frame = assessment.childFrame();
  frame.prefix = scanner.prefix;
  frame.local = scanner.local;
  frame.nameLength = position - start - 1;
  frame.offset = scanner.offsetOf(start);
  frame.outerDeclarations = assessment.scope.count;
  assessment.attributeCount = 0;
  scanner.findings = 0;
  if (bytes[position] !== GREATER_THAN) {
    position = scanAttributes(
      scanner,
      position,
      edge?.declaration.type?.attributeIndex,
    );
  }
  const empty = bytes[position] !== GREATER_THAN;
  if (empty && bytes[++position] !== GREATER_THAN)
    scanner.unexpected(position, '">" after "/"');

  if (scanner.findings !== 0 || hasAttributeLists)
    edge = finishAttributes(scanner, frame, edge);
  if (edge === undefined) resolveName(assessment, frame);
  else frame.namespace = edge.namespace;
  startElement(assessment, frame, edge, (scanner.findings & NAMESPACES) !== 0);
  if (empty) endElement(assessment);
  return position + 1;
}

/** Returns the predicted edge, unless namespace declarations may have changed the name's meaning. */
function finishAttributes(
  scanner: Scanner,
  frame: Frame,
  edge: ElementEdge | undefined,
): ElementEdge | undefined {
  const { assessment } = scanner;
  if (scanner.findings & RAW_VALUES) normalizeValues(scanner);
  if (scanner.documentType.hasAttributeLists)
    applyAttributeList(scanner, frame);
  if (scanner.findings & NAMESPACES) {
    declareNamespaces(assessment, scanner.isXml11);
    resolveAttributeNames(assessment);
  }
  if (scanner.findings & UNCHECKED_NAMES) checkUniqueNames(assessment);
  return assessment.scope.count === frame.outerDeclarations ? edge : undefined;
}

/** Scans the end tag at `start`, and returns the position after it. */
export function scanEndTag(scanner: Scanner, start: number): number {
  const { assessment, bytes } = scanner;
  const { frame } = assessment;
  let position = skipName(scanner, start + 2, frame.prefix, frame.local);
  if (position < 0 || bytes[position] !== GREATER_THAN) {
    position = skipWhiteSpace(
      bytes,
      scanQualifiedName(scanner, start + 2, "an element name"),
    );
    const [found, open] = [writtenName(scanner), writtenName(frame)];
    if (found !== open && !scanner.endsAt(position)) {
      const message = `the end tag ${quote(found)} does not match the open element ${quote(open)}`;
      scanner.fail("xml-element-type-match", message, start);
    }
    if (bytes[position] !== GREATER_THAN) scanner.unexpected(position, '">"');
  }
  if (frame.depth === scanner.floor) {
    scanner.fail(
      "xml-entity",
      "an entity cannot end an element that it did not start",
      start,
    );
  }
  endElement(assessment);
  return position + 1;
}
