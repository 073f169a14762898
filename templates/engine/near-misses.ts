import { closestName, didYouMean } from "../xml/closest-name.js";
import type { ExpandedName } from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import { GLOBAL, type SchemaTables } from "./tables.js";
import { describeNamespace, type LooseName, nameInScope } from "./wording.js";

/** The name that was probably meant: the same one in another namespace, or one spelt much like it. */
export function intendedName<Name extends LooseName>(
  { namespace, local: { text } }: LooseName,
  names: readonly Name[],
): Name | undefined {
  const locals = names.map(({ local }) => local.text);
  const closest = locals.includes(text) ? text : closestName(text, locals);
  const near = names.filter(({ local }) => local.text === closest);
  return near.find((name) => name.namespace === namespace) ?? near[0];
}

/** Ends a message about `found`. `expectation` is left out where the namespace alone is wrong. */
export function nameHint(
  assessment: Assessment,
  kind: "element" | "attribute",
  found: LooseName,
  intended: LooseName | undefined,
  expectation = "",
): string {
  if (intended?.local.text !== found.local.text)
    return (
      expectation +
      didYouMean(intended && nameInScope(assessment, intended, kind))
    );
  return intended.namespace === found.namespace
    ? expectation
    : `: it is in ${describeNamespace(found.namespace.uri)}, but must be in ${describeNamespace(intended.namespace.uri)}`;
}

/** The same, for a name that should have been that of a global component in `rows`. */
export function globalNameHint(
  assessment: Assessment,
  kind: "element" | "attribute",
  found: LooseName,
  rows: SchemaTables["elements" | "attributes" | "types"],
): string {
  const { namespaces } = assessment.names;
  const names = rows.flatMap((row) =>
    row[3] & GLOBAL
      ? { namespace: namespaces[row[1]]!, local: { text: row[0] } }
      : [],
  );
  return nameHint(assessment, kind, found, intendedName(found, names));
}

/**
 * Whether a name is in the wrong namespace in a way that has been reported. One `xmlns` too many or
 * too few puts many names there, but an element that declares namespaces has a fault of its own.
 */
export function repeatsNamespaceFault(
  { causes, keys, frame, scope }: Assessment,
  kind: "element" | "attribute",
  { namespace, local }: ExpandedName,
  names: readonly ExpandedName[],
): boolean {
  const intended = names.find((name) => name.local === local);
  return (
    intended !== undefined &&
    causes.repeats(
      `${kind} ${intended.namespace.index} ${keys.ofNamespace(namespace)}`,
    ) &&
    (kind === "attribute" || scope.count === frame.outerDeclarations)
  );
}
