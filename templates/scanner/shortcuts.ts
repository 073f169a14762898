// Shortcuts through the commonest markup. Each declines on anything unusual, an error included,
// and changes nothing then, so that the general case can take over. Bytes are literals here,
// because JavaScript engines do not fold the constants of another module, and `| 0` keeps a
// position an integer in their eyes.
import type { Assessment } from "../engine/assessment.js";
import { countSibling, isComplete } from "../engine/children.js";
import type { ElementEdge, TypeDefinition } from "../engine/components.js";
import { takeEdge } from "../engine/edges.js";
import { endElement } from "../engine/end-element.js";
import type { Frame } from "../engine/frame.js";
import { startPlainElement } from "../engine/start-element.js";
import { addText } from "../engine/text.js";
import { isSpelledAs } from "../engine/values.js";
import { IN_ATTRIBUTE, IN_TEXT, skipPlain, skipWhiteSpace } from "./bytes.js";
import { skipEscapedValue } from "./escaped-values.js";
import { predictAttribute, predictEdge } from "./prediction.js";
import type { Scanner } from "./scanner.js";
import { scanStartTag } from "./tags.js";
import { isRepeated, skipAscii, skipText } from "./words.js";

/** Takes tags, and the white space between them, from `position` on. Returns where it stopped. */
export function skipPlainContent(scanner: Scanner, position: number): number {
  const { assessment, bytes, view, base } = scanner;
  const { text, scope } = assessment;
  const { maxDepth, maxValueLength } = assessment.limits;
  let { frame } = assessment;
  position |= 0;
  for (;;) {
    // WHITE_SPACE_ONLY
    if (frame.textMode === 0) {
      let byte = bytes[position]!;
      while (byte === 0x0a || byte === 0x20 || byte === 0x09 || byte === 0x0d) {
        position++;
        while (view.getInt32(position, true) === 0x20202020) position += 4;
        byte = bytes[position]!;
      }
    } else if (frame.textMode === 2) {
      // DISCARD_TEXT
      position = skipText(scanner, position) | 0;
    } else if (frame.textMode === 1) {
      // COLLECT_TEXT
      const start = position;
      position = skipText(scanner, start) | 0;
      if (position > start) addText(assessment, bytes, start, position);
    }
    if (bytes[position] !== 0x3c) return position; // "<"
    const name = position + 1;

    // "/"
    if (bytes[name] === 0x2f) {
      const { nameLength } = frame;
      const end = name + 1 + nameLength;
      if (
        frame.depth === 1 ||
        frame.offset < base ||
        !isRepeated(view, frame.offset - base + 1, name + 1, nameLength) ||
        bytes[end] !== 0x3e // ">"
      )
        return position;
      if (frame.isPlain && isComplete(frame)) assessment.frame = frame.parent!;
      else endElement(assessment);
      frame = assessment.frame;
      position = end + 1;
      continue;
    }

    const edge = predictEdge(scanner, frame, name);
    if (edge === undefined) {
      // "!" or "?"
      if (
        bytes[name] === 0x21 ||
        bytes[name] === 0x3f ||
        scanner.mayWait(position)
      )
        return position;
      scanner.position = position;
      position = scanStartTag(scanner, position, edge) | 0;
      frame = assessment.frame;
      continue;
    }
    const type = edge.declaration.plainType;
    let tagEnd = scanner.nameEnd;
    const nameLength = tagEnd - name;
    decline: if (
      type !== undefined &&
      !frame.observesChildren &&
      text.start === text.end &&
      frame.depth < maxDepth
    ) {
      if (bytes[tagEnd] !== 0x3e || type.requiredAttributes > 0) {
        if (frame.collector !== undefined) break decline;
        tagEnd = skipPlainAttributes(scanner, type, tagEnd) | 0;
        if (tagEnd < 0) break decline;
      }
      const empty = bytes[tagEnd] !== 0x3e;
      const start = tagEnd + (empty ? 2 : 1);
      const { simpleType, model } = type;

      // A leaf is taken whole, without being opened.
      let textEnd = start;
      let end = start;
      if (simpleType === undefined) {
        if (!empty) end = -1;
        else if (model.createMatcher !== undefined || !model.start.final)
          break decline;
      } else {
        let checked = simpleType.unconstrained;
        if (!empty) {
          textEnd = skipAscii(view, start, 0x5d5d5d5d); // "]"
          if (bytes[textEnd] !== 0x3c) {
            textEnd = skipText(scanner, textEnd) | 0;
            // "&"
            if (bytes[textEnd] === 0x26 && frame.collector === undefined) {
              textEnd =
                skipEscapedValue(scanner, simpleType, start, textEnd, IN_TEXT) |
                0;
              if (textEnd < 0) break decline;
              checked = true;
            }
          }
          end = textEnd + nameLength + 3;
          if (
            view.getUint16(textEnd, true) !== 0x2f3c || // "</"
            !isRepeated(view, name, textEnd + 2, nameLength) ||
            bytes[end - 1] !== 0x3e ||
            textEnd - start > maxValueLength
          )
            break decline;
        }
        if (
          !checked &&
          simpleType.check(bytes, start, textEnd, assessment) !== undefined
        )
          break decline;
      }

      const { collector } = frame;
      let value: unknown;
      if (collector !== undefined) {
        if (simpleType === undefined) break decline;
        value = collector.readLeaf(edge, bytes, start, textEnd);
        if (value === undefined) break decline;
      }
      if (frame.matcher === undefined) takeEdge(frame, edge);
      else if (!stepsPlainly(assessment, frame, edge)) break decline;
      const ordinal = countSibling(frame, edge.slot);
      assessment.locationHints?.use(edge.namespace);
      assessment.serial++;
      if (end < 0) {
        frame = startPlainElement(assessment, edge, type);
        frame.prefix = scope.prefixes[edge.namespaceIndex]!;
        frame.nameLength = nameLength;
        frame.offset = base + position;
        frame.ordinal = ordinal;
        position = start;
      } else {
        scanner.position = position = end;
        collector?.addLeaf(edge, value);
      }
      continue;
    }

    if (scanner.mayWait(position)) return position;
    scanner.position = position;
    position = scanStartTag(scanner, position, edge) | 0;
    frame = assessment.frame;
  }
}

