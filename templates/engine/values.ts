import { forEachAtom } from "../datatypes/atoms.js";
import type { SimpleType, ValueFault } from "../datatypes/simple-type.js";
import { normalize, trimEnd, trimStart } from "../datatypes/white-space.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Assessment } from "./assessment.js";
import type { ValueConstraint } from "./components.js";
import { about, quote } from "./errors.js";
import type { Attribute } from "./frame.js";
import { declareId, referToId } from "./ids.js";
import { describeOwner } from "./wording.js";

/** Text as `bytes[start..end)`. */
export interface Range {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

export function reportValue(
  assessment: Assessment,
  attribute: Attribute | undefined,
  type: SimpleType,
  text: string,
  fault: ValueFault,
): void {
  const { frame } = assessment;
  const found = normalize(text, type.whiteSpace);
  if (type.idRole === "ID") assessment.causes.lostIds++;
  assessment.report(assessment.placeOf(frame, attribute), {
    code: fault.code,
    kind: "text",
    ...about(
      describeOwner(frame, attribute),
      (subject) =>
        fault.message ??
        `${found === "" ? `${subject} is empty, but its value` : `the value ${quote(found)} of ${subject}`} ${fault.explain(found)}`,
    ),
    expected: fault.expected,
    found,
  });
}

/** Whether the bytes alone show that a value equals a fixed one. */
export function isSpelledAs(
  bytes: Uint8Array,
  start: number,
  end: number,
  fixed: ValueConstraint,
): boolean {
  if (fixed.context !== undefined || end - start !== fixed.bytes.length)
    return false;
  let index = start;
  while (index < end && bytes[index] === fixed.bytes[index - start]) index++;
  return index === end;
}

/** Whether a valid value equals a fixed one. Without a type, as in mixed content, text must match. */
export function checkFixed(
  assessment: Assessment,
  attribute: Attribute | undefined,
  type: SimpleType | undefined,
  { bytes, start, end }: Range,
  fixed: ValueConstraint,
): boolean {
  if (isSpelledAs(bytes, start, end, fixed)) return true;
  const found = decodeUtf8(bytes, start, end);
  const context = fixed.context ?? assessment;
  const { frame } = assessment;
  if (type !== undefined) {
    // The type that xsi:type names may refuse the fixed value's spelling, as xs:int does "1.0".
    const isRefused =
      type.check(fixed.bytes, 0, fixed.bytes.length, context) !== undefined;
    const fixedType = isRefused ? frame.declaration?.type?.simpleType : type;
    if (type.key(found, assessment) === fixedType?.key(fixed.text, context))
      return true;
  }
  assessment.report(assessment.placeOf(frame, attribute), {
    code: attribute === undefined ? "cvc-elt" : "cvc-au",
    kind: "text",
    ...about(
      describeOwner(frame, attribute),
      (subject) =>
        `the value ${quote(found)} of ${subject} must be the fixed value ${quote(fixed.text)}`,
    ),
    expected: [fixed.text],
    found,
  });
  return false;
}

/** Enters the IDs and references in a valid value into the document's table. */
export function collectIds(
  assessment: Assessment,
  attribute: Attribute | undefined,
  type: SimpleType,
  { bytes, start, end }: Range,
): void {
  if (type.idRole !== undefined && type.preprocess === undefined) {
    start = trimStart(bytes, start, end);
    const name = decodeUtf8(bytes, start, trimEnd(bytes, start, end));
    collectId(assessment, attribute, type, name);
  } else {
    forEachAtom(
      type,
      decodeUtf8(bytes, start, end),
      assessment,
      (atomicType, name) => collectId(assessment, attribute, atomicType, name),
    );
  }
}

function collectId(
  assessment: Assessment,
  attribute: Attribute | undefined,
  { idRole }: SimpleType,
  name: string,
): void {
  const { frame } = assessment;
  if (idRole === "ID") declareId(assessment, frame, attribute, name);
  else if (idRole === "IDREF") referToId(assessment, frame, attribute, name);
}
