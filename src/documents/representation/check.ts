import type { Diagnostics } from "../../model/diagnostics.js";
import { SAXON_NAMESPACE, XSD_NAMESPACE } from "../../model/names.js";
import type { XsdVersion } from "../../model/schema.js";
import type { SchemaNode } from "../schema-document.js";
import { documentationText } from "../documentation-text.js";
import { attributeValue, type XmlElement } from "../xml/xml-element.js";
import { checkAttributes } from "./attributes.js";
import { isIncluded } from "./conditional-inclusion.js";
import { type Context, excerpt } from "./context.js";
import { isAvailable, unavailable } from "./versions.js";
import { GRAMMAR } from "./grammar.js";
import { alternatives } from "./lexical-forms.js";
import { linkRules, type Rule, type Step } from "./rule.js";

let schemaRule: Rule | undefined;
let parameterRule: Rule | undefined;

/** Reports and removes what the schema for schema documents forbids. */
export function checkRepresentation(
  root: XmlElement,
  xsdVersion: XsdVersion,
  diagnostics: Diagnostics,
): SchemaNode | undefined {
  if (root.namespace !== XSD_NAMESPACE || root.localName !== "schema") {
    diagnostics.error(
      "s4s-elt-schema-ns",
      `found ${describe(root)}, but the root of a schema document is "schema" in "${XSD_NAMESPACE}"`,
      root.location,
    );
    return undefined;
  }
  const context: Context = { xsdVersion, diagnostics, ids: new Map() };
  schemaRule ??= linkRules(GRAMMAR, "schema");
  if (isIncluded(root, context)) return checkElement(root, schemaRule, context);
  const attributes = root.attributes.filter(({ name }) => name === "targetNamespace");
  return checkElement({ ...root, attributes, children: [] }, schemaRule, context);
}

function checkElement(
  element: XmlElement,
  general: Rule,
  context: Context,
): SchemaNode | undefined {
  const { namespaces, location } = element;
  // The rule's name is the same as the element's, and as a constant it is quicker to compare.
  const { localName, withRef } = general;
  const isReference =
    withRef &&
    isAvailable(withRef.since, context.xsdVersion) &&
    attributeValue(element, "ref") !== undefined;
  const rule = isReference ? withRef : general;
  const attributes = checkAttributes(element, rule, context);
  const children = rule.steps
    ? checkChildren(element, rule, !attributes, context)
    : localName === "appinfo"
      ? checkParameters(element, context)
      : [];
  const text = localName === "documentation" ? documentationText(element) : "";
  return attributes && { localName, attributes, children, text, namespaces, location };
}

/** Of all that an `appinfo` may hold, only `saxon:param` has a meaning. */
function checkParameters(appinfo: XmlElement, context: Context): SchemaNode[] {
  return appinfo.children.flatMap((child) => {
    if (typeof child === "string" || child.namespace !== SAXON_NAMESPACE) return [];
    if (child.localName !== "param" || !isIncluded(child, context)) return [];
    if (context.xsdVersion === "1.1")
      return checkElement(child, (parameterRule ??= linkRules(GRAMMAR, "param")), context) ?? [];
    const message = `"${child.name}" has no effect in XSD 1.0, which has no assertions or alternatives`;
    context.diagnostics.warning("saxon-param", message, child.location);
    return [];
  });
}

/** Once the element is `faulty`, a child that it lacks is no news. */
function checkChildren(
  parent: XmlElement,
  rule: Rule,
  faulty: boolean,
  context: Context,
): SchemaNode[] {
  const { xsdVersion, diagnostics } = context;
  const nodes: SchemaNode[] = [];
  const steps = rule.steps!;
  // The step that the last child matched.
  let current = -1;
  for (const child of parent.children) {
    if (typeof child === "string") {
      checkWhiteSpace(child, parent, context);
      continue;
    }
    if (!isIncluded(child, context)) continue;
    let next = findStep(child, steps, current);
    if (next >= 0) {
      if (!faulty) checkNoneRequired(steps, current + 1, next, child, rule, context);
      current = next;
    } else {
      reportMisplaced(child, rule, steps, current, context);
      faulty = true;
      // A late import still counts, or every reference to its namespace would fail too.
      if (parent.localName !== "schema") continue;
      next = findStep(child, steps, -1);
      if (next < 0) continue;
    }
    const childRule = steps[next]!.elements.get(child.localName)!;
    if (isAvailable(childRule.since, xsdVersion)) {
      const node = checkElement(child, childRule, context);
      if (node) nodes.push(node);
    } else {
      diagnostics.error("s4s-elt-must-match", unavailable(childRule.description), child.location);
    }
  }
  if (!faulty) checkNoneRequired(steps, current + 1, steps.length, parent, rule, context);
  return nodes;
}

/** The first step that the child after one at `current` may match. */
function firstOpenStep(steps: readonly Step[], current: number): number {
  const step = steps[current];
  return step?.ends ? steps.length : step?.repeats ? current : current + 1;
}

function findStep(child: XmlElement, steps: readonly Step[], current: number): number {
  for (let index = firstOpenStep(steps, current); index < steps.length; index++)
    if (steps[index]!.elements.get(child.localName)?.namespace === child.namespace) return index;
  return -1;
}

/** The steps from `start` up to `end` had no child. */
function checkNoneRequired(
  steps: readonly Step[],
  start: number,
  end: number,
  { location }: XmlElement,
  rule: Rule,
  { diagnostics }: Context,
): void {
  for (let index = start; index < end; index++) {
    const { required, elements } = steps[index]!;
    if (!required) continue;
    const message = `${rule.description} lacks a child; expected ${alternatives([...elements.keys()])}`;
    diagnostics.error("s4s-elt-must-match", message, location);
    return;
  }
}

function reportMisplaced(
  child: XmlElement,
  rule: Rule,
  steps: readonly Step[],
  current: number,
  { xsdVersion, diagnostics }: Context,
): void {
  const expected = new Set<string>();
  for (let index = firstOpenStep(steps, current); index < steps.length; index++) {
    const { elements, required } = steps[index]!;
    for (const [name, { since, namespace }] of elements)
      if (namespace === XSD_NAMESPACE && isAvailable(since, xsdVersion)) expected.add(name);
    if (required && index > current) break;
  }
  const where = findStep(child, steps, -1) < 0 ? "in" : "at this point of";
  const advice = expected.size > 0 ? alternatives([...expected]) : "no more children";
  diagnostics.error(
    "s4s-elt-must-match",
    `${describe(child)} is not allowed ${where} ${rule.description}; expected ${advice}`,
    child.location,
  );
}

function checkWhiteSpace(text: string, parent: XmlElement, { diagnostics }: Context): void {
  if (!/[^ \t\n\r]/.test(text)) return;
  diagnostics.error(
    "s4s-elt-character",
    `"${parent.name}" holds the text ${excerpt(text.trim() || text)}; text belongs in "documentation"`,
    parent.location,
  );
}

function describe({ name, namespace }: XmlElement): string {
  if (namespace === XSD_NAMESPACE) return `"${name}"`;
  return `"${name}" in ${namespace === "" ? "no namespace" : `the namespace "${namespace}"`}`;
}
