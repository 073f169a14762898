// QName resolution (src-resolve).
import { XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { Definition } from "../documents/schema-document.js";
import { ALLOWED_IN_1_1 } from "../model/diagnostics.js";
import { builtInType, builtInTypes } from "../model/built-in-types.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { Reference } from "./nodes.js";
import { selfReferences } from "./redefinitions.js";
import type { Scope } from "./scope.js";
import { nameOf, type SymbolSpace, symbolSpaceOf } from "./symbols.js";

type Referent = SymbolSpace | "identity constraint";

/** Enough to judge a reference, which may stand outside any definition. */
type DocumentScope = Pick<Scope, "build" | "document">;

/** As messages and `missing` name a component: `type "po:Address"`. */
export function describeReference(space: Referent, { lexicalForm }: Reference): string {
  return `${space} "${lexicalForm}"`;
}

/** The definition that a reference means, without a word if there is none. */
export function findDefinition(
  space: SymbolSpace,
  reference: Reference,
  { build, definition }: Scope,
): Definition | undefined {
  const meansReplaced =
    definition.redefines !== undefined &&
    reference.localName === nameOf(definition) &&
    selfReferences(definition, build.xsdVersion).some(({ node }) => node === reference.node);
  return meansReplaced ? definition.redefines : build.symbols.get(space, reference);
}

/** The definition that a reference means. It is reported if there is none. */
export function resolveDefinition(
  space: SymbolSpace,
  reference: Reference,
  scope: Scope,
): Definition | undefined {
  const definition = findDefinition(space, reference, scope);
  checkResolution(space, reference, definition !== undefined, scope);
  return definition;
}

/** Reports a reference that finds nothing, or that reaches into a namespace not imported. */
export function checkResolution(
  space: Referent,
  reference: Reference,
  found: boolean,
  scope: DocumentScope,
): void {
  const visible = isVisible(reference.namespace, scope);
  if (visible && (found || scope.build.damaged.has(reference.namespace))) return;
  const { diagnostics } = scope.build;
  const subject = describeReference(space, reference);
  const place = describeNamespace(reference.namespace);
  const hint = found ? undefined : explainAbsence(space, reference, scope);
  if (visible) {
    const message = `${subject} is not defined${reference.namespace === "" ? "" : ` in ${place}`}`;
    diagnostics.tolerable(
      "src-resolve",
      hint ? `${message}: ${hint}` : message,
      reference.location,
    );
  } else {
    const message = `${subject} is in ${place}, for which this document has no xs:import`;
    diagnostics[found ? "error" : "tolerable"](
      "src-resolve",
      hint ? `${message}; ${hint}` : message,
      reference.location,
    );
  }
}

/** Reports the reference that closes a cycle. */
export function reportCycle(
  code: string,
  space: SymbolSpace,
  reference: Reference,
  { build, definition }: Scope,
): void {
  const direct = reference.localName === nameOf(definition);
  const route = direct ? "" : `, by way of "${reference.lexicalForm}"`;
  const message = `${space} "${nameOf(definition)}" is defined in terms of itself${route}`;
  const advice = space === "attribute group" && build.xsdVersion === "1.0" ? ALLOWED_IN_1_1 : "";
  build.diagnostics.error(code, message + advice, reference.location);
}

function isVisible(namespace: string, { build, document }: DocumentScope): boolean {
  return (
    namespace === document.targetNamespace ||
    document.importedNamespaces.has(namespace) ||
    namespace === XSD_NAMESPACE ||
    (namespace === XSI_NAMESPACE && build.xsdVersion === "1.1")
  );
}

function explainAbsence(
  space: Referent,
  { namespace, localName }: Reference,
  { build }: DocumentScope,
): string | undefined {
  const unread = build.unread.get(namespace);
  if (unread !== undefined) return unread;
  if (space === "identity constraint") return undefined;
  if (space === "type" && namespace === XSD_NAMESPACE && builtInType(localName, "1.1"))
    return "it belongs to XSD 1.1; use --xsd-version 1.1";
  const namesakes = build.symbols.namesakes(localName);
  const elsewhere = namesakes.find((namesake) => symbolSpaceOf(namesake) === space);
  if (elsewhere !== undefined)
    return `there is one in ${describeNamespace(elsewhere.document.targetNamespace)}`;
  if (space === "type" && builtInType(localName, build.xsdVersion) !== undefined)
    return `the built-in type is in ${describeNamespace(XSD_NAMESPACE)}`;
  const other = namesakes.find(({ document }) => document.targetNamespace === namespace);
  if (other !== undefined) return `that is the name of a global ${symbolSpaceOf(other)}`;
  const builtIns =
    space === "type" && namespace === XSD_NAMESPACE ? builtInTypes(build.xsdVersion) : [];
  const closest = build.symbols.closest(
    space,
    { namespace, localName },
    builtIns.map(({ name }) => name!),
  );
  return closest && `did you mean "${closest}"?`;
}

function describeNamespace(namespace: string): string {
  return namespace === "" ? "no namespace" : `namespace "${namespace}"`;
}
