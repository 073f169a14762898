import type {
  AttributeDeclaration,
  ComplexTypeDefinition,
  ElementDeclaration,
  TypeDefinition,
} from "../model/components.js";
import { isSubstitutable } from "../model/derivation.js";
import {
  describeDisallowed,
  keyOf,
  listedNames,
  nameOf,
  resolveKeywords,
  type WildcardContext,
} from "../model/disallowed-names.js";
import {
  locallyDeclaredAttributes,
  locallyDeclaredElements,
} from "../model/locally-declared-types.js";
import type { ExpandedName } from "../model/names.js";
import type { SchemaComponents } from "../model/schema.js";
import { allowsName } from "../model/wildcard-algebra.js";
import type { NamespaceConstraint, Wildcard } from "../model/wildcards.js";
import { type Code, js, pureCall } from "./code.js";
import type { Constants } from "./constants.js";
import type { Numbering } from "./table.js";

type Declaration = ElementDeclaration | AttributeDeclaration;

interface Tables {
  readonly constants: Constants;
  readonly namespaces: Numbering<string>;
  readonly types: Numbering<TypeDefinition>;
}

/** The row for an element wildcard, as `owner` uses it. */
export function emitElementWildcard(
  wildcard: Wildcard,
  owner: ComplexTypeDefinition,
  schema: SchemaComponents,
  tables: Tables,
): Code {
  const particle = "particle" in owner.contentType ? owner.contentType.particle : undefined;
  const locals = keepsLocalTypes(wildcard, schema)
    ? [...locallyDeclaredElements(owner).values()]
    : [];
  return emitWildcard(wildcard, { globals: schema.elementDeclarations, particle }, locals, tables);
}

export function emitAttributeWildcard(
  wildcard: Wildcard,
  owner: ComplexTypeDefinition,
  schema: SchemaComponents,
  tables: Tables,
): Code {
  const globals = schema.attributeDeclarations;
  const locals = keepsLocalTypes(wildcard, schema) ? conflictingAttributes(owner, globals) : [];
  return emitWildcard(wildcard, { globals }, locals, tables);
}

function keepsLocalTypes({ processContents }: Wildcard, { xsdVersion }: SchemaComponents): boolean {
  return xsdVersion === "1.1" && processContents !== "skip";
}

/** Those that a restriction removed, and whose global namesakes have types that do not fit. */
function conflictingAttributes(
  owner: ComplexTypeDefinition,
  globals: readonly AttributeDeclaration[],
): AttributeDeclaration[] {
  const removed = locallyDeclaredAttributes(owner);
  for (const use of owner.attributeUses) removed.delete(keyOf(use.attributeDeclaration));
  if (removed.size === 0) return [];
  return globals.flatMap((global) => {
    const local = removed.get(keyOf(global));
    return local && !isSubstitutable(global.typeDefinition, local.typeDefinition, []) ? local : [];
  });
}

function emitWildcard(
  { namespaceConstraint: constraint, processContents }: Wildcard,
  context: WildcardContext,
  locals: readonly Declaration[],
  { constants, namespaces, types }: Tables,
): Code {
  const resolved = resolveKeywords(constraint, context);
  const rows = locals
    .filter((local) => allowsName(resolved, nameOf(local)))
    .map((local) => [
      local.name,
      namespaces.indexOf(local.targetNamespace),
      types.indexOf(local.typeDefinition),
    ]);
  return js`${{
    variety: constraint.variety,
    namespaces: constraint.namespaces,
    processContents,
    except: emitDisallowed(constraint, context, constants),
    localTypes:
      rows.length > 0 ? constants.declare("localTypes", pureCall("localTypes", rows)) : undefined,
  }}`;
}

/** `##defined` has a set of its own, which the wildcards of many types can then share. */
function emitDisallowed(
  constraint: NamespaceConstraint,
  context: WildcardContext,
  constants: Constants,
): Code | undefined {
  const { disallowedNames: all } = constraint;
  if (all.length === 0) return undefined;
  const sets = [all.filter((name) => name === "defined"), all.filter((name) => name !== "defined")]
    .map((disallowedNames) =>
      listedNames(resolveKeywords({ ...constraint, disallowedNames }, context)),
    )
    .filter((names) => names.length > 0)
    .map((names) => constants.declare("names", pureCall("nameSet", byNamespace(names))));
  return pureCall("disallowedNames", describeDisallowed(constraint), ...sets);
}

function byNamespace(names: readonly ExpandedName[]): [string, string][] {
  const lists = new Map<string, string>();
  for (const { namespace, localName } of names)
    lists.set(namespace, lists.has(namespace) ? `${lists.get(namespace)} ${localName}` : localName);
  return [...lists];
}
