import { writtenName } from "../xml/names.js";
import { NO_PREFIX } from "../xml/spelling.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Assessment } from "./assessment.js";
import type { AttributeUse } from "./components.js";
import { about, listAlternatives } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import { INSTANCE_ATTRIBUTES } from "./instance-attributes.js";
import { findEntry } from "./name-index.js";
import {
  globalNameHint,
  intendedName,
  nameHint,
  repeatsNamespaceFault,
} from "./near-misses.js";
import { COMPLEX } from "./tables.js";
import { checkFixed, collectIds, reportValue } from "./values.js";
import { describeWildcard, wildcardMatches } from "./wildcard.js";
import { describeNamespace, nameInScope, quoteName } from "./wording.js";

function isPresent(
  { attributes, attributeCount }: Assessment,
  use: AttributeUse,
): boolean {
  for (let index = 0; index < attributeCount; index++)
    if (attributes[index]!.use === use) return true;
  return false;
}

/** Assesses the attributes of the innermost element against its governing type. */
export function assessAttributes(assessment: Assessment, frame: Frame): void {
  const { attributes, attributeCount } = assessment;
  const { type } = frame;
  let required = 0;
  for (let index = 0; index < attributeCount; index++) {
    const attribute = attributes[index]!;
    attribute.supplied = undefined;
    attribute.type = undefined;
    let use = findEntry(type.attributeIndex, attribute)?.item;
    if (use === undefined)
      use = matchWildcard(assessment, frame, attribute, index);
    else if (use.required) required++;
    attribute.use = use;
    if (use !== undefined) assessValue(assessment, attribute, use);
  }
  if (required < type.requiredAttributes) reportMissing(assessment, frame);
  if (type.attributeDefaults.length > 0) supplyDefaults(assessment, frame);
}

function assessValue(
  assessment: Assessment,
  attribute: Attribute,
  use: AttributeUse,
): void {
  const { type, valueConstraint } = use;
  const { bytes, start, end } = attribute;
  const fault = type.unconstrained
    ? undefined
    : type.check(bytes, start, end, assessment);
  if (fault !== undefined) {
    reportValue(
      assessment,
      attribute,
      type,
      decodeUtf8(bytes, start, end),
      fault,
    );
  } else if (
    !valueConstraint?.fixed ||
    checkFixed(assessment, attribute, type, attribute, valueConstraint)
  ) {
    attribute.type = type;
    if (type.hasIds) collectIds(assessment, attribute, type, attribute);
  }
}

function isId(use: AttributeUse | undefined): boolean {
  return use?.type.idRole === "ID";
}

function isStrictlyAssessed({ declaration, type }: Frame): boolean {
  return declaration !== undefined || type.index > 0;
}

/** The declaration for an attribute that has no use; reports the attribute if it is not allowed. */
function matchWildcard(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute,
  index: number,
): AttributeUse | undefined {
  const { schema } = assessment;
  const { namespace, local } = attribute;
  if (
    namespace === schema.instanceNamespace &&
    INSTANCE_ATTRIBUTES.includes(local.text)
  )
    return undefined;
  const wildcard = frame.type.attributeWildcard;
  const isAllowed =
    wildcard !== undefined && wildcardMatches(wildcard, attribute);
  if (!isAllowed || frame.type === schema.refused)
    assessment.causes.overlook(
      decodeUtf8(attribute.bytes, attribute.start, attribute.end),
    );
  if (!isAllowed) {
    reportNotAllowed(assessment, frame, attribute);
    return undefined;
  }
  if (wildcard.processContents === "skip") return undefined;

  wildcard.localTypes?.checkAttribute(assessment, frame, attribute);
  const declaration = schema.globalAttribute(attribute);
  let problem: string | undefined;
  if (declaration === undefined && wildcard.processContents === "strict") {
    problem = `in ${describeNamespace(namespace.uri)} matches a strict wildcard, but the schema does not declare it${globalNameHint(assessment, "attribute", attribute, schema.tables.attributes)}`;
  } else if (
    isId(declaration) &&
    schema.tables.xsdVersion === "1.0" &&
    isStrictlyAssessed(frame)
  ) {
    const earlier = assessment.attributes.slice(0, index).map(({ use }) => use);
    if ([...frame.type.attributeUses, ...earlier].some(isId))
      problem = `would be a second ID of ${quoteName(frame)}`;
  }
  if (problem !== undefined) {
    assessment.report(assessment.placeOf(frame, attribute), {
      code: "cvc-complex-type",
      ...about(
        `attribute ${quoteName(attribute)}`,
        (subject) => `${subject} ${problem}`,
      ),
      found: writtenName(attribute),
    });
  }
  return declaration;
}

