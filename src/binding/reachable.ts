import { allowsNamespace } from "../../templates/engine/wildcard.js";
import type {
  AttributeDeclaration,
  ComplexTypeDefinition,
  ElementDeclaration,
  Term,
  TypeDefinition,
} from "../model/components.js";
import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import { XSD_NAMESPACE } from "../model/names.js";
import { withOpenContent } from "../model/particles.js";
import type { SchemaComponents } from "../model/schema.js";
import { alternativesOf } from "../model/type-tables.js";
import type { Wildcard } from "../model/wildcards.js";
import { blockedDerivations, DerivationIndex } from "../model/derivation-index.js";

/** The components, local and anonymous ones too, that a document can bring into play. */
export interface Reachable {
  /** Whether roots were named. If not, an undeclared root may name its type with `xsi:type`. */
  readonly restricted: boolean;
  readonly roots: readonly ElementDeclaration[];
  readonly elements: readonly ElementDeclaration[];
  /** `xs:anyType` comes first. */
  readonly types: readonly TypeDefinition[];
  readonly globalAttributes: readonly AttributeDeclaration[];
  readonly identityConstraints: readonly IdentityConstraintDefinition[];
}

/** All that `roots` reach, in the order of a breadth-first search. Undefined keeps the schema whole. */
export function reachableComponents(
  schema: SchemaComponents,
  roots: readonly ElementDeclaration[] | undefined,
): Reachable {
  const search = new Search(schema);
  const permitted = [...new Set(roots ?? schema.elementDeclarations)];
  search.add(permitted);
  if (roots === undefined) {
    search.add(schema.typeDefinitions.filter((type) => type.targetNamespace !== XSD_NAMESPACE));
    search.add(schema.attributeDeclarations);
    // An undeclared root may name a built-in type too. Those come last, after what the schema uses.
    search.run();
    search.add(schema.typeDefinitions);
  }
  search.run();
  return { restricted: roots !== undefined, roots: permitted, ...search.results() };
}

/** These types, and those of all the attributes and descendants that their elements may have. */
export function typesReachedFrom(
  schema: SchemaComponents,
  types: readonly TypeDefinition[],
): readonly TypeDefinition[] {
  const search = new Search(schema);
  search.add(types);
  search.run();
  return search.results().types;
}

type Reached = Term | TypeDefinition | AttributeDeclaration | IdentityConstraintDefinition;

class Search {
  private readonly schema: SchemaComponents;
  private readonly derivations: DerivationIndex;
  private readonly reached = new Set<Reached>();
  /** What is reached but not yet followed. Iterating over it also visits what is added meanwhile. */
  private queue: Reached[] = [];
  /** For each set of blocked methods, the types whose derived types have been added. */
  private readonly searched = new Map<number, Set<TypeDefinition>>();
  private readonly heads = new Set<ElementDeclaration>();
  /** The global attributes that no wildcard has allowed yet, by namespace. */
  private readonly unmatchedAttributes = new Map<string, AttributeDeclaration[]>();
  private hasEverything = false;

  constructor(schema: SchemaComponents) {
    this.schema = schema;
    this.derivations = new DerivationIndex(schema);
    this.add(schema.typeDefinitions.filter((type) => type.baseTypeDefinition === undefined));
    for (const attribute of schema.attributeDeclarations) {
      const others = this.unmatchedAttributes.get(attribute.targetNamespace);
      if (others === undefined)
        this.unmatchedAttributes.set(attribute.targetNamespace, [attribute]);
      else others.push(attribute);
    }
  }

  add(components: readonly Reached[]): void {
    for (const component of components) this.reach(component);
  }

  run(): void {
    for (const component of this.queue) this.follow(component);
    this.queue = [];
  }

  results(): Omit<Reachable, "restricted" | "roots"> {
    const all = [...this.reached];
    return {
      elements: all.filter((item) => item.kind === "element"),
      types: all.filter((item) => item.kind === "simpleType" || item.kind === "complexType"),
      globalAttributes: all
        .filter((item) => item.kind === "attribute")
        .filter(({ scope }) => scope === "global"),
      identityConstraints: all.filter((item) => item.kind === "identityConstraint"),
    };
  }

  private reach(component: Reached | undefined): void {
    if (component === undefined || this.reached.has(component)) return;
    this.reached.add(component);
    this.queue.push(component);
  }

  private follow(component: Reached): void {
    switch (component.kind) {
      case "element":
        return this.followElement(component);
      case "attribute":
        return this.reach(component.typeDefinition);
      case "complexType":
        return this.followComplexType(component);
      case "simpleType":
        this.reach(component.baseTypeDefinition);
        this.reach(component.itemTypeDefinition);
        return this.add(component.memberTypeDefinitions);
      case "modelGroup":
        return component.particles.forEach(({ term }) => this.addTerm(term));
      case "wildcard":
        return component.processContents === "skip" ? undefined : this.addEverything();
      case "identityConstraint":
        return this.reach(component.referencedKey);
    }
  }

  private followElement(element: ElementDeclaration): void {
    this.reach(element.typeDefinition);
    this.add(element.identityConstraintDefinitions);
    if (element.typeTable === undefined) return this.addSelectable(element, element.typeDefinition);
    for (const { typeDefinition } of alternativesOf(element))
      this.addSelectable(element, typeDefinition);
  }

  /** A type that an element may have, with those that `xsi:type` may put in its place. */
  private addSelectable(element: ElementDeclaration, type: TypeDefinition): void {
    this.reach(type);
    if (type.baseTypeDefinition === undefined) return this.addEverything();
    const blocked = blockedDerivations(element, type);
    const visited = this.searched.get(blocked) ?? new Set();
    this.searched.set(blocked, visited);
    if (!visited.has(type)) this.add(this.derivations.derivedFrom(type, blocked, visited));
  }

  private followComplexType(type: ComplexTypeDefinition): void {
    // The wildcards of xs:anyType count only where an element has that type.
    if (type.baseTypeDefinition === undefined) return;
    const { contentType, attributeWildcard } = type;
    this.reach(type.baseTypeDefinition);
    for (const use of type.attributeUses) this.reach(use.attributeDeclaration);
    if (attributeWildcard !== undefined) this.addAllowedAttributes(attributeWildcard);
    if (contentType.variety === "simple") this.reach(contentType.simpleTypeDefinition);
    else if (contentType.variety !== "empty") this.addTerm(withOpenContent(contentType).term);
  }

  /** A head brings its substitution group only in a content model, and not as a root. */
  private addTerm(term: Term): void {
    this.reach(term);
    if (term.kind !== "element" || this.heads.has(term)) return;
    this.heads.add(term);
    this.add(term.substitutionGroup);
  }

  private addAllowedAttributes(wildcard: Wildcard): void {
    if (wildcard.processContents === "skip") return;
    for (const [namespace, attributes] of this.unmatchedAttributes) {
      if (!allowsNamespace(wildcard.namespaceConstraint, namespace)) continue;
      this.add(attributes);
      this.unmatchedAttributes.delete(namespace);
    }
  }

  /**
   * An element that a lax or strict wildcard matches may take any named type, `xs:anyType` too,
   * inside which every global declaration applies, whatever namespaces the wildcard allows.
   */
  private addEverything(): void {
    if (this.hasEverything) return;
    this.hasEverything = true;
    this.add(this.schema.typeDefinitions);
    this.add(this.schema.elementDeclarations);
    this.add(this.schema.attributeDeclarations);
  }
}
