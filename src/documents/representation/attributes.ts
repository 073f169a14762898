import { normalize } from "../../../templates/datatypes/white-space.js";
import { XML_NAMESPACE } from "../../../templates/xml/namespace-names.js";
import { expandedNameKey, SAXON_NAMESPACE, XSD_NAMESPACE } from "../../model/names.js";
import type { NamespaceBindings } from "../../model/source.js";
import type { SchemaAttribute } from "../schema-document.js";
import { expandQName } from "../xml/namespaces.js";
import { attributeValue, type XmlAttribute, type XmlElement } from "../xml/xml-element.js";
import { type Context, excerpt } from "./context.js";
import { isAvailable, unavailable } from "./versions.js";
import { XML_ATTRIBUTES } from "./grammar.js";
import { alternatives, type LexicalForm, string } from "./lexical-forms.js";
import type { Rule } from "./rule.js";

/** An element that lost one of these would only raise further errors, so it goes too. */
const ESSENTIAL = ["name", "ref", "namespace", "base", "itemType", "memberTypes"];

/** Saxon's attributes that change its verdicts. To XSD they are foreign, and mean nothing. */
const UNSUPPORTED = ["flags", "separator", "order"];

const NONE: ReadonlyMap<string, SchemaAttribute> = new Map();

/** The valid attributes of an element, or undefined if it cannot do without an invalid one. */
export function checkAttributes(
  element: XmlElement,
  rule: Rule,
  context: Context,
): ReadonlyMap<string, SchemaAttribute> | undefined {
  if (element.attributes.length === 0 && rule.requiredAttributes.length === 0) return NONE;
  const attributes = new Map<string, SchemaAttribute>();
  let usable = true;
  for (const attribute of element.attributes) {
    const { namespace, localName, location } = attribute;
    const form = allowedForm(attribute, rule, context);
    const value = form && checkValue(attribute, form, element, context);
    if (value !== undefined) {
      attributes.set(expandedNameKey(namespace, localName), { value, location });
    } else if (namespace === "" && rule.attributes.has(localName)) {
      if (ESSENTIAL.includes(localName) || rule.requiredAttributes.includes(localName))
        usable = false;
    }
  }
  for (const name of rule.requiredAttributes) {
    if (!usable || attributeValue(element, name) !== undefined) continue;
    const message = `${rule.description} needs the attribute "${name}"`;
    context.diagnostics.error("s4s-att-must-appear", message, element.location);
    usable = false;
  }
  const id = attributes.get("id");
  if (id) checkUnique(id, context);
  return usable ? attributes : undefined;
}

function allowedForm(
  { name, namespace, localName, location }: XmlAttribute,
  rule: Rule,
  { xsdVersion, diagnostics }: Context,
): LexicalForm | undefined {
  if (namespace === XML_NAMESPACE)
    return rule.attributes.get(name) ?? XML_ATTRIBUTES.get(localName) ?? string;
  if (namespace === SAXON_NAMESPACE && UNSUPPORTED.includes(localName)) {
    const message = `"${name}" is not supported, so verdicts may differ from Saxon's`;
    diagnostics.warning("saxon-unsupported", message, location);
  }
  if (namespace !== "" && namespace !== XSD_NAMESPACE) return string;
  const form = rule.attributes.get(name);
  if (form && isAvailable(form.since, xsdVersion)) return form;
  const code = "s4s-att-not-allowed";
  if (form) {
    diagnostics.error(code, unavailable(`the attribute "${name}"`), location);
    return undefined;
  }
  const allowed = [...rule.attributes]
    .filter(([, { since }]) => isAvailable(since, xsdVersion))
    .map(([allowedName]) => allowedName);
  const message = `the attribute "${name}" is not allowed on ${rule.description}`;
  diagnostics.error(code, `${message}; expected ${alternatives(allowed)}`, location);
  return undefined;
}

function checkValue(
  { name, value: written, location }: XmlAttribute,
  declared: LexicalForm,
  element: XmlElement,
  { xsdVersion, diagnostics }: Context,
): string | undefined {
  const { widened } = declared;
  const form = widened && xsdVersion === "1.1" ? widened : declared;
  const value = form.verbatim ? written : normalize(written, "collapse");
  const code = "s4s-att-invalid-value";
  if (!form.accepts(value, xsdVersion)) {
    const subject = `${name}=${excerpt(value)} on "${element.name}"`;
    if (widened?.accepts(value, xsdVersion))
      diagnostics.error(code, unavailable(subject), location);
    else diagnostics.error(code, `${subject} is invalid; expected ${form.expected}`, location);
    return undefined;
  }
  const unbound = form.qualified && unboundName(value, element.namespaces);
  if (!unbound) return value;
  const prefix = unbound.slice(0, unbound.indexOf(":"));
  const message = `the prefix of "${unbound}" is not declared; add an "xmlns:${prefix}" attribute`;
  diagnostics.error("src-qname", message, location);
  return undefined;
}

function unboundName(list: string, bindings: NamespaceBindings): string | undefined {
  const names = list.includes(" ") ? list.split(" ") : [list];
  return names.find((name) => !expandQName(name, bindings));
}

function checkUnique({ value, location }: SchemaAttribute, { ids, diagnostics }: Context): void {
  const first = ids.get(value);
  if (first === undefined) ids.set(value, location);
  else
    diagnostics.error(
      "cvc-id",
      `the id "${value}" is already used on line ${first.line}`,
      location,
    );
}
