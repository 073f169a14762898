import { startElement } from "./elements.js";
import { escapedText } from "./escaped.js";
import { findElement, type Slot } from "./layouts.js";
import { Origin } from "./origin.js";
import {
  isArray,
  isObject,
  type Members,
  objectWith,
  oneOf,
  own,
  wrongType,
} from "./shapes.js";
import { startAnyElement } from "./untyped.js";
import type { Writer } from "./writer.js";

const NODE_KEYS = ["name", "value", "$xsi"];

/** Stands in an array where a stream's records will go, and is told when the writer gets there. */
export class Gap {
  readonly reach: (writer: Writer, slot: Slot) => void;

  constructor(reach: (writer: Writer, slot: Slot) => void) {
    this.reach = reach;
  }
}

/** Writes one entry of a slot of the writer's open element, and all that is in it. */
export function writeEntry(
  writer: Writer,
  slot: Slot,
  entry: unknown,
  index: number,
): void {
  const { depth } = writer;
  startEntry(writer, slot, entry, index);
  while (writer.depth > depth) advance(writer);
}

/** Takes one step in the innermost open element. */
function advance(writer: Writer): void {
  const { parent } = writer;
  const { property } = parent;
  if (property === undefined) {
    writer.close();
    return;
  }
  const { slot, value } = property;
  if (!slot.array) {
    startEntry(writer, slot, value, 0);
  } else if (!isArray(value)) {
    writer.origin = parent.origin;
    writer.refuse(wrongType("an array", value), "lacksChild", slot.key);
  } else if (value.length > 0) {
    const entry = value[parent.nextEntry];
    // Only a traced writer meets a gap.
    if (writer.report !== undefined && entry instanceof Gap)
      entry.reach(writer, slot);
    else startEntry(writer, slot, entry, parent.nextEntry);
    if (++parent.nextEntry < value.length) return;
  }
  parent.property = property.next;
  parent.nextEntry = 0;
}

function startEntry(
  writer: Writer,
  slot: Slot,
  entry: unknown,
  index: number,
): void {
  const { parent, report } = writer;
  if (report !== undefined) {
    const steps =
      slot === writer.layouts.document
        ? []
        : slot.array
          ? [slot.key, index]
          : [slot.key];
    writer.origin = new Origin(parent.origin, steps, ++report.serial);
  }
  const declarations = writer.scope.replaced.length;
  try {
    if (slot.element !== undefined) {
      startElement(
        writer,
        slot.element,
        entry,
        parent.xsi === undefined
          ? undefined
          : xsiOf(parent.xsi, slot.key, index),
      );
    } else if (slot.takesText && typeof entry === "string") {
      writeText(writer, slot, entry);
    } else if (
      slot.takesAny &&
      isObject(entry) &&
      (slot.elements.size === 0 || own(entry, "name") === undefined)
    ) {
      startAnyElement(writer, entry);
    } else {
      startNode(writer, slot, entry);
    }
  } catch (thrown) {
    writer.scope.finishTag();
    writer.scope.restore(declarations);
    writer.refuse(thrown, undefined);
    parent.origin!.lacksChild = true;
  }
}

function xsiOf(xsi: unknown, key: string, index: number): unknown {
  const types = isObject(xsi) ? own(xsi, key) : undefined;
  return isObject(types) || isArray(types)
    ? own(types as Members, index)
    : undefined;
}

function writeText(writer: Writer, slot: Slot, text: string): void {
  const escaped = escapedText(writer, text);
  if (escaped === "") return;
  if (slot.elements.size === 0) writer.scope.notePrefixesIn(text);
  writer.enterContent();
  writer.append(escaped);
}

function startNode(writer: Writer, slot: Slot, entry: unknown): void {
  if (!isObject(entry)) {
    const kinds = [
      ...(slot.takesText ? ["a string"] : []),
      ...(slot.elements.size > 0 ? ["a node { name, value }"] : []),
      ...(slot.takesAny ? ["an element { namespace, localName, ... }"] : []),
    ];
    throw wrongType(kinds.join(" or ") || "absent", entry);
  }
  const { name, value, $xsi } = objectWith(NODE_KEYS, entry);
  const element =
    typeof name === "string" ? findElement(slot, name) : undefined;
  if (element === undefined)
    throw wrongType(oneOf(slot.elements.keys()), name, "name");
  if (writer.origin !== undefined) writer.origin.toValue = ["value"];
  startElement(writer, element, value, $xsi);
}