/** Moves the parent's matcher past a child, if only one particle can take it. */
function stepsPlainly(
  { schema }: Assessment,
  parent: Frame,
  { positions }: ElementEdge,
): boolean {
  return (
    positions.length === 1 &&
    // Only in XSD 1.0 can a wildcard compete with the element.
    !(parent.state.wildcards && schema.tables.xsdVersion === "1.0") &&
    parent.matcher!.step(positions) >= 0
  );
}

/**
 * Checks the attributes from `position` on, where each has a use and leaves no trace. Returns the
 * position of the ">" or "/>" after them, or -1.
 */
function skipPlainAttributes(
  scanner: Scanner,
  { attributeIndex, requiredAttributes }: TypeDefinition,
  position: number,
): number {
  const { assessment, bytes, view } = scanner;
  const { limits, locationHints } = assessment;
  let seen = 0;
  position |= 0;
  for (let count = 1; ; count++) {
    let start = position;
    if (bytes[start] === 0x20) start++;
    if (bytes[start]! <= 0x20) start = skipWhiteSpace(bytes, start) | 0;
    const first = bytes[start];
    if (first === 0x3e || (first === 0x2f && bytes[start + 1] === 0x3e))
      return requiredAttributes === 0 ? start : -1;
    if (start === position || attributeIndex === undefined) return -1;

    const entry = predictAttribute(scanner, attributeIndex, start);
    if (entry === undefined || seen & (1 << entry.order)) return -1;
    seen |= 1 << entry.order;
    const { type, valueConstraint, required, namespace } = entry.item;
    start = scanner.nameEnd + 2;
    const quote = bytes[start - 1]!;
    if (type.hasIds || (quote !== 0x22 && quote !== 0x27)) return -1;
    let end = skipAscii(view, start, Math.imul(quote, 0x01010101));
    let checked = type.unconstrained;
    if (bytes[end] !== quote) {
      end = skipPlain(bytes, end, IN_ATTRIBUTE) | 0;
      if (bytes[end] === 0x26 && valueConstraint === undefined) {
        end = skipEscapedValue(scanner, type, start, end, IN_ATTRIBUTE) | 0;
        checked = true;
      }
      if (end < 0 || bytes[end] !== quote) return -1;
    }
    if (
      count > limits.maxAttributes ||
      end - start > limits.maxValueLength ||
      locationHints?.isUsed(namespace) === false ||
      (valueConstraint?.fixed &&
        !isSpelledAs(bytes, start, end, valueConstraint)) ||
      (!checked && type.check(bytes, start, end, assessment) !== undefined)
    )
      return -1;
    if (required) requiredAttributes--;
    position = end + 1;
  }
}
