import { closestName } from "../../templates/xml/closest-name.js";
import type { ElementDeclaration, TypeDefinition } from "../model/components.js";
import { XSD_NAMESPACE } from "../model/names.js";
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
  const roots = names.map((name) => {
    const element = requireNamed("root", name, schema.elementDeclarations, naming);
    if (element.abstract) {
      const members = element.substitutionGroup.map((member) => naming.rootName(member));
      const advice = members.length === 0 ? "" : `; use ${alternatives(members)}`;
      throw new OptionError(`root "${name}" is abstract, so no document can have it${advice}`);
    }
    return element;
  });
  return [...new Set(roots)];
}

/** Finds one by `name`, `prefix:name` or `{uri}name`. Throws an `OptionError` if that is ambiguous. */
export function findNamed<Component extends Named>(
  noun: string,
  name: string,
  components: readonly Component[],
  naming: Naming,
): Component | undefined {
  const localName = localNameOf(name);
  const namesakes = components.filter((component) => component.name === localName);
  const qualified = namesakes.find(
    (one) => name === naming.prefixedName(one) || name === `{${one.targetNamespace}}${localName}`,
  );
  if (qualified !== undefined || name !== localName) return qualified;
  if (namesakes.length < 2) return namesakes[0];
  const names = alternatives(namesakes.map((one) => naming.prefixedName(one)));
  throw new OptionError(`${noun} "${name}" is ambiguous; use ${names}`);
}

/** As `findNamed`, for a name that the user gave: a miss is an `OptionError` that gives advice. */
export function requireNamed<Component extends Named>(
  noun: "root" | "element" | "type",
  name: string,
  components: readonly Component[],
  naming: Naming,
): Component {
  const found = findNamed(noun, name, components, naming);
  if (found !== undefined) return found;

  const problem = `${noun} "${name}" is not a global ${noun === "type" ? noun : "element"} of the schema`;
  if (components.length === 0) throw new OptionError(`${problem}, which has none`);
  const nameOf = naming.among(components);
  const closest = closestName(
    localNameOf(name),
    components.map((one) => one.name ?? ""),
  );
  const near = components.filter((one) => one.name === closest);
  const own = components.filter((one) => one.targetNamespace !== XSD_NAMESPACE);
  throw new OptionError(
    closest === undefined
      ? `${problem}; use ${alternatives((own.length > 0 ? own : components).map(nameOf))}`
      : `${problem}; did you mean ${alternatives(near.map(nameOf))}?`,
  );
}

function localNameOf(name: string): string {
  return name.replace(/^.*[:}]/s, "");
}

const LISTED_NAMES = 10;

function alternatives(names: readonly string[]): string {
  const listed = names.slice(0, LISTED_NAMES).map((name) => `"${name}"`);
  if (names.length > LISTED_NAMES) listed.push(`one of ${names.length - LISTED_NAMES} more`);
  const last = listed.pop()!;
  return listed.length === 0 ? last : `${listed.join(", ")} or ${last}`;
}
