import type {
  IdentityConstraintDefinition,
  IdentityExpression,
  IdentityPath,
  NameTest,
} from "../model/identity-constraints.js";
import { type Code, pureCall } from "./code.js";
import type { Constants } from "./constants.js";

/** The local names of the elements at which a selector or a field may end. */
export function pathEnds(definitions: readonly IdentityConstraintDefinition[]): Set<string> {
  return new Set(
    definitions
      .flatMap(({ selector, fields }) => [selector, ...fields])
      .flatMap(({ paths }) => paths)
      .flatMap(({ steps }) => steps.at(-1)?.localName ?? []),
  );
}

/**
 * An `Extension` that checks the definitions, which elements name by their indexes in this list.
 * `ConstraintRow` in templates/identity describes the rows.
 */
export function emitIdentityConstraints(
  definitions: readonly IdentityConstraintDefinition[],
  constants: Constants,
): Code {
  const namespaces: string[] = [];

  function printTest({ namespace, localName = "*" }: NameTest): string {
    if (!namespace) return localName;
    if (!namespaces.includes(namespace)) namespaces.push(namespace);
    return `${namespaces.indexOf(namespace)}:${localName}`;
  }

  function printPath({ descendants, steps, attribute }: IdentityPath): string {
    const tests = steps.map(printTest);
    if (attribute !== undefined) tests.push(`@${printTest(attribute)}`);
    return (descendants ? ".//" : "") + (tests.join("/") || ".");
  }

  const print = ({ paths }: IdentityExpression): string => paths.map(printPath).join("|");

  // A keyref may refer to a key whose element no root reaches.
  const referenced = definitions.flatMap(({ referencedKey }) => referencedKey ?? []);
  const all = [...new Set([...definitions, ...referenced])];
  const indexes = new Map(all.map((definition, index) => [definition, index]));
  const rows = all.map(({ category, name, selector, fields, referencedKey }) => [
    category,
    name,
    print(selector),
    fields.map(print),
    ...(referencedKey === undefined ? [] : [indexes.get(referencedKey)]),
  ]);
  return constants.declare(
    "identityConstraints",
    pureCall("identityConstraints", namespaces, rows),
  );
}
