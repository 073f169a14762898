import type { Definition, SchemaDocumentSet, SchemaNode } from "../documents/schema-document.js";
import { builtInType, builtInTypes } from "../model/built-in-types.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { XsdVersion } from "../model/schema.js";
import { buildAttributeGroups, checkDefaultAttributes } from "./attribute-groups.js";
import { buildGlobalAttribute } from "./attributes.js";
import type { BuiltSchema } from "./built-schema.js";
import { checkChains, checkUnionSizes } from "./chains.js";
import { buildComplexType } from "./complex-types.js";
import { dependenciesOf, inDependencyOrder } from "./dependencies.js";
import { declareGlobalElement } from "./element-declarations.js";
import { completeElements } from "./element-types.js";
import { buildIdentityConstraints } from "./identity-constraints.js";
import { annotationsOf } from "./nodes.js";
import { buildNotation } from "./notations.js";
import { checkDefaultOpenContent } from "./open-content.js";
import { buildParameters } from "./parameters.js";
import { buildModelGroupDefinition } from "./particles.js";
import {
  checkSelfReferences,
  redefinitionChain,
  restrictingRedefinitions,
} from "./redefinitions.js";
import { findDefinition } from "./resolve.js";
import { type Build, type Scope, scopeOf } from "./scope.js";
import { buildSimpleType } from "./simple-types.js";
import { gatherSubstitutionGroups } from "./substitution-groups.js";
import { nameOf, symbolSpaceOf, SymbolTable } from "./symbols.js";

/**
 * Maps schema documents to components. Faults go to `diagnostics`, and the result keeps the
 * model's invariants in spite of them, so that the constraints on components can still be checked.
 */
export function buildComponents(
  set: SchemaDocumentSet,
  xsdVersion: XsdVersion,
  diagnostics: Diagnostics,
): BuiltSchema {
  const build = startBuild(set, xsdVersion, diagnostics);
  const { definitions } = build.symbols;
  const inSchemaOrder = <Built>(built: ReadonlyMap<Definition, Built>): Built[] =>
    definitions
      .filter((definition) => built.has(definition))
      .map((definition) => built.get(definition)!);

  for (const document of set.documents) {
    checkDefaultAttributes(document, build);
    checkDefaultOpenContent({ build, document });
  }
  buildDefinitions(build);
  completeElements(build);
  checkUnionSizes(build.all.simpleTypes, diagnostics);
  const identityConstraintDefinitions = buildIdentityConstraints(build);
  const elementDeclarations = inSchemaOrder(build.elements);
  gatherSubstitutionGroups(elementDeclarations, xsdVersion);
  const parameters = [...new Set([...build.parameters.values()].flat())];

  return {
    components: {
      xsdVersion,
      documents: set.documents.map((document) => ({
        uri: document.uri,
        targetNamespace: document.targetNamespace,
        namespaces: document.root.namespaces,
        annotations: annotationsOf(document.root, document),
      })),
      typeDefinitions: [...builtInTypes(xsdVersion), ...inSchemaOrder(build.types)],
      elementDeclarations,
      attributeDeclarations: inSchemaOrder(build.attributes),
      modelGroupDefinitions: inSchemaOrder(build.groups),
      attributeGroupDefinitions: inSchemaOrder(build.attributeGroups),
      notationDeclarations: inSchemaOrder(build.notations),
      identityConstraintDefinitions,
      ...(parameters.length > 0 && { parameters }),
    },
    all: build.all,
    restrictingRedefinitions: {
      groups: restrictingRedefinitions(
        build.groups,
        xsdVersion,
        ({ modelGroup }) => !build.incomplete.has(modelGroup),
      ),
      attributeGroups: restrictingRedefinitions(
        build.attributeGroups,
        xsdVersion,
        (group) => !build.incomplete.has(group),
      ),
    },
  };
}

/**
 * Builds one kind of definition after another. Each needs only its own kind and those before it,
 * since the one thing that points forward, an element's type, is left for later.
 */
function buildDefinitions(build: Build): void {
  const named = new Set([...build.symbols.definitions, ...build.symbols.duplicates]);
  const all = [...new Set([...named].flatMap(redefinitionChain))];
  const resolved = new Map(
    all.map((definition) => [definition, findDependencies(definition, build)]),
  );
  const dependencies = (definition: Definition): Definition[] => resolved.get(definition)!;
  const ordered = (kind: string): Definition[] => {
    const definitions = inDependencyOrder(
      all.filter(({ node }) => node.localName === kind),
      dependencies,
    );
    // Groups are measured as content models, which counts the anonymous ones too.
    if (kind !== "group") checkChains(definitions, dependencies, build.diagnostics);
    return definitions;
  };
  const buildEach = <Built>(
    kind: string,
    built: Map<Definition, Built>,
    buildOne: (node: SchemaNode, scope: Scope, name: string | undefined) => Built,
  ): void => {
    for (const definition of ordered(kind)) {
      const name = named.has(definition) ? nameOf(definition) : undefined;
      built.set(definition, buildOne(definition.node, scopeOf(definition, build), name));
    }
  };

  for (const definition of all)
    if (definition.redefines !== undefined) checkSelfReferences(definition, build);
  for (const definition of ordered("notation"))
    build.notations.set(definition, buildNotation(definition, build.diagnostics));
  buildEach("simpleType", build.types, buildSimpleType);
  buildEach("attribute", build.attributes, buildGlobalAttribute);
  buildAttributeGroups(ordered("attributeGroup"), build);
  buildEach("element", build.elements, declareGlobalElement);
  buildEach("group", build.groups, buildModelGroupDefinition);
  buildEach("complexType", build.types, buildComplexType);
}

function findDependencies(definition: Definition, build: Build): Definition[] {
  return dependenciesOf(definition)
    .map((reference) =>
      findDefinition(symbolSpaceOf(definition), reference, scopeOf(definition, build)),
    )
    .filter((found) => found !== undefined);
}

function startBuild(
  set: SchemaDocumentSet,
  xsdVersion: XsdVersion,
  diagnostics: Diagnostics,
): Build {
  // The schema for schemas spells out the built-in types, in ways that no other schema may.
  const describesBuiltIn = (definition: Definition): boolean =>
    definition.document.targetNamespace === XSD_NAMESPACE &&
    symbolSpaceOf(definition) === "type" &&
    builtInType(nameOf(definition), xsdVersion) !== undefined;
  const definitions = set.definitions.filter((definition) => !describesBuiltIn(definition));
  return {
    xsdVersion,
    diagnostics,
    symbols: new SymbolTable(definitions, diagnostics),
    unread: set.unread,
    damaged: set.damaged,
    all: {
      simpleTypes: [],
      complexTypes: [],
      elements: [],
      attributes: [],
      attributeUses: [],
      attributeGroups: [],
      modelGroups: [],
    },
    parameters: buildParameters(set.documents, diagnostics),
    types: new Map(),
    elements: new Map(),
    attributes: new Map(),
    groups: new Map(),
    attributeGroups: new Map(),
    notations: new Map(),
    incomplete: new Map(),
    undeclaredElements: new Map(),
    undeclaredAttributes: new Map(),
    pendingElements: [],
  };
}
