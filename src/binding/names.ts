import { closestName } from "../model/closest-name.js";
import type { ElementDeclaration, TypeDefinition } from "../model/components.js";
import { OptionError } from "../model/option-error.js";
import type { SchemaComponents } from "../model/schema.js";
import { assignPrefixes } from "./prefixes.js";

export interface Named {
  readonly name: string | undefined;
  readonly targetNamespace: string;
}

/** The one rule for names that users see: the local name where it is unique, else `prefix:name`. */
export interface Naming {
  /** Unique to the namespace; `""` only for the absent one. */
  prefixOf(namespace: string): string;
  /** Always `prefix:name`, unless the component has no namespace. */
  prefixedName(component: Named): string;
  /** Applies the rule to components that stand side by side, such as the children of a type. */
  among(components: Iterable<Named>): (component: Named) => string;
  /** A global element's name among all global elements, whichever of them are roots. */
  rootName(element: ElementDeclaration): string;
  /** A named type's name among all named types, as `$type` and `$xsi` give it. */
  typeName(type: TypeDefinition): string;
}

/** `prefixes` maps the prefixes that the user chose to their namespaces. */
export function createNaming(
  schema: SchemaComponents,
  prefixes: Readonly<Record<string, string>> = {},
): Naming {
  const prefixOf = assignPrefixes(schema, prefixes);

  function prefixedName({ name = "", targetNamespace }: Named): string {
    return targetNamespace === "" ? name : `${prefixOf(targetNamespace)}:${name}`;
  }

  function among(components: Iterable<Named>): (component: Named) => string {
    const namespaces = new Map<string | undefined, string>();
    const shared = new Set<string | undefined>();
    for (const { name, targetNamespace } of components) {
      if ((namespaces.get(name) ?? targetNamespace) !== targetNamespace) shared.add(name);
      namespaces.set(name, targetNamespace);
    }
    return (component) =>
      shared.has(component.name) ? prefixedName(component) : (component.name ?? "");
  }

  return {
    prefixOf,
    prefixedName,
    among,
    rootName: among(schema.elementDeclarations),
    typeName: among(schema.typeDefinitions),
  };
}

/** Finds global elements by `name`, `prefix:name` or `{uri}name`. Throws an `OptionError`. */
export function resolveRoots(
  schema: SchemaComponents,
  naming: Naming,
  names: readonly string[],
): ElementDeclaration[] {
  const elements = schema.elementDeclarations;
  const byName = new Map<string, ElementDeclaration>();
  for (const element of elements) {
    byName.set(naming.rootName(element), element);
    byName.set(naming.prefixedName(element), element);
    byName.set(`{${element.targetNamespace}}${element.name}`, element);
  }
  const roots = names.map((name) => {
    const element = byName.get(name);
    if (element === undefined) throw new OptionError(explainMiss(name, elements, naming));
    if (element.abstract) {
      const members = element.substitutionGroup.map((member) => naming.rootName(member));
      const advice = members.length === 0 ? "" : `; use ${alternatives(members)}`;
      throw new OptionError(`root "${name}" is abstract, so no document can have it${advice}`);
    }
    return element;
  });
  return [...new Set(roots)];
}

function explainMiss(
  name: string,
  elements: readonly ElementDeclaration[],
  naming: Naming,
): string {
  const rootNames = (found: readonly ElementDeclaration[]): string =>
    alternatives(found.map((element) => naming.rootName(element)));
  const namesakes = elements.filter((element) => element.name === name);
  if (namesakes.length > 0) return `root "${name}" is ambiguous; use ${rootNames(namesakes)}`;

  const problem = `root "${name}" is not a global element of the schema`;
  if (elements.length === 0) return `${problem}, which has none`;
  const localName = name.replace(/^.*[:}]/, "");
  const closest = closestName(
    localName,
    elements.map((element) => element.name),
  );
  return closest === undefined
    ? `${problem}; use ${rootNames(elements)}`
    : `${problem}; did you mean ${rootNames(elements.filter((element) => element.name === closest))}?`;
}

const LISTED_NAMES = 10;

function alternatives(names: readonly string[]): string {
  const listed = names.slice(0, LISTED_NAMES).map((name) => `"${name}"`);
  if (names.length > LISTED_NAMES) listed.push(`one of ${names.length - LISTED_NAMES} more`);
  const last = listed.pop()!;
  return listed.length === 0 ? last : `${listed.join(", ")} or ${last}`;
}
