import { parseBoolean } from "../datatypes/boolean.js";
import { isQName } from "../datatypes/qualified-name.js";
import { normalize } from "../datatypes/white-space.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Assessment } from "./assessment.js";
import type { TypeDefinition } from "./components.js";
import {
  EXTENSION,
  type Hierarchy,
  isValidlyDerived,
  RESTRICTION,
} from "./derivation.js";
import { quote, type Sentence } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import { globalNameHint } from "./near-misses.js";
import {
  BLOCKED_METHODS,
  BY_EXTENSION,
  NILLABLE,
  type TypeRow,
} from "./tables.js";
import { describeNamespace, quoteName } from "./wording.js";

/** The attributes in the instance namespace that every element may have. */
export const INSTANCE_ATTRIBUTES: readonly string[] = [
  "type",
  "nil",
  "schemaLocation",
  "noNamespaceSchemaLocation",
];

export function findInstanceAttribute(
  assessment: Assessment,
  localName: string,
): Attribute | undefined {
  const { attributes, attributeCount, schema } = assessment;
  for (let index = 0; index < attributeCount; index++) {
    const attribute = attributes[index]!;
    if (
      attribute.namespace === schema.instanceNamespace &&
      attribute.local.text === localName
    )
      return attribute;
  }
  return undefined;
}

function collapsedValue({ bytes, start, end }: Attribute): string {
  return normalize(decodeUtf8(bytes, start, end), "collapse");
}

export function hierarchyOf(types: readonly TypeRow[]): Hierarchy<number> {
  return {
    base: (type) => (types[type]![2] < 0 ? undefined : types[type]![2]),
    method: (type) =>
      types[type]![3] & BY_EXTENSION ? EXTENSION : RESTRICTION,
    members: (type) => types[type]![6]?.members ?? [],
  };
}

/** The type that `xsi:type` names, if it may replace `selected`; otherwise reports why not. */
export function instanceSpecifiedType(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute,
  selected: TypeDefinition,
): TypeDefinition | undefined {
  const { schema, scope } = assessment;
  const { types } = schema.tables;
  const found = collapsedValue(attribute);
  const colon = found.indexOf(":");
  const namespace = scope.bindings.get(found.slice(0, Math.max(colon, 0)));
  const index = namespace
    ? schema.findGlobal(types, namespace, found.slice(colon + 1))
    : -1;
  const blocked =
    ((frame.declaration?.flags ?? 0) | selected.flags) & BLOCKED_METHODS;
  const hierarchy = hierarchyOf(types);
  // With a prefix that is bound and a name that the schema has, only ":name" is no QName.
  if (
    index >= 0 &&
    colon !== 0 &&
    isValidlyDerived(index, selected.index, blocked, hierarchy)
  )
    return schema.type(index);

  const declared = `the type of element ${quoteName(frame)}`;
  let reason: string;
  if (!isQName(found)) reason = "is not a qualified name";
  else if (namespace === undefined)
    reason = "has a prefix that is not declared";
  else if (index < 0)
    reason = `names no type in ${describeNamespace(namespace.uri)} that may replace ${declared}${globalNameHint(
      assessment,
      "element",
      { namespace, local: { text: found.slice(colon + 1) } },
      types.filter((_, type) =>
        isValidlyDerived(type, selected.index, blocked, hierarchy),
      ),
    )}`;
  else if (isValidlyDerived(index, selected.index, 0, hierarchy))
    reason = `is blocked from replacing ${declared}`;
  else reason = `is not derived from ${declared}`;
  const message = `${quoteName(attribute)} ${quote(found)} ${reason}`;
  const restate = (): string => `the type ${quote(found)} ${reason}`;
  assessment.report(assessment.placeOf(frame, attribute), {
    code: "cvc-elt",
    message,
    restate,
    found,
  });
  return undefined;
}

/** Whether `xsi:nil` makes the element nil. One that may not be still counts, to spare it more errors. */
export function isNilled(
  assessment: Assessment,
  frame: Frame,
  attribute: Attribute,
): boolean {
  const { declaration } = frame;
  const found = collapsedValue(attribute);
  const nil = parseBoolean(found);
  let message: string | undefined;
  let restate: Sentence | undefined;
  if (declaration !== undefined && !(declaration.flags & NILLABLE)) {
    message = `element ${quoteName(frame)} is not nillable, so it cannot have ${quoteName(attribute)}`;
    restate = (subject) => `${subject} is not nillable, so it cannot be nil`;
  } else if (nil === undefined) {
    message = `${quoteName(attribute)} must be "true" or "false", not ${quote(found)}`;
  } else if (nil && declaration?.valueConstraint?.fixed) {
    restate = (subject) => `${subject} has a fixed value, so it cannot be nil`;
    message = restate(`element ${quoteName(frame)}`, "xsi:type");
  }
  if (message !== undefined)
    assessment.report(assessment.placeOf(frame, attribute), {
      code: "cvc-elt",
      message,
      restate,
      found,
    });
  return nil === true && declaration !== undefined;
}
