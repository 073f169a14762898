import type { SimpleType } from "../datatypes/simple-type.js";
import type { Assessment } from "./assessment.js";
import { isComplete } from "./children.js";
import {
  COLLECT_TEXT,
  DISCARD_TEXT,
  type ValueConstraint,
} from "./components.js";
import { reportIncomplete } from "./content-errors.js";
import { about, quote } from "./errors.js";
import type { Frame } from "./frame.js";
import { reportDanglingReferences } from "./ids.js";
import { flushText } from "./text.js";
import { checkFixed, collectIds, reportValue } from "./values.js";
import { quoteName } from "./wording.js";

/** Closes the innermost element. */
export function endElement(assessment: Assessment): void {
  const { frame, text, scope } = assessment;
  const constraint = frame.nilled
    ? undefined
    : frame.declaration?.valueConstraint;
  const supplied =
    constraint === undefined
      ? undefined
      : applyConstraint(assessment, frame, constraint);
  const { simpleType } = frame.type;
  let valueType: SimpleType | undefined;
  if (simpleType !== undefined && frame.textMode === COLLECT_TEXT) {
    if (assessValue(assessment, simpleType, constraint, supplied))
      valueType = simpleType;
  } else {
    if (text.start !== text.end) flushText(assessment, frame);
    if (!isComplete(frame)) reportIncomplete(assessment, frame);
  }
  if (frame.observed)
    for (const observer of assessment.observers)
      observer.end(frame, valueType, supplied);

  text.clear();
  assessment.frame = frame.parent!;
  if (frame.depth === 1) reportDanglingReferences(assessment);
  else if (scope.count > frame.outerDeclarations)
    scope.restore(frame.outerDeclarations);
}

function assessValue(
  assessment: Assessment,
  type: SimpleType,
  constraint: ValueConstraint | undefined,
  supplied: ValueConstraint | undefined,
): boolean {
  const { text } = assessment;
  const fault = type.check(
    text.bytes,
    text.start,
    text.end,
    supplied?.context ?? assessment,
  );
  if (fault !== undefined) {
    reportValue(assessment, undefined, type, text.toString(), fault);
    return false;
  }
  if (
    constraint?.fixed &&
    !supplied &&
    !checkFixed(assessment, undefined, type, text, constraint)
  )
    return false;
  if (type.hasIds) collectIds(assessment, undefined, type, text);
  return true;
}

/** Gives an empty element its default or fixed value and returns that; checks fixed mixed content. */
function applyConstraint(
  assessment: Assessment,
  frame: Frame,
  constraint: ValueConstraint,
): ValueConstraint | undefined {
  const { text } = assessment;
  const childless = assessment.serial === frame.serial;
  const empty = childless && text.start === text.end;
  const takesText =
    frame.type.simpleType !== undefined || frame.type.textMode === DISCARD_TEXT;
  if (empty && takesText && frame.textMode === COLLECT_TEXT) {
    const isReplaced = frame.type !== frame.declaration!.type;
    const supplied = isReplaced
      ? (constraint.canonical ?? constraint)
      : constraint;
    text.append(supplied.bytes, 0, supplied.bytes.length);
    if (supplied.text !== "")
      assessment.onDefault?.(assessment.placeOf(frame), supplied.text);
    return supplied;
  }
  if (frame.type.simpleType !== undefined || !(empty || constraint.fixed))
    return undefined;
  if (childless && takesText) {
    checkFixed(assessment, undefined, undefined, text, constraint);
  } else if (empty || !childless) {
    const problem = empty
      ? "its type allows no text"
      : "it cannot have children";
    assessment.report(assessment.placeOf(frame), {
      code: "cvc-elt",
      ...about(
        `element ${quoteName(frame)}`,
        (subject) =>
          `${subject} has the ${constraint.fixed ? "fixed" : "default"} value ${quote(constraint.text)}; ${problem}`,
      ),
    });
  }
  return undefined;
}
