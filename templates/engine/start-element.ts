import { writtenName } from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import { assessAttributes } from "./attributes.js";
import { countSibling } from "./children.js";
import {
  COLLECT_TEXT,
  DISCARD_TEXT,
  type ElementEdge,
  FORBID_TEXT,
  type TypeDefinition,
} from "./components.js";
import { attributeChild } from "./declarations.js";
import { takeEdge } from "./edges.js";
import { about, type Sentence } from "./errors.js";
import type { Frame } from "./frame.js";
import {
  findInstanceAttribute,
  instanceSpecifiedType,
  isNilled,
} from "./instance-attributes.js";
import type { LocalTypes } from "./local-types.js";
import { checkValueLength } from "./size-checks.js";
import { ABSTRACT, HAS_ALTERNATIVES, OBSERVED, INCOMPLETE } from "./tables.js";
import { flushText } from "./text.js";
import { quoteName } from "./wording.js";

/**
 * Opens an element. The caller has put its name and offset in `assessment.childFrame()`, its
 * attributes in the assessment and its namespace declarations in scope. `predicted` is an enabled
 * edge with that name, if the caller knows one. `qualified` is false if no attribute has a prefix.
 */
export function startElement(
  assessment: Assessment,
  frame: Frame,
  predicted: ElementEdge | undefined,
  qualified: boolean,
): void {
  const parent = assessment.frame;
  const { schema, text } = assessment;
  if (text.start !== text.end) flushText(assessment, parent);
  if (frame.depth > assessment.limits.maxDepth)
    assessment.exceed("maxDepth", "elements nest # deep", frame.offset);
  for (let index = 0; index < assessment.attributeCount; index++) {
    const { start, end, offset } = assessment.attributes[index]!;
    checkValueLength(assessment, end - start, offset);
  }
  assessment.serial++;
  enter(assessment, frame);
  frame.isPlain = false;

  let assessed = true;
  let localTypes: LocalTypes | undefined;
  if (predicted !== undefined && parent.matcher === undefined) {
    takeEdge(parent, predicted);
    frame.ordinal = countSibling(parent, predicted.slot);
    frame.position = predicted.position;
    frame.declaration = predicted.declaration;
  } else {
    assessed = attributeChild(assessment, parent, frame, predicted);
    localTypes = frame.localTypes;
  }

  const { declaration } = frame;
  let type: TypeDefinition;
  if (declaration === undefined)
    type = assessed
      ? schema.type(
          (frame.depth === 1 ? assessment.rootType : localTypes?.find(frame)) ??
            0,
        )
      : frame.position < 0 || parent.type === schema.refused
        ? schema.refused
        : schema.skipped;
  else if (declaration.flags & HAS_ALTERNATIVES)
    type = assessment.typeSelector!.select(frame);
  else type = declaration.type ?? schema.typeOf(declaration);
  if (qualified && type.index >= 0)
    type = applyInstanceAttributes(assessment, frame, type);
  if (((declaration?.flags ?? 0) | type.flags) & (ABSTRACT | INCOMPLETE))
    type = refuse(assessment, frame, type);
  frame.type = type;
  localTypes?.checkElement(assessment, frame);
  const place = assessment.frame.place;
  if (place !== undefined) place.type = type;
  assessment.locationHints?.startElement(frame, qualified);

  const observed =
    parent.observesChildren ||
    parent.collector !== undefined ||
    (type.flags & OBSERVED) !== 0 ||
    // Without a declaration, nothing tells whether an identity constraint's path ends in this name.
    (declaration === undefined
      ? type.index >= 0 && schema.tables.extensions.length > 0
      : declaration.identityConstraints !== undefined);
  frame.observed = observed;
  if (frame.nilled) {
    frame.state = schema.childless;
    frame.matcher = undefined;
    frame.textMode = FORBID_TEXT;
  } else {
    startContent(frame, type);
    if (declaration?.valueConstraint !== undefined) {
      if (type.textMode !== FORBID_TEXT) frame.textMode = COLLECT_TEXT;
    } else if (!observed && type.simpleType?.unconstrained) {
      frame.textMode = DISCARD_TEXT;
    }
  }

  if (
    assessment.attributeCount +
      type.requiredAttributes +
      type.attributeDefaults.length >
    0
  ) {
    assessAttributes(assessment, frame);
  }
  if (observed)
    for (const observer of assessment.observers) observer.start(frame);
}

/**
 * Opens an element of a plain type without simple content, which nothing observes.
 * The caller has checked its attributes, counted it and taken `edge`, and adds how it was written.
 */
export function startPlainElement(
  assessment: Assessment,
  edge: ElementEdge,
  type: TypeDefinition,
): Frame {
  const frame = assessment.childFrame();
  enter(assessment, frame);
  frame.local = edge.local;
  frame.namespace = edge.namespace;
  frame.outerDeclarations = assessment.scope.count;
  frame.position = edge.position;
  frame.declaration = edge.declaration;
  frame.type = type;
  frame.observed = false;
  frame.isPlain = true;
  startContent(frame, type);
  return frame;
}

function startContent(frame: Frame, { model, textMode }: TypeDefinition): void {
  frame.state = model.start;
  frame.matcher =
    model.createMatcher && frame.startMatcher(model.createMatcher);
  frame.textMode = textMode;
}

/** Makes a frame the innermost, and clears what its last element left. */
function enter(assessment: Assessment, frame: Frame): void {
  assessment.frame = frame;
  frame.serial = assessment.serial;
  frame.place = undefined;
  frame.recovery = undefined;
  frame.otherSiblingCounts = undefined;
  frame.nilled = false;
  frame.observesChildren = false;
  frame.collector = undefined;
  frame.count = 0;
}

/** After an `xsi:type` that cannot be used, the content is skipped: it is meant for that type. */
function applyInstanceAttributes(
  assessment: Assessment,
  frame: Frame,
  selected: TypeDefinition,
): TypeDefinition {
  const typeAttribute = findInstanceAttribute(assessment, "type");
  const nilAttribute = findInstanceAttribute(assessment, "nil");
  frame.type = selected;
  const type = typeAttribute
    ? instanceSpecifiedType(assessment, frame, typeAttribute, selected)
    : selected;
  frame.nilled =
    nilAttribute !== undefined && isNilled(assessment, frame, nilAttribute);
  return type ?? skip(assessment, frame);
}

/** Gives up on an element. Without its declaration it is not nil either, so it may have content. */
function skip(assessment: Assessment, frame: Frame): TypeDefinition {
  frame.declaration = undefined;
  frame.nilled = false;
  return assessment.schema.refused;
}

/** Reports an element that its declaration or type rules out, and skips its content. */
function refuse(
  assessment: Assessment,
  frame: Frame,
  type: TypeDefinition,
): TypeDefinition {
  const [typeName, , , , , , details] =
    assessment.schema.tables.types[type.index] ?? [];
  let code = "cvc-type";
  let sentence: Sentence = (subject, typeHolder) =>
    `${subject} has the abstract type "${typeName}"; name a type derived from it in ${typeHolder}`;
  if (type.flags & INCOMPLETE) {
    sentence = (subject) =>
      `${subject} cannot be assessed: the schema lacks ${details?.missing}`;
  } else if (
    frame.declaration !== undefined &&
    frame.declaration.flags & ABSTRACT
  ) {
    code = "cvc-elt";
    sentence = (subject) =>
      `${subject} is abstract; use a member of its substitution group`;
  }
  assessment.report(assessment.placeOf(frame), {
    code,
    ...about(`element ${quoteName(frame)}`, sentence),
    found: writtenName(frame),
  });
  return skip(assessment, frame);
}