function reportNotAllowed(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute,
): void {
  const { attributeUses, attributeWildcard, flags } = frame.type;
  if (repeatsNamespaceFault(assessment, "attribute", attribute, attributeUses))
    return assessment.markFaulty(assessment.placeOf(frame, attribute));
  const expected = attributeUses.map((use) =>
    nameInScope(assessment, use, "attribute"),
  );
  const open = attributeWildcard
    ? [describeWildcard(attributeWildcard, "attribute")]
    : [];
  const phrases = [...expected.map((name) => JSON.stringify(name)), ...open];
  const hint =
    phrases.length === 0
      ? ", which takes no attributes"
      : `; expected ${listAlternatives(phrases)}`;
  assessment.report(assessment.placeOf(frame, attribute), {
    code: flags & COMPLEX ? "cvc-complex-type" : "cvc-type",
    ...about(
      `attribute ${quoteName(attribute)}`,
      (subject) =>
        `${subject} is not allowed on ${quoteName(frame)}${nameHint(assessment, "attribute", attribute, intendedName(attribute, attributeUses), hint)}`,
    ),
    expected: [...expected, ...open],
    found: writtenName(attribute),
  });
}

function reportMissing(assessment: Assessment, frame: Frame): void {
  const { attributeUses, attributeWildcard } = frame.type;
  const strays = assessment.attributes
    .slice(0, assessment.attributeCount)
    .filter(
      ({ use, namespace }) =>
        use === undefined && namespace !== assessment.schema.instanceNamespace,
    );
  for (const use of attributeUses) {
    if (!use.required || isPresent(assessment, use)) continue;
    const standIn = strays.find(
      (stray) =>
        intendedName(stray, [use]) &&
        intendedName(stray, attributeUses) === use,
    );
    // Unless a wildcard took it, the attribute that stands in for this one has had the error.
    if (
      standIn &&
      !(
        attributeWildcard &&
        attributeWildcard.processContents !== "strict" &&
        wildcardMatches(attributeWildcard, standIn)
      )
    )
      continue;
    if (use.type.idRole === "ID") assessment.causes.lostIds++;
    const hint = standIn ? `; ${quoteName(standIn)} is another name` : "";
    const name = nameInScope(assessment, use, "attribute");
    assessment.report(assessment.placeOf(frame), {
      code: "cvc-complex-type",
      kind: "missing-attribute",
      ...about(
        `element ${quoteName(frame)}`,
        (subject) =>
          `${subject} lacks the required attribute ${JSON.stringify(name)}${hint}`,
      ),
      expected: [name],
    });
  }
}

/** A default is known to be valid, so only observers and the tables of IDs and entities need it. */
function supplyDefaults(assessment: Assessment, frame: Frame): void {
  for (const use of frame.type.attributeDefaults) {
    if (!(frame.observed || use.type.hasIds) || isPresent(assessment, use))
      continue;
    const supplied = use.valueConstraint!;
    const attribute = assessment.addAttribute();
    attribute.prefix = NO_PREFIX;
    attribute.local = use.local;
    attribute.namespace = use.namespace;
    attribute.offset = frame.offset;
    attribute.bytes = supplied.bytes;
    attribute.start = 0;
    attribute.end = supplied.bytes.length;
    attribute.use = use;
    attribute.type = use.type;
    attribute.supplied = supplied;
    if (!use.type.hasIds) continue;
    const fault = use.type.check(
      supplied.bytes,
      0,
      attribute.end,
      supplied.context ?? assessment,
    );
    if (fault === undefined)
      collectIds(assessment, attribute, use.type, attribute);
    else {
      attribute.type = undefined;
      reportValue(assessment, attribute, use.type, supplied.text, fault);
    }
  }
}
