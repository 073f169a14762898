import { governedValue } from "../binding/governed-value.js";
import type { LinkedBinding, TypeBinding } from "../binding/linked-binding.js";
import type { ValueBinding } from "../binding/value-binding.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import { normalize } from "../datatypes/white-space.js";
import type { Assessment } from "../engine/assessment.js";
import { quote } from "../engine/errors.js";
import type { Attribute } from "../engine/frame.js";
import type { Range } from "../engine/values.js";
import { describeOwner } from "../engine/wording.js";
import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
import { readValue } from "./simple-values.js";

/** Reads a value of the innermost element or of its attribute, and reports lost digits. */
export function readOrReport(
  assessment: Assessment,
  binding: ValueBinding,
  { bytes, start, end }: Range,
  context: ValueContext,
  attribute?: Attribute,
): unknown {
  const value = readValue(binding, bytes, start, end, context);
  if (value === undefined) {
    const { frame } = assessment;
    const found = normalize(decodeUtf8(bytes, start, end), "collapse");
    assessment.report(assessment.placeOf(frame, attribute), {
      code: "limit-precision",
      message: `the value ${quote(found)} of ${describeOwner(frame, attribute)} would lose digits as a JavaScript number`,
      found,
    });
  }
  return value;
}

/**
 * Reads text that `xsi:type` gave to the `governing` type as a value of the `declared` one. The
 * governing type still says what whitespace means, and which member of a union is meant.
 */
export function readAsDeclared(
  assessment: Assessment,
  binding: LinkedBinding,
  declared: ValueBinding,
  governing: TypeBinding,
  context: ValueContext,
): unknown {
  const { preprocess, whiteSpace } = governing.value!.type;
  const text = assessment.text.toString();
  const bytes = encodeUtf8(
    normalize(preprocess?.read(text, context) ?? text, whiteSpace),
  );
  const value = governedValue(binding, declared, governing);
  return readOrReport(
    assessment,
    (preprocess && value.rewritten) ?? value,
    { bytes, start: 0, end: bytes.length },
    context,
  );
}
