// A value says which type it has. In XML the attributes say that, so the two have to agree.
import { possiblePrefixes } from "../binding/possible-prefixes.js";
import type {
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
} from "../engine/components.js";
import { isValidlyDerived } from "../engine/derivation.js";
import { quote } from "../engine/errors.js";
import { hierarchyOf } from "../engine/instance-attributes.js";
import { HAS_ALTERNATIVES, INHERITABLE } from "../engine/tables.js";
import type { Selection, TagAttribute } from "../engine/type-selection.js";
import { Refusal } from "../markup/refusal.js";
import type { Layout } from "../serialize/layouts.js";
import type { Writer, WrittenAttribute } from "../serialize/writer.js";
import type { NamespaceBinding } from "../xml/names.js";
import { XSI_NAMESPACE } from "../xml/namespace-names.js";
import { encodeUtf8 } from "../xml/utf8.js";
import { withInherited } from "./inherited.js";

function isFor(
  { namespace, local }: AttributeUse,
  attribute: TagAttribute,
): boolean {
  return (
    local.text === attribute.localName && namespace.uri === attribute.namespace
  );
}

function instanceAttribute(localName: string, text: string): TagAttribute {
  return { namespace: XSI_NAMESPACE, localName, prefix: "xsi", text };
}

/** The inheritable attributes that a reader will find on the element in hand, defaults included. */
function inheritableAttributes(
  writer: Writer,
  type: TypeDefinition,
): TagAttribute[] {
  const { schema } = writer.layouts.binding;
  const {
    attributeUses,
    attributeDefaults,
    attributeWildcard: wildcard,
  } = type;
  const isInheritable = (use: AttributeUse | undefined): boolean =>
    use !== undefined &&
    (schema.tables.attributes[use.index]![3] & INHERITABLE) !== 0;
  const written = writer.written!.filter((attribute) => {
    const use = attributeUses.find((candidate) => isFor(candidate, attribute));
    if (use !== undefined || !wildcard || wildcard.processContents === "skip")
      return isInheritable(use);
    const namespace = schema.names.namespace(attribute.namespace);
    const index = schema.findGlobal(
      schema.tables.attributes,
      namespace,
      attribute.localName,
    );
    return index >= 0 && isInheritable(schema.attribute(index));
  });
  const supplied = attributeDefaults
    .filter(isInheritable)
    .map(({ namespace, local, valueConstraint }) => ({
      namespace: namespace.uri,
      localName: local.text,
      prefix: "",
      text: valueConstraint!.text,
    }));
  return [...withInherited(written, supplied)];
}

const DIGITS = /* @__PURE__ */ new Map([
  ["true", "1"],
  ["false", "0"],
]);

/** Whether the attribute is a boolean that would be valid, and the same, as a digit. */
function hasDigit(
  attribute: TagAttribute,
  owner: TypeDefinition,
  { scope }: Writer,
): boolean {
  const digit = DIGITS.get(attribute.text);
  const type = owner.attributeUses.find((use) => isFor(use, attribute))?.type;
  if (digit === undefined || type === undefined) return false;
  const isValid = (text: string): boolean =>
    !type.check(encodeUtf8(text), 0, text.length, scope);
  return (
    [digit, attribute.text].every(isValid) &&
    type.key(digit, scope) === type.key(attribute.text, scope)
  );
}

function selection(
  writer: Writer,
  element: ElementDeclaration,
  own: readonly TagAttribute[],
): Selection {
  const { scope, layouts, parent } = writer;
  const prefixes = [
    "",
    ...own.flatMap(({ text }) => [...possiblePrefixes(text)]),
  ];
  const tag = {
    namespace: element.namespace.uri,
    localName: element.local.text,
    prefix: "",
    attributes: withInherited(own, parent.inherited),
    bindings: prefixes.reduce<NamespaceBinding | undefined>(
      (outer, prefix) => ({
        prefix,
        namespace: scope.resolvePrefix(prefix) ?? "",
        outer,
      }),
      undefined,
    ),
  };
  return layouts.binding.schema.tables.typeTables!.select(
    element.index,
    tag,
    scope,
  );
}

/**
 * Decides the start tag in hand: the type that `xsi:type` has to name, if any, and the attributes.
 * `named` is the type that the value asks for, unless that is the declared one.
 */
export function settleType(
  writer: Writer,
  element: ElementDeclaration,
  named: Layout | undefined,
  attributes: string,
  nil: boolean,
): [named: Layout | undefined, attributes: string] {
  const { binding } = writer.layouts;
  const declared = writer.layouts.declared(element).type.definition;
  const wanted = named?.type.definition ?? declared;
  const passOn = (): void => {
    writer.inherited = withInherited(
      inheritableAttributes(writer, wanted),
      writer.parent.inherited,
    );
  };
  passOn();
  if (!(element.flags & HAS_ALTERNATIVES)) return [named, attributes];

  const written = writer.written!;
  const select = (own: readonly TagAttribute[]): Selection => {
    const result = selection(
      writer,
      element,
      nil ? [...own, instanceAttribute("nil", "true")] : own,
    );
    // The last trial is the one that gets written.
    if (writer.origin) writer.origin.selected = result.type;
    return result;
  };
  const { type, test } = select(written);
  if (type === wanted.index) return [undefined, attributes];

  // `parse` fills in defaults, which the tests did not see. Left out, they read back the same.
  const isDefault = (attribute: WrittenAttribute): boolean =>
    wanted.attributeDefaults.some(
      (use) =>
        isFor(use, attribute) && use.valueConstraint!.text === attribute.text,
    );
  const defaults = written.filter(isDefault);
  if (
    defaults.length > 0 &&
    select(written.filter((each) => !isDefault(each))).type === wanted.index
  )
    return [
      undefined,
      defaults.reduce(
        (rest, { markup }) => rest.replace(markup, ""),
        attributes,
      ),
    ];

  // `parse` forgets how a boolean was spelled, and a test may ask for a digit.
  const flags = written.filter((attribute) =>
    hasDigit(attribute, wanted, writer),
  );
  for (const chosen of [
    ...flags.map((flag) => [flag]),
    ...(flags.length > 1 ? [flags] : []),
  ]) {
    const respelled = written.map((each) =>
      chosen.includes(each) ? { ...each, text: DIGITS.get(each.text)! } : each,
    );
    if (select(respelled).type !== wanted.index) continue;
    writer.written = respelled;
    passOn();
    const respell = (
      rest: string,
      { markup, text }: WrittenAttribute,
    ): string =>
      rest.replace(
        markup,
        markup.replace(`"${text}"`, `"${DIGITS.get(text)!}"`),
      );
    return [undefined, chosen.reduce(respell, attributes)];
  }

  const { types, namespaces } = binding.schema.tables;
  const [localName, namespace] = types[wanted.index]!;
  if (localName !== "") {
    const name = writer.scope.qualify(namespaces[namespace]![0], localName);
    const selected = select([...written, instanceAttribute("type", name)]).type;
    if (
      selected >= 0 &&
      isValidlyDerived(wanted.index, selected, 0, hierarchyOf(types))
    )
      return [writer.layouts.of(wanted.index), attributes];
  }
  // The engine says why no value will do.
  if (type < 0) {
    if (writer.origin) writer.origin.selected = type;
    return [undefined, attributes];
  }
  const cause =
    test === undefined ? "none of the alternatives applies" : `"${test}" holds`;
  const tag = type === declared.index ? "absent" : quote(binding.tagOf(type));
  throw new Refusal("value-type", `must be ${tag}, since ${cause}`, "$type");
}
